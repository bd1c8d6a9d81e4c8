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

    /** The most signals in a message. */
    public static final int MOST_SIGNALS = 5000;

    /** A multiplexer's index, and the values that it must have. */
    public record Condition(int multiplexer, List<Signal.Range> when) {
        private boolean isOnePage() {
            return when.size() == 1 && when.get(0).first() == when.get(0).last();
        }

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

    // These spare most comparisons of each signal with each other one.
    private final Map<Integer, BitSet> signalsByPlace = new HashMap<>();
    private final Map<Condition, BitSet> signalsByPage = new HashMap<>();
    private final Map<Integer, BitSet> onOnePageByMultiplexer = new HashMap<>();

    public Pages(List<? extends Signal> signals) {
        Map<String, Integer> indexByName = new HashMap<>();
        for (Signal signal : signals) {
            indexByName.putIfAbsent(signal.name(), footprints.size());
            footprints.add(new BitSet());
            place(footprints.size() - 1, SignalSpec.moved(signal, signal.start()));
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
            chain.stream().filter(Condition::isOnePage).forEach(page -> {
                set(signalsByPage, page).set(conditions.size());
                set(onOnePageByMultiplexer, page.multiplexer).set(conditions.size());
            });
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
        BitSet sharing = new BitSet();
        footprints.get(signal).stream().forEach(place -> sharing.or(set(signalsByPlace, place)));
        return presentWith(signal, sharing.get(0, end));
    }

    /** The bits of the earlier signals that can be present with this one. */
    BitSet takenBefore(int signal) {
        BitSet earlier = new BitSet();
        earlier.set(0, signal);
        BitSet taken = new BitSet();
        presentWith(signal, earlier).mapToObj(footprints::get).forEach(taken::or);
        return taken;
    }

    void place(int index, SignalSpec signal) {
        footprints.set(index, signal.footprint()).stream()
                .forEach(place -> set(signalsByPlace, place).clear(index));
        footprints.get(index).stream()
                .forEach(place -> set(signalsByPlace, place).set(index));
    }

    private IntStream presentWith(int signal, BitSet candidates) {
        conditions(signal).stream().filter(Condition::isOnePage).forEach(page -> {
            BitSet onOtherPages = new BitSet();
            onOtherPages.or(set(onOnePageByMultiplexer, page.multiplexer));
            onOtherPages.andNot(set(signalsByPage, page));
            candidates.andNot(onOtherPages);
        });
        return candidates.stream().filter(other -> other != signal && coincide(signal, other));
    }

    private static <K> BitSet set(Map<K, BitSet> sets, K key) {
        return sets.computeIfAbsent(key, absent -> new BitSet());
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
