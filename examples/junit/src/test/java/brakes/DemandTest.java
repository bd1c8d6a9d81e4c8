package brakes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import casca.cosim.ClusterTest;
import casca.cosim.Cosim;
import java.time.Duration;

class DemandTest {
    @ClusterTest("brakes.yaml")
    void thePressureReachesTheRearAxle(Cosim sim) {
        sim.runUntilSynced();
        sim.host("pedal").compose("demand").set("pressure", 42.5, "bar").send();
        sim.run(Duration.ofMillis(2));
        assertEquals(42.5, sim.host("rear").receive("demand").value("pressure", "bar"), 0.01);
    }
}
