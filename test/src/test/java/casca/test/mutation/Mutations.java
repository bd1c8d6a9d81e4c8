package casca.test.mutation;

import casca.cluster.CascaException;
import casca.cosim.bench.Hardware;
import casca.tools.Tool;
import casca.tools.ToolRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.apache.commons.io.FileUtils;

/**
 * {@code test/mutate}: builds each mutant into the folder that is first on the class path, and runs its tests. The
 * sources are never changed. Firmware is only data, so its tests run in this warm Java; hardware needs a new one.
 */
final class Mutations {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Path OVERLAY = Path.of("target/mutant").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Mutations() {}

    public static void main(String[] arguments) throws IOException {
        try {
            System.exit(run(List.of(arguments)) ? 0 : 1);
        } catch (CascaException | IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    /** Returns whether every mutant was caught or is known to be harmless. */
    private static boolean run(List<String> arguments) throws IOException {
        List<String> names =
                arguments.stream().filter(word -> !word.equals("--trust-tests")).toList();
        List<Mutant> mutants = Mutant.load(Path.of("mutants.yaml")).stream()
                .filter(mutant -> names.isEmpty() || names.stream().anyMatch(mutant.name()::startsWith))
                .toList();
        if (mutants.isEmpty()) {
            throw new IllegalArgumentException(
                    "no mutant's name begins with one of " + names + "; see test/mutants.yaml");
        }
        List<String> tests = mutants.stream()
                .flatMap(mutant -> mutant.tests().stream())
                .distinct()
                .toList();
        tests.forEach(FirstFailure::select);
        if (names.size() == arguments.size()) {
            FirstFailure.among(tests).ifPresent(test -> {
                throw new IllegalArgumentException(test + " fails without any mutant; mend that first");
            });
        }
        int caught = 0;
        int harmless = 0;
        for (Mutant mutant : mutants) {
            Optional<String> catcher;
            try {
                catcher = tryOut(mutant);
            } catch (CascaException | IllegalArgumentException e) {
                System.out.println(mutant.name() + ": NOT TRIED: " + e.getMessage());
                continue;
            }
            caught += catcher.isPresent() ? 1 : 0;
            harmless += catcher.isEmpty() && mutant.harmless().isPresent() ? 1 : 0;
            System.out.println(mutant.name() + ": "
                    + catcher.map(test -> "caught by " + test)
                            .or(() -> mutant.harmless().map(why -> "harmless: " + why))
                            .orElse("SURVIVED"));
        }
        System.out.printf(
                "%nThe tests caught %d of %d mutants (%d %%). Of the others, %d are harmless.%n",
                caught, mutants.size(), 100 * caught / mutants.size(), harmless);
        return caught + harmless == mutants.size();
    }

    private static Optional<String> tryOut(Mutant mutant) throws IOException {
        Path folder = Files.createTempDirectory("casca-mutant");
        try {
            Path source = folder.resolve("source").resolve(mutant.file().getFileName());
            FileUtils.copyDirectory(
                    mutant.file().getParent().toFile(), source.getParent().toFile());
            Files.writeString(source, mutant.text());
            if (mutant.isOfFirmware()) {
                List<String> make =
                        List.of("-s", "OUT=" + OVERLAY.resolve("casca/firmware"), "WORK=" + folder.resolve("work"));
                Tool.named("make", "make").run(source.getParent(), make).orThrow();
                Hardware.forgetVerilog();
                return FirstFailure.among(mutant.tests());
            }
            String[] javac = {"-proc:none", "-cp", CLASS_PATH, "-d", OVERLAY.toString(), source.toString()};
            if (ToolProvider.getSystemJavaCompiler().run(null, null, null, javac) != 0) {
                throw new IllegalArgumentException("it does not compile");
            }
            return inANewJava(mutant.tests());
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
            FileUtils.cleanDirectory(OVERLAY.toFile());
        }
    }

    private static Optional<String> inANewJava(List<String> tests) {
        List<String> line =
                new ArrayList<>(List.of(JAVA, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", CLASS_PATH));
        line.add(FirstFailure.class.getName());
        line.addAll(tests);
        ToolRun run = ToolRun.of(Path.of("."), line);
        if (run.status() == FirstFailure.FAILED) {
            return run.output().lines().reduce((earlier, last) -> last);
        }
        run.orThrow();
        return Optional.empty();
    }
}
