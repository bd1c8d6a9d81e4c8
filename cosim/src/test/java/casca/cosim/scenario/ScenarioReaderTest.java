package casca.cosim.scenario;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.CascaException;
import casca.cluster.Cluster;
import casca.cosim.Examples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioReaderTest {
    private static final Cluster CLUSTER = Examples.plan("three-nodes").cluster();
    private static final String EVERY_KEY =
            """
            time: 200 ms
            seed: -7
            delay_error: -20 ns
            events: together
            measure_after_rounds: 40
            nodes:
              front: {drift: -12.5 ppm, drift_to: 50 ppm, ramp: 1 s, power_on: 1.000001 ms, clock: 24 MHz}
            faults:
              - {at: 20 ms, kind: power_off, node: rear, for: 10 ms}
              - {at: 50 ms, kind: glitch, for: 200 ns, channel: a, seen_by: [front, rear], level: inverted}
              - {at: 60 ms, kind: noise, size: 2 us, rate: 500.0}
              - {at: 70 ms, kind: split, nodes: [pedal]}
              - {at: 80 ms, kind: clock_jump, node: pedal, size: -3 us}
            """;

    @Test
    void whatIsWrittenReadsBackTheSame() {
        assertEquals(
                EVERY_KEY, ScenarioReader.parse(EVERY_KEY, "s.yaml", CLUSTER).toYaml());
    }

    @Test
    void aFileSavedByWindowsReadsTheSame(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("s.yaml"), EVERY_KEY.replace("\n", "\r\n").replace("us", "µs"), UTF_16);
        assertEquals(EVERY_KEY, ScenarioReader.load(file, CLUSTER).toYaml());
    }

    @Test
    void anEmptyFileIsTheDefaultScenario() {
        assertEquals(Scenario.DEFAULT, ScenarioReader.parse("# nothing\n", "s.yaml", CLUSTER));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    time: 200                                                         | unit
                    time: 40000 s                                                     | time
                    fault: []                                                         | faults
                    nodes: {pedla: {}}                                                | pedal
                    nodes: {pedal: {drift_to: 5 ppm}}                                 | ramp
                    faults: [{at: 1 ms, kind: gltch}]                                 | glitch
                    faults: [{at: 1 ms, kind: babble}]                                | node
                    faults: [{at: 1 ms, kind: glitch, node: rear}]                    | seen_by
                    faults: [{at: 1 ms, kind: glitch, channel: b}]                    | channels: 2
                    faults: [{at: 1 ms, kind: power_off, node: rear, channel: a}]     | not a channel
                    faults: [{at: 1 ms, kind: split, nodes: [pedal, front, rear]}]    | each side
                    faults: [{at: 1 ms, kind: noise, rate: 0}]                        | above 0
                    """)
    void aMistakeIsNamedWithItsLine(String line, String hint) {
        CascaException refusal =
                assertThrows(CascaException.class, () -> ScenarioReader.parse("seed: 1\n" + line, "s.yaml", CLUSTER));
        assertEquals(2, refusal.exitStatus());
        assertTrue(
                refusal.getMessage().contains("s.yaml:2")
                        && refusal.getMessage().contains(hint),
                refusal.getMessage());
    }

    @Test
    void everyMistakeIsListed() {
        String text = "time: 5\nseed: x\nfaults:\n  - {kind: glitch}\n";
        String message = assertThrows(CascaException.class, () -> ScenarioReader.parse(text, "s.yaml", CLUSTER))
                .getMessage();
        assertEquals(
                3, message.lines().filter(line -> line.startsWith("s.yaml:")).count(), message);
    }
}
