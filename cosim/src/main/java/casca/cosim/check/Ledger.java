package casca.cosim.check;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.PlannedMessage;
import casca.cluster.Time;
import casca.cosim.Report;
import casca.cosim.check.Violations.Promise;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Femto;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Follows each value of one message from the host that writes it to the hosts that read it. */
public final class Ledger {
    private final Grid grid;
    private final Engine engine;
    private final Checker checker;
    private final Circumstances circumstances;
    private final Violations violations;
    private final PlannedMessage message;
    private final DeliveryRules rules;
    private final SplittableRandom random;
    private final long bound;
    private final @Nullable Value[] recent = new Value[Value.DISTINCT];
    private final long[] newestRead;
    private final long[] lastDispute;
    private long made;
    private long sent;
    private long delivered;
    private long lost;
    private long corrupted;
    private long disputed;
    private long votes;
    private long nextVoteAt;
    private long disputedVote;
    private long maxLatency;

    private record Result(
            String name, long sent, long delivered, long lost, long corrupted, long disputed, Time maxLatency)
            implements Report.MessageResult {}

    public Ledger(Grid grid, Engine engine, Checker checker, PlannedMessage message, SplittableRandom random) {
        this.grid = grid;
        this.engine = engine;
        this.checker = checker;
        this.circumstances = checker.circumstances();
        this.violations = checker.violations();
        this.message = message;
        this.random = random;
        rules = new DeliveryRules(grid, circumstances, message);
        bound = Femto.of(message.latencyBound());
        newestRead = new long[grid.nodes().size()];
        lastDispute = new long[newestRead.length];
    }

    public Report.MessageResult result() {
        return new Result(message.name(), sent, delivered, lost, corrupted, disputed, Femto.toTime(maxLatency));
    }

    public void cellStarts(Cell cell, long time) {
        rules.cellStarts(cell, time);
        if (cell.replica() == message.senders().size() - 1) {
            votes++;
            nextVoteAt = time + grid.length(grid.position(cell));
        }
    }

    public Value nextValue() {
        return new Value(++made, message.bytes(), random);
    }

    /** A host has handed the value to its node. */
    public void written(Value value, int node, long time, boolean wrong) {
        if (value.written == Femto.NEVER) {
            sent++;
            value.written = time;
            recent[(int) (value.number % Value.DISTINCT)] = value;
            // The receiving host gets two slots to fetch what arrived in time.
            engine.at(time + bound + 2 * grid.slot(), () -> judgeDeadline(value));
        }
        // Without replicas nothing can know that a value is wrong, and it is carried like any other.
        (wrong && isReplicated() ? value.wrongWriters : value.rightWriters).set(node);
    }

    /** A node has refused an event, although its host kept to the minimum gap. */
    public void refused(int node, long time) {
        long from = time - 3 * bound;
        if (circumstances.sound(node, from, time) && circumstances.settled(from, time) && !circumstances.misled(time)) {
            fail(time, Promise.DELIVERY, "the queue of " + grid.name(node) + " was full");
        }
    }

    /** A host has read a fresh value, which arrived at {@code time}. */
    public void received(int node, long time, byte[] data) {
        if (circumstances.faulty(node, time - bound, time) || rules.mayBeGarbage(time)) {
            identify(data).ifPresent(value -> arrive(value, node));
            return;
        }
        Optional<Value> known = identify(data);
        if (known.isEmpty()) {
            corrupt(node, time, "read " + HexFormat.of().formatHex(data) + ", which was never sent");
            return;
        }
        Value value = known.get();
        boolean twoTimeBases = !circumstances.settled(value.written, time) && hasSeveralWriters();
        if (value.number < newestRead[node] + (message.repeats() ? 0 : 1) && !twoTimeBases) {
            fail(
                    time,
                    Promise.ORDER,
                    grid.name(node) + " read value " + value.number + " after value " + newestRead[node]);
        }
        Value earlier = recent[(int) ((value.number - 1) % Value.DISTINCT)];
        if (earlier != null && !earlier.deliveredTo.get(node) && rules.cannotBeLost(earlier, node, time)) {
            fail(time, Promise.DELIVERY, grid.name(node) + " read event " + value.number + " but not the one before");
        }
        newestRead[node] = value.number;
        if (!value.deliveredTo.get(node) && rules.promised(value, node, Math.min(time, value.written + bound))) {
            judgeLatency(value, node, time);
        }
        arrive(value, node);
    }

    /** A host has been told that the replicas had no majority. */
    public void disputed(int node, long time) {
        // The flag stays up until the next vote, so the same dispute may be read many times.
        long vote = time < nextVoteAt ? votes - 1 : votes;
        disputed += vote > disputedVote ? 1 : 0;
        disputedVote = vote;
        lastDispute[node] = time;
    }

    /** A host has read a value again, and it was not the same. */
    public void changedWhileHeld(int node, long time, String data) {
        if (!circumstances.faulty(node, time - bound, time)) {
            corrupt(node, time, "found " + data + " in place of the value that it had taken");
        }
    }

    private void corrupt(int node, long time, String detail) {
        corrupted++;
        fail(time, Promise.INTEGRITY, grid.name(node) + " " + detail);
    }

    private Optional<Value> identify(byte[] data) {
        return Optional.ofNullable(recent[data[0] & (Value.DISTINCT - 1)])
                .filter(value -> Arrays.equals(data, value.data())
                        || (!isReplicated() && Arrays.equals(data, value.wrongData(0))));
    }

    private void arrive(Value value, int node) {
        delivered += value.deliveredTo.isEmpty() ? 1 : 0;
        value.deliveredTo.set(node);
        if (value.missedBy.get(node)) {
            value.missedBy.clear(node);
            lost -= value.missedBy.isEmpty() ? 1 : 0;
        }
    }

    private void judgeLatency(Value value, int node, long time) {
        long latency = time - value.written;
        maxLatency = Math.max(maxLatency, latency);
        checker.witness().latency(message, latency);
        if (latency > bound) {
            fail(
                    time,
                    Promise.LATENCY,
                    "value " + value.number + " took " + Femto.toTime(latency) + " to " + grid.name(node)
                            + "; the bound is " + message.latencyBound());
        }
    }

    private void judgeDeadline(Value value) {
        long now = engine.now();
        for (Node receiver : message.receivers()) {
            int node = receiver.address();
            if (!value.deliveredTo.get(node) && rules.endsWereSound(value, node, now)) {
                lost += value.missedBy.isEmpty() ? 1 : 0;
                value.missedBy.set(node);
                if (rules.promised(value, node, now)) {
                    fail(
                            now,
                            Promise.DELIVERY,
                            "value " + value.number + ", written at " + Femto.toTime(value.written) + ", did not reach "
                                    + receiver.name());
                }
            }
            if (lastDispute[node] < value.written && rules.disputePromised(value, node, now)) {
                fail(
                        now,
                        Promise.VOTING,
                        receiver.name() + " was not told that the replicas disagreed on value " + value.number);
            }
        }
    }

    private boolean isReplicated() {
        return message.senders().size() > 1;
    }

    private boolean hasSeveralWriters() {
        return isReplicated() || !grid.shadowsOf(message.senders().get(0)).isEmpty();
    }

    private void fail(long time, Promise promise, String detail) {
        violations.add(time, promise, message.name() + ": " + detail);
    }
}
