package casca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --host}, as a user meets it. */
class HostFlagTest {
    private static final String CLUSTER = "../examples/three-nodes.yaml";
    private static final String EXAMPLE = "../examples/hosts/brake.c";

    @TempDir
    Path folder;

    @Test
    void theExampleRunsOnTwoNodesBesideASimulatedHost() throws IOException {
        CommandRun run = CommandRun.of(
                "sim", CLUSTER, "--host", "pedal=" + EXAMPLE, "--host", "rear=" + EXAMPLE, "-o", folder, "--json");
        assertEquals(0, run.status(), run.out());
        assertTrue(run.out().contains("\"verdict\":\"pass\""), run.out());
        assertTrue(
                run.out()
                        .contains(
                                "\"hosts\":[{\"node\":\"pedal\",\"status\":null},{\"node\":\"rear\",\"status\":null}]"),
                run.out());
        assertTrue(Files.readString(folder.resolve("pedal.log")).contains("the rear axle reports"));
    }

    @ParameterizedTest
    @CsvSource({"return 256, 256, returned 256", "*(volatile int *)0 = 1, 139, crashed"})
    void aProgramThatFailsFailsTheRunAndTheCampaign(String statement, int status, String what) throws IOException {
        Files.writeString(folder.resolve("casca.h"), "#ifndef CASCA_H\n#error stale\n#endif\n");
        Path program = Files.writeString(
                folder.resolve("my $program=1.c"),
                "#include \"casca.h\"\nint casca_main(const casca_bus *bus) { " + statement + "; return 0; }\n");
        CommandRun run =
                CommandRun.of("sim", CLUSTER, "--time=3ms", "--host", "rear=" + program, "-o", folder, "--json");
        assertEquals(1, run.status(), run.err());
        assertTrue(run.out().contains("\"status\":" + status + "}"), run.out());
        assertTrue(run.out().contains("the program of rear " + what), run.out());
        assertTrue(run.err().contains("casca.h is not this cluster's header"), run.err());
        assertTrue(Files.exists(folder.resolve("report.html")));

        if (status == 139) {
            CommandRun campaign =
                    CommandRun.of("campaign", CLUSTER, "--runs=1", "--kinds=glitch", "--host", "rear=" + program);
            assertEquals(1, campaign.status(), campaign.err());
            assertTrue(campaign.out().contains("the program of rear crashed"), campaign.out());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rear, write it as NODE=FILE.c",
        "trailer=" + EXAMPLE + ", 'the nodes are pedal, front, rear'",
        "rear=missing.c, missing.c: there is no such C file",
        "rear=" + CLUSTER + ", three-nodes.yaml:1:3: error:"
    })
    void badInputIsExplained(String host, String explanation) {
        CommandRun run = CommandRun.of("sim", CLUSTER, "--host", host);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(explanation), run.err());
    }
}
