package casca.cosim.campaign;

import casca.cluster.Cluster;
import casca.cluster.Drift;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.Time;
import casca.cosim.Fault;
import casca.cosim.bench.Bench;
import casca.cosim.bench.Hardware;
import casca.cosim.check.Circumstances;
import casca.cosim.check.Grid;
import casca.cosim.engine.Femto;
import casca.cosim.scenario.NodeSetup;
import casca.cosim.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;

/** Draws one scenario around one kind of fault. It depends on the plan, the campaign's seed and the run's number alone. */
public final class ScenarioDraw {
    private static final Set<Fault.Kind> OF_A_CORE =
            EnumSet.of(Fault.Kind.BABBLE, Fault.Kind.HANG, Fault.Kind.WRONG_IDENTIFIERS, Fault.Kind.CLOCK_JUMP);
    private static final int ROUNDS_WATCHED_AFTER_RECOVERY = 3;
    private static final int MOST_GLITCHES = 6;

    private final Hardware hardware;
    private final Grid grid;
    private final Cluster cluster;
    private final Random random;
    private Scenario scenario;
    private long end;

    private ScenarioDraw(Hardware hardware, long seed) {
        this.hardware = hardware;
        grid = new Grid(hardware.plan());
        cluster = hardware.plan().cluster();
        // This generator's sequence is fixed by Java's specification, so shards may run on different Java versions.
        random = new Random(seed);
        scenario = Scenario.DEFAULT.withSeed(random.nextInt(Integer.MAX_VALUE));
    }

    /** The kinds under which the protocol promises something for this cluster. */
    public static List<Fault.Kind> kindsFor(Plan plan) {
        int nodes = plan.cluster().nodes().size();
        return Arrays.stream(Fault.Kind.values())
                .filter(kind -> nodes >= (OF_A_CORE.contains(kind) ? 3 : kind == Fault.Kind.SPLIT ? 2 : 1))
                .toList();
    }

    public static Scenario draw(Hardware hardware, Fault.Kind kind, long campaignSeed, int run) {
        long seed = new SplittableRandom(new SplittableRandom(campaignSeed).nextLong() + run).nextLong();
        return new ScenarioDraw(hardware, seed).around(kind);
    }

    private Scenario around(Fault.Kind kind) {
        drawSurroundings();
        long running = grid.round() + Circumstances.START_UP_ROUNDS * grid.silence();
        boolean duringStartUp = oneIn(4);
        long start = duringStartUp ? below(running / 2) : running - grid.round() + below(2 * grid.round());
        end = running + ROUNDS_WATCHED_AFTER_RECOVERY * grid.round();
        switch (kind) {
            case GLITCH -> addGlitches(start);
            case NOISE -> add(withWitnesses(onSomeChannel(Fault.of(kind))), start, rounds(1, 6), duringStartUp ? 8 : 0);
            case STUCK_DOMINANT, STUCK_RECESSIVE, SPLIT -> addBrokenWire(kind, start);
            case POWER_OFF -> add(Fault.of(kind, anyNode()), oneIn(2) ? start : inAFrame(start), anyLength(), 6);
            case CLOCK_JUMP -> addClockJump(start);
            case HOST_SILENT, HOST_WRONG -> add(Fault.of(kind, anyNode()), start, rounds(2, 8), 0);
            default -> addRunaway(kind, start, duringStartUp);
        }
        if (!OF_A_CORE.contains(kind) && oneIn(5)) {
            add(Fault.of(Fault.Kind.POWER_OFF, anyNode()), start + below(3 * grid.round()), anyLength(), 6);
        }
        return scenario.withTime(Femto.toTime(end));
    }

    /** Oscillators at the ends of their tolerance and delays at the ends of theirs are the hard cases. */
    private void drawSurroundings() {
        boolean extremeDrifts = oneIn(2);
        boolean togetherOn = oneIn(4);
        for (Node node : cluster.nodes()) {
            NodeSetup setup = NodeSetup.OPEN;
            if (extremeDrifts) {
                setup = setup.withDrift(
                        Drift.ofPpm((oneIn(2) ? 1 : -1) * cluster.drift().ppm()));
            }
            if (togetherOn) {
                setup = setup.withPowerOn(Femto.toTime(below(2 * grid.bit())));
            }
            scenario = setup.equals(NodeSetup.OPEN) ? scenario : scenario.withNode(node.name(), setup);
        }
        if (oneIn(3)) {
            long error = cluster.delayUncertainty().nanos();
            scenario = scenario.withDelayError(Time.ofNanos(
                    oneIn(2)
                            ? error
                            : -Math.min(error, cluster.transceiverDelay().nanos())));
        }
    }

