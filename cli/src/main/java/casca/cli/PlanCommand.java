package casca.cli;

import casca.cluster.CascaException;
import casca.cluster.Cluster;
import casca.cluster.Plan;
import casca.cluster.io.OutputFiles;
import casca.cluster.view.PlanJson;
import casca.cluster.view.PlanText;
import casca.trace.report.PlanReport;
import casca.trace.report.Report;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code casca plan}. */
@Command(
        name = "plan",
        description = {
            "Builds a cluster's schedule and prints it with its bounds.",
            "Ends with status 1, the bottleneck and a remedy if nothing fits."
        },
        footer = {"  casca plan examples/three-nodes.yaml", "  casca plan examples/sae-car.yaml -o out"})
final class PlanCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CLUSTER", description = "The cluster file.")
    private Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Also write report.html there.")
    private @Nullable Path folder;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Cluster cluster = Cluster.load(file);
        Plan plan;
        try {
            plan = Plan.of(cluster);
        } catch (CascaException refusal) {
            String reason = String.valueOf(refusal.getMessage());
            writeReport(() -> PlanReport.refusal(cluster, reason));
            if (output.isJson()) {
                output.out().println(PlanJson.refusal(reason));
            }
            throw refusal;
        }
        writeReport(() -> PlanReport.of(plan));
        output.result(() -> PlanJson.of(plan), () -> PlanText.of(plan));
        return 0;
    }

    private void writeReport(Supplier<String> html) {
        if (folder != null) {
            OutputFiles.write(folder.resolve(Report.FILE_NAME), html.get());
        }
    }
}
