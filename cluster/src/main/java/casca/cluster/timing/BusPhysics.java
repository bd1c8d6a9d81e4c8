package casca.cluster.timing;

import java.util.Optional;

/**
 * What timing needs to know of a cluster before it has a schedule.
 *
 * @param cableNanos the delay between the two nodes that are furthest apart, transceivers aside
 * @param uncertaintyNanos how far a real delay may be from the stated one
 */
public record BusPhysics(
        long clockHertz,
        long bitsPerSecond,
        double driftPpm,
        long transceiverNanos,
        long cableNanos,
        long uncertaintyNanos,
        boolean rateCorrection,
        int damping,
        int channels) {

    /** Why this clock, bit rate and cable cannot work together, if so. */
    public Optional<String> problem() {
        return BitTiming.problem(clockHertz, bitsPerSecond, longestDelayNanos());
    }

    public BitTiming bitTiming() {
        return BitTiming.of(clockHertz, bitsPerSecond, longestDelayNanos());
    }

    public BusPhysics withClock(long hertz) {
        return new BusPhysics(
                hertz,
                bitsPerSecond,
                driftPpm,
                transceiverNanos,
                cableNanos,
                uncertaintyNanos,
                rateCorrection,
                damping,
                channels);
    }

    long longestDelayNanos() {
        return transceiverNanos + cableNanos + uncertaintyNanos;
    }

    double microtickNanos() {
        return 1e9 / clockHertz;
    }

    double bitNanos() {
        return 1e9 / bitsPerSecond;
    }
}
