package casca.cluster;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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

    /** Raw values from {@code first} to {@code last}, both included. */
    record Range(long first, long last) {
        @Override
        public String toString() {
            return first == last ? Long.toString(first) : first + "-" + last;
        }
    }

    /**
     * When a multiplexed signal is present: while its multiplexer is present, and has one of these values.
     *
     * @param multiplexer the name of another signal of the message, whose bits are read as an unsigned number
     */
    record Multiplexing(String multiplexer, List<Range> when) {
        public Multiplexing {
            when = List.copyOf(when);
        }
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

    /** Present when the signal is in the message only for some values of another signal. */
    default Optional<Multiplexing> multiplexing() {
        return Optional.empty();
    }

    /** Names for some of the raw values, in the order of the values. */
    default Map<BigInteger, String> valueNames() {
        return Map.of();
    }
}
