package casca.cluster.frames;

/** A frame's identifier: 11 bits that name its cell, and in an extended frame 18 more. */
public record Identifier(int value, boolean extended) {
    public static final int EXTENSION_BITS = 18;

    static Identifier standard(int timeBits) {
        return new Identifier(timeBits, false);
    }

    static Identifier extended(int timeBits, int extension) {
        return new Identifier(timeBits << EXTENSION_BITS | extension, true);
    }

    /** The slot and the round. */
    public int timeBits() {
        return extended ? value >> EXTENSION_BITS : value;
    }

    /** The low 18 bits; 0 in a standard frame. */
    public int extension() {
        return extended ? value % (1 << EXTENSION_BITS) : 0;
    }
}
