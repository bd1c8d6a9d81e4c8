package casca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Cluster;
import casca.cluster.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockAndDiffTest {
    private static final String OLD =
            """
            format: 2
            round: 1 ms
            reserve: {slots: 1, rounds: 4}
            nodes: [a, b, c]
            messages:
              - {name: x, from: a, to: b, bytes: 2, period: 1 ms}
              - {name: y, from: b, to: a, bytes: 2, period: 1 ms}
            """;

    @TempDir
    Path folder;

    @Test
    void aLockedClusterGrowsAndEveryCommandKnowsItsPlan() throws IOException {
        Path old = Files.writeString(folder.resolve("old.yaml"), OLD);
        Path grown = Files.writeString(
                folder.resolve("new.yaml"),
                OLD.replace("messages:\n", "messages:\n  - {name: z, from: b, to: c, bytes: 1, period: 2 ms}\n"));
        assertEquals(0, CommandRun.of("lock", old).status());
        Files.copy(folder.resolve("old.lock"), folder.resolve("new.lock"));
        String id = Plan.of(Cluster.load(grown)).id();

        CommandRun diff = CommandRun.of("diff", old, grown, "--json");
        CommandRun plan = CommandRun.of("plan", grown, "--room", "8@4ms");
        CommandRun generate = CommandRun.of("generate", grown, "-o", folder, "--json");

        assertEquals(0, diff.status(), diff.err());
        assertTrue(diff.out().startsWith("{\"compatible\":true,\"rebuild\":[\"b\",\"c\"]"), diff.out());
        assertTrue(plan.out().contains(id + ", locked by"), plan.out());
        assertTrue(plan.out().contains("Room for 2 more of 8 bytes every 4 ms"), plan.out());
        assertTrue(generate.out().contains("\"plan_id\":\"" + id), generate.out());
        assertTrue(Files.readString(folder.resolve("casca.h")).contains("#define CASCA_MSG_Z 2u"));
        assertTrue(Files.readString(folder.resolve("casca_node.v")).startsWith("// Cluster new, plan " + id));
    }

    @Test
    void boardsThatCannotShareABusEndTheDiffWithOne() throws IOException {
        Path old = Files.writeString(folder.resolve("old.yaml"), OLD);
        Path other = Files.writeString(folder.resolve("new.yaml"), OLD.replace("slots: 1", "slots: 2"));

        assertEquals(1, CommandRun.of("diff", old, other).status());
    }

    @Test
    void aRefusalLeavesTheLockFileAsItWas() throws IOException {
        Path file = Files.writeString(folder.resolve("car.yaml"), OLD);
        CommandRun.of("lock", file);
        String lock = Files.readString(folder.resolve("car.lock"));
        Files.writeString(file, OLD.replace("from: a, to: b", "from: c, to: b"));

        CommandRun refused = CommandRun.of("lock", file);

        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("car.lock:"), refused.err());
        assertEquals(lock, Files.readString(folder.resolve("car.lock")));
    }
}
