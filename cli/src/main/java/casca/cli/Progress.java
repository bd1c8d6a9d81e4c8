package casca.cli;

import java.io.PrintWriter;

/** One line on a terminal that is redrawn as work goes on, and wiped at the end. Elsewhere, a line each minute. */
final class Progress implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final long LOG_NANOS = 60_000_000_000L;
    private static final String WIPE_LINE = "\r\033[K";

    private final PrintWriter terminal;
    private final boolean visible;
    private long drawnAt = System.nanoTime();

    Progress(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    /** Says what is being done. */
    synchronized void status(String text) {
        if (visible) {
            terminal.print(WIPE_LINE + text);
            terminal.flush();
        }
    }

    /** Shows a bar, filled to a fraction from 0 to 1. */
    synchronized void bar(double fraction, String text) {
        if (System.nanoTime() - drawnAt >= (visible ? REDRAW_NANOS : LOG_NANOS)) {
            drawnAt = System.nanoTime();
            if (!visible) {
                terminal.println((int) (Math.min(fraction, 1) * 100) + " %: " + text);
                terminal.flush();
            }
            int filled = (int) (Math.min(fraction, 1) * BAR_WIDTH);
            status("[" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + text);
        }
    }

    @Override
    public void close() {
        status("");
    }
}
