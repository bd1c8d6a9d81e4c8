package casca.cluster.file;

import casca.cluster.Signal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Tells which signals of one message can be present together, and which of those share bits. Signals go by index. */
public final class Pages {
    /** The most multiplexers above one signal. */
    public static final int DEEPEST = 8;

    /** The most signals in a message. Each is compared with each other one. */
    public static final int MOST_SIGNALS = 5000;

    /** A multiplexer's index, and the values that it must have. */
    public record Condition(int multiplexer, List<Signal.Range> when) {
        private boolean excludes(Condition other) {
            if (multiplexer != other.multiplexer) {
                return false;
            }
            for (Signal.Range mine : when) {
                for (Signal.Range theirs : other.when) {
                    if (mine.first() <= theirs.last() && theirs.first() <= mine.last()) {
                        return false;
                    }
                }
            }
            return true;
        }
    }

    private final List<List<Condition>> conditions = new ArrayList<>();
    private final List<BitSet> footprints = new ArrayList<>();

    public Pages(List<? extends Signal> signals) {
        Map<String, Integer> indexByName = new HashMap<>();
        for (Signal signal : signals) {
            indexByName.putIfAbsent(signal.name(), footprints.size());
            footprints.add(SignalSpec.moved(signal, signal.start()).footprint());
        }
        for (Signal signal : signals) {
            List<Condition> chain = new ArrayList<>();
            Optional<Signal.Multiplexing> next = signal.multiplexing();
            while (next.isPresent() && chain.size() <= DEEPEST) {
                Integer multiplexer = indexByName.get(next.get().multiplexer());
                if (multiplexer == null) {
                    break;
                }
                chain.add(0, new Condition(multiplexer, next.get().when()));
                next = signals.get(multiplexer).multiplexing();
            }
            conditions.add(chain);
        }
    }

    /** All that must hold for a signal to be present, from the outermost multiplexer inwards. */
    public List<Condition> conditions(int signal) {
        return conditions.get(signal);
    }

    /** True as well for multiplexers that select each other in a circle. */
    public boolean nestsTooDeeply(int signal) {
        return conditions(signal).size() > DEEPEST;
    }

    /** The other signals below index {@code end} that can be present with this one and share a bit with it. */
    public IntStream overlapping(int signal, int end) {
        BitSet footprint = footprints.get(signal);
        return IntStream.range(0, end)
                .filter(other ->
                        other != signal && footprints.get(other).intersects(footprint) && coincide(signal, other));
    }

    /** The bits of the earlier signals that can be present with this one. */
    BitSet takenBefore(int signal) {
        BitSet taken = new BitSet();
        IntStream.range(0, signal)
                .filter(other -> coincide(signal, other))
                .mapToObj(footprints::get)
                .forEach(taken::or);
        return taken;
    }

    void place(int index, SignalSpec signal) {
        footprints.set(index, signal.footprint());
    }

    private boolean coincide(int one, int other) {
        List<Condition> mine = conditions(one);
        List<Condition> theirs = conditions(other);
        for (int depth = 0; depth < Math.min(mine.size(), theirs.size()); depth++) {
            if (mine.get(depth).excludes(theirs.get(depth))) {
                return false;
            }
        }
        return true;
    }
}
