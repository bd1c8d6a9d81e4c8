package casca.cli;

/** Gives a command its last word when Ctrl-C ends the program while this is open. */
final class Interruption implements AutoCloseable {
    private final Thread hook;

    Interruption(Runnable lastWord) {
        hook = new Thread(lastWord);
        Runtime.getRuntime().addShutdownHook(hook);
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
