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
    @Override
    public String toString() {
        return String.format(
                extended ? "%08X#%s" : "%03X#%s",
                identifier,
                HexFormat.of().withUpperCase().formatHex(data));
    }
}