    /** Half of the glitches fall in a receive window, where they can mislead a clock. */
    private void addGlitches(long start) {
        long frame = frameStartAfter(start);
        long window = hardware.plan().timing().windows().receive() * Femto.NANOSECOND;
        for (int count = 1 + random.nextInt(MOST_GLITCHES), i = 0; i < count; i++) {
            long width = Femto.NANOSECOND + below(oneIn(2) ? grid.bit() / 2 : 3 * grid.bit());
            long offset = oneIn(2)
                    ? below(2 * window + width) - window - width
                    : below(oneIn(2) ? 100 * grid.bit() : grid.round());
            Fault glitch = withWitnesses(onSomeChannel(Fault.of(Fault.Kind.GLITCH)));
            glitch = oneIn(3) ? glitch.withLevel(Fault.Level.INVERTED) : glitch;
            add(glitch, Math.max(0, frame + i * grid.round() + offset), width, i == 0 && start < end / 3 ? 8 : 0);
        }
    }

    private void addBrokenWire(Fault.Kind kind, long start) {
        boolean split = kind == Fault.Kind.SPLIT;
        Fault fault = onSomeChannel(split ? Fault.of(kind, someNodes()) : Fault.of(kind));
        int recovery = split ? Circumstances.AFTER_SPLIT_ROUNDS : Circumstances.AFTER_STUCK_BUS_ROUNDS;
        boolean otherChannelWorks = fault.channel().isPresent();
        add(
                fault,
                oneIn(2) ? start : inAFrame(start),
                oneIn(3) ? anyLength() : rounds(2, 12),
                otherChannelWorks ? 0 : recovery);
    }

    /** The hard jumps leave the node's frames nearly on time: in their own slot, or in another slot or round. */
    private void addClockJump(long start) {
        long little =
                Femto.NANOSECOND + below(hardware.plan().timing().windows().agreement() * Femto.NANOSECOND);
        long size =
                switch (random.nextInt(4)) {
                    case 0, 1 -> little;
                    case 2 -> little / 4 + (oneIn(2) ? grid.slot() : grid.round());
                    default ->
                        between(grid.bit() / 10, grid.round() * grid.plan().rounds(), random.nextDouble());
                };
        Fault jump = Fault.of(Fault.Kind.CLOCK_JUMP, anyNode()).withSize(Femto.toTime(oneIn(2) ? size : -size));
        scenario = scenario.withFault(jump.at(Femto.toTime(start)));
        watchUntil(start, Circumstances.AFTER_CLOCK_JUMP_ROUNDS);
    }

    private void addRunaway(Fault.Kind kind, long start, boolean duringStartUp) {
        Fault fault = Fault.of(kind, anyNode());
        if (duringStartUp || oneIn(2)) {
            scenario = scenario.withFault(fault.at(Femto.toTime(start)));
            watchUntil(start, duringStartUp ? Circumstances.START_UP_BESIDE_FAULTY_NODE_ROUNDS : 6);
        } else {
            add(fault, start, rounds(1, 6), Circumstances.START_UP_ROUNDS);
        }
    }

    private void add(Fault fault, long start, long length, int roundsToRecover) {
        scenario = scenario.withFault(fault.at(Femto.toTime(start)).lasting(Femto.toTime(length)));
        watchUntil(start + length, roundsToRecover);
    }

    private void watchUntil(long faultEnd, int roundsToRecover) {
        end = Math.max(end, faultEnd + roundsToRecover * grid.silence() + ROUNDS_WATCHED_AFTER_RECOVERY * grid.round());
    }

    private long inAFrame(long earliest) {
        return frameStartAfter(earliest) + below(60 * grid.bit());
    }

    /** Runs the scenario as it stands to find out: until the first fault, the real run will be the same. */
    private long frameStartAfter(long earliest) {
        List<Long> starts = new ArrayList<>();
        try (Bench pilot = new Bench(hardware, scenario, Set.of())) {
            pilot.checker().onFrame(frame -> {
                if (frame.start() >= earliest) {
                    starts.add(frame.start());
                }
            });
            pilot.engine().runUntil(end, () -> !starts.isEmpty());
        }
        return starts.isEmpty() ? earliest : starts.get(0);
    }

    private Fault onSomeChannel(Fault fault) {
        return cluster.channels() == 1 || oneIn(5) ? fault : fault.on(oneIn(2) ? Fault.Channel.A : Fault.Channel.B);
    }

    private Fault withWitnesses(Fault fault) {
        return cluster.nodes().size() == 1 || oneIn(2) ? fault : fault.seenBy(someNodes());
    }

    private String anyNode() {
        return grid.name(random.nextInt(cluster.nodes().size()));
    }

    /** At least one, and not all. */
    private String[] someNodes() {
        List<String> names =
                new ArrayList<>(cluster.nodes().stream().map(Node::name).toList());
        Collections.shuffle(names, random);
        return names.subList(0, 1 + random.nextInt(names.size() - 1)).toArray(String[]::new);
    }

    /** From a bit to five rounds, with short and long lengths alike common. */
    private long anyLength() {
        return between(grid.bit(), 5 * grid.round(), Math.sqrt(random.nextDouble()));
    }

    /** On a logarithmic scale. */
    private static long between(long least, long most, double fraction) {
        return (long) (least * StrictMath.pow((double) most / least, fraction));
    }

    private long rounds(int least, int most) {
        return least * grid.round() + below((most - least) * grid.round());
    }

    private long below(long limit) {
        return (long) (random.nextDouble() * limit);
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }
}
