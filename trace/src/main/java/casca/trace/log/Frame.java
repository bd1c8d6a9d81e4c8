package casca.trace.log;

/** One frame of a log. A reader fills the same object again and again, so that a long log makes no garbage. */
public final class Frame {
    public static final long NO_TIME = Long.MIN_VALUE;
    public static final int CLASSIC_BYTES = 8;

    private static final long LAST_STANDARD_ID = 0x7FF;
    private static final long LAST_EXTENDED_ID = 0x1FFF_FFFF;

    /** What was on the bus. */
    public enum Kind {
        DATA,
        REMOTE,
        ERROR,
        FD
    }

    public Kind kind = Kind.DATA;
    public long line;

    /** The time stamp, or {@link #NO_TIME}. */
    public long nanos;

    /** The worth of the time stamp's last digit. */
    public long stampStepNanos;

    public String bus = "";
    public int id;
    public boolean extended;

    /** The data bytes; for a remote frame, those asked for. */
    public int length;

    /** The first eight data bytes, the first of them in the top bits. */
    public long data;

    /** Whether the log ends inside this frame's line, so that bytes may be missing. */
    public boolean unterminated;

    /** An identifier as candump writes it: three digits when standard, eight when extended. */
    public static String name(int id, boolean extended) {
        return (extended ? "0x%08X" : "0x%03X").formatted(id);
    }

    public void copy(Frame other) {
        kind = other.kind;
        line = other.line;
        nanos = other.nanos;
        stampStepNanos = other.stampStepNanos;
        bus = other.bus;
        id = other.id;
        extended = other.extended;
        length = other.length;
        data = other.data;
        unterminated = other.unterminated;
    }

    /** The bits from start of frame to end of frame, without stuffing, as if the frame were classic. */
    public int plainBits() {
        return (extended ? 64 : 44) + (kind == Kind.REMOTE ? 0 : Byte.SIZE * length);
    }

    /** Sets the identifier, if it is one. A value beyond 11 bits is extended however it is written. */
    boolean setId(long value, boolean writtenExtended) {
        id = (int) value;
        extended = writtenExtended || value > LAST_STANDARD_ID;
        return value >= 0 && value <= LAST_EXTENDED_ID;
    }

    /** Appends a data byte, if it is one. */
    boolean addByte(long value) {
        if (length < CLASSIC_BYTES) {
            data |= value << (Byte.SIZE * (CLASSIC_BYTES - 1 - length));
        }
        length++;
        return value >= 0 && value <= 0xFF;
    }
}
