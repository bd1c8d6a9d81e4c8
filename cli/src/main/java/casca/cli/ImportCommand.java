package casca.cli;

import casca.cluster.CascaException;
import casca.cluster.importer.Imported;
import casca.cluster.io.OutputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code casca import}. */
@Command(
        name = "import",
        description = {
            "Turns a DBC file or a CSV signal table into a cluster file.",
            "Lists each choice that it made and all that it could not carry."
        },
        footer = {"  casca import car.dbc -o car.yaml", "  casca import signals.csv -o plant.yaml"})
final class ImportCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FILE",
            description = "A DBC file, or a table with the columns name, from, to, bits, period, min_gap, deadline.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "CLUSTER",
            required = true,
            description = "The cluster file to write.")
    private Path target;

    @Mixin
    private Output output;

    @Override
    public Integer call() throws IOException {
        Imported imported = Imported.of(file);
        if (Files.exists(target) && Files.isSameFile(file, target)) {
            throw new CascaException(
                    CascaException.Kind.BAD_INPUT, target + ": is the file being imported; give -o another name");
        }
        OutputFiles.write(target, imported.yaml());
        output.result(imported::json, imported::summary);
        return 0;
    }
}
