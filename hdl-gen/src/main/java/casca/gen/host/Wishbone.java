package casca.gen.host;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** Wishbone B4 classic, with byte addresses and whole words. The host is the source. */
public final class Wishbone extends Bundle {
    public final Signal cyc = forward(1);
    public final Signal stb = forward(1);
    public final Signal we = forward(1);
    public final Signal adr = forward(16);
    public final Signal datW = forward(32);
    public final Signal datR = backward(32);
    public final Signal ack = backward(1);
}
