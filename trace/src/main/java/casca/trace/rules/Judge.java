package casca.trace.rules;

import casca.cluster.CascaException;
import casca.cluster.Time;
import casca.trace.rules.Rule.Term;
import casca.trace.rules.Verdict.Broken;
import casca.trace.rules.Verdict.Plain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Judges a rule about one event, its subject. It gives one verdict for each occurrence of the subject, in order, and
 * a last one for the log's end. Judges of the same subject can therefore be combined verdict by verdict.
 */
abstract class Judge {
    /** The most occurrences that may await their verdict. */
    static final int MOST_WAITING = 200_000;

    /** The caller takes them from here as they are decided. */
    final Deque<Verdict> verdicts = new ArrayDeque<>();

    static Judge of(Rule rule, Moment now) {
        if (rule instanceof Rule.Cyclic cyclic) {
            return lagging(new CyclicJudge(cyclic, now), cyclic.subject(), now);
        }
        if (rule instanceof Rule.Before before) {
            return lagging(new BeforeJudge(before, now), before.subject(), now);
        }
        if (rule instanceof Rule.After after) {
            return new AfterJudge(after, now);
        }
        Rule.Joined joined = (Rule.Joined) rule;
        return new JoinedJudge(
                joined.all(), joined.parts().stream().map(part -> of(part, now)).toList());
    }

    static void checkWaiting(Deque<?> waiting, Moment now) {
        if (waiting.size() > MOST_WAITING) {
            throw new CascaException(
                    CascaException.Kind.BAD_INPUT,
                    "at line " + now.line + " of the log, more than the limit of " + MOST_WAITING
                            + " occurrences await a rule's verdict; shorten the rule's bounds");
        }
    }

    /** Takes the current {@link Moment}. */
    abstract void see();

    abstract void finish(long endNanos);

    private static Judge lagging(Judge judge, Term subject, Moment now) {
        return subject.back() == 1 ? judge : new LaggingJudge(judge, subject, now);
    }

    private static final class CyclicJudge extends Judge {
        private final Rule.Cyclic rule;
        private final Moment now;
        private long lastNanos;
        private long lastLine;

        CyclicJudge(Rule.Cyclic rule, Moment now) {
            this.rule = rule;
            this.now = now;
        }

        @Override
        void see() {
            if (!now.is(rule.subject())) {
                return;
            }
            long gap = now.nanos - lastNanos;
            if (lastLine == 0) {
                verdicts.add(Plain.UNKNOWN);
            } else if (Math.abs(gap - rule.period()) <= rule.jitter()) {
                verdicts.add(Plain.HOLDS);
            } else {
                verdicts.add(broken(now.nanos, now.line, " came %s after the one before", gap));
            }
            lastNanos = now.nanos;
            lastLine = now.line;
        }

        @Override
        void finish(long endNanos) {
            long latest = lastNanos + rule.period() + rule.jitter();
            if (lastLine == 0) {
                String text = rule.subject().name() + " never occurs";
                verdicts.add(new Broken(() -> new Violation(now.bus, endNanos, 0, text, Optional.empty())));
            } else if (endNanos > latest) {
                verdicts.add(
                        broken(latest, lastLine, " falls silent for the last %s of the log", endNanos - lastNanos));
            } else {
                verdicts.add(Plain.SILENT);
            }
        }

        private Verdict broken(long nanos, long line, String text, long span) {
            long due = lastNanos + rule.period();
            return new Broken(() -> new Violation(
                    now.bus,
                    nanos,
                    line,
                    rule.subject().name() + text.formatted(Time.ofNanos(span)),
                    Violation.window(due - rule.jitter(), due + rule.jitter())));
        }
    }

    private static final class AfterJudge extends Judge {
        private final Rule.After rule;
        private final Moment now;
        private final History subjects;
        private final History others;

        AfterJudge(Rule.After rule, Moment now) {
            this.rule = rule;
            this.now = now;
            subjects = new History(rule.subject().back());
            others = new History(rule.other().back());
        }

        @Override
        void see() {
            if (now.is(rule.other())) {
                others.add(now.nanos);
            }
            if (now.is(rule.subject())) {
                subjects.add(now.nanos);
                verdicts.add(subjects.isFull() && others.isFull() ? verdict() : Plain.UNKNOWN);
            }
        }

        @Override
        void finish(long endNanos) {
            verdicts.add(Plain.SILENT);
        }

