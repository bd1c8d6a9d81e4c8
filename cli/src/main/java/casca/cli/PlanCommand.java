package casca.cli;

import casca.cluster.CascaException;
import casca.cluster.Cluster;
import casca.cluster.Plan;
import casca.cluster.view.PlanJson;
import casca.cluster.view.PlanText;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code casca plan}. */
@Command(
        name = "plan",
        description = {
            "Builds a cluster's schedule and prints it with its bounds.",
            "Ends with status 1, the bottleneck and a remedy if nothing fits."
        },
        footer = {"  casca plan examples/three-nodes.yaml", "  casca plan examples/sae-car.yaml --json"})
final class PlanCommand implements Callable<Integer> {
    @Parameters(paramLabel = "CLUSTER", description = "The cluster file.")
    private Path file;

    @Mixin
    private Output output;

    @Override
    public Integer call() {
        Cluster cluster = Cluster.load(file);
        Plan plan;
        try {
            plan = Plan.of(cluster);
        } catch (CascaException refusal) {
            if (output.isJson()) {
                output.out().println(PlanJson.refusal(String.valueOf(refusal.getMessage())));
            }
            throw refusal;
        }
        output.result(() -> PlanJson.of(plan), () -> PlanText.of(plan));
        return 0;
    }
}
