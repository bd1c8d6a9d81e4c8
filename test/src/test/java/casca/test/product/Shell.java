package casca.test.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import casca.tools.ToolRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs programs as a user does. */
final class Shell {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private Shell() {}

    static ToolRun run(Path folder, Object... words) {
        return ToolRun.of(folder, Arrays.stream(words).map(String::valueOf).toList());
    }

    /** Returns the output of a program that must succeed. */
    static String ok(Path folder, Object... words) {
        ToolRun run = run(folder, words);
        assertEquals(0, run.status(), run.output());
        return run.output();
    }

    /** Unpacks the archive that a checkout has built, and returns its launcher. */
    static Path unpackArchive(Path checkout, Path into) throws IOException {
        Optional<Path> archive;
        try (Stream<Path> files = Files.list(checkout.resolve("cli/target"))) {
            archive = files.filter(file -> file.toString().endsWith(".tar.gz")).findFirst();
        }
        assumeTrue(archive.isPresent(), "the archive is built by mvn package");
        ok(Files.createDirectories(into), "tar", "-xzf", archive.get());
        return into.resolve(archive.get().getFileName().toString().replace(".tar.gz", ""))
                .resolve("bin/casca");
    }
}
