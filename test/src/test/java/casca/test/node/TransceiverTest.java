package casca.test.node;

import static casca.test.node.Verdicts.assertAtMost;
import static casca.test.node.Verdicts.assertSound;
import static casca.test.node.Verdicts.rounds;
import static org.junit.jupiter.api.Assertions.assertEquals;

import casca.cluster.Plan;
import casca.cluster.Time;
import casca.cosim.Cosim;
import casca.cosim.CosimBuilder;
import casca.cosim.Report;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file states no delay, and each node measures its own. */
class TransceiverTest {
    private static final Plan PLAN = Clusters.threeNodes();

    @ParameterizedTest
    @CsvSource({"40, 40, 40, 0", "250, 250, 250, 0", "40, 250, 154, 50", "250, 40, 40, 30", "154, 40, 250, 40"})
    void unequalPartsKeepThePrecisionAndTheRate(int pedal, int front, int rear, int asymmetry) {
        CosimBuilder run = Cosim.of(PLAN)
                .measureAfterRounds(40)
                .drift("pedal", 50)
                .drift("front", -50)
                .drift("rear", 0);
        Map.of("pedal", pedal, "front", front, "rear", rear)
                .forEach((node, delay) -> run.transceiver(node, Time.ofNanos(delay), Time.ofNanos(asymmetry)));
        Report report = assertSound(run.run(rounds(PLAN, 80)));
        assertAtMost(Time.ofNanos(150), report.precision(), "precision");
        assertEquals(0, report.ratePpm().orElseThrow(), 150);
    }
}
