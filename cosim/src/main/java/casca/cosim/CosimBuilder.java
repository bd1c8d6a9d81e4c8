package casca.cosim;

import casca.cluster.Drift;
import casca.cluster.Frequency;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.Time;
import casca.cosim.bench.Bench;
import casca.cosim.bench.Hardware;
import casca.cosim.hosts.Programs;
import casca.cosim.scenario.Board;
import casca.cosim.scenario.NodeSetup;
import casca.cosim.scenario.Scenario;
import casca.cosim.scenario.ScenarioReader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Describes a run: {@code Cosim.of(cluster).seed(7).drift("pedal", 50).start()}. What is left open is drawn from the
 * seed: each drift within the cluster's tolerance, each power-on within the first round, and all register values.
 */
public final class CosimBuilder {
    private final Plan plan;
    private final Set<Bench.Option> options = EnumSet.of(Bench.Option.REPEATABLE);
    private final Map<String, Path> hostPrograms = new LinkedHashMap<>();
    private Scenario scenario = Scenario.DEFAULT;
    private BiFunction<Node, String, String> alteration = (node, verilog) -> verilog;
    private Optional<Path> folder = Optional.empty();
    private Consumer<Cosim> onStart = sim -> {};

    CosimBuilder(Plan plan) {
        this.plan = plan;
    }

    /** Takes everything that a scenario file can say from this file, in place of what was said before. */
    public CosimBuilder scenario(Path file) {
        scenario = ScenarioReader.load(file, plan.cluster());
        return this;
    }

    public CosimBuilder seed(long seed) {
        scenario = scenario.withSeed(seed);
        return this;
    }

    /** A positive drift makes the node's oscillator fast. Beyond the cluster's tolerance, the node counts as faulty. */
    public CosimBuilder drift(String node, double ppm) {
        return change(node, setup -> setup.withDrift(checked(ppm)));
    }

    /** The drift moves evenly to {@code ppm}, from the start of the run until {@code over} has passed. */
    public CosimBuilder rampDrift(String node, double ppm, Time over) {
        if (over.nanos() <= 0) {
            throw new IllegalArgumentException("a ramp must last longer than 0 ns");
        }
        return change(node, setup -> setup.withRamp(new NodeSetup.Ramp(checked(ppm), over)));
    }

    /** The time of the node's first clock edge. */
    public CosimBuilder powerOn(String node, Time time) {
        return change(node, setup -> setup.withPowerOn(time));
    }

    /** The node is generated for, and runs on, another clock than the cluster file's. */
    public CosimBuilder clock(String node, Frequency clock) {
        return change(node, setup -> setup.withClock(clock));
    }

    /** The real part's delay from {@code can_tx} to {@code can_rx}, and how much longer it makes dominant bits. */
    public CosimBuilder transceiver(String node, Time delay, Time asymmetry) {
        long longest = ScenarioReader.LONGEST_TRANSCEIVER_DELAY.nanos();
        if (delay.nanos() < 0 || delay.nanos() > longest || Math.abs(asymmetry.nanos()) > longest) {
            throw new IllegalArgumentException(
                    "a transceiver's delay is 0 to 100 us, and its asymmetry within ±100 us");
        }
        return change(node, setup -> setup.withTransceiverDelay(delay).withAsymmetry(asymmetry));
    }

    /** The board was built from another cluster file, and its host goes by that file too. */
    public CosimBuilder builtFrom(String node, Path clusterFile) {
        return change(node, setup -> setup.withClusterFile(clusterFile));
    }

    /** Sets a board's address pins. A name that the cluster does not have adds one more board. */
    public CosimBuilder address(String board, int address) {
        if (address < 0 || address > Board.LARGEST_ADDRESS) {
            throw new IllegalArgumentException("an address is 0 to " + Board.LARGEST_ADDRESS + ", not " + address);
        }
        if (!Board.names(plan.cluster(), scenario).contains(board)) {
            ScenarioReader.extraBoardProblem(
                            board, plan.cluster(), scenario.nodes().keySet())
                    .ifPresent(problem -> {
                        throw new IllegalArgumentException(board + ": " + problem);
                    });
        }
        scenario = scenario.withNode(board, scenario.node(board).withAddress(address));
        return this;
    }

