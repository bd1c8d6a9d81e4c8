package casca.cluster;

/** A field of a message. Its physical value is {@code raw * scale + offset}. */
public interface Signal {
    /** The order of a signal's bytes in the message. */
    enum ByteOrder {
        /** Least significant byte first ("Intel"). */
        LITTLE,
        /** Most significant byte first ("Motorola"). */
        BIG
    }

    /** How the bits of the raw value are read. */
    enum Type {
        UNSIGNED,
        /** Two's complement. */
        SIGNED,
        /** IEEE 754, of 32 or 64 bits. */
        FLOAT
    }

    String name();

    /**
     * As in a DBC file: the place of the least significant bit of a little-endian signal, or of the most significant
     * bit of a big-endian one. Place {@code 8 * n + k} is the bit of weight 2^k in byte n.
     */
    int start();

    int bits();

    ByteOrder byteOrder();

    Type type();

    double scale();

    double offset();

    /** Free text; empty when there is none. */
    String unit();

    /** Free text; empty when there is none. */
    String comment();
}
