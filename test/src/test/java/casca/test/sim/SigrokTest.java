package casca.test.sim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Cluster;
import casca.cluster.Time;
import casca.cosim.Cosim;
import casca.cosim.Report;
import casca.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside tools read the simulated bus as the simulator does. */
class SigrokTest {
    private static final Pattern FIELD =
            Pattern.compile("(Identifier|Full Identifier|Data byte \\d): (?:\\d+ \\()?0x(\\p{XDigit}+)|End of frame$");

    @ParameterizedTest
    @CsvSource({"three-nodes, can0", "faults/events, can0", "faults/two-channels, can1"})
    void sigrokReadsEveryFrameOfTheLogFromTheWaveform(String example, String wire, @TempDir Path out)
            throws IOException {
        Cluster cluster = Cluster.load(Path.of("../examples", example + ".yaml"));
        Report report = Cosim.of(cluster).record(out).run(Time.ofMillis(40));
        assertEquals(List.of(), report.violations());
        List<String> logged = Files.readAllLines(out.resolve("bus.log")).stream()
                .map(line -> line.split(" "))
                .filter(fields -> fields[1].equals(wire))
                .map(fields -> fields[2])
                .toList();
        assertTrue(logged.size() > 60);
        assertEquals(logged, sigrok(out, wire));

        String asc = Tool.named("log2asc", "can-utils")
                .run(out, List.of("-I", "bus.log", wire))
                .orThrow()
                .output();
        assertEquals(
                logged.size(), asc.lines().filter(line -> line.contains(" Rx ")).count());
    }

    private static List<String> sigrok(Path folder, String wire) {
        String decoder = "can:can_rx=" + wire + ":nominal_bitrate=1000000";
        String output = Tool.named("sigrok-cli", "sigrok-cli")
                .run(
                        folder,
                        List.of("-I", "vcd:downsample=20", "-i", "bus.vcd", "-P", decoder, "-A", "can=fields:warnings"))
                .orThrow()
                .output();
        List<String> frames = new ArrayList<>();
        StringBuilder frame = new StringBuilder();
        for (String line : output.lines().toList()) {
            assertTrue(!line.contains("must be") && !line.contains("not allowed"), line);
            Matcher field = FIELD.matcher(line);
            if (!field.find() || line.contains("Extended Identifier")) {
                continue;
            }
            if (field.group(1) == null) {
                frames.add(frame.toString());
            } else if (field.group(1).startsWith("Data")) {
                frame.append(String.format("%02X", Integer.parseInt(field.group(2), 16)));
            } else {
                String format = field.group(1).startsWith("Full") ? "%08X#" : "%03X#";
                frame = new StringBuilder(String.format(format, Integer.parseInt(field.group(2), 16)));
            }
        }
        return frames;
    }
}
