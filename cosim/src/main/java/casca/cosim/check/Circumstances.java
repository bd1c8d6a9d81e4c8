package casca.cosim.check;

import casca.cluster.Cluster;
import casca.cosim.engine.Femto;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * What was wrong, where and when. The checks ask it which promises apply; nothing else excuses a node.
 *
 * <p>A node is <em>faulty</em> while its core or clock is under a fault, and <em>sound</em> while it is synced and not
 * faulty. The cluster is <em>unsettled</em> while no promise about time or delivery can hold, and for the time that the
 * protocol allows it to recover.
 */
public final class Circumstances {
    /** The time allowed for each thing, in units of {@link Grid#silence()}. */
    public static final int START_UP_ROUNDS = 6;

    public static final int AFTER_STUCK_BUS_ROUNDS = 8;
    public static final int AFTER_SPLIT_ROUNDS = 10;
    public static final int AFTER_CLOCK_JUMP_ROUNDS = 12;
    public static final int START_UP_BESIDE_FAULTY_NODE_ROUNDS = 20;

    /** A pulse on an idle bus looks like a frame until a stuff error and eleven idle bits have passed. */
    private static final int BITS_DEAFENED_BY_A_PULSE = 20;

    private final Grid grid;
    private final List<Spans> unsynced = new ArrayList<>();
    private final List<Spans> unpowered = new ArrayList<>();
    private final List<Spans> faulty = new ArrayList<>();
    private final List<List<Spans>> disturbed = new ArrayList<>();
    private final Spans unsettled;
    private final Spans leaderless;
    private final int[] nodeFaults;
    private final int[] powerCuts;
    private final int[] channelFaults;
    private int recoveryRounds;
    private long firstMisleading = Femto.NEVER;
    private long lastBlockingPulse = -Femto.NEVER;

    Circumstances(Grid grid) {
        this.grid = grid;
        long longestLatency = grid.plan().messages().stream()
                .mapToLong(message -> Femto.of(message.latencyBound()))
                .max()
                .orElse(0);
        long memory = 3 * longestLatency + START_UP_BESIDE_FAULTY_NODE_ROUNDS * grid.silence();
        for (int node = 0; node < grid.nodes().size(); node++) {
            unsynced.add(new Spans(memory));
            unsynced.get(node).open(-Femto.NEVER);
            unpowered.add(new Spans(memory));
            unpowered.get(node).open(-Femto.NEVER);
            faulty.add(new Spans(memory));
            disturbed.add(List.of(new Spans(memory), new Spans(memory)));
        }
        unsettled = new Spans(memory);
        leaderless = new Spans(memory);
        nodeFaults = new int[grid.nodes().size()];
        powerCuts = new int[grid.nodes().size()];
        channelFaults = new int[grid.channels()];
    }

    /** A node sees a wrong level, or misses other nodes, on one channel. */
    public void disturb(int node, int channel, long from, long to) {
        disturbed.get(node).get(channel).add(from, to + BITS_DEAFENED_BY_A_PULSE * grid.bit());
        firstMisleading = Math.min(firstMisleading, from);
        if (busDisturbed(from - grid.slot(), from)) {
            lastBlockingPulse = from;
        }
    }

    /** A channel becomes stuck or cut, or is mended. Without any channel, the cluster gets time to recover. */
    public void channelFault(int channel, long time, boolean begins, int roundsToRecover) {
        channelFaults[channel] += begins ? 1 : -1;
        reassess(time, roundsToRecover);
    }

    public void nodeFault(int node, long time, boolean begins) {
        nodeFaults[node] += begins ? 1 : -1;
        firstMisleading = Math.min(firstMisleading, time);
        if (nodeFaults[node] > 0) {
            faulty.get(node).open(time);
            noteLostSender(time);
        } else {
            faulty.get(node).close(time);
            noteFoundSender(node, time);
        }
        reassess(time, AFTER_SPLIT_ROUNDS);
    }

    public void powerCut(int node, long time, boolean begins) {
        powerCuts[node] += begins ? 1 : -1;
        reassess(time, AFTER_SPLIT_ROUNDS);
    }

