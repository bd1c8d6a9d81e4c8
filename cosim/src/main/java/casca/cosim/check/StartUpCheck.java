package casca.cosim.check;

import casca.cosim.check.Violations.Promise;
import casca.cosim.engine.Engine;
import casca.cosim.engine.Femto;
import casca.cosim.engine.Pins;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/** Healthy nodes reach normal operation in time, and stay there. */
final class StartUpCheck {
    private final Grid grid;
    private final Engine engine;
    private final Circumstances circumstances;
    private final Violations violations;
    private final int[] restarts;
    private final boolean[] reported;
    private long lastPowerOn;
    private long lastChange;
    private OptionalLong startUp = OptionalLong.empty();

    StartUpCheck(Grid grid, Engine engine, Circumstances circumstances, Violations violations) {
        this.grid = grid;
        this.engine = engine;
        this.circumstances = circumstances;
        this.violations = violations;
        restarts = new int[grid.nodes().size()];
        reported = new boolean[restarts.length];
        engine.at(grid.round(), this::judgeEachRound);
    }

    int restarts(int node) {
        return restarts[node];
    }

    /** From the last power-on until all nodes that are not faulty were synced for the first time. */
    OptionalLong startUp() {
        return startUp;
    }

    void power(long time, boolean on) {
        lastPowerOn = on ? time : lastPowerOn;
        lastChange = time;
        judgeAt(time + Circumstances.START_UP_ROUNDS * grid.silence());
    }

    /** Judges at an instant at which some time to recover runs out. */
    void judgeAt(long time) {
        engine.at(time, this::judge);
    }

    /** Returns whether this completes the start-up. */
    boolean synced(int node, long time) {
        reported[node] = false;
        if (startUp.isEmpty()
                && nodes().allMatch(other -> isSynced(other) || circumstances.faulty(other, time, time))) {
            startUp = OptionalLong.of(time - lastPowerOn);
            return true;
        }
        return false;
    }

    void lostSync(int node, long time) {
        if (engine.hasPower(node)) {
            restarts[node]++;
            if (!circumstances.faulty(node, time, time) && circumstances.settled(time, time)) {
                violations.add(time, Promise.NO_RESTART, grid.name(node) + " left normal operation");
                reported[node] = true;
            }
        }
    }

    private void judgeEachRound() {
        judge();
        engine.at(engine.now() + grid.round(), this::judgeEachRound);
    }

    private void judge() {
        long now = engine.now();
        List<Integer> healthy = nodes().filter(node -> engine.hasPower(node) && !circumstances.faulty(node, now, now))
                .boxed()
                .toList();
        boolean anyFaulty = circumstances.anyFaulty(lastChange, now);
        long allowed = grid.silence()
                * (anyFaulty ? Circumstances.START_UP_BESIDE_FAULTY_NODE_ROUNDS : Circumstances.START_UP_ROUNDS);
        long afterPulse = circumstances.lastBlockingPulse() + Circumstances.AFTER_STUCK_BUS_ROUNDS * grid.silence();
        boolean possible =
                healthy.size() >= 2 && healthy.stream().anyMatch(grid::sends) && circumstances.couldStart(now);
        if (!possible || now < lastChange + allowed || now < afterPulse) {
            return;
        }
        for (int node : healthy) {
            boolean mayFollowNewLeader = !grid.sends(node) && !circumstances.settled(now, now);
            if (!isSynced(node) && !reported[node] && !mayFollowNewLeader) {
                reported[node] = true;
                violations.add(
                        now,
                        Promise.START_UP,
                        grid.name(node) + " is not in normal operation, " + Femto.toTime(now - lastPowerOn)
                                + " after the last power-on and with all time to recover gone");
            }
        }
    }

    private boolean isSynced(int node) {
        return (engine.pins(node) & Pins.SYNCED) != 0;
    }

    private IntStream nodes() {
        return IntStream.range(0, restarts.length);
    }
}
