package casca.cli;

import static java.util.stream.Collectors.joining;

import casca.cluster.CascaException;
import casca.cluster.io.Json;
import casca.cosim.verilator.BuildCache;
import casca.tools.Tool;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code casca doctor}. */
@Command(
        name = "doctor",
        description = {
            "Lists the outside tools that are there, and how to get the rest.",
            "Ends with status 3 if a tool for simulation is missing or too old."
        },
        footer = "  casca doctor")
final class DoctorCommand implements Callable<Integer> {
    @Mixin
    private Output output;

    /** What was found of one tool. */
    private record Finding(Tool tool, Optional<Path> path, Optional<String> version) {
        static Finding of(Tool tool) {
            Optional<Path> path = tool.find();
            return new Finding(tool, path, path.flatMap(found -> tool.version()));
        }

        boolean usable() {
            return path.isPresent() && version.map(tool::accepts).orElse(true);
        }

        String verdict() {
            if (path.isEmpty()) {
                return "missing. " + tool.installAdvice();
            }
            return usable()
                    ? version.orElse("found")
                    : version.orElseThrow() + " is too old: install " + tool.minimumVersion() + " or later";
        }

        Json json() {
            return Json.object()
                    .put("name", tool.command())
                    .put("purpose", tool.purpose())
                    .put("usable", usable())
                    .put("path", path.map(Path::toString))
                    .put("version", version)
                    .put("debian_package", tool.debianPackage());
        }

        String line() {
            return String.format("%-15s %-11s %s%n", tool.command(), tool.purpose(), verdict());
        }
    }

    @Override
    public Integer call() {
        List<Finding> findings = Tool.ALL.stream().map(Finding::of).toList();
        boolean canSimulate = findings.stream()
                .filter(finding -> finding.tool().purpose().equals(Tool.VERILATOR.purpose()))
                .allMatch(Finding::usable);
        String cache = BuildCache.ofUser().root().toString();
        output.result(
                () -> Json.object()
                        .put("ok", canSimulate)
                        .put("tools", findings.stream().map(Finding::json).toList())
                        .put("cache", cache),
                () -> findings.stream().map(Finding::line).collect(joining()) + "\nModels are cached in " + cache);
        return canSimulate ? 0 : CascaException.Kind.TOOL.exitStatus();
    }
}
