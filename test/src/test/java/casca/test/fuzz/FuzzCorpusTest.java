package casca.test.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The fuzzer's samples must be read, and what it once found must give a result or a clear error. */
class FuzzCorpusTest {
    private static final Path CORPUS = Path.of("src/test/resources/casca/test/fuzz");

    static Set<String> targets() {
        return Parsers.TARGETS.keySet();
    }

    @ParameterizedTest
    @MethodSource("targets")
    void eachKeptInputIsHandled(String target) throws IOException {
        try (Stream<Path> folder = Files.list(CORPUS.resolve(target))) {
            List<Path> files = folder.toList();
            assertFalse(files.isEmpty());
            for (Path file : files) {
                boolean read =
                        assertDoesNotThrow(() -> Parsers.feed(target, Files.readAllBytes(file)), file.toString());
                assertTrue(read || !file.getFileName().toString().startsWith("sample"), file.toString());
            }
        }
    }
}
