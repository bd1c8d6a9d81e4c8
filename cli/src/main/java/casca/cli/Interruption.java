package casca.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Gives a command its last word when Ctrl-C ends the program while this is open. */
final class Interruption implements AutoCloseable {
    private static final int INTERRUPTED = 130;
    private static final int SECONDS_TO_FINISH = 20;

    /** A command's work, which returns its exit status. */
    interface Work {
        int run() throws IOException;
    }

    private final Thread hook;

    private Interruption(Runnable lastWord) {
        hook = new Thread(lastWord);
        Runtime.getRuntime().addShutdownHook(hook);
    }

    static Interruption saying(PrintWriter err, String sentence) {
        return new Interruption(() -> {
            err.println(sentence);
            err.flush();
        });
    }

    /** For work whose usual end is Ctrl-C: that runs {@code stop}, and the work still gives its result and status. */
    static int finishing(Output output, Runnable stop, Work work) throws IOException {
        CompletableFuture<Integer> status = new CompletableFuture<>();
        Interruption interruption = new Interruption(() -> {
            stop.run();
            int last = status.completeOnTimeout(INTERRUPTED, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                    .join();
            output.out().flush();
            Runtime.getRuntime().halt(last);
        });
        try (interruption) {
            status.complete(work.run());
            return status.join();
        } finally {
            status.complete(INTERRUPTED);
        }
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            // The hook is running, and ends the program.
        }
    }
}
