package casca.trace.rules;

import java.util.function.Supplier;

/** What a rule says of one occurrence. */
sealed interface Verdict {
    /** The verdicts that need no detail. */
    enum Plain implements Verdict {
        HOLDS,
        /** The log starts too late or ends too early to tell. */
        UNKNOWN,
        /** The rule says nothing here: of the log's end, only CYCLIC has an opinion. */
        SILENT
    }

    /** The text is made only if the violation is kept. */
    record Broken(Supplier<Violation> violation) implements Verdict {}
}
