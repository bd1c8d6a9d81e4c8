package casca.gen.node;

import casca.firmware.Layout;
import casca.gen.host.HostMap;
import casca.gen.host.HostRegister;

/**
 * One record on {@code uart_tx}. There is one a slot: the clock reading of the slot before, or else half a health word.
 *
 * <p>A record is four bytes of seven bits each, lowest first. Only the first byte has bit 7 set, so a reader finds its
 * place again after lost bytes.
 *
 * @param bits the record's 28 bits
 */
public record Diagnostics(int bits) {
    public static final int BAUD = 1_000_000;
    public static final int RECORD_BYTES = 4;
    public static final int BITS_PER_BYTE = 7;
    public static final int FIRST_BYTE_MARK = 0x80;
    /** A health word's low record has this many bits of it. The high one, which comes just before, has the rest. */
    public static final int VALUE_BITS = 20;

    /** The health word with the state and the reason in its low byte, as in STATUS, and the node's address above. */
    public static final int NODE_WORD = Layout.value("HEALTH_NODE");

    public static final int CLOCK_KHZ_WORD = Layout.value("HEALTH_CLOCK_KHZ");

    /** No health word, but sent like one, after the last. */
    public static final int PLAN_ID_WORD = Layout.value("HEALTH_WORDS");

    static final int RECORD_BITS = Layout.value("RECORD_BITS");
    private static final int VALUE_SHIFT = Layout.value("RECORD_VALUE_SHIFT");
    private static final int INDEX_MASK = Layout.value("RECORD_INDEX_MASK");
    private static final int KIND_MASK = Layout.value("RECORD_KIND_MASK");

    /** What a record holds. */
    public enum Kind {
        READING,
        REJECTED_READING,
        HEALTH_LOW,
        HEALTH_HIGH,
        UNKNOWN
    }

    public Kind kind() {
        for (Kind kind : Kind.values()) {
            if (kind != Kind.UNKNOWN && Layout.value("RECORD_" + kind) == (bits & KIND_MASK)) {
                return kind;
            }
        }
        return Kind.UNKNOWN;
    }

    /** A reading's sender, or the number of a health word: see {@link #indexOf}. */
    public int index() {
        return bits & INDEX_MASK;
    }

    /** The index of the records that carry a health word. */
    public static int indexOf(HostRegister register) {
        return (register.offset() - HostMap.HEALTH) / Integer.BYTES & INDEX_MASK;
    }

    public int value() {
        return (bits >>> VALUE_SHIFT) & ((1 << VALUE_BITS) - 1);
    }

    /** Positive when this node's clock was ahead of the sender's. */
    public double skewMicroticks() {
        int signed = value() << (Integer.SIZE - VALUE_BITS) >> (Integer.SIZE - VALUE_BITS);
        return (double) signed / (1 << (Layout.value("FRACTION_BITS") - VALUE_SHIFT));
    }

    static int clocksPerBit(long clockHertz) {
        return (int) Math.max(1, Math.round((double) clockHertz / BAUD));
    }
}
