package casca.cosim.bench;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.cosim.Fault;
import casca.cosim.Report;
import casca.cosim.check.Frame;
import casca.cosim.check.Witness;
import casca.cosim.engine.Femto;
import casca.cosim.engine.Pins;
import casca.cosim.engine.Rig;
import casca.cosim.verilator.Variable;
import casca.gen.host.HostMap;
import casca.trace.report.Histogram;
import casca.trace.report.Series;
import casca.trace.report.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;

/** Collects a run, in bounded memory, for {@code report.html}. Each node's lane has its address. */
final class SimulationPage implements Witness {
    /** The pins do not show how far a start-up has come, and asking through the host port would change the run. */
    private static final String STATE_REGISTER = "registers_node_state";

    private static final int LOOKS_IN_A_SLOT = 8;

    private final Bench bench;
    private final Plan plan;
    private final Timeline timeline = new Timeline();
    private final Series skew = new Series("skew");
    private final List<Histogram> latencies = new ArrayList<>();
    private final Map<Integer, Histogram> periods = new TreeMap<>();
    private final Map<Integer, Long> lastInstance = new HashMap<>();
    private final Map<Integer, String> states = new HashMap<>();
    private long lastFrameStart = -Femto.NEVER;

    SimulationPage(Bench bench) {
        this.bench = bench;
        plan = bench.grid().plan();
        plan.cluster().nodes().forEach(node -> timeline.lane(node.name()));
        skew.limit("bound", plan.precisionBound().nanos());
        for (PlannedMessage message : plan.messages()) {
            message.period()
                    .ifPresent(period -> periods.put(
                            message.index(), new Histogram(message.name()).limit("period", period.nanos())));
            latencies.add(new Histogram(message.name())
                    .limit("bound", message.latencyBound().nanos()));
        }
        lookAtStates();
        bench.checker().onFrame(this::frame);
        bench.checker().tell(this);
    }

    @Override
    public void spread(long time, long spread) {
        skew.add(nanos(time), nanos(spread));
    }

    @Override
    public void latency(PlannedMessage message, long latency) {
        latencies.get(message.index()).add(nanos(latency));
    }

    @Override
    public void fault(Fault fault, long start, long end) {
        int lane = fault.kind().ofNode() ? timeline.lane(fault.nodes().get(0)) : Timeline.ALL_LANES;
        timeline.fault(lane, nanos(start), nanos(end), fault.kind().toString());
    }

    @Override
    public void violation(Report.Violation violation) {
        timeline.violation(Timeline.ALL_LANES, violation.time().nanos(), violation.detail());
    }

    String html(Report run) {
        if (run.precision().compareTo(plan.precisionBound()) > 0) {
            skew.limit("bound under faults", plan.precisionBoundUnderFaults().nanos());
        }
        timeline.until(run.simulated().nanos());
        return new casca.trace.report.Report("sim", plan.cluster().name(), run.ok(), ReportText.verdict(run))
                .fact("Simulated", ReportText.millis(run.simulated()), run.frames() + " frames")
                .fact(
                        "Start-up",
                        run.startup().map(ReportText::millis).orElse("not complete"),
                        "after the last power-on")
                .fact("Precision", run.precision(), ReportText.precisionBounds(plan))
                .fact(
                        "Delivered",
                        run.messages().stream()
                                .mapToLong(Report.MessageResult::delivered)
                                .sum(),
                        run.messages().stream()
                                        .mapToLong(Report.MessageResult::lost)
                                        .sum() + " values lost")
                .violations(
                        List.of("time", "promise", "what happened"),
                        run.violations().stream().map(SimulationPage::row).toList(),
                        run.violationCount())
                .timeline(timeline)
                .series("Skew between clocks", skew)
                .histograms("Latency", latencies)
                .histograms("Period", List.copyOf(periods.values()))
                .table("Messages", ReportText.MESSAGE_HEADER, ReportText.messageRows(plan, run))
                .table("Nodes", ReportText.NODE_HEADER, ReportText.nodeRows(run))
                .schedule(plan)
                .html();
    }

    private void lookAtStates() {
        Rig rig = bench.engine().rig();
        for (int node = 0; node < rig.nodeCount(); node++) {
            Optional<Variable> register = rig.design(node).find(STATE_REGISTER);
            // Another version of Verilator may keep the register under another name.
            String fromPins = (bench.engine().pins(node) & Pins.SYNCED) != 0 ? "normal" : "starting";
            String state = rig.model(node)
                    .map(model -> register.map(found -> (int) model.get(found, 0))
                            .filter(code -> code < HostMap.STATES.size())
                            .map(HostMap.STATES::get)
                            .orElse(fromPins))
                    .orElse("off");
            if (!state.equals(states.put(node, state))) {
                timeline.state(node, nanos(rig.now()), state);
            }
        }
        bench.engine().at(rig.now() + bench.grid().slot() / LOOKS_IN_A_SLOT, this::lookAtStates);
    }

    private void frame(Frame frame) {
        boolean copy = Math.abs(frame.start() - lastFrameStart)
                < Byte.SIZE * bench.grid().bit();
        lastFrameStart = frame.start();
        if (copy || frame.slot() >= plan.slots() || frame.round() >= plan.rounds()) {
            return;
        }
        Optional<Cell> cell = plan.cell(frame.round(), frame.slot());
        boolean window = cell.filter(found -> found.kind() == Cell.Kind.EVENT).isPresent();
        Optional<PlannedMessage> message = window ? eventOf(frame) : cell.flatMap(Cell::message);
        Optional<Node> owner = window ? message.map(event -> event.senders().get(0)) : cell.flatMap(Cell::sender);
        boolean byShadow = !window
                && frame.extended()
                && frame.extension() < plan.cluster().nodes().size();
        boolean empty = frame.data().length == 0 || frame.reservedBit();
        boolean event = message.flatMap(PlannedMessage::period).isEmpty();
        if (!frame.extended()
                && cell.filter(found -> found.part() == 0 && found.replica() == 0)
                        .isPresent()) {
            message.ifPresent(periodic -> notePeriod(periodic, frame));
        }
        owner.ifPresent(node -> timeline.frame(
                byShadow ? frame.extension() : node.address(),
                nanos(frame.start()),
                nanos(frame.end()),
                empty ? Timeline.Style.EMPTY : event ? Timeline.Style.EVENT : Timeline.Style.DATA,
                message.map(PlannedMessage::name).orElse("sync")));
    }

    /** Cold-start frames come every round whatever the period, and nobody acknowledges them. */
    private void notePeriod(PlannedMessage message, Frame frame) {
        Histogram histogram = periods.get(message.index());
        if (histogram != null && frame.acknowledged()) {
            Long before = lastInstance.put(message.index(), frame.start());
            if (before != null) {
                histogram.add(nanos(frame.start() - before));
            }
        }
    }

    private Optional<PlannedMessage> eventOf(Frame frame) {
        return plan.messages().stream()
                .filter(message -> message.windowPriority().orElse(-1) == frame.extension())
                .findFirst();
    }

    private static casca.trace.report.Report.Violation row(Report.Violation violation) {
        return new casca.trace.report.Report.Violation(
                OptionalLong.of(violation.time().nanos()),
                List.of(ReportText.millis(violation.time()), violation.promise(), violation.detail()));
    }

    private static long nanos(long femtoseconds) {
        return Femto.toTime(femtoseconds).nanos();
    }
}
