package casca.gen.can;

import casca.cluster.BitRate;
import casca.cluster.CascaException;
import casca.cluster.Cluster;
import casca.cluster.Frequency;
import casca.cluster.Time;
import casca.cluster.timing.BitTiming;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What {@code casca generate --core can} writes: one Verilog file that opens with its own port list. */
public final class CanCoreFiles {
    private static final Frequency DEFAULT_CLOCK = Frequency.ofMegahertz(50);
    private static final BitRate DEFAULT_RATE = BitRate.ofBitsPerSecond(1_000_000);
    private static final Time DEFAULT_DELAY = Time.ofNanos(150);

    private static final String HEADER =
            """
            // casca_can: a classic CAN controller for %s and %s (%d clocks a bit, sampled after %d).
            // It acknowledges good frames, and never sends an error or overload frame.
            //
            //   clk, rst         in   synchronous reset, active high
            //   can_rx, can_tx        1 is recessive; can_rx may be asynchronous
            //   tx_request       in   while high, the frame is sent whenever the bus is free;
            //                         lower it within two bit times of tx_sent, tx_lost or tx_failed to stop there
            //   tx_id[28:0]      in   a standard identifier is in bits 10:0
            //   tx_extended, tx_remote, tx_dlc[3:0], tx_data[63:0]
            //                    in   steady while tx_request or tx_active is high; the first byte is bits 7:0
            //   tx_active        out  the frame is on the bus
            //   tx_sent          out  one clock: it went out and was acknowledged
            //   tx_lost          out  one clock: it lost arbitration, and the winner is being received
            //   tx_failed        out  one clock: it met an error
            //   rx_start         out  one clock: a frame has begun, and the rx fields are no longer valid
            //   rx_valid         out  one clock: another node's frame was good
            //   rx_id, rx_extended, rx_remote, rx_dlc, rx_data
            //                    out  as for tx, from rx_valid to the next rx_start; absent bytes are 0
            //   error[2:0]       out  one clock: 1 bit, 2 stuff, 3 CRC, 4 form, 5 acknowledge
            //
            """;

    private CanCoreFiles() {}

    /** A given clock or bit rate wins over the cluster's. */
    public static Map<String, String> of(Optional<Cluster> cluster, Optional<Frequency> clock, Optional<BitRate> rate) {
        Frequency frequency = clock.or(() -> cluster.map(Cluster::clock)).orElse(DEFAULT_CLOCK);
        BitRate bitRate = rate.or(() -> cluster.map(Cluster::bitrate)).orElse(DEFAULT_RATE);
        long delay =
                cluster.map(CanCoreFiles::longestDelay).orElse(DEFAULT_DELAY).nanos();
        BitTiming.problem(frequency.hertz(), bitRate.bitsPerSecond(), delay).ifPresent(problem -> {
            throw new CascaException(CascaException.Kind.BAD_INPUT, bitRate + " at " + frequency + ": " + problem);
        });
        BitTiming timing = BitTiming.of(frequency.hertz(), bitRate.bitsPerSecond(), delay);
        String header =
                String.format(Locale.ROOT, HEADER, frequency, bitRate, timing.clocksPerBit(), timing.samplePoint());
        return Map.of(CanCore.NAME + ".v", header + CanCore.verilog(timing));
    }

    private static Time longestDelay(Cluster cluster) {
        return cluster.nodes().stream()
                .flatMap(from -> cluster.nodes().stream().map(to -> cluster.delay(from, to)))
                .max(Time::compareTo)
                .orElse(DEFAULT_DELAY);
    }
}
