package casca.test.node;

import casca.cluster.frames.Identifier;
import casca.cosim.BusFrame;

/** What a frame's identifier says, in either format. */
final class Frames {
    private static final int ROUND_BITS = 6;

    private Frames() {}

    static int slot(BusFrame frame) {
        return identifier(frame).timeBits() >> ROUND_BITS;
    }

    static Identifier identifier(BusFrame frame) {
        return new Identifier(frame.identifier(), frame.extended());
    }
}
