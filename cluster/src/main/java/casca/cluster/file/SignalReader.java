package casca.cluster.file;

import casca.cluster.Signal;
import casca.cluster.Signal.ByteOrder;
import casca.cluster.io.Problems;
import casca.cluster.io.Scalars;
import casca.cluster.io.YamlMap;
import casca.cluster.io.YamlValue;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads what a signal's bits mean and, inside a message, where they are. */
public final class SignalReader {
    static final List<String> VALUE_KEYS =
            List.of("name", "bits", "signed", "float", "byte_order", "scale", "offset", "unit", "comment");
    static final List<String> KEYS_IN_MESSAGE =
            Stream.concat(VALUE_KEYS.stream(), Stream.of("start")).toList();

    private SignalReader() {}

    /** Why {@code signal} cannot join {@code others} in a message of {@code bytes}, if so. */
    public static Optional<String> misfit(SignalSpec signal, List<SignalSpec> others, int bytes) {
        BitSet footprint = signal.footprint();
        if (footprint.length() > bytes * Byte.SIZE) {
            return Optional.of("ends beyond the message's " + bytes + " bytes");
        }
        return others.stream()
                .filter(other -> other.footprint().intersects(footprint))
                .findFirst()
                .map(other -> "overlaps " + Problems.quote(other.name()));
    }

    static List<SignalSpec> inMessage(List<YamlValue> items, int bytes) {
        Names names = new Names();
        List<SignalSpec> signals = new ArrayList<>();
        for (YamlValue item : items) {
            YamlMap map = item.map(KEYS_IN_MESSAGE);
            SignalSpec signal = map.has("start") ? value(map, names) : firstFit(value(map, names), signals, bytes);
            misfit(signal, signals, bytes)
                    .ifPresentOrElse(
                            cause -> item.problem(Problems.quote(signal.name()) + " " + cause
                                    + "; change its 'start' or 'bits', or the message's 'bytes'"),
                            () -> signals.add(signal));
        }
        return List.copyOf(signals);
    }

    static SignalSpec value(YamlMap map, Names names) {
        int bits = map.require("bits", Scalars.integer(1, Long.SIZE)).orElse(1);
        boolean signed = map.get("signed", Scalars::bool).orElse(false);
        boolean floating = map.get("float", Scalars::bool).orElse(false);
        if (floating && bits != Float.SIZE && bits != Double.SIZE) {
            map.problem("float", "needs 32 or 64 bits; change 'bits', or use 'scale'");
        }
        double scale = map.get("scale", Scalars::number).orElse(1.0);
        if (scale == 0) {
            map.problem("scale", "0 would make every value the same; leave it out for 1");
        }
        Signal.Type whole = signed ? Signal.Type.SIGNED : Signal.Type.UNSIGNED;
        return new SignalSpec(
                map.require("name").flatMap(names::declare).orElse(""),
                map.get("start", Scalars.integer(0, MessageSpec.MAX_BYTES * Byte.SIZE - 1))
                        .orElse(0),
                bits,
                map.get("byte_order", Scalars.choice(ByteOrder.class)).orElse(ByteOrder.LITTLE),
                floating ? Signal.Type.FLOAT : whole,
                scale,
                map.get("offset", Scalars::number).orElse(0.0),
                map.get("unit").flatMap(YamlValue::text).orElse(""),
                map.get("comment").flatMap(YamlValue::text).orElse(""));
    }

    private static SignalSpec firstFit(SignalSpec signal, List<SignalSpec> others, int bytes) {
        BitSet taken = new BitSet();
        others.forEach(other -> taken.or(other.footprint()));
        int used = 0;
        while (used < bytes * Byte.SIZE && signal.after(used).footprint().intersects(taken)) {
            used++;
        }
        return signal.after(used);
    }
}
