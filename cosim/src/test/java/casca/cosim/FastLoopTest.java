package casca.cosim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Time;
import casca.cosim.bench.Bench;
import casca.cosim.bench.Hardware;
import casca.cosim.campaign.ScenarioDraw;
import casca.cosim.engine.Femto;
import casca.cosim.engine.Observer;
import casca.cosim.engine.Rig;
import casca.cosim.scenario.Scenario;
import casca.cosim.verilator.Design;
import casca.cosim.verilator.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Running ahead, skipping idle logic and leaping over clocks must change nothing: no edge, and no bit inside a node. */
class FastLoopTest {
    @ParameterizedTest
    @CsvSource({
        "three-nodes, GLITCH",
        "faults/five-nodes, BABBLE",
        "faults/five-nodes, SPLIT",
        "faults/five-nodes, CLOCK_JUMP",
        "faults/five-nodes, STUCK_DOMINANT",
        "faults/events, NOISE",
        "faults/events, WRONG_IDENTIFIERS",
        "faults/events, HANG",
        "faults/redundant-nodes, POWER_OFF",
        "faults/redundant-nodes, HOST_WRONG",
        "faults/two-channels, STUCK_RECESSIVE",
        "faults/two-channels, BABBLE"
    })
    void fastAndPlainAgreeAtEveryEdge(String cluster, Fault.Kind kind) {
        Hardware hardware = new Hardware(Examples.plan(cluster));
        Scenario scenario = ScenarioDraw.draw(hardware, kind, 8, kind.ordinal());
        List<String> fast = history(hardware, scenario, Set.of(Bench.Option.SIMULATED_HOSTS));
        assertTrue(fast.size() > 3000, "the run has traffic");
        assertIterableEquals(
                history(hardware, scenario, Set.of(Bench.Option.SIMULATED_HOSTS, Bench.Option.PLAIN)), fast);
    }

    @ParameterizedTest
    @ValueSource(strings = {"three-nodes", "faults/events", "faults/redundant-nodes", "faults/two-channels"})
    void generatedNodesHaveALeapingForm(String cluster) {
        Design design = new Hardware(Examples.plan(cluster))
                .designs(Scenario.DEFAULT, Design.Purpose.NODE)
                .get(0);
        assertEquals(Optional.empty(), design.whyEvaluatedInFull());
    }

    private static List<String> history(Hardware hardware, Scenario scenario, Set<Bench.Option> options) {
        List<String> history = new ArrayList<>();
        try (Bench bench = new Bench(hardware, scenario, options)) {
            bench.engine().observe(new Observer() {
                @Override
                public void pins(int node, long time, int before, int after) {
                    history.add(time + " fs: node " + node + " pins " + after);
                }

                @Override
                public void wire(int station, long time, int levels) {
                    history.add(time + " fs: station " + station + " sees " + levels);
                }
            });
            Time length = scenario.time().orElseThrow();
            for (int fifth = 1; fifth <= 5; fifth++) {
                bench.engine().runUntil(Femto.of(length) / 5 * fifth);
                noteInsides(bench.engine().rig(), history);
            }
        }
        return history;
    }

    private static void noteInsides(Rig rig, List<String> history) {
        for (int node = 0; node < rig.nodeCount(); node++) {
            for (Variable variable : rig.design(node).registers()) {
                rig.model(node).ifPresent(model -> {
                    for (int index = 0; index < variable.depth(); index++) {
                        history.add(variable.name() + "[" + index + "] = " + model.getWide(variable, index));
                    }
                });
            }
        }
    }
}
