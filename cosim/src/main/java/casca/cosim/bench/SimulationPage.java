package casca.cosim.bench;

import casca.cluster.Plan;
import casca.cosim.Report;
import casca.cosim.scenario.Scenario;
import java.nio.file.Path;

/** A run as a web page. */
final class SimulationPage {
    private SimulationPage() {}

    static String of(Plan plan, Scenario scenario, Report report, Path busLog) {
        return "<!DOCTYPE html>\n<title>Simulation</title>\n<p>" + ReportText.verdict(report) + "</p>\n";
    }
}
