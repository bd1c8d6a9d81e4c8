package casca.test.can;

import java.util.Random;

/**
 * A classic CAN frame, and its bits as ISO 11898-1 gives them. It shares nothing with the hardware. Bits are strings
 * of 0 (dominant) and 1.
 *
 * @param data the first byte in the low bits; bytes that the frame does not carry are 0
 */
record CanFrame(int id, boolean extended, boolean remote, int dlc, long data) {
    /** From the CRC delimiter to the end of the frame, with the acknowledge slot recessive. */
    static final String TAIL = "1" + "11" + "1111111";

    private static final String GENERATOR = "1100010110011001";

    CanFrame {
        int bytes = remote ? 0 : Math.min(dlc, 8);
        data = bytes == 8 ? data : data & (1L << 8 * bytes) - 1;
    }

    static CanFrame standard(int id, int dlc, long data) {
        return new CanFrame(id, false, false, dlc, data);
    }

    /** Long runs of equal bits are common, so that stuffing is. */
    static CanFrame random(Random random) {
        boolean extended = random.nextBoolean();
        int id = (int) runs(random) & (extended ? 0x1FFFFFFF : 0x7FF);
        return new CanFrame(id, extended, random.nextInt(5) == 0, random.nextInt(16), runs(random));
    }

    /** SOF and everything that can lose arbitration. */
    String arbitrationField() {
        String rtr = remote ? "1" : "0";
        return "0" + (extended ? binary(id >> 18, 11) + "11" + binary(id, 18) + rtr : binary(id, 11) + rtr + "0");
    }

    /** The remainder of a long division by the generator polynomial. */
    String crc() {
        char[] rest = (covered() + "0".repeat(GENERATOR.length() - 1)).toCharArray();
        for (int i = 0; i + GENERATOR.length() <= rest.length; i++) {
            if (rest[i] == '1') {
                for (int j = 0; j < GENERATOR.length(); j++) {
                    rest[i + j] = rest[i + j] == GENERATOR.charAt(j) ? '0' : '1';
                }
            }
        }
        return new String(rest).substring(covered().length());
    }

    /** What the sender drives, from SOF to the last bit of the end of frame. */
    String bits() {
        return stuffed(covered() + crc()) + TAIL;
    }

    int acknowledgeSlot() {
        return bits().length() - TAIL.length() + 1;
    }

    /** The bus when a receiver acknowledges. */
    String acknowledgedBits() {
        return flipped(bits(), acknowledgeSlot());
    }

    static String flipped(String bits, int place) {
        return bits.substring(0, place) + (bits.charAt(place) == '0' ? '1' : '0') + bits.substring(place + 1);
    }

    static String stuffed(String bits) {
        StringBuilder wire = new StringBuilder();
        for (char bit : bits.toCharArray()) {
            wire.append(bit);
            if (wire.toString().endsWith(String.valueOf(bit).repeat(5))) {
                wire.append(bit == '0' ? '1' : '0');
            }
        }
        return wire.toString();
    }

    private String covered() {
        StringBuilder bits = new StringBuilder(arbitrationField());
        bits.append(extended ? "00" : "0").append(binary(dlc, 4));
        for (int i = 0; i < (remote ? 0 : Math.min(dlc, 8)); i++) {
            bits.append(binary(data >> 8 * i, 8));
        }
        return bits.toString();
    }

    private static String binary(long value, int width) {
        return Long.toBinaryString(value & (1L << width) - 1 | 1L << width).substring(1);
    }

    private static long runs(Random random) {
        long value = random.nextLong();
        return switch (random.nextInt(4)) {
            case 0 -> value & random.nextLong() & random.nextLong();
            case 1 -> value | random.nextLong() | random.nextLong();
            default -> value;
        };
    }
}