        private Verdict verdict() {
            long other = others.oldest();
            long distance = subjects.oldest() - other;
            if (distance >= rule.low() && distance <= rule.high()) {
                return Plain.HOLDS;
            }
            long nanos = now.nanos;
            long line = now.line;
            return new Broken(() -> new Violation(
                    now.bus,
                    nanos,
                    line,
                    rule.subject() + " came " + Time.ofNanos(distance) + " after " + rule.other(),
                    Violation.window(other + rule.low(), other + rule.high())));
        }
    }

    private static final class BeforeJudge extends Judge {
        private record Waiting(long nanos, long line) {}

        private final Rule.Before rule;
        private final Moment now;
        private final Deque<Waiting> waiting = new ArrayDeque<>();

        BeforeJudge(Rule.Before rule, Moment now) {
            this.rule = rule;
            this.now = now;
        }

        @Override
        void see() {
            giveUpBefore(now.nanos);
            while (now.is(rule.other()) && !waiting.isEmpty() && waiting.getFirst().nanos + rule.low() <= now.nanos) {
                waiting.removeFirst();
                verdicts.add(Plain.HOLDS);
            }
            if (now.is(rule.subject())) {
                waiting.add(new Waiting(now.nanos, now.line));
                checkWaiting(waiting, now);
            }
        }

        @Override
        void finish(long endNanos) {
            giveUpBefore(endNanos + 1);
            waiting.forEach(tooLate -> verdicts.add(Plain.UNKNOWN));
            verdicts.add(Plain.SILENT);
        }

        private void giveUpBefore(long nanos) {
            while (!waiting.isEmpty() && waiting.getFirst().nanos + rule.high() < nanos) {
                Waiting lost = waiting.removeFirst();
                verdicts.add(new Broken(() -> new Violation(
                        now.bus,
                        lost.nanos,
                        lost.line,
                        "no " + rule.other() + " followed this "
                                + rule.subject().name() + " in time",
                        Violation.window(lost.nanos + rule.low(), lost.nanos + rule.high()))));
            }
        }
    }

    /** With {@code A@-2} as the subject, each occurrence gets the verdict on the one before it. */
    private static final class LaggingJudge extends Judge {
        private final Judge inner;
        private final Term subject;
        private final Moment now;
        private int owed;

        LaggingJudge(Judge inner, Term subject, Moment now) {
            this.inner = inner;
            this.subject = subject;
            this.now = now;
            for (int i = 1; i < subject.back(); i++) {
                inner.verdicts.add(Plain.UNKNOWN);
            }
        }

        @Override
        void see() {
            inner.see();
            owed += now.is(subject) ? 1 : 0;
            pay();
        }

        @Override
        void finish(long endNanos) {
            inner.finish(endNanos);
            pay();
            verdicts.add(inner.verdicts.getLast());
        }

        private void pay() {
            for (; owed > 0 && !inner.verdicts.isEmpty(); owed--) {
                verdicts.add(inner.verdicts.removeFirst());
            }
        }
    }

    private static final class JoinedJudge extends Judge {
        private final boolean all;
        private final List<Judge> parts;

        JoinedJudge(boolean all, List<Judge> parts) {
            this.all = all;
            this.parts = parts;
        }

        @Override
        void see() {
            parts.forEach(Judge::see);
            combine();
        }

        @Override
        void finish(long endNanos) {
            parts.forEach(part -> part.finish(endNanos));
            combine();
        }

        private void combine() {
            while (parts.stream().noneMatch(part -> part.verdicts.isEmpty())) {
                Verdict combined = Plain.SILENT;
                for (Judge part : parts) {
                    Verdict next = part.verdicts.removeFirst();
                    combined = weight(next) > weight(combined) ? next : combined;
                }
                verdicts.add(combined);
            }
        }

        /** Three-valued logic: broken decides an AND, holding decides an OR, and unknown comes next. */
        private int weight(Verdict verdict) {
            if (verdict == Plain.SILENT) {
                return 0;
            }
            if (verdict == Plain.UNKNOWN) {
                return 2;
            }
            return verdict instanceof Broken == all ? 3 : 1;
        }
    }

    /** The latest few times of an event. */
    private static final class History {
        private final long[] times;
        private long count;

        History(int size) {
            times = new long[size];
        }

        void add(long nanos) {
            times[(int) (count++ % times.length)] = nanos;
        }

        boolean isFull() {
            return count >= times.length;
        }

        long oldest() {
            return times[(int) (count % times.length)];
        }
    }
}
