package casca.gen.guard;

import casca.gen.time.TimeBase;
import casca.hdl.Bundle;
import casca.hdl.Signal;

/** What the guardian tells each channel's {@link Gate}. */
public final class Permit extends Bundle {
    /** A frame may start now. */
    public final Signal granted = forward(1);

    /** The first 11 bits that this frame must have. */
    public final Signal identifier = forward(TimeBase.IDENTIFIER_BITS);

    /** It must be a stand-in's frame, not an owner's. */
    public final Signal standIn = forward(1);
    /** The largest length code that it may have. */
    public final Signal longest = forward(4);
    /** It must be one of the node's own events. */
    public final Signal inWindow = forward(1);
    /** The slot is over, and the frame with it. */
    public final Signal cutOff = forward(1);

    /** The node may acknowledge other nodes' frames. */
    public final Signal mayAcknowledge = forward(1);

    /** The slot and round by the guardian's time, which a frame of that time names. */
    public final Signal cellName = forward(TimeBase.IDENTIFIER_BITS);

    /** A frame of the guardian's time would start now. */
    public final Signal sofExpected = forward(1);

    /** One that starts now may be too far off to follow, but does not show another time. */
    public final Signal sofTolerated = forward(1);
}
