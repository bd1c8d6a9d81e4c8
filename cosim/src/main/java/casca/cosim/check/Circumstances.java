package casca.cosim.check;

import casca.cluster.Cluster;
import casca.cluster.Node;
import casca.cluster.Time;
import casca.cosim.check.Excuse.Whom;
import casca.cosim.check.Violations.Promise;
import casca.cosim.engine.Femto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What the checks ask: how each node was at some time, and whether an {@link Excuse} waived a promise then. A question
 * about a time holds for all of it; one about an excuse, for any instant of it.
 *
 * <p>A node is <em>sound</em> while it is synced and not faulty.
 */
public final class Circumstances {
    private final Grid grid;
    private final Waivers waivers;
    private final List<Integer> nodes;
    private final List<Spans> unsynced = new ArrayList<>();
    private final List<Spans> unpowered = new ArrayList<>();
    private final List<Spans> connected = new ArrayList<>();

    Circumstances(Grid grid) {
        this.grid = grid;
        long longestWait = grid.plan().messages().stream()
                .mapToLong(message ->
                        Femto.of(message.latencyBound().plus(message.minGap().orElse(Time.ZERO))))
                .max()
                .orElse(0);
        long memory = 3 * longestWait + Allowance.SLOW_START_UP.of(grid);
        waivers = new Waivers(grid, memory);
        nodes = grid.nodes().stream().map(Node::address).toList();
        for (List<Spans> ofEach : List.of(unsynced, unpowered, connected)) {
            for (int station = 0; station < grid.boards().size(); station++) {
                ofEach.add(new Spans(memory));
                ofEach.get(station).open(-Femto.NEVER);
            }
        }
    }

    Waivers waivers() {
        return waivers;
    }

    void setPowered(int station, long time, boolean on) {
        unpowered.get(station).set(time, !on);
    }

    void setSynced(int station, long time, boolean synced) {
        unsynced.get(station).set(time, !synced);
    }

    void setCutOff(int station, long time, boolean cutOff) {
        connected.get(station).set(time, !cutOff);
    }

    boolean powered(int station, long from, long to) {
        return !unpowered.get(station).touches(from, to);
    }

    boolean unpowered(int station, long from, long to) {
        return unpowered.get(station).covers(from, to);
    }

    boolean synced(int station, long from, long to) {
        return !unsynced.get(station).touches(from, to);
    }

    boolean unsynced(int station, long from, long to) {
        return unsynced.get(station).covers(from, to);
    }

    boolean cutOff(int station, long from, long to) {
        return !connected.get(station).touches(from, to);
    }

    boolean waived(Whom whom, Promise promise, long from, long to) {
        return waivers.waives(whom, promise, Waivers.ALL, from, to);
    }

    boolean waived(Whom whom, Promise promise, int station, long from, long to) {
        return waivers.waives(whom, promise, station, from, to);
    }

    /** Every excuse of a faulty node waives its schedule. */
    boolean faulty(int station, long from, long to) {
        return waived(Whom.FAULTY_NODE, Promise.SCHEDULE, station, from, to);
    }

    boolean sound(int station, long from, long to) {
        return synced(station, from, to) && !faulty(station, from, to);
    }

    /** Whether the node is synced, and no fault of its own waives the promise. */
    boolean owes(Promise promise, int station, long from, long to) {
        return synced(station, from, to) && !waived(Whom.FAULTY_NODE, promise, station, from, to);
    }

    /** Whether nothing waives the promise for the whole cluster. */
    boolean settled(Promise promise, long from, long to) {
        return !waived(Whom.CLUSTER, promise, from, to);
    }

    /** Whether the node is not faulty, and is in normal operation or has had the time to get there. */
    boolean healthy(int station, long from, long to) {
        return !faulty(station, from, to)
                && (synced(station, from, to) || powered(station, from - Allowance.START_UP.of(grid), to));
    }

    /** Whether frames may come that the schedule does not have. */
    boolean strayFrames(long from, long to) {
        return waivers.holdsForAny(Excuse.DISPLACED, from, to)
                || grid.boards().stream().anyMatch(board -> faulty(board.address(), from, to));
    }

    public boolean isForeign(Frame frame) {
        // Its sender drove the CRC's dominant bits, which a stock controller that lost arbitration did not.
        return waivers.holds(Excuse.DISPLACED, Waivers.channelOf(0, frame.channel()), frame.end(), frame.end());
    }

    /** What a node that is cut off sees is its own affair, and excuses nobody else. */
    boolean disturbed(Promise promise, int station, int channel, long from, long to) {
        return waived(Whom.FRAMES, promise, Waivers.channelOf(station, channel), from, to)
                && !waivers.holds(Excuse.CUT_OFF, station, from, to);
    }

    boolean disturbedAnywhere(Promise promise, int channel, long from, long to) {
        return nodes.stream().anyMatch(node -> disturbed(promise, node, channel, from, to));
    }

    /** Whether a frame among these nodes was hit on so many channels that it need not be delivered. */
    boolean hit(Promise promise, List<Integer> ends, long from, long to) {
        IntPredicate channelHit =
                channel -> ends.stream().anyMatch(node -> disturbed(promise, node, channel, from, to));
        IntStream channels = IntStream.range(0, grid.channels());
        return grid.plan().cluster().merge() == Cluster.Merge.COMPARE
                ? channels.anyMatch(channelHit)
                : channels.allMatch(channelHit);
    }

    boolean hitAnywhere(Promise promise, long from, long to) {
        return hit(promise, nodes, from, to);
    }

    /** The stretches in which a node or the whole cluster was not held to the schedule. */
    public List<Stretch> unjudged() {
        return waivers.stretches().stream()
                .filter(stretch -> stretch.excuse().waives(Promise.SCHEDULE))
                .toList();
    }
}
