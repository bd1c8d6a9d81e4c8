package casca.boards;

/**
 * One pin of a board's top level.
 *
 * @param place where to find it on the board
 * @param advice what to connect; empty for what the board has wired already
 */
public record Port(String name, Kind kind, String pin, String ioStandard, String place, String advice) {
    /** Inputs are pulled to their harmless level, so that one left open does nothing. */
    public enum Kind {
        OUTPUT,
        CLOCK,
        PULLED_UP,
        PULLED_DOWN
    }

    /** The text for the pull that this port needs. */
    String pull(String up, String down, String none) {
        return kind == Kind.PULLED_UP ? up : kind == Kind.PULLED_DOWN ? down : none;
    }
}
