package casca.cosim;

import casca.cluster.Time;
import casca.cosim.check.Frame;
import casca.cosim.engine.Femto;

/** A good frame, as a logic analyser beside the first node sees it. */
public final class BusFrame {
    private final Frame frame;

    BusFrame(Frame frame) {
        this.frame = frame;
    }

    /** The edge of its start-of-frame bit. */
    public Time start() {
        return Femto.toTime(frame.start());
    }

    public Fault.Channel channel() {
        return frame.channel() == 0 ? Fault.Channel.A : Fault.Channel.B;
    }

    public int identifier() {
        return frame.identifier();
    }

    public boolean extended() {
        return frame.extended();
    }

    /** Whether bit r0 was recessive, which marks a stale frame under {@code stale: r0}. */
    public boolean reservedBit() {
        return frame.reservedBit();
    }

    public boolean acknowledged() {
        return frame.acknowledged();
    }

    public byte[] data() {
        return frame.data().clone();
    }

    @Override
    public String toString() {
        return frame + " at " + start();
    }
}
