package casca.cluster.file;

import casca.cluster.Signal;
import java.util.BitSet;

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
        String comment)
        implements Signal {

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
                signal.comment());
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
