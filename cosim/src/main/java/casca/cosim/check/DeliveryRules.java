package casca.cosim.check;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.PlannedMessage;
import casca.cosim.engine.Femto;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/** Decides whether the protocol promises that a value of one message reaches a receiver. */
final class DeliveryRules {
    private final Grid grid;
    private final Circumstances circumstances;
    private final PlannedMessage message;
    private final long bound;
    private final int majority;
    private final Deque<Passage> passages = new ArrayDeque<>();

    /** One of the message's cells going by. */
    private record Passage(Cell cell, long start) {
        boolean beginsInstance() {
            return cell.part() == 0 && cell.replica() == 0;
        }
    }

    DeliveryRules(Grid grid, Circumstances circumstances, PlannedMessage message) {
        this.grid = grid;
        this.circumstances = circumstances;
        this.message = message;
        bound = Femto.of(message.latencyBound());
        majority = Math.min(message.senders().size(), 2);
    }

    void cellStarts(Cell cell, long time) {
        passages.addLast(new Passage(cell, time));
        while (passages.getFirst().start() < time - 2 * bound - 4 * grid.slot()) {
            passages.removeFirst();
        }
    }

    /** Whether the nodes at both ends were in a state to carry the value. */
    boolean endsWereSound(Value value, int receiver, long until) {
        return circumstances.sound(receiver, value.written, until)
                && message.senders().stream()
                                .filter(sender -> couldSend(sender, value.rightWriters, value.written, until))
                                .count()
                        >= majority;
    }

    /** Whether, beyond that, no fault touched the frames that carry it. */
    boolean promised(Value value, int receiver, long until) {
        return endsWereSound(value, receiver, until) && untouched(value, value.rightWriters, receiver, until);
    }

    /** Whether an event can only have been held up, as by a faulty node that takes the windows, and not lost. */
    boolean cannotBeLost(Value value, int receiver, long until) {
        List<Integer> everyone = grid.nodes().stream().map(Node::address).toList();
        return message.queued()
                && message.windowPriority().isPresent()
                && until - value.written < Circumstances.START_UP_BESIDE_FAULTY_NODE_ROUNDS * grid.silence()
                && endsWereSound(value, receiver, until)
                && circumstances.settled(value.written, until)
                && !circumstances.hit(everyone, value.written - grid.slot(), until);
    }

    /** Whether the replicas had no majority and the receiver heard enough of them to know. */
    boolean disputePromised(Value value, int receiver, long until) {
        BitSet writers = (BitSet) value.rightWriters.clone();
        writers.or(value.wrongWriters);
        return majority > 1
                && value.rightWriters.cardinality() < majority
                && circumstances.sound(receiver, value.written, until)
                && message.senders().stream().allMatch(sender -> couldSend(sender, writers, value.written, until))
                && untouched(value, writers, receiver, until);
    }

    /** Whether what arrives may come from a runaway core. With replicas, one such sender must be outvoted. */
    boolean mayBeGarbage(long time) {
        long from = time - 2 * bound;
        return message.senders().stream()
                        .filter(sender ->
                                withShadows(sender).stream().anyMatch(node -> circumstances.faulty(node, from, time)))
                        .count()
                >= majority;
    }

    private boolean untouched(Value value, BitSet writers, int receiver, long until) {
        if (!circumstances.settled(value.written, until)) {
            return false;
        }
        if (message.queued() || message.windowPriority().isPresent()) {
            return eventUntouched(value.written - bound, until);
        }
        int spoilt = 0;
        boolean inInstance = false;
        boolean lastChance = false;
        for (Passage passage : passages) {
            if (passage.beginsInstance() && passage.start() > value.written) {
                if (lastChance) {
                    break;
                }
                // A value written while the frame is being filled may go with this instance or with the next.
                long filled = passage.start() - grid.length(grid.step(grid.position(passage.cell()), -1));
                lastChance = value.written < filled - Femto.of(grid.plan().precisionBoundUnderFaults());
                inInstance = true;
                spoilt = 0;
            }
            spoilt += inInstance && !carries(passage, writers, value.written, receiver) ? 1 : 0;
            if (spoilt > message.senders().size() - majority) {
                return false;
            }
        }
        return true;
    }

    /** An event that was held up delays those behind it, and a guardian cannot keep a faulty node out of a window. */
    private boolean eventUntouched(long from, long until) {
        List<Integer> everyone = grid.nodes().stream().map(Node::address).toList();
        Node sender = message.senders().get(0);
        boolean handedOver = !grid.shadowsOf(sender).isEmpty()
                && !circumstances.sound(sender.address(), from, until)
                && !circumstances.neverSynced(sender.address(), from, until);
        return !circumstances.hit(everyone, from, until)
                && circumstances.settled(from, until)
                && !handedOver
                && !(message.windowPriority().isPresent() && circumstances.anyFaulty(from, until));
    }

    private boolean carries(Passage passage, BitSet writers, long written, int receiver) {
        Node sender = message.senders().get(passage.cell().replica());
        long start = passage.start() + grid.sendOffset();
        long end = passage.start() + grid.frameEnd(passage.cell());
        List<Integer> ends = withShadows(sender);
        ends.add(receiver);
        boolean sent = wrote(sender.address(), writers, written, end)
                || (circumstances.neverSynced(sender.address(), start, end) && covered(sender, writers, written, end));
        return sent && !circumstances.hit(ends, passage.start(), end);
    }

    private boolean couldSend(Node sender, BitSet writers, long from, long to) {
        return wrote(sender.address(), writers, from, to)
                || (!circumstances.synced(sender.address(), from, to) && covered(sender, writers, from, to));
    }

    private boolean covered(Node partner, BitSet writers, long from, long to) {
        return !circumstances.faulty(partner.address(), from, to)
                && grid.shadowsOf(partner).stream().anyMatch(shadow -> wrote(shadow.address(), writers, from, to));
    }

    private boolean wrote(int node, BitSet writers, long from, long to) {
        return writers.get(node) && circumstances.sound(node, from, to);
    }

    private List<Integer> withShadows(Node sender) {
        List<Integer> nodes = new ArrayList<>(List.of(sender.address()));
        grid.shadowsOf(sender).forEach(shadow -> nodes.add(shadow.address()));
        return nodes;
    }
}
