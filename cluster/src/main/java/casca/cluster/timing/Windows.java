package casca.cluster.timing;

/**
 * The bounds on clock error, and the windows that follow from them. All are in nanoseconds, and each window is given by
 * its half-width.
 *
 * @param precision how far apart two synced nodes can be
 * @param receive a reading further off than this does not correct the clock
 * @param agreement a frame further off than this is from another time base
 * @param guardianFollows a frame further off than this does not move the guardian
 * @param guardianError how far a guardian can be from its own node's clock
 */
public record Windows(long precision, long receive, long agreement, long guardianFollows, long guardianError) {

    static Windows of(BusPhysics physics, ScheduleShape shape) {
        double microtick = physics.microtickNanos();
        double epsilon = physics.readingErrorNanos();
        // Any number of senders may be off, so the gap between readings is one sender's longest silence.
        double drifted = 2e-6 * physics.driftPpm() * shape.roundNanos() * shape.silenceRounds();
        double mislearnt = physics.rateCorrection() ? 2 * epsilon + 2 * microtick : 0;
        long precision =
                (long) Math.ceil((2 * epsilon + 4 * microtick + drifted + mislearnt) * (1 << physics.damping()));
        long receive = 2 * precision + physics.readingErrorNanos();
        long collided = (long) Math.ceil(physics.bitNanos()) + precision + physics.longestDelayNanos();
        return new Windows(
                precision,
                receive,
                Math.max(collided, receive + precision),
                precision + physics.cableNanos(),
                precision + physics.cableNanos() / 2);
    }

    /** One reading moves the clock by this much at most, so a misled node still hears the others. */
    public long correctionLimit() {
        return precision;
    }

    /** Two nodes misled in opposite directions, each in its offset and, by a quarter as much, in its rate. */
    public long precisionUnderFaults() {
        return precision + 2 * (correctionLimit() + (correctionLimit() + 3) / 4);
    }

    /** The guardian lets a frame start this far from its instant. */
    public long guardianOpens() {
        return guardianFollows + guardianError;
    }

    long widest() {
        return Math.max(agreement, guardianOpens());
    }
}
