package casca.cluster.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import casca.cluster.Cluster;
import casca.cluster.Plan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HidingTest {
    /** Node a has its home cell, and a second one in every round, every second round or every fourth. */
    @ParameterizedTest
    @CsvSource({"1, c, true", "2, c, true", "4, c, false", "1, b, false"})
    void aNodeNeedsThreeCellsForEveryFourOfTwoOthers(int periodMillis, String lastSender, boolean expected) {
        Plan plan = Plan.of(Cluster.parse(
                """
                round: 1 ms
                nodes: [{name: a}, {name: b}, {name: c}]
                messages:
                  - {name: first, from: a, bytes: 1, period: 1 ms}
                  - {name: second, from: a, bytes: 1, period: %d ms}
                  - {name: third, from: b, bytes: 1, period: 2 ms}
                  - {name: fourth, from: %s, bytes: 1, period: 2 ms}
                """
                        .formatted(periodMillis, lastSender),
                "hiding.yaml"));

        assertEquals(expected, Hiding.couldHideAll(plan, plan.cluster().nodes().get(0)));
    }
}
