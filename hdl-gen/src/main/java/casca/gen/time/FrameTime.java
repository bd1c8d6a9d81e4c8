package casca.gen.time;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** What the frame on the bus says of the time. Only a frame in the name of a cell's owner says anything. */
public final class FrameTime extends Bundle {
    /** A pulse: another node's frame was valid. */
    public final Signal heard = forward(1);
    /** A pulse: the node's own frame was valid, and acknowledged. */
    public final Signal ownSent = forward(1);
    /** A pulse: another node's identifier is in, and it fits the guardian's time. */
    public final Signal confirms = forward(1);
    /** From its identifier on: the frame fits the guardian's time. */
    public final Signal agrees = forward(1);
    /** From its identifier on: the frame may miss the guardian's time, but does not show another. */
    public final Signal tolerable = forward(1);

    /** The slot and the round that the frame's identifier names. */
    public final Signal cellName = forward(TimeBase.IDENTIFIER_BITS);
    /** Where in its slot the sender will be on the next clock. */
    public final Signal phase;

    public FrameTime(TimeBase base) {
        phase = forward(base.phaseBits());
    }
}
