package casca.cluster.file;

import casca.cluster.Time;
import java.util.Optional;

/**
 * When a message is written and how soon it must arrive.
 *
 * @param interval the period, or an event's minimum gap
 */
public record Pace(boolean periodic, Time interval, Optional<Time> deadline) {
    /** The longest latency allowed. An event must also arrive before the next can occur, so that none piles up. */
    public long limitNanos() {
        long limit = deadline.map(Time::nanos).orElse(Long.MAX_VALUE);
        return periodic ? limit : Math.min(limit, interval.nanos());
    }

    /** The shorter of the interval and the deadline. */
    public long tightestNanos() {
        return Math.min(interval.nanos(), limitNanos());
    }

    /** The pace that satisfies both this one and {@code other}. */
    public Pace strictest(Pace other) {
        Time shorter = interval.compareTo(other.interval) <= 0 ? interval : other.interval;
        Optional<Time> sooner = deadline.isEmpty()
                ? other.deadline
                : other.deadline
                        .filter(time -> time.compareTo(deadline.get()) < 0)
                        .or(() -> deadline);
        return new Pace(periodic, shorter, sooner);
    }

    /** This pace with nothing shorter than {@code floor}. */
    public Pace atLeast(Time floor) {
        return new Pace(periodic, longer(interval, floor), deadline.map(time -> longer(time, floor)));
    }

    private static Time longer(Time a, Time b) {
        return a.compareTo(b) >= 0 ? a : b;
    }
}
