package casca.tools;

import casca.cluster.CascaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;

/** An outside program that runs beside this one, and is spoken to through its standard input and output. */
public final class Conversation implements AutoCloseable {
    private final Process process;

    /** Where the program's standard error goes. */
    public static final class Errors {
        public static final Errors SHOWN = new Errors(Redirect.INHERIT);
        public static final Errors DROPPED = new Errors(Redirect.DISCARD);

        private final Redirect redirect;

        private Errors(Redirect redirect) {
            this.redirect = redirect;
        }

        public static Errors appendedTo(Path file) {
            return new Errors(Redirect.appendTo(file.toFile()));
        }
    }

    public Conversation(Path program, Errors errors) {
        try {
            process = ToolRun.start(new ProcessBuilder(program.toString()).redirectError(errors.redirect));
        } catch (IOException e) {
            throw new CascaException(CascaException.Kind.TOOL, "cannot run " + program + ": " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CascaException(CascaException.Kind.TOOL, program + " was interrupted");
        }
    }

    public InputStream from() {
        return process.getInputStream();
    }

    public OutputStream to() {
        return process.getOutputStream();
    }

    /** Waits for the program's end. A signal that ended it gives 128 and its number. */
    public int status() {
        return process.onExit().join().exitValue();
    }

    /** Ends the program at once. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
        ToolRun.end(process);
    }
}
