package casca.cluster.timing;

/**
 * How long a node in trouble keeps trying, and how long it then rests. Times count in <em>silences</em>: the longest
 * time between two frames of one sender, which is a round unless the plan takes home cells.
 */
public record Recovery(ScheduleShape shape) {
    /** Until the healthy nodes are one cluster. These, and the bound after a short outage, are the model check's. */
    public static final int START_UP = 6;

    public static final int AFTER_POWER_LOSS = 10;
    public static final int BESIDE_A_BAD_OSCILLATOR = 12;
    public static final int AFTER_CUT = 10;

    /** After a bus that was stuck for up to this long, the cluster is back within {@link #AFTER_SHORT_OUTAGE}. */
    public static final int SHORT_OUTAGE = 50;

    public static final int AFTER_SHORT_OUTAGE = 8;

    /** So a node that hears nothing tries this often, for as long as the outage may be a short one. */
    public static final int QUICK_TRIES_APART = 4;

    public static final int GRACE = SHORT_OUTAGE + AFTER_SHORT_OUTAGE;

    /** After that, each rest is this many times as long as the one before. */
    public static final int GROWTH = 8;

    /** The frames without an echo before rests have their full length: three, the quick tries, a few more. */
    public static final int MOST_QUICK_TRIES = 3 + GRACE / QUICK_TRIES_APART + 7;

    /** From the end of a rest until the cluster runs again. */
    public static final int AFTER_REST = 10;

    private static final long SECOND = 1_000_000_000;

    public static Recovery of(Timing timing) {
        return new Recovery(timing.shape());
    }

    public long graceSlots() {
        return (long) GRACE * shape.silenceRounds() * shape.slots();
    }

    /** The wait for the node's home slot takes the last round. */
    public long shortestRestSlots() {
        return ((long) QUICK_TRIES_APART * shape.silenceRounds() - 1) * shape.slots();
    }

    /** As long as leaves the cluster time to be back within a second. */
    public long longestRestSlots() {
        long rounds = SECOND / shape.roundNanos() - (long) AFTER_REST * shape.silenceRounds();
        return Math.max(shortestRestSlots(), rounds * shape.slots());
    }

    public long longestRestNanos() {
        return longestRestSlots() / shape.slots() * shape.roundNanos();
    }

    /** How long after the end of a fault that lasted this long a node may still be away. */
    public long backWithinNanos(long faultNanos) {
        long silence = shape.silenceRounds() * shape.roundNanos();
        long rest = GROWTH * (Math.min(faultNanos, longestRestNanos()) + QUICK_TRIES_APART * silence);
        return Math.min(rest, longestRestNanos()) + AFTER_REST * silence;
    }
}
