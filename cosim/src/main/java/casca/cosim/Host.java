package casca.cosim;

import casca.cluster.Node;
import casca.cluster.PlannedMessage;
import casca.cluster.Time;
import casca.cluster.file.ClusterSpec;
import casca.cosim.bench.Bench;
import casca.cosim.engine.Access;
import casca.cosim.engine.Femto;
import casca.cosim.engine.Reply;
import casca.cosim.hosts.Driver;
import casca.cosim.scenario.Board;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The processor behind one node: {@code sim.host("pedal").send("demand", bytes)}.
 *
 * <p>Each call makes real accesses on the node's Wishbone port, and the whole cluster runs on meanwhile, for a
 * microsecond or so. Using a node that has no power throws a {@link SimulationException}.
 */
public final class Host {
    private final Bench bench;
    private final Board node;
    private final Driver driver;
    private final Consumer<String> warnings;

    Host(Bench bench, Board node, Consumer<String> warnings) {
        this.warnings = warnings;
        this.bench = bench;
        this.node = node;
        this.driver = bench.driver(node);
    }

    /** Hands over a value of the message's length. False if the message is not this node's, or its queue is full. */
    public boolean send(String message, byte[] data) {
        PlannedMessage planned = node.plan().message(message);
        if (data.length != planned.bytes()) {
            throw new IllegalArgumentException(message + " has " + planned.bytes() + " bytes, not " + data.length);
        }
        Driver.Sending sending = await(then -> driver.send(planned, data.clone(), then));
        return sending.outcome() == Driver.SendOutcome.ACCEPTED;
    }

    /** Begins a value that is put together from signals. A loose signal's name stands for the message that carries it. */
    public Outgoing compose(String message) {
        PlannedMessage planned = carrier(message);
        return new Outgoing(planned, data -> send(planned.name(), data));
    }

    /** Takes the latest value, or the oldest event that waits. The name is as for {@link #compose}. */
    public Received receive(String message) {
        PlannedMessage planned = carrier(message);
        return new Received(await(then -> driver.receive(planned, then)), planned, node.name(), warnings);
    }

    /** The word at a byte offset of the register map. */
    public int read(int offset) {
        return access(Access.read(offset)).word(0);
    }

    public void write(int offset, int value) {
        access(Access.write(offset, value));
    }

    public GlobalTime globalTime() {
        Optional<GlobalTime> time = await(driver::now);
        return time.orElseThrow(this::noAnswer);
    }

    /** {@link NodeState#OFF} for a node that has no power. */
    public NodeState state() {
        return bench.engine().hasPower(node.address()) ? await(driver::state) : NodeState.OFF;
    }

    public PassiveReason passiveReason() {
        return this.<Driver.Standing>await(driver::standing).reason();
    }

    /** How long ago the value that {@link #receive} gave last arrived. Empty if there is none, or after about 67 s. */
    public Optional<Time> age(String message) {
        PlannedMessage planned = node.plan().message(message);
        Reply reply = await(then -> driver.age(planned, then));
        if (!reply.done()) {
            throw noAnswer();
        }
        return reply.word(0) == -1 ? Optional.empty() : Optional.of(Time.ofMicros(reply.word(0)));
    }

    /** The nodes that this one counts as members, in address order. */
    public List<String> members() {
        int bits = Optional.<Reply>of(await(driver::membership))
                .filter(Reply::done)
                .orElseThrow(this::noAnswer)
                .word(0);
        return node.plan().cluster().nodes().stream()
                .filter(other -> (bits >> other.address() & 1) != 0)
                .map(Node::name)
                .toList();
    }

    private PlannedMessage carrier(String name) {
        List<PlannedMessage> all = node.plan().messages();
        int declared = ClusterSpec.of(node.plan().cluster()).messages().size();
        return all.subList(declared, all.size()).stream()
                .filter(packed -> packed.signals().stream()
                        .anyMatch(signal -> signal.name().equals(name)))
                .findFirst()
                .filter(packed ->
                        all.stream().noneMatch(message -> message.name().equals(name)))
                .orElseGet(() -> node.plan().message(name));
    }

    private Reply access(Access access) {
        Reply reply = await(then -> driver.access(List.of(access), then));
        if (!reply.done()) {
            throw new SimulationException(node.name() + " did not answer at offset " + access.offset());
        }
        return reply;
    }

    private SimulationException noAnswer() {
        return new SimulationException(node.name() + " did not answer its host");
    }

    private <T> T await(Consumer<Consumer<T>> request) {
        List<T> answer = new ArrayList<>();
        bench.engine().runUntil(bench.engine().now());
        request.accept(answer::add);
        bench.engine().runUntil(Femto.NEVER, () -> !answer.isEmpty());
        if (!bench.engine().hasPower(node.address())) {
            throw new SimulationException(node.name() + " has no power at "
                    + Femto.toTime(bench.engine().now()) + "; run until it is on, or set its powerOn time");
        }
        return answer.get(0);
    }
}
