package casca.gen.can;

import casca.hdl.Bundle;
import casca.hdl.Signal;

/** The bits of the frame on the bus, without stuff bits. */
public final class FrameBits extends Bundle {
    /** For one clock: {@code level} is bit {@code position} of the {@link FrameImage}. */
    public final Signal store = forward(1);

    public final Signal position = forwardRegister(FrameImage.POSITION_BITS);
    public final Signal level = forward(1);
}