    public boolean hasPowerCut(int node) {
        return powerCuts[node] > 0;
    }

    void power(int node, long time, boolean on) {
        if (on) {
            unpowered.get(node).close(time);
        } else {
            unpowered.get(node).open(time);
        }
    }

    boolean unpowered(int node, long from, long to) {
        return unpowered.get(node).covers(from, to);
    }

    void synced(int node, long time, boolean synced) {
        if (synced) {
            unsynced.get(node).close(time);
            noteFoundSender(node, time);
        } else {
            unsynced.get(node).open(time);
        }
        noteLostSender(time);
    }

    public boolean synced(int node, long from, long to) {
        return !unsynced.get(node).touches(from, to);
    }

    boolean neverSynced(int node, long from, long to) {
        return unsynced.get(node).covers(from, to);
    }

    public boolean faulty(int node, long from, long to) {
        return faulty.get(node).touches(from, to);
    }

    public boolean sound(int node, long from, long to) {
        return synced(node, from, to) && !faulty(node, from, to);
    }

    boolean anyFaulty(long from, long to) {
        return nodes().anyMatch(node -> faulty(node, from, to));
    }

    boolean settled(long from, long to) {
        return !unsettled.touches(from, to) && !leaderless.touches(from, to);
    }

    /** Whether the cluster had a channel and at most one faulty node, and the time to recover from not having them. */
    boolean couldStart(long time) {
        return !unsettled.touches(time, time);
    }

    /** Whether the plan's bound under faults applies: what misled a node's rate lingers. */
    boolean misled(long time) {
        return time >= firstMisleading;
    }

    long lastBlockingPulse() {
        return lastBlockingPulse;
    }

    boolean disturbed(int node, int channel, long from, long to) {
        return disturbed.get(node).get(channel).touches(from, to);
    }

    /** Whether a frame among these nodes was hit on so many channels that it need not be delivered. */
    boolean hit(List<Integer> ends, long from, long to) {
        IntPredicate channelHit = channel -> ends.stream().anyMatch(node -> disturbed(node, channel, from, to));
        return grid.plan().cluster().merge() == Cluster.Merge.COMPARE
                ? channels().anyMatch(channelHit)
                : channels().allMatch(channelHit);
    }

    /** Whether every channel was disturbed somewhere. */
    boolean busDisturbed(long from, long to) {
        return channels().allMatch(channel -> nodes().anyMatch(node -> disturbed(node, channel, from, to)));
    }

    private void reassess(long time, int roundsToRecover) {
        boolean noChannel = channels().allMatch(channel -> channelFaults[channel] > 0);
        long faultyNodes = nodes().filter(node -> nodeFaults[node] > 0).count();
        long healthyNodes =
                nodes().filter(node -> nodeFaults[node] + powerCuts[node] == 0).count();
        if (noChannel || faultyNodes > 1 || (faultyNodes == 1 && healthyNodes < 2)) {
            recoveryRounds = Math.max(unsettled.isOpen() ? recoveryRounds : 0, roundsToRecover);
            unsettled.open(time);
        } else {
            unsettled.close(time + Math.max(recoveryRounds, roundsToRecover) * grid.silence());
        }
    }

    /**
     * Nodes that only listen keep their own time when the last sender goes, even if it went just before they were
     * synced, and must give it up for the next one's.
     */
    private void noteLostSender(long time) {
        if (nodes().anyMatch(node -> synced(node, time, time))
                && nodes().noneMatch(node -> grid.sends(node) && sound(node, time, time))) {
            leaderless.open(time);
        }
    }

    private void noteFoundSender(int node, long time) {
        if (grid.sends(node) && sound(node, time, time)) {
            leaderless.close(time + AFTER_SPLIT_ROUNDS * grid.silence());
        }
    }

    private IntStream nodes() {
        return IntStream.range(0, nodeFaults.length);
    }

    private IntStream channels() {
        return IntStream.range(0, channelFaults.length);
    }
}
