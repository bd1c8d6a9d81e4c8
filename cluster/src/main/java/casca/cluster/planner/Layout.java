package casca.cluster.planner;

import casca.cluster.file.Pace;
import casca.cluster.planner.Workload.Demand;
import casca.cluster.timing.Timing;

/**
 * One frame of time in which to try the messages.
 *
 * @param silence a node keeps its home cell in every round with a multiple of this number
 * @param aimNanos the latency wanted of events that could wait longer
 */
record Layout(Timing timing, int rounds, int silence, long aimNanos) {
    static final long NO_AIM = Long.MAX_VALUE;

    long roundNanos() {
        return timing.shape().roundNanos();
    }

    int slots() {
        return timing.shape().slots();
    }

    /** From the start of the system cycle to the start of a cell. */
    long nanosAt(long position) {
        return Math.floorDiv(position, slots()) * roundNanos() + Math.floorMod(position, slots()) * timing.slotNanos();
    }

    /** The first position that starts at this time or later. */
    long positionFrom(long nanos) {
        long slot = (Math.floorMod(nanos, roundNanos()) + timing.slotNanos() - 1) / timing.slotNanos();
        return Math.floorDiv(nanos, roundNanos()) * slots() + Math.min(slot, slots());
    }

    long limitNanos(Pace pace) {
        return pace.periodic() ? pace.limitNanos() : Math.min(pace.limitNanos(), aimNanos);
    }

    /** The most whole rounds from one instance of a message to the next; 0 when even one round is too long. */
    int mostRounds(Demand demand) {
        long tightest = Math.min(demand.pace().interval().nanos(), limitNanos(demand.pace()));
        int most = (int) Math.min(Divisors.MAX_ROUNDS, tightest / roundNanos());
        while (most > 0 && !allows(demand, most * roundNanos())) {
            most--;
        }
        return most;
    }

    /** The positions from one instance of a message to the next; 0 when nothing is often enough. */
    int stride(Demand demand) {
        int most = mostRounds(demand);
        if (most > 0) {
            return Divisors.largest(rounds, most) * slots();
        }
        // Several cells in a round are evenly spaced only if the round has no idle tail.
        boolean noTail = timing.slotNanos() * slots() == roundNanos();
        for (int stride = slots() / 2; noTail && stride >= demand.homes().size(); stride--) {
            if (slots() % stride == 0 && allows(demand, stride * timing.slotNanos())) {
                return stride;
            }
        }
        return 0;
    }

    private boolean allows(Demand demand, long intervalNanos) {
        long limit = limitNanos(demand.pace());
        long shortestSpan = (demand.homes().size() - 1) * timing.slotNanos();
        return intervalNanos <= demand.pace().interval().nanos()
                && (limit == NO_AIM || demand.latencyBound(timing, intervalNanos, shortestSpan) <= limit);
    }
}