    /** Every real delay is this much longer than the cluster file says. */
    public CosimBuilder delayError(Time error) {
        scenario = scenario.withDelayError(error);
        return this;
    }

    public CosimBuilder fault(Fault fault) {
        scenario = scenario.withFault(fault);
        return this;
    }

    /** The report's precision and rate count from this many rounds after start-up. The bounds hold from the start. */
    public CosimBuilder measureAfterRounds(int rounds) {
        scenario = scenario.withMeasureAfterRounds(rounds);
        return this;
    }

    /** Hosts write every message and check all they receive, as in {@code casca sim}. Send and receive nothing yourself. */
    public CosimBuilder simulatedHosts() {
        options.add(Bench.Option.SIMULATED_HOSTS);
        return this;
    }

    /**
     * Runs a C file that defines {@code casca_main} as the node's host. The checker judges what it writes and reads, and
     * from then on also what the test sends and receives on the other nodes. It prints to standard error, or to {@code
     * NODE.log} in the folder of {@link #record}.
     */
    public CosimBuilder host(String node, Path cFile) {
        hostPrograms.put(plan.cluster().node(node).name(), cFile);
        return this;
    }

    /** Simulated hosts fire all events at one instant, not at random. */
    public CosimBuilder eventsTogether() {
        scenario = scenario.withEvents(Scenario.Events.TOGETHER);
        return this;
    }

    /** Evaluates every clock edge in time order, low and high. Slower, with the same result. */
    public CosimBuilder plain() {
        options.add(Bench.Option.PLAIN);
        return this;
    }

    /** Keeps every inner signal from the start, for a run that is too long to repeat when one is first asked for. */
    public CosimBuilder allSignals() {
        options.add(Bench.Option.ALL_SIGNALS);
        return this;
    }

    /** Simulates other Verilog than the generator's. It must still have the module {@code casca_node} and its ports. */
    public CosimBuilder alterVerilog(UnaryOperator<String> change) {
        alteration = alteration.andThen(change);
        return this;
    }

    /** As {@link #alterVerilog(UnaryOperator)}, for one node. */
    public CosimBuilder alterVerilog(String node, UnaryOperator<String> change) {
        String name = known(node);
        BiFunction<Node, String, String> earlier = alteration;
        alteration = (each, verilog) ->
                each.name().equals(name) ? change.apply(earlier.apply(each, verilog)) : earlier.apply(each, verilog);
        return this;
    }

    /** Writes {@code bus.log}, {@code bus.vcd} and {@code pins.vcd} into a folder; they appear when the run is closed. */
    public CosimBuilder record(Path into) {
        folder = Optional.of(into);
        return this;
    }

    /** Generates and compiles the nodes, unless the cache has them, and stands at time 0. */
    public Cosim start() {
        Programs programs = Programs.of(plan, hostPrograms);
        programs.warnings().forEach(System.err::println);
        Hardware hardware =
                new Hardware(plan, alteration, folder.map(programs::loggingTo).orElse(programs));
        Cosim sim = new Cosim(hardware, scenario, new Bench(hardware, scenario, options), folder);
        onStart.accept(sim);
        return sim;
    }

    /** Runs for this long with simulated hosts, and returns the verdict. */
    public Report run(Time length) {
        try (Cosim sim = simulatedHosts().start()) {
            sim.run(length);
            return sim.report();
        }
    }

    CosimBuilder onStart(Consumer<Cosim> action) {
        onStart = action;
        return this;
    }

    private CosimBuilder change(String node, UnaryOperator<NodeSetup> change) {
        scenario = scenario.withNode(known(node), change.apply(scenario.node(node)));
        return this;
    }

    private String known(String node) {
        return scenario.nodes().containsKey(node)
                ? node
                : plan.cluster().node(node).name();
    }

    private static Drift checked(double ppm) {
        if (!(Math.abs(ppm) <= ScenarioReader.MOST_DRIFT_PPM)) {
            throw new IllegalArgumentException(ppm + " ppm is too much; a drift is within ±100000 ppm");
        }
        return Drift.ofPpm(ppm);
    }
}
