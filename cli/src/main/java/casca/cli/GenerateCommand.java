package casca.cli;

import casca.cluster.Cluster;
import casca.cluster.Plan;
import casca.cluster.io.Json;
import casca.cluster.io.OutputFiles;
import casca.gen.Generator;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code casca generate}. */
@Command(
        name = "generate",
        description = "Writes the node's Verilog, the host driver, a DBC file and the register reference.",
        footer = "  casca generate examples/three-nodes.yaml -o rtl")
final class GenerateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CLUSTER", description = "The cluster file.")
    private Path clusterFile;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write into.")
    private Path folder;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Plan plan = Plan.of(Cluster.load(clusterFile));
        plan.warnings().forEach(warning -> output.err().println("warning: " + warning));
        Map<String, String> files = Generator.files(plan);
        OutputFiles.write(folder, files);
        List<String> written = files.keySet().stream()
                .sorted()
                .map(name -> folder.resolve(name).toString())
                .toList();
        output.result(() -> Json.object().put("ok", true).put("files", written), () -> String.join("\n", written));
        return 0;
    }
}
