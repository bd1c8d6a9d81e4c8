package casca.trace.rules;

import casca.trace.rules.Rule.Term;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.Collectors;

/** Judges {@code SYNCHRON}. Whenever the latest occurrences of all members lie within the span, so do all that wait. */
final class SynchronMonitor implements Monitor {
    private record Waiting(Term member, long nanos, long line) {}

    private static final long NEVER = Long.MIN_VALUE;

    private final Rule.Synchron rule;
    private final Moment now;
    private final Tally tally;
    private final long[] latest;
    private final Deque<Waiting> waiting = new ArrayDeque<>();

    SynchronMonitor(Rule.Synchron rule, Moment now, Tally tally) {
        this.rule = rule;
        this.now = now;
        this.tally = tally;
        latest = new long[rule.members().size()];
        Arrays.fill(latest, NEVER);
    }

    @Override
    public void see() {
        giveUpBefore(now.nanos);
        boolean complete = true;
        for (int i = 0; i < latest.length; i++) {
            if (now.is(rule.members().get(i))) {
                latest[i] = now.nanos;
                waiting.add(new Waiting(rule.members().get(i), now.nanos, now.line));
            }
            complete &= latest[i] >= now.nanos - rule.span();
        }
        for (; complete && !waiting.isEmpty(); waiting.removeFirst()) {
            tally.holds();
        }
        Judge.checkWaiting(waiting, now);
    }

    @Override
    public Tally finish(long endNanos) {
        giveUpBefore(endNanos + 1);
        return tally;
    }

    private void giveUpBefore(long nanos) {
        while (!waiting.isEmpty() && waiting.getFirst().nanos + rule.span() < nanos) {
            Waiting alone = waiting.removeFirst();
            tally.broken(() -> new Violation(
                    now.bus,
                    alone.nanos,
                    alone.line,
                    "this " + alone.member + " is not together with " + others(alone.member),
                    Violation.window(alone.nanos - rule.span(), alone.nanos + rule.span())));
        }
    }

    private String others(Term member) {
        return rule.members().stream()
                .filter(other -> !other.equals(member))
                .map(Term::name)
                .collect(Collectors.joining(" and "));
    }
}
