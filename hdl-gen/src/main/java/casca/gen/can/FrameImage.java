package casca.gen.can;

/**
 * A frame as 128 numbered bits, in the order in which they are sent. Stuff bits, the CRC and the fixed bits have no
 * number. A standard frame jumps from {@link #IDE} to {@link #R0}, and every frame from {@link #LENGTH_END} to {@link
 * #DATA}.
 */
public final class FrameImage {
    public static final int POSITION_BITS = 7;

    public static final int IDENTIFIER_END = 10;
    /** RTR of a standard frame; SRR of an extended one. */
    public static final int STANDARD_RTR = 11;

    public static final int IDE = 12;
    public static final int EXTENDED_RTR = 31;
    public static final int R0 = 33;
    public static final int LENGTH_END = 37;
    public static final int DATA = 64;
    public static final int DATA_END = 127;

    private FrameImage() {}
}
