package casca.trace.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** How often a rule was checked and broken, with its first violations. */
public final class Tally {
    public static final int MOST_KEPT = 100;

    private final Runnable onKept;
    private final List<Violation> kept = new ArrayList<>();
    private long checked;
    private long violations;

    public Tally() {
        this(() -> {});
    }

    /** Runs {@code onKept} at the moment that a violation is kept. */
    public Tally(Runnable onKept) {
        this.onKept = onKept;
    }

    public void holds() {
        checked++;
    }

    public void broken(Supplier<Violation> violation) {
        broken(1, violation);
    }

    /** Counts several violations that one entry describes. */
    public void broken(long count, Supplier<Violation> violation) {
        checked += count;
        violations += count;
        if (kept.size() < MOST_KEPT) {
            kept.add(violation.get());
            onKept.run();
        }
    }

    public void add(Tally other) {
        checked += other.checked;
        violations += other.violations;
        kept.addAll(other.kept);
        kept.sort(Comparator.comparingLong(Violation::nanos));
        kept.subList(Math.min(kept.size(), MOST_KEPT), kept.size()).clear();
    }

    public long checked() {
        return checked;
    }

    public long violations() {
        return violations;
    }

    public List<Violation> kept() {
        return Collections.unmodifiableList(kept);
    }
}
