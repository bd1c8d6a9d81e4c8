package casca.hdl;

/** A mistake in a hardware description. The message names the Java line that made it. */
public final class DesignException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DesignException(String problem) {
        super(Caller.place() + ": " + problem);
    }

    DesignException(String message, Throwable cause) {
        super(message, cause);
    }
}
