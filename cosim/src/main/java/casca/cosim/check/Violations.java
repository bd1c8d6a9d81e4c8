package casca.cosim.check;

import casca.cluster.Time;
import casca.cosim.Report;
import casca.cosim.engine.Femto;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** The broken promises of a run. It counts them all, and keeps the first few of each kind. */
public final class Violations {
    private static final int KEPT_OF_A_KIND = 20;

    private final Consumer<Report.Violation> listener;
    private final List<Report.Violation> kept = new ArrayList<>();
    private final Map<String, Long> counts = new HashMap<>();

    /** What the checker holds a cluster to. */
    public enum Promise {
        START_UP,
        NO_RESTART,
        PRECISION,
        SCHEDULE,
        DELIVERY,
        INTEGRITY,
        MEANING,
        ORDER,
        LATENCY,
        CHAIN,
        VOTING,
        MEMBERSHIP,
        HOST_BUS;

        /** As reports spell it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private record Broken(Time time, String promise, String detail) implements Report.Violation {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "at %.3f ms, %s: %s", time.nanos() / 1e6, promise, detail);
        }
    }

    Violations(Consumer<Report.Violation> listener) {
        this.listener = listener;
    }

    public void add(long time, Promise promise, String detail) {
        add(time, promise.toString(), detail);
    }

    /** A user's program has failed. That is no promise of the protocol, and has no excuse. */
    public void addOfProgram(long time, String detail) {
        add(time, "host_program", detail);
    }

    private void add(long time, String kind, String detail) {
        if (counts.merge(kind, 1L, Long::sum) <= KEPT_OF_A_KIND) {
            Broken broken = new Broken(Femto.toTime(time), kind, detail);
            kept.add(broken);
            listener.accept(broken);
        }
    }

    public List<Report.Violation> kept() {
        return List.copyOf(kept);
    }

    public long count() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }
}
