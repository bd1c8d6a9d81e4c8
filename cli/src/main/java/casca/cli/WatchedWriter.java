package casca.cli;

import java.io.IOException;
import java.io.Writer;

/** Knows whether anything was written, so that an error never adds a second JSON object to a result. */
final class WatchedWriter extends Writer {
    private final Writer target;
    private boolean written;

    WatchedWriter(Writer target) {
        this.target = target;
    }

    boolean wasWritten() {
        return written;
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        written = true;
        target.write(text, start, length);
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}
