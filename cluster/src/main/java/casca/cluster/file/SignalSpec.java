package casca.cluster.file;

import casca.cluster.Signal;
import casca.cluster.Signal.ByteOrder;
import casca.cluster.Signal.Multiplexing;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A signal with its place in a message. */
public record SignalSpec(
        String name,
        int start,
        int bits,
        ByteOrder byteOrder,
        Type type,
        double scale,
        double offset,
        String unit,
        String comment,
        Optional<Multiplexing> multiplexing,
        Map<BigInteger, String> valueNames)
        implements Signal {
    /** A signal that is always present and has no named values. */
    public SignalSpec(
            String name,
            int start,
            int bits,
            ByteOrder byteOrder,
            Type type,
            double scale,
            double offset,
            String unit,
            String comment) {
        this(name, start, bits, byteOrder, type, scale, offset, unit, comment, Optional.empty(), Map.of());
    }

    /** The places of a signal's bits, from the least significant to the most. */
    public static int[] places(Signal signal) {
        int[] places = new int[signal.bits()];
        for (int i = 0; i < places.length; i++) {
            places[i] = signal.byteOrder() == ByteOrder.LITTLE
                    ? signal.start() + i
                    : mirrored(mirrored(signal.start()) + places.length - 1 - i);
        }
        return places;
    }

    /** The same signal after {@code used} bits, counted in the direction in which its byte order runs. */
    public SignalSpec after(int used) {
        return moved(this, byteOrder == ByteOrder.LITTLE ? used : mirrored(used));
    }

    /** The same signal with another start. */
    public static SignalSpec moved(Signal signal, int start) {
        return new SignalSpec(
                signal.name(),
                start,
                signal.bits(),
                signal.byteOrder(),
                signal.type(),
                signal.scale(),
                signal.offset(),
                signal.unit(),
                signal.comment(),
                signal.multiplexing(),
                signal.valueNames());
    }

    public SignalSpec withMultiplexing(Optional<Multiplexing> condition) {
        return new SignalSpec(name, start, bits, byteOrder, type, scale, offset, unit, comment, condition, valueNames);
    }

    public SignalSpec withValueNames(Map<BigInteger, String> names) {
        Map<BigInteger, String> sorted = Collections.unmodifiableMap(new TreeMap<>(names));
        return new SignalSpec(name, start, bits, byteOrder, type, scale, offset, unit, comment, multiplexing, sorted);
    }

    /** Whether the signal's bits can hold this raw value. */
    public boolean holds(BigInteger raw) {
        return type == Type.UNSIGNED ? raw.signum() >= 0 && raw.bitLength() <= bits : raw.bitLength() < bits;
    }

    /** The largest value that it can have as a multiplexer. */
    public long lastPage() {
        return bits >= Long.SIZE - 1 ? Long.MAX_VALUE : (1L << bits) - 1;
    }

    /** The length of the shortest message that holds it. */
    public int bytesNeeded() {
        return (footprint().length() + Byte.SIZE - 1) / Byte.SIZE;
    }

    /** The places that this signal takes. */
    public BitSet footprint() {
        BitSet footprint = new BitSet();
        for (int place : places(this)) {
            footprint.set(place);
        }
        return footprint;
    }

    /** Converts between a place and its rank on the wire, where each byte starts with its top bit. */
    private static int mirrored(int place) {
        return place ^ 7;
    }
}
