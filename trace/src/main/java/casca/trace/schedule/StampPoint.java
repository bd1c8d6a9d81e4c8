package casca.trace.schedule;

import casca.trace.log.Frame;

/** The instant of a frame at which a logger takes its stamp. */
enum StampPoint {
    START,
    END,
    /** The end as a logger reckons it from the length alone, without stuff bits. */
    END_UNSTUFFED,
    /** The end as a logger reckons it from the length alone, with the most stuff bits. */
    END_FULLY_STUFFED;

    private static final int CRC_POLYNOMIAL = 0x4599;
    private static final int CRC_BITS = 15;
    private static final int LONGEST_RUN = 5;

    /** The bits from a classic data frame's start to this point. */
    int bits(Frame frame) {
        return switch (this) {
            case START -> 0;
            case END -> frame.plainBits() + new Stuffing(frame).count;
            case END_UNSTUFFED -> frame.plainBits();
            case END_FULLY_STUFFED -> frame.plainBits() + (frame.plainBits() - 11) / 4;
        };
    }

    /** Counts a frame's stuff bits by sending it. */
    private static final class Stuffing {
        private int count;
        private int crc;
        private int level = 1;
        private int run;

        Stuffing(Frame frame) {
            if (frame.extended) {
                send(frame.id >> 18, 12);
                send(0b11, 2);
                send(frame.id, 18);
            } else {
                send(frame.id, 12);
            }
            send(frame.length, 7);
            send(frame.data >>> (Long.SIZE - Byte.SIZE * frame.length), Byte.SIZE * frame.length);
            send(crc, CRC_BITS);
        }

        private void send(long value, int bits) {
            for (int place = bits - 1; place >= 0; place--) {
                int bit = (int) (value >> place) & 1;
                boolean feedback = bit != crc >> (CRC_BITS - 1);
                crc = ((crc << 1) ^ (feedback ? CRC_POLYNOMIAL : 0)) % (1 << CRC_BITS);
                run = bit == level ? run + 1 : 1;
                level = bit;
                if (run == LONGEST_RUN) {
                    count++;
                    level ^= 1;
                    run = 1;
                }
            }
        }
    }
}
