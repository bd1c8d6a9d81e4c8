package casca.cosim.decode;

import casca.cluster.BitRate;
import casca.cluster.timing.BitTiming;
import casca.cosim.BlockSim;
import casca.gen.can.CanError;
import casca.hdl.Verilog;
import java.util.HexFormat;
import java.util.function.Consumer;

/** Plays a capture into the RTL receiver, whose clock is scaled to the bit rate so that one model serves all rates. */
public final class Playback {
    /** Sampling at two thirds suits captures of only four samples a bit, whose edges are a quarter of a bit off. */
    private static final BitTiming TIMING = new BitTiming(24, 16);
    /** After this long at one level the receiver has nothing more to learn, so the rest is skipped. */
    private static final int SETTLING_CLOCKS = 24 * TIMING.clocksPerBit();

    private final BlockSim receiver;
    private final Consumer<DecodedFrame> good;
    private final Consumer<BadFrame> bad;
    private long fallNanos;
    private long fallClock;
    private long startNanos;
    private long startClock;

    private Playback(BlockSim receiver, Consumer<DecodedFrame> good, Consumer<BadFrame> bad) {
        this.receiver = receiver;
        this.good = good;
        this.bad = bad;
    }

    /** Reports each frame, in order. The bus is taken to be idle before the capture, and to keep its last level. */
    public static void run(Capture capture, BitRate rate, Consumer<DecodedFrame> good, Consumer<BadFrame> bad) {
        try (BlockSim receiver = BlockSim.of(Verilog.of("listener", () -> new Listener(TIMING)), "listener")) {
            receiver.set("can_rx", 1).reset().tick(SETTLING_CLOCKS);
            new Playback(receiver, good, bad).play(capture, rate.bitsPerSecond() * 1e-9 * TIMING.clocksPerBit());
        }
    }

    private void play(Capture capture, double clocksPerNano) {
        double owed = 0;
        for (int edge = 0; edge < capture.edgeCount(); edge++) {
            boolean falls = edge % 2 == 0;
            if (falls) {
                fallNanos = capture.edge(edge);
                fallClock = receiver.clocks();
            }
            boolean last = edge + 1 == capture.edgeCount();
            owed += last ? SETTLING_CLOCKS : (capture.edge(edge + 1) - capture.edge(edge)) * clocksPerNano;
            owed = Math.min(owed, SETTLING_CLOCKS);
            long clocks = (long) owed;
            owed -= clocks;
            receiver.set("can_rx", !falls);
            while (clocks > 0) {
                clocks -= receiver.tickUntilChange("news", clocks);
                take((int) receiver.get("news"));
            }
        }
    }

    private void take(int report) {
        if (report == Listener.STARTED) {
            startNanos = fallNanos;
            startClock = fallClock;
        } else if (report == Listener.VALID) {
            good.accept(frame());
        } else if (report != 0) {
            long bit = (receiver.clocks() - startClock) / TIMING.clocksPerBit();
            bad.accept(new BadFrame(startNanos, bit, CanError.of(report)));
        }
    }

    private DecodedFrame frame() {
        int dlc = (int) receiver.get("dlc");
        boolean remote = receiver.isHigh("remote");
        String bytes = HexFormat.of().withUpperCase().toHexDigits(Long.reverseBytes(receiver.get("data")));
        String data = bytes.substring(0, remote ? 0 : 2 * Math.min(dlc, Long.BYTES));
        return new DecodedFrame(startNanos, (int) receiver.get("id"), receiver.isHigh("extended"), remote, dlc, data);
    }
}
