package casca.trace.rules;

import casca.trace.rules.Rule.Term;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Counts the verdicts of a rule over a whole log. */
interface Monitor {
    /** Takes the current {@link Moment}. */
    void see();

    Tally finish(long endNanos);

    /**
     * An OR of rules about the same event is judged at each occurrence. Any other OR holds if one of its parts holds
     * throughout the log, and an AND adds up its parts.
     */
    static Monitor of(Rule rule, Moment now, Runnable onKept) {
        if (rule instanceof Rule.Synchron synchron) {
            return new Together(synchron, now, new Tally(onKept));
        }
        if (rule instanceof Rule.Joined joined && (joined.all() || !hasOneSubject(joined))) {
            return new Whole(
                    joined.all(),
                    joined.parts().stream().map(part -> of(part, now, onKept)).toList());
        }
        return new EachOccurrence(Judge.of(rule, now), new Tally(onKept));
    }

    private static boolean hasOneSubject(Rule rule) {
        List<Optional<Integer>> subjects = subjects(rule).distinct().toList();
        return subjects.size() == 1 && subjects.get(0).isPresent();
    }

    private static Stream<Optional<Integer>> subjects(Rule rule) {
        if (rule instanceof Rule.Joined joined) {
            return joined.parts().stream().flatMap(Monitor::subjects);
        }
        return Stream.of(rule.terms().findFirst().map(Term::event).filter(event -> !(rule instanceof Rule.Synchron)));
    }

    /** Counts the verdicts of a {@link Judge}. */
    record EachOccurrence(Judge judge, Tally tally) implements Monitor {
        @Override
        public void see() {
            judge.see();
            count();
        }

        @Override
        public Tally finish(long endNanos) {
            judge.finish(endNanos);
            count();
            return tally;
        }

        private void count() {
            while (!judge.verdicts.isEmpty()) {
                Verdict verdict = judge.verdicts.removeFirst();
                if (verdict instanceof Verdict.Broken broken) {
                    tally.broken(broken.violation());
                } else if (verdict == Verdict.Plain.HOLDS) {
                    tally.holds();
                }
            }
        }
    }

    /** Combines the tallies of its parts at the log's end. */
    record Whole(boolean all, List<Monitor> parts) implements Monitor {
        @Override
        public void see() {
            parts.forEach(Monitor::see);
        }

        @Override
        public Tally finish(long endNanos) {
            List<Tally> tallies =
                    parts.stream().map(part -> part.finish(endNanos)).toList();
            Tally sum = new Tally();
            tallies.forEach(sum::add);
            return tallies.stream()
                    .filter(tally -> !all && tally.violations() == 0)
                    .max(Comparator.comparingLong(Tally::checked))
                    .orElse(sum);
        }
    }

    /** SYNCHRON. Whenever the latest occurrences of all members lie within the span, so do all that wait. */
    final class Together implements Monitor {
        private record Waiting(Term member, long nanos, long line) {}

        private static final long NEVER = Long.MIN_VALUE;

        private final Rule.Synchron rule;
        private final Moment now;
        private final Tally tally;
        private final long[] latest;
        private final Deque<Waiting> waiting = new ArrayDeque<>();

        Together(Rule.Synchron rule, Moment now, Tally tally) {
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
}
