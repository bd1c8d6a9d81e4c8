package casca.gen.bridge;

import casca.hdl.Module;
import casca.hdl.Signal;

/** A block that drives the node's host bus. It holds {@code wbStb}, which serves as CYC too, until {@code wbAck}. */
public abstract class WishboneMaster extends Module {
    public final Signal wbStb = output(1);
    public final Signal wbWe = output(1);
    public final Signal wbAdr = output(16);
    public final Signal wbDatW = output(32);
    public final Signal wbDatR = input(32);
    public final Signal wbAck = input(1);
}
