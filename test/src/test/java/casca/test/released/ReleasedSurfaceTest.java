package casca.test.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.test.boards.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs and files that were made for the first release keep working. {@code test/released} has what it offered. */
class ReleasedSurfaceTest {
    private static final String CLASS = "class ";

    @TempDir
    Path folder;

    @Test
    void everyClassFlagFieldPortAndNameIsStillThere() throws IOException, ClassNotFoundException {
        Map<String, Set<String>> released = new LinkedHashMap<>();
        Set<String> facts = new TreeSet<>();
        for (String line : Files.readAllLines(Surface.FOLDER.resolve("surface.txt"))) {
            if (line.startsWith(" ")) {
                facts.add(line.strip());
            } else {
                facts = released.computeIfAbsent(line, heading -> new TreeSet<>());
            }
        }
        List<String> classes = released.keySet().stream()
                .filter(heading -> heading.startsWith(CLASS))
                .map(heading -> heading.substring(CLASS.length()))
                .toList();

        Map<String, Set<String>> today = Surface.of(classes, folder);

        List<String> gone = new ArrayList<>();
        released.forEach((heading, offered) -> offered.stream()
                .filter(fact -> !today.getOrDefault(heading, Set.of()).contains(fact))
                .forEach(fact -> gone.add(heading + ": " + fact)));
        assertEquals(List.of(), gone);
        assertTrue(classes.size() > 40 && released.values().stream().noneMatch(Set::isEmpty));
    }

    @ParameterizedTest
    @CsvSource({
        "../format-1/three-nodes.yaml, plan FILE",
        "scenario.yaml, sim format-1/three-nodes.yaml --scenario FILE",
        "rules.yaml, check released/bus.log --rules FILE",
        "board.yaml, build format-1/three-nodes.yaml --board FILE --sources-only -o FILE.out"
    })
    void aFileOfALaterFormatIsRefusedAsSuch(String released, String command) throws IOException {
        String text = "format: 99\nnew_key: 1\n" + Files.readString(Surface.FOLDER.resolve(released));
        Path file = Files.writeString(folder.resolve("later.yaml"), text);

        CommandRun.of(Stream.of(command.split(" "))
                        .map(word -> word.replace("FILE", file.toString()))
                        .toArray())
                .expect(2, "later.yaml:1: format:", "use a newer CASCA");
    }
}
