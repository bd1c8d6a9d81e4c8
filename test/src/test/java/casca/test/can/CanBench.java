package casca.test.can;

import casca.cluster.timing.BitTiming;
import casca.cosim.BlockSim;
import casca.gen.can.CanCore;
import casca.gen.can.CanError;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The CAN core's Verilog on a bus with one other station, which is plain Java with a clock of its own. The core is a
 * transceiver's delay away from the wire.
 */
final class CanBench implements AutoCloseable {
    private static final long DELAY_NANOS = 150;
    private static final double PEER_SAMPLE_POINT = 0.6;

    final BlockSim core;
    final int clocksPerBit;
    /** Everything that the core has reported: frames, errors, "sent", "lost" and "failed". */
    private final List<Object> reports = new ArrayList<>();

    private final int delayClocks;
    /** The bus level of past clocks, the latest in bit 0. */
    private long busHistory = -1;

    private boolean bus = true;
    private double peerBitClocks;
    private int invertedBit = -1;
    private long spikeClock = -1;

    /** At 1 Mbit/s, so that the clock in megahertz is the clocks a bit. */
    CanBench(int clocksPerBit) {
        this(clocksPerBit, verilog -> verilog);
    }

    CanBench(int clocksPerBit, UnaryOperator<String> alteration) {
        BitTiming timing = BitTiming.of(clocksPerBit * 1_000_000L, 1_000_000, DELAY_NANOS);
        this.core = BlockSim.of(alteration.apply(CanCore.verilog(timing)), CanCore.NAME);
        this.clocksPerBit = clocksPerBit;
        this.peerBitClocks = clocksPerBit;
        this.delayClocks = (int) (DELAY_NANOS * clocksPerBit / 1000);
        core.set("can_rx", 1).reset();
        idle(12);
    }

    /** Makes the other station's bits longer by a fraction, or shorter. */
    void setPeerError(double fraction) {
        peerBitClocks = clocksPerBit * (1 + fraction);
    }

    /** In the next exchange, noise inverts the bus for the whole of one bit. */
    void invertBit(int place) {
        invertedBit = place;
    }

    /** The bus is dominant for one clock, this many clocks from now. */
    void spikeIn(int clocks) {
        spikeClock = core.clocks() + clocks;
    }

    /** Asks for one attempt at a frame. */
    void request(CanFrame frame) {
        core.set("tx_id", frame.id()).set("tx_extended", frame.extended()).set("tx_remote", frame.remote());
        core.set("tx_dlc", frame.dlc()).set("tx_data", BigInteger.valueOf(frame.data()));
        core.set("tx_request", 1);
    }

    void idle(double bits) {
        for (long clock = Math.round(bits * clocksPerBit); clock > 0; clock--) {
            tick(true, false);
        }
    }

    /** The other station drives these bits at once, by its own clock alone, and returns what it sees on the bus. */
    String peerSends(String bits) {
        return exchange(bits, false);
    }

    /** The other station waits for the core's SOF, then drives these bits in step with it. */
    String peerJoins(String bits) {
        for (int clock = 0; bus; clock++) {
            if (clock > 20 * clocksPerBit) {
                throw new AssertionError("the core did not start its frame");
            }
            tick(true, false);
        }
        return exchange(bits, true);
    }

    /** Lets the bus become idle, and returns the reports since the last call. */
    List<Object> reports() {
        idle(12);
        List<Object> taken = List.copyOf(reports);
        reports.clear();
        return taken;
    }

    private String exchange(String bits, boolean follows) {
        StringBuilder seen = new StringBuilder();
        double time = follows ? 1 / peerBitClocks : 0;
        while (time < bits.length()) {
            int place = (int) time;
            boolean peerLevel = bits.charAt(place) == '1';
            boolean before = bus;
            tick(peerLevel, place == invertedBit);
            if (follows && before && !bus && peerLevel && place != invertedBit && place != invertedBit + 1) {
                time = (double) Math.round(time);
            }
            time += 1 / peerBitClocks;
            if (time >= seen.length() + PEER_SAMPLE_POINT && seen.length() < bits.length()) {
                seen.append(bus ? '1' : '0');
            }
        }
        invertedBit = -1;
        return seen.toString();
    }

    private void tick(boolean peerLevel, boolean inverted) {
        bus = (peerLevel && core.isHigh("can_tx")) != inverted;
        busHistory = busHistory << 1 | (bus && core.clocks() != spikeClock ? 1 : 0);
        core.set("can_rx", busHistory >> delayClocks & 1).tick();
        if (core.isHigh("rx_valid")) {
            reports.add(new CanFrame(
                    (int) core.get("rx_id"),
                    core.isHigh("rx_extended"),
                    core.isHigh("rx_remote"),
                    (int) core.get("rx_dlc"),
                    core.get("rx_data")));
        }
        if (core.isHigh("error")) {
            reports.add(CanError.of(core.get("error")));
        }
        if (core.isHigh("tx_request")) {
            noteOutcome("sent", "tx_sent");
            noteOutcome("lost", "tx_lost");
            noteOutcome("failed", "tx_failed");
        }
    }

    private void noteOutcome(String outcome, String port) {
        if (core.isHigh(port)) {
            reports.add(outcome);
            core.set("tx_request", 0);
        }
    }

    /** What a receiver drives during a frame: nothing but the acknowledge bit. */
    static String acknowledging(CanFrame frame) {
        return CanFrame.flipped("1".repeat(frame.bits().length()), frame.acknowledgeSlot());
    }

    @Override
    public void close() {
        core.close();
    }
}
