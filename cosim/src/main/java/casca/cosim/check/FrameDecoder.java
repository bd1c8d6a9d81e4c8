package casca.cosim.check;

import java.util.function.Consumer;

/** Reads classic CAN data frames from the edges of one wire, as ISO 11898-1 lays them out. Bad frames are dropped. */
public final class FrameDecoder {
    private static final int CRC_POLYNOMIAL = 0x4599;
    private static final int CRC_BITS = 15;
    private static final int STUFF_AFTER = 5;
    private static final int IDE_BIT = 13;
    private static final int STANDARD_HEADER = 19;
    private static final int EXTENDED_HEADER = 39;
    /** Both delimiters, the acknowledge slot, and the six end-of-frame bits that a receiver judges. */
    private static final int TRAILER_BITS = 9;
    /** The recessive bits before a start of frame: a receiver takes one in the third bit of intermission. */
    private static final int IDLE_BITS = 10;

    private final int channel;
    private final long bit;
    private final Consumer<Frame> listener;
    private final boolean[] bits = new boolean[EXTENDED_HEADER + Long.SIZE + CRC_BITS + TRAILER_BITS];

    private boolean recessive = true;
    private boolean inFrame;
    private long idleFrom;
    private long start;
    private long nextSample;
    private boolean lastSample;
    private int sameInARow;
    private int count;

    public FrameDecoder(int channel, long bit, Consumer<Frame> listener) {
        this.channel = channel;
        this.bit = bit;
        this.listener = listener;
    }

    /** The wire has this level from {@code time} on. */
    public void level(long time, boolean nowRecessive) {
        if (nowRecessive == recessive) {
            return;
        }
        advance(time);
        recessive = nowRecessive;
        if (!inFrame && recessive) {
            idleFrom = time + IDLE_BITS * bit - bit / 2;
        } else if (!inFrame && time >= idleFrom) {
            inFrame = true;
            start = time;
            count = 0;
            sameInARow = 0;
            nextSample = samplePoint(time);
        } else if (inFrame && !recessive && lastSample) {
            // An edge moves the sample point by a limited step, so that a spike costs no bit.
            nextSample += Math.max(-bit / 4, Math.min(bit / 4, samplePoint(time) - nextSample));
        }
    }

    /** Whether a frame may begin at this instant. */
    boolean isIdle(long time) {
        advance(time);
        return !inFrame && recessive && time >= idleFrom;
    }

    /** Takes the samples before {@code time}. */
    public void advance(long time) {
        while (inFrame && nextSample < time) {
            sample();
            nextSample += bit;
        }
    }

    private long samplePoint(long bitStart) {
        return bitStart + bit * 3 / 4;
    }

    private void sample() {
        boolean stuffBit = sameInARow == STUFF_AFTER && count <= stuffedLength();
        boolean repeated = count > 0 && recessive == lastSample;
        sameInARow = repeated ? sameInARow + 1 : 1;
        lastSample = recessive;
        if (count == 0 && recessive) {
            inFrame = false;
        } else if (stuffBit && repeated) {
            drop();
        } else if (!stuffBit) {
            bits[count++] = recessive;
            if (count == stuffedLength() + TRAILER_BITS) {
                finish();
            }
        }
    }

    private void drop() {
        inFrame = false;
        idleFrom = nextSample + (IDLE_BITS - sameInARow) * bit;
    }

    private int headerLength() {
        return bits[IDE_BIT] ? EXTENDED_HEADER : STANDARD_HEADER;
    }

    /** The bits up to the end of the CRC; until the header is in, more than have come. */
    private int stuffedLength() {
        if (count <= IDE_BIT || count < headerLength()) {
            return bits.length;
        }
        return headerLength() + Byte.SIZE * dataBytes() + CRC_BITS;
    }

    private boolean isRemote() {
        return bits[headerLength() - 7];
    }

    private int dataBytes() {
        return isRemote() ? 0 : Math.min(Byte.SIZE, field(headerLength() - 4, 4));
    }

    private void finish() {
        int acknowledgeSlot = stuffedLength() + 1;
        int trailer = field(stuffedLength(), TRAILER_BITS) | 1 << (TRAILER_BITS - 2);
        if (trailer != (1 << TRAILER_BITS) - 1 || crc(stuffedLength()) != 0 || isRemote()) {
            drop();
            return;
        }
        inFrame = false;
        idleFrom = nextSample;
        byte[] data = new byte[dataBytes()];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) field(headerLength() + Byte.SIZE * i, Byte.SIZE);
        }
        boolean extended = bits[IDE_BIT];
        int identifier = extended ? field(1, 11) << 18 | field(IDE_BIT + 1, 18) : field(1, 11);
        listener.accept(new Frame(
                start,
                nextSample + bit,
                channel,
                identifier,
                extended,
                bits[headerLength() - 5],
                data,
                !bits[acknowledgeSlot]));
    }

    private int field(int first, int length) {
        int value = 0;
        for (int i = first; i < first + length; i++) {
            value = value << 1 | (bits[i] ? 1 : 0);
        }
        return value;
    }

    /** The remainder over a frame and its own CRC is zero. */
    private int crc(int length) {
        int remainder = 0;
        for (int i = 0; i < length; i++) {
            boolean top = (remainder >> (CRC_BITS - 1) & 1) != 0;
            remainder = (remainder << 1 ^ (top != bits[i] ? CRC_POLYNOMIAL : 0)) & ((1 << CRC_BITS) - 1);
        }
        return remainder;
    }
}
