package casca.trace.rules;

import casca.trace.rules.Verdict.Broken;
import casca.trace.rules.Verdict.Plain;
import java.util.ArrayDeque;
import java.util.Deque;

/** Judges {@code BEFORE}: each occurrence waits until it is answered or its window has passed. */
final class BeforeJudge extends Judge {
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
                    "no " + rule.other() + " followed this " + rule.subject().name() + " in time",
                    Violation.window(lost.nanos + rule.low(), lost.nanos + rule.high()))));
        }
    }
}
