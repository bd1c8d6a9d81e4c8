package casca.tools;

import casca.cluster.CascaException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An outside program: {@code Tool.YOSYS.run(folder, List.of("-q", "build.ys")).orThrow()}.
 *
 * @param command its name on the search path
 * @param debianPackage the package that holds it
 * @param purpose what CASCA needs it for
 * @param versionFlag the flag that makes it print its version, or nothing if it has none
 * @param minimumVersion the oldest version that works, or nothing if any does
 */
public record Tool(String command, String debianPackage, String purpose, String versionFlag, String minimumVersion) {
    public static final Tool VERILATOR = new Tool("verilator", "verilator", "simulation", "--version", "5.006");
    public static final Tool CXX = new Tool("g++", "g++", "simulation", "--version", "");
    public static final Tool CC = new Tool("gcc", "gcc", "simulation", "--version", "");
    public static final Tool YOSYS = new Tool("yosys", "yosys", "bitstreams", "-V", "");
    public static final Tool NEXTPNR = new Tool("nextpnr-ice40", "nextpnr-ice40", "bitstreams", "--version", "");
    public static final Tool ICEPACK = new Tool("icepack", "fpga-icestorm", "bitstreams", "", "");
    public static final Tool LOADER = new Tool("openFPGALoader", "openfpgaloader", "flashing", "--Version", "");

    /** The tools that {@code casca} itself may call. */
    public static final List<Tool> ALL = List.of(VERILATOR, CXX, CC, YOSYS, NEXTPNR, ICEPACK, LOADER);

    private static final Pattern VERSION = Pattern.compile("\\d{1,6}(\\.\\d{1,6})+");

    /** Any other program, of whatever version. */
    public static Tool named(String command, String debianPackage) {
        return new Tool(command, debianPackage, "this step", "", "");
    }

    /** Where the program is, if it is on {@code PATH}. */
    public Optional<Path> find() {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder).resolve(command).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    /** Where the program is; fails with advice on installing it if it is missing. */
    public Path require() {
        return find().orElseThrow(() -> new CascaException(
                CascaException.Kind.TOOL,
                command + " is needed for " + purpose + " but is not on PATH. " + installAdvice()));
    }

    public String installAdvice() {
        return "On Debian or Ubuntu: sudo apt-get install " + debianPackage;
    }

    /** The version that the installed program reports. */
    public Optional<String> version() {
        if (versionFlag.isEmpty()) {
            return Optional.empty();
        }
        Matcher version =
                VERSION.matcher(run(Path.of("."), List.of(versionFlag)).output());
        return version.find() ? Optional.of(version.group()) : Optional.empty();
    }

    /** Whether a version, such as 5.020, is at least the minimum. */
    public boolean accepts(String version) {
        return minimumVersion.isEmpty() || Arrays.compare(numbers(version), numbers(minimumVersion)) >= 0;
    }

    /** Fails if the program is missing or too old. */
    public void requireMinimumVersion() {
        require();
        version().filter(found -> !accepts(found)).ifPresent(found -> {
            throw new CascaException(
                    CascaException.Kind.TOOL,
                    command + " " + found + " is too old: install version " + minimumVersion + " or later.");
        });
    }

    /** Runs the program in {@code folder} to its end. No shell sees the arguments. */
    public ToolRun run(Path folder, List<String> arguments) {
        List<String> line = new ArrayList<>();
        line.add(require().toString());
        line.addAll(arguments);
        return ToolRun.of(folder, line);
    }

    private static int[] numbers(String version) {
        return Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray();
    }
}
