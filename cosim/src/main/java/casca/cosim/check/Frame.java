package casca.cosim.check;

import java.util.HexFormat;

/**
 * A frame with a right CRC and form, as one station saw it.
 *
 * @param start the edge of its start-of-frame bit
 * @param reservedBit whether r0 was recessive
 */
@SuppressWarnings("ArrayRecordComponent") // frames are never compared
public record Frame(
        long start,
        long end,
        int channel,
        int identifier,
        boolean extended,
        boolean reservedBit,
        byte[] data,
        boolean acknowledged) {
    private static final int EXTENSION_BITS = 18;
    private static final int ROUND_BITS = 6;

    /** The first 11 bits of the identifier. */
    public int timeBits() {
        return extended ? identifier >> EXTENSION_BITS : identifier;
    }

    /** The last 18 bits of an extended identifier. */
    public int extension() {
        return identifier & ((1 << EXTENSION_BITS) - 1);
    }

    public int slot() {
        return timeBits() >> ROUND_BITS;
    }

    public int round() {
        return timeBits() & ((1 << ROUND_BITS) - 1);
    }

    @Override
    public String toString() {
        return String.format(
                extended ? "%08X#%s" : "%03X#%s",
                identifier,
                HexFormat.of().withUpperCase().formatHex(data));
    }
}
