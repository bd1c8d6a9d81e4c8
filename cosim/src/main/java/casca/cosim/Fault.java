package casca.cosim;

import casca.cluster.Time;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that goes wrong: {@code Fault.of(Kind.POWER_OFF, "rear").at(Time.ofMillis(20)).lasting(Time.ofMillis(10))}.
 *
 * <p>A fault begins at once and lasts to the end of the run unless it says otherwise. Immutable.
 */
public final class Fault {
    /** What goes wrong. */
    public enum Kind {
        /** A node has no power. */
        POWER_OFF(true),
        /** One pulse on the bus: dominant and 200 ns long, unless the fault says otherwise. */
        GLITCH(false),
        STUCK_DOMINANT(false),
        /** The bus stays recessive whoever sends, as with a short between its wires. */
        STUCK_RECESSIVE(false),
        /** Pulses at random times. */
        NOISE(false),
        /** The cable is cut between the fault's nodes and the rest. */
        SPLIT(false),
        /** A node's core runs a program that sends as much as it can. */
        BABBLE(true),
        /** A node's core runs a loop that does nothing. */
        HANG(true),
        /** A node's core runs a program that sends frames with false times. */
        WRONG_IDENTIFIERS(true),
        /** A node's clock registers are overwritten. */
        CLOCK_JUMP(true),
        /** A simulated host writes nothing. */
        HOST_SILENT(true),
        /** A simulated host writes wrong values. */
        HOST_WRONG(true);

        private final boolean ofNode;

        Kind(boolean ofNode) {
            this.ofNode = ofNode;
        }

        /** True for a fault of one node, false for a fault of the bus. */
        public boolean ofNode() {
            return ofNode;
        }

        /** As a scenario file spells it. */
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A bus channel. */
    public enum Channel {
        A,
        B
    }

    /** What a pulse does to the bus. */
    public enum Level {
        DOMINANT,
        RECESSIVE,
        INVERTED
    }

    private final Kind kind;
    private final List<String> nodes;
    private Time start = Time.ZERO;
    private List<String> witnesses = List.of();
    private @Nullable Time duration;
    private @Nullable Channel channel;
    private @Nullable Level level;
    private @Nullable Time size;
    private OptionalDouble rate = OptionalDouble.empty();

    private Fault(Kind kind, List<String> nodes) {
        this.kind = kind;
        this.nodes = nodes;
    }

    /** A fault of one node takes its name, a split takes the nodes on one side, and other faults take none. */
    public static Fault of(Kind kind, String... nodes) {
        if (kind.ofNode()) {
            require(nodes.length == 1, kind + " needs one node");
        } else if (kind == Kind.SPLIT) {
            require(nodes.length > 0, "split needs the nodes on one side");
        } else {
            require(nodes.length == 0, kind + " takes no node; use seenBy");
        }
        return new Fault(kind, List.of(nodes));
    }

    /** Begins at this time since the start of the run. */
    public Fault at(Time time) {
        require(time.nanos() >= 0, "a fault cannot begin before the run");
        return changed(copy -> copy.start = time);
    }

    public Fault lasting(Time time) {
        require(time.nanos() > 0, "a fault must last longer than 0 ns");
        return changed(copy -> copy.duration = time);
    }

    /** Strikes one channel instead of all. */
    public Fault on(Channel only) {
        require(!kind.ofNode(), kind + " strikes a node, not a channel");
        return changed(copy -> copy.channel = only);
    }

    /** Is seen by these nodes instead of all. */
    public Fault seenBy(String... names) {
        require(!kind.ofNode() && kind != Kind.SPLIT, kind + " cannot be seen by some nodes only");
        return changed(copy -> copy.witnesses = List.of(names));
    }

    /** The level of a glitch or of noise. */
    public Fault withLevel(Level pulses) {
        require(kind == Kind.GLITCH || kind == Kind.NOISE, "only glitches and noise have a level");
        return changed(copy -> copy.level = pulses);
    }

    /** How far a clock jumps, forwards or backwards, or the longest pulse of noise. */
    public Fault withSize(Time time) {
        require(kind == Kind.CLOCK_JUMP || kind == Kind.NOISE, "only clock jumps and noise have a size");
        require(kind == Kind.CLOCK_JUMP || time.nanos() > 0, "pulses of noise must be longer than 0 ns");
        return changed(copy -> copy.size = time);
    }

    /** The mean number of noise pulses in a second, up to ten million. */
    public Fault withRate(double pulsesPerSecond) {
        require(kind == Kind.NOISE, "only noise has a rate");
        require(
                pulsesPerSecond > 0 && pulsesPerSecond <= 1e7,
                "the rate must be above 0 and at most 10000000 a second");
        return changed(copy -> copy.rate = OptionalDouble.of(pulsesPerSecond));
    }

    public Kind kind() {
        return kind;
    }

    public List<String> nodes() {
        return nodes;
    }

    public Time start() {
        return start;
    }

    public Optional<Time> duration() {
        return Optional.ofNullable(duration);
    }

    public Optional<Channel> channel() {
        return Optional.ofNullable(channel);
    }

    /** Empty when all nodes see the fault. */
    public List<String> witnesses() {
        return witnesses;
    }

    public Optional<Level> level() {
        return Optional.ofNullable(level);
    }

    public Optional<Time> size() {
        return Optional.ofNullable(size);
    }

    public OptionalDouble rate() {
        return rate;
    }

    /** The fault as an entry of a scenario file. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{at: " + start + ", kind: " + kind);
        if (!nodes.isEmpty()) {
            text.append(kind.ofNode() ? ", node: " + nodes.get(0) : ", nodes: " + nodes);
        }
        duration().ifPresent(time -> text.append(", for: ").append(time));
        channel()
                .ifPresent(only -> text.append(", channel: ").append(only.name().toLowerCase(Locale.ROOT)));
        if (!witnesses.isEmpty()) {
            text.append(", seen_by: ").append(witnesses);
        }
        level().ifPresent(
                        pulses -> text.append(", level: ").append(pulses.name().toLowerCase(Locale.ROOT)));
        size().ifPresent(time -> text.append(", size: ").append(time));
        rate.ifPresent(pulses -> text.append(", rate: ").append(pulses));
        return text.append('}').toString();
    }

    private Fault changed(Consumer<Fault> change) {
        Fault copy = new Fault(kind, nodes);
        copy.start = start;
        copy.witnesses = witnesses;
        copy.duration = duration;
        copy.channel = channel;
        copy.level = level;
        copy.size = size;
        copy.rate = rate;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
