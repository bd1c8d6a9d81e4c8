package brakes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Time;
import casca.cosim.ClusterTest;
import casca.cosim.Cosim;
import casca.cosim.CosimBuilder;
import casca.cosim.Fault;
import casca.cosim.Report;
import java.time.Duration;

class BrakesTest {
    @ClusterTest("brakes.yaml")
    void theDemandReachesTheRearAxle(Cosim sim) {
        byte[] demand = {0x12, 0x34};
        sim.runUntilSynced();
        sim.host("pedal").send("demand", demand);
        sim.run(Duration.ofMillis(2));
        assertArrayEquals(demand, sim.host("rear").receive("demand").bytes());
    }

    @ClusterTest("brakes.yaml")
    void thePedalNoticesADeadAxle(Cosim sim) {
        sim.runUntilSynced();
        sim.inject(Fault.of(Fault.Kind.POWER_OFF, "rear"));
        sim.runRounds(2);
        assertFalse(sim.host("pedal").members().contains("rear"));
    }

    @ClusterTest("brakes.yaml")
    void aBabblingAxleCostsTheOtherNothing(CosimBuilder setUp) {
        Report report = setUp.drift("pedal", 50)
                .fault(Fault.of(Fault.Kind.BABBLE, "rear").at(Time.ofMillis(8)))
                .run(Time.ofMillis(20));
        assertTrue(report.ok());
        assertEquals(0, report.message("front_speed").lost());
    }

    @ClusterTest("brakes.yaml")
    void anySignalCanBeLookedAt(Cosim sim) {
        sim.runUntilSynced();
        assertEquals(1, sim.signal("front", "host.time_synced"));
    }
}
