package casca.cosim.inject;

import java.util.BitSet;

/** The bits of a classic CAN frame before stuffing, as far as they are known. True is recessive. */
final class StockFrame {
    private static final int CRC_BITS = 15;
    private static final int CRC_POLYNOMIAL = 0x4599;
    private static final int IDE = 13;
    private static final int STANDARD_HEADER = 19;
    private static final int EXTENDED_HEADER = 39;
    private static final int EXTENSION_BITS = 18;
    private static final int LENGTH_BITS = 4;
    /** RTR comes this long before the header's end, in both forms. */
    private static final int RTR_BEFORE_DATA = 7;

    private final BitSet bits = new BitSet();
    private int size;
    private int crc;

    /** A data frame from its start to the end of its CRC. */
    static StockFrame of(int identifier, boolean extended, byte[] data) {
        StockFrame frame = new StockFrame();
        frame.add(false);
        if (extended) {
            frame.add(identifier >> EXTENSION_BITS, 11);
            frame.add(0b11, 2);
            frame.add(identifier, EXTENSION_BITS);
        } else {
            frame.add(identifier, 11);
        }
        frame.add(0, 3);
        frame.add(data.length, LENGTH_BITS);
        for (byte octet : data) {
            frame.add(octet, Byte.SIZE);
        }
        frame.add(frame.crc, CRC_BITS);
        return frame;
    }

    void add(boolean bit) {
        boolean feedback = bit != (crc >> (CRC_BITS - 1) != 0);
        crc = (crc << 1 & (1 << CRC_BITS) - 1) ^ (feedback ? CRC_POLYNOMIAL : 0);
        bits.set(size++, bit);
    }

    int size() {
        return size;
    }

    boolean bit(int index) {
        return bits.get(index);
    }

    /** Of two frames that start together, the one with the smaller rank wins. */
    long rank() {
        long rank = 0;
        for (int i = 0; i < EXTENDED_HEADER; i++) {
            rank = rank << 1 | (arbitratesAt(i) && bit(i) ? 1 : 0);
        }
        return rank;
    }

    boolean arbitratesAt(int index) {
        return index <= Math.max(IDE, header() - RTR_BEFORE_DATA);
    }

    /** Whether the CRC's last bit is in. */
    boolean isComplete() {
        if (size <= IDE || size < header()) {
            return false;
        }
        int length = 0;
        for (int i = header() - LENGTH_BITS; i < header(); i++) {
            length = length << 1 | (bit(i) ? 1 : 0);
        }
        int bytes = bit(header() - RTR_BEFORE_DATA) ? 0 : Math.min(length, Byte.SIZE);
        return size == header() + Byte.SIZE * bytes + CRC_BITS;
    }

    boolean hasRightCrc() {
        return crc == 0;
    }

    private int header() {
        return bit(IDE) ? EXTENDED_HEADER : STANDARD_HEADER;
    }

    private void add(int value, int width) {
        for (int i = width - 1; i >= 0; i--) {
            add((value >> i & 1) != 0);
        }
    }
}
