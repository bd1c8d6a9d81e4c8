package casca.cli;

import casca.cluster.CascaException;
import casca.cosim.Verdict;
import picocli.CommandLine.Option;

/** The flag {@code --strict}, and the exit status of a verdict. */
final class Strictness {
    @Option(names = "--strict", description = "End with status 1 also when the result is inconclusive.")
    private boolean strict;

    int exitStatus(Verdict verdict) {
        boolean refused = verdict == Verdict.FAIL || (strict && verdict == Verdict.INCONCLUSIVE);
        return refused ? CascaException.Kind.NO.exitStatus() : 0;
    }
}
