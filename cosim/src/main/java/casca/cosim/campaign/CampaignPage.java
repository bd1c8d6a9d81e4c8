package casca.cosim.campaign;

import casca.trace.report.Histogram;
import casca.trace.report.Report;
import java.util.List;
import java.util.OptionalLong;

/** A campaign as a web page. */
final class CampaignPage {
    private static final int FAILURES_LISTED = 200;

    private CampaignPage() {}

    static String of(Results results) {
        List<Report.Violation> failures = results.failures().stream()
                .limit(FAILURES_LISTED)
                .map(run -> new Report.Violation(
                        OptionalLong.empty(), List.of(run.scenarioFile(), run.kind(), run.violation())))
                .toList();
        return new Report("campaign", results.terms().cluster(), failures.isEmpty(), results.verdict())
                .fact(
                        "Scenarios",
                        results.runs().size(),
                        "seed " + results.terms().seed())
                .fact("Failed", results.failures().size(), "broke a promise")
                .fact("Frames", results.total().frames(), results.total().lost() + " values lost to faults")
                .fact("Precision", results.total().worstPrecision(), "worst of all runs")
                .violations(
                        List.of("scenario", "fault", "what happened"),
                        failures,
                        results.failures().size())
                .table("By kind of fault", Results.HEADER, results.rows())
                .histograms(
                        "Precision",
                        results.byKind().stream()
                                .map(kind -> precision(results, kind.kind()))
                                .toList())
                .html();
    }

    private static Histogram precision(Results results, String kind) {
        Histogram histogram = new Histogram(kind);
        results.runs().stream()
                .filter(run -> run.kind().equals(kind))
                .forEach(run -> histogram.add(run.precisionNanos()));
        return histogram;
    }
}
