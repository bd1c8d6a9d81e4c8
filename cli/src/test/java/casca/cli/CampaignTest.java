package casca.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** Without a guardian a babbling node breaks promises, so this campaign has failures as well as passes. */
class CampaignTest {
    private static final String UNGUARDED =
            """
            name: unguarded
            clock: 12 MHz
            guardian: false
            nodes: [{name: a}, {name: b}, {name: c}]
            messages:
              - {name: from_a, from: a, bytes: 4, period: 1 ms}
              - {name: from_b, from: b, bytes: 4, period: 1 ms}
              - {name: from_c, from: c, bytes: 4, period: 1 ms}
            """;

    @TempDir
    static Path folder;

    private static Path cluster;
    private static CommandRun whole;

    @BeforeAll
    static void runTheWholeCampaign() throws IOException {
        cluster = Files.writeString(folder.resolve("unguarded.yaml"), UNGUARDED);
        whole = campaign("whole", "--jobs", 2);
    }

    private static CommandRun campaign(String into, Object... more) {
        Stream<Object> usual =
                Stream.of("campaign", cluster, "--runs", 6, "--kinds", "power_off,babble", "-o", folder.resolve(into));
        return CommandRun.of(Stream.concat(usual, Stream.of(more)).toArray());
    }

    @Test
    void eachFailureIsShrunkToAScenarioThatSimReplaysExactly() throws IOException {
        assertEquals(1, whole.status(), whole.err());
        try (Stream<Path> files = Files.list(folder.resolve("whole/failures"))) {
            List<Path> failures = files.toList();
            assertFalse(failures.isEmpty());
            for (Path failure : failures) {
                List<String> lines = Files.readAllLines(failure);
                assertEquals(
                        1, lines.stream().filter(line -> line.contains("kind:")).count());
                CommandRun replay = CommandRun.of("sim", cluster, "--scenario", failure);
                assertEquals(1, replay.status());
                assertTrue(replay.out().contains(lines.get(0).substring("# ".length())), lines.get(0));
            }
        }
    }

    @Test
    void junitXmlHasACaseForEachRun() throws Exception {
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("whole/junit.xml").toFile());
        assertEquals(6, xml.getElementsByTagName("testcase").getLength());
        assertEquals(
                xml.getDocumentElement().getAttribute("failures"),
                Integer.toString(xml.getElementsByTagName("failure").getLength()));
    }

    @Test
    void mergedShardsAreTheWholeCampaignAndAMissingOneIsNamed() throws IOException {
        campaign("shards", "--shard", "1/3");
        campaign("shards", "--shard", "0/3");
        CommandRun early = CommandRun.of("merge", folder.resolve("shards"));
        assertEquals(2, early.status());
        assertTrue(early.err().startsWith("shard 2/3 is missing"), early.err());

        campaign("elsewhere", "--shard", "2/3");
        CommandRun merged = CommandRun.of(
                "merge", folder.resolve("shards"), folder.resolve("elsewhere"), "-o", folder.resolve("merged"));
        assertEquals(whole, merged);
        assertSameAsWhole("merged");
    }

    @Test
    void anInterruptedCampaignResumes() throws IOException {
        List<String> journal = Files.readAllLines(folder.resolve("whole/runs.jsonl"));
        String cutShort =
                String.join("\n", journal.subList(0, 5)) + "\n" + journal.get(5).substring(0, 20);
        Files.writeString(Files.createDirectory(folder.resolve("resumed")).resolve("runs.jsonl"), cutShort);
        assertTrue(CommandRun.of("merge", folder.resolve("resumed")).err().contains("unfinished, with 2 runs to go"));

        CommandRun resumed = campaign("resumed");
        assertEquals("Resuming after 4 of 6 runs.", resumed.err().strip());
        assertEquals(whole.out(), resumed.out());
        assertSameAsWhole("resumed");
    }

    @Test
    void aJournalAsAnEditorSavesItIsWhole() throws IOException {
        String journal = String.join("\r\n", Files.readAllLines(folder.resolve("whole/runs.jsonl")));
        Path file = Files.createDirectory(folder.resolve("edited")).resolve("runs.jsonl");
        Files.writeString(file, "\uFEFF" + journal);
        assertEquals(whole, CommandRun.of("merge", file.getParent()));

        Files.writeString(file, journal.replace("\"run\":2,", "\"run\":\"two\","));
        String error = CommandRun.of("merge", file.getParent()).err();
        assertTrue(error.contains("runs.jsonl:3: ") && error.contains("its run is not a whole number"), error);
    }

    @Test
    void anotherCampaignsResultsAreNeitherMixedInNorOverwritten() throws IOException {
        String before = Files.readString(folder.resolve("whole/runs.jsonl"));
        CommandRun other = campaign("whole", "--seed", 2);
        assertEquals(2, other.status());
        assertTrue(other.err().contains("--restart"), other.err());
        assertEquals(before, Files.readString(folder.resolve("whole/runs.jsonl")));
    }

    private static void assertSameAsWhole(String other) throws IOException {
        Path expected = folder.resolve("whole");
        try (Stream<Path> files = Files.walk(expected)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path twin = folder.resolve(other).resolve(expected.relativize(file));
                assertEquals(-1, Files.mismatch(file, twin), twin.toString());
            }
        }
    }
}
