package casca.gen.guard;

import casca.gen.time.TimeBase;
import casca.hdl.Bundle;
import casca.hdl.Signal;

/** What the guardian tells each channel's {@link Gate}. */
public final class Permit extends Bundle {
    /** A frame may start now. */
    public final Signal granted = forward(1);

    /** What that frame must be: its first 11 bits, a stand-in's or an owner's, and its most data bytes. */
    public final Signal identifier = forward(TimeBase.IDENTIFIER_BITS);

    public final Signal standIn = forward(1);
    public final Signal longest = forward(4);
    /** It must be one of the node's own events. */
    public final Signal inWindow = forward(1);
    /** The slot is over, and the frame with it. */
    public final Signal cutOff = forward(1);

    public final Signal mayAcknowledge = forward(1);

    /** By these two the gate knows a frame of the guardian's time. */
    public final Signal cellName = forward(TimeBase.IDENTIFIER_BITS);

    public final Signal sofExpected = forward(1);
}
