package casca.examples.duplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Cluster;
import casca.cosim.Cosim;
import casca.cosim.Fault;
import casca.cosim.Host;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DuplexTest {
    private static final short SET_POINT = 20_000;

    private final Cosim sim = Cosim.of(Cluster.load(Path.of("cluster.yaml"))).start();
    private final Controller left = new Controller(sim.host("left"), "left", "right");
    private final Controller right = new Controller(sim.host("right"), "right", "left");
    private final Actuator actuator = new Actuator(sim.host("actuator"));
    private final List<Short> outputs = new ArrayList<>();
    private final List<Health> rightsHealth = new ArrayList<>();
    private boolean rightHasPower = true;

    @BeforeEach
    void runUntilTheOutputMoves() {
        sim.runUntilSynced();
        run(7);
        assertTrue(actuator.output() > 0);
    }

    @AfterEach
    void theClusterKeptItsPromises() {
        try (sim) {
            assertEquals(List.of(), sim.report().violations());
        }
    }

    @Test
    void theFaultyHostTakesItsPartnersStateAndRejoins() {
        right.upset(0x4000);
        run(40);

        assertEquals(
                List.of(Health.RUNNING, Health.FAILED, Health.RECOVERED),
                rightsHealth.stream().distinct().toList());
        assertEquals(Health.RUNNING, right.health());
        assertEquals(SET_POINT, actuator.output(), 100);
        assertOnlyRightValuesWereUsed(outputs);
    }

    @Test
    void theOutputIsHeldWhileThePairTestsItself() {
        left.upset(0x0100);
        run(3);
        short held = actuator.output();
        run(2);
        assertEquals(Order.TEST, actuator.order());
        assertEquals(held, actuator.output());
    }

    @Test
    void theOutputGoesSafeWhenNeitherCanBeBlamed() {
        right.miscalculate(500);
        run(8);
        assertEquals(Order.STOP, actuator.order());
        assertEquals(Actuator.SAFE_OUTPUT, actuator.output());
        assertOnlyRightValuesWereUsed(outputs);
    }

    @Test
    void theOutputGoesSafeWhenAControllerStaysAway() {
        sim.inject(Fault.of(Fault.Kind.POWER_OFF, "right"));
        rightHasPower = false;
        run(Actuator.LONGEST_HOLD_ROUNDS + 3);
        assertEquals(Actuator.SAFE_OUTPUT, actuator.output());
    }

    /** Every output is the safe one, or a value that a faultless filter passes through. */
    private static void assertOnlyRightValuesWereUsed(List<Short> outputs) {
        List<Short> right = new ArrayList<>();
        for (int state = 0; right.size() < 60; state += (SET_POINT - state) / 4) {
            right.add((short) state);
        }
        assertTrue(right.containsAll(outputs), outputs::toString);
    }

    /** The hosts work in the middle of slot 0, well away from the instants at which values are taken or delivered. */
    private void run(int rounds) {
        Host clock = sim.host("actuator");
        int lateInTheSlot = (int) (sim.plan().slot().nanos() / 1000 * 3 / 5);
        for (int round = 0; round < rounds; round++) {
            sim.runUntil(() -> clock.globalTime().slot() == 1, sim.plan().round());
            sim.runUntil(
                    () -> clock.globalTime().slot() == 0 && clock.globalTime().macrotick() >= lateInTheSlot,
                    sim.plan().round());
            left.step();
            if (rightHasPower) {
                right.step();
            }
            actuator.step(SET_POINT);
            outputs.add(actuator.output());
            rightsHealth.add(right.health());
        }
    }
}
