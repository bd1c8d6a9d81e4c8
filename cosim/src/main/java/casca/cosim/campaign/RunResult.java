package casca.cosim.campaign;

import casca.cluster.io.Json;
import java.util.Map;

/**
 * One scenario of a campaign.
 *
 * @param violation the first broken promise of the shrunk scenario; empty if the run passed
 * @param scenario the shrunk scenario's file; empty if the run passed
 */
public record RunResult(
        int run,
        String kind,
        long simulatedNanos,
        long frames,
        long lost,
        long precisionNanos,
        String violation,
        String scenario) {

    public boolean failed() {
        return !violation.isEmpty();
    }

    /** Where the shrunk scenario is written, from the campaign's folder. */
    public String scenarioFile() {
        return "failures/run-" + run + ".yaml";
    }

    Json toJson() {
        return Json.object()
                .put("run", run)
                .put("kind", kind)
                .put("simulated_ns", simulatedNanos)
                .put("frames", frames)
                .put("lost", lost)
                .put("precision_ns", precisionNanos)
                .put("violation", violation)
                .put("scenario", scenario);
    }

    static RunResult of(Map<String, String> fields) {
        return new RunResult(
                Journal.count(fields, "run"),
                Journal.field(fields, "kind"),
                Journal.number(fields, "simulated_ns"),
                Journal.number(fields, "frames"),
                Journal.number(fields, "lost"),
                Journal.number(fields, "precision_ns"),
                Journal.field(fields, "violation"),
                Journal.field(fields, "scenario"));
    }
}
