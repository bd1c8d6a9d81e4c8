package casca.test.node;

import casca.cosim.Cosim;
import casca.cosim.Fault;
import java.util.Optional;
import casca.cosim.Pin;
import casca.cluster.Plan;
import org.junit.jupiter.api.Test;
import casca.cluster.Time;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** How old a value is, for a host that reads it long after it came. */
class AgeTest {
    private static final Plan PLAN = Clusters.example("faults/five-nodes");
    private static final Plan SLOW = Clusters.plan(
            "{format: 2, clock: 4 MHz, bitrate: 125k, round: 20 ms, nodes: [{name: a}, {name: b}],"
                    + " messages: [{name: from_b, from: b, bytes: 3, period: 20 ms}]}");
    private static final byte[] VALUE = {1, 2, 3};

    /** Returns when the value arrived at node a, to within the interval of polling. */
    private static Time deliver(Cosim sim) {
        sim.runUntilSynced();
        assertEquals(Optional.empty(), sim.host("a").age("from_b"));
        sim.host("b").send("from_b", VALUE);
        sim.runUntil(() -> sim.host("a").receive("from_b").isFresh(), PLAN.round().times(3));
        return sim.now();
    }

    private static void assertAge(Cosim sim, Time arrival) {
        double nanos = (double) sim.now().minus(arrival).nanos();
        // The poll, and the node's own oscillator.
        assertEquals(nanos, (double) sim.host("a").age("from_b").orElseThrow().nanos(), 50_000 + 50e-6 * nanos);
    }

    @Test
    void itCountsFromTheArrivalThroughARestartOfTheCluster() {
        try (Cosim sim = Cosim.of(PLAN).start()) {
            Time arrival = deliver(sim);
            sim.runRounds(5);
            assertAge(sim, arrival);
            sim.inject(Fault.of(Fault.Kind.STUCK_RECESSIVE).lasting(Time.ofMillis(20)));
            sim.run(Time.ofMillis(100));
            assertTrue(sim.report().node("a").restarts() > 0 && sim.isHigh("a", Pin.SYNCED));
            assertAge(sim, arrival);
        }
    }

    @Test
    void aValueThatIsReadLateHasTheAgeSinceItCame() {
        try (Cosim sim = Cosim.of(PLAN).start()) {
            deliver(sim);
            sim.host("b").send("from_b", VALUE);
            sim.runRounds(2);
            sim.inject(Fault.of(Fault.Kind.POWER_OFF, "b"));
            sim.run(Time.ofMillis(498));
            assertTrue(sim.host("a").receive("from_b").isFresh());
            assertEquals(498.7e6, (double) sim.host("a").age("from_b").orElseThrow().nanos(), 0.8e6);
        }
    }

    /** The node is alone for all that time, which is quick to simulate. Its uptime wraps meanwhile. */
    @Test
    void itIsRightForAMinuteAndThenStaysUnknown() {
        try (Cosim sim = Cosim.of(SLOW).start()) {
            sim.runUntilSynced();
            sim.host("b").send("from_b", VALUE);
            sim.runUntil(() -> sim.host("a").receive("from_b").isFresh(), SLOW.round().times(3));
            sim.inject(Fault.of(Fault.Kind.POWER_OFF, "b"));
 sim.run(Time.ofMillis(61_000));
            assertEquals(61e9, (double) sim.host("a").age("from_b").orElseThrow().nanos(), 5e6);
            for (int step = 0; step < 15; step++) {
                sim.run(Time.ofMillis(10_000));
                assertEquals(Optional.empty(), sim.host("a").age("from_b"), sim.now()::toString);
            }
        }
    }
}
