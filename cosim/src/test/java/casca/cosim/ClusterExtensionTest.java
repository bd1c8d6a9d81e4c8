package casca.cosim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import casca.cluster.Time;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Disabled;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class ClusterExtensionTest {
    private static final String THREE_NODES = "../examples/three-nodes.yaml";

    @Disabled("a user's tests, some of which fail; the test below runs them")
    static class UsersTests {
        @ClusterTest(THREE_NODES)
        void passes(Cosim sim) {
            sim.runUntilSynced();
        }

        @ClusterTest(THREE_NODES)
        void fails(CosimBuilder setUp) {
            try (Cosim sim = setUp.start()) {
                sim.run(Time.ofMicros(1200));
                fail("on purpose");
            }
        }

        @ClusterTest(THREE_NODES)
        void breaksAPromise(CosimBuilder setUp) {
            setUp.delayError(Time.ofMicros(2)).start().runRounds(12);
        }
    }

    @Test
    void aFailedTestLeavesAWaveformOfTheNodesInsides(@TempDir Path folder) throws IOException {
        SummaryGeneratingListener results = new SummaryGeneratingListener();
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(DiscoverySelectors.selectClass(UsersTests.class))
                                .configurationParameter("junit.jupiter.conditions.deactivate", "*DisabledCondition")
                                .configurationParameter("casca.waveforms", folder.toString())
                                .build(),
                        results);
        assertEquals(1, results.getSummary().getTestsSucceededCount());
        assertEquals(2, results.getSummary().getTestsFailedCount());
        assertFalse(Files.exists(folder.resolve("UsersTests.passes.vcd")));
        assertTrue(Files.exists(folder.resolve("UsersTests.breaksAPromise.vcd")));

        List<String> lines = Files.readAllLines(folder.resolve("UsersTests.fails.vcd"));
        assertTrue(lines.containsAll(List.of("$scope module rear $end", "$scope module core $end")));
        String code = lines.stream()
                .filter(line -> line.endsWith(" microtick $end"))
                .findFirst()
                .orElseThrow()
                .split(" ")[3];
        Pattern change = Pattern.compile("b[01]+ " + Pattern.quote(code));
        assertTrue(lines.stream().filter(change.asMatchPredicate()).count() > 5000, "a counter counts");
    }
}
