package casca.gen.guard;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** Whose frame is on the bus. Neither {@code owner} nor {@code standIn} holds for a frame that is not of this plan. */
public final class Label extends Bundle {
    /** A pulse: the other two are valid, until the next frame's identifier. */
    public final Signal known = forwardRegister(1);
    /** It is in the name of a cell's owner, so its start tells the time. */
    public final Signal owner = forwardRegister(1);
    /** It is a shadow's, or an event in a window. */
    public final Signal standIn = forwardRegister(1);
}
