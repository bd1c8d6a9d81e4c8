package casca.cosim.verilator;

import static java.nio.charset.StandardCharsets.UTF_8;

import casca.cluster.CascaException;
import casca.tools.Tool;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Verilog compiled by Verilator and loaded into this process. */
public final class Design {
    private static final List<String> VERILATOR_FLAGS = List.of(
            "--cc",
            "--prefix",
            "Vmodel",
            "--Mdir",
            "obj",
            "-O3",
            "--flatten",
            "--x-assign",
            "0",
            "--x-initial",
            "0",
            "--assert",
            "--no-timing",
            "--output-split",
            "0",
            "-Wno-fatal",
            "-Wno-lint",
            "-Wno-style");
    private static final String LIBRARY = "model.so";
    private static final String SIGNAL_LIST = "signals.txt";
    /** A model must be built anew when the code that writes its C++ has changed. */
    private static final String GENERATOR_DIGEST = BuildCache.digest(
            Stream.of(ModelGlue.class, SparseEdge.class, Cone.class, EdgeCode.class, Statement.class, Variable.class)
                    .map(type -> Toolchain.source(type.getSimpleName() + ".class"))
                    .toList());

    private static final Map<Path, Design> LOADED = new ConcurrentHashMap<>();

    private final Path entry;
    private final long pointer;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /** What a design is compiled for. */
    public enum Purpose {
        /** Any module, with every signal kept. */
        BLOCK(false, true, "-O1"),
        /** A cluster's node at full speed. Its registers and memories are kept, but most wires are not. */
        NODE(true, false, "-O1"),
        /** A cluster's node with every signal kept. */
        NODE_WITH_ALL_SIGNALS(true, true, "-O1");

        private final boolean node;
        private final boolean allSignals;
        private final String optimisation;

        Purpose(boolean node, boolean allSignals, String optimisation) {
            this.node = node;
            this.allSignals = allSignals;
            this.optimisation = optimisation;
        }
    }

    private Design(Path entry) {
        this.entry = entry;
        pointer = Bridge.load(entry.resolve(LIBRARY).toString().getBytes(UTF_8));
        long[] offsets = Bridge.signalOffsets(pointer);
        try {
            List<String> lines = Files.readAllLines(entry.resolve(SIGNAL_LIST));
            for (int i = 0; i < offsets.length; i++) {
                Variable variable = Variable.fromLine(lines.get(i), (int) offsets[i]);
                // Ports come first, and win over the top module's inner copies of them.
                variables.putIfAbsent(variable.name(), variable);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Compiles {@code verilog}, unless the cache has it. */
    public static Design of(String verilog, String top, Purpose purpose) {
        if (!top.matches("[A-Za-z_][A-Za-z0-9_]*")) {
            throw new CascaException(CascaException.Kind.BAD_INPUT, "'" + top + "' is not a module name");
        }
        Toolchain tools = Toolchain.get();
        List<String> inputs = List.of(
                verilog,
                top,
                purpose + purpose.optimisation + VERILATOR_FLAGS,
                GENERATOR_DIGEST,
                Toolchain.source("model.h"),
                Toolchain.source("model.cpp"));
        Path entry = tools.cached("model", inputs, folder -> build(tools, folder, verilog, top, purpose));
        tools.awaitRuntime();
        return LOADED.computeIfAbsent(entry, Design::new);
    }

    /** A new instance whose registers and memories start at values drawn from {@code seed}. */
    public Model instantiate(long seed) {
        return new Model(this, pointer, seed);
    }

    /** What kept a {@link Purpose#NODE} from skipping unchanged logic, if anything did. */
    public Optional<String> whyEvaluatedInFull() {
        try (Stream<String> lines = Files.lines(entry.resolve("design.h"))) {
            return lines.filter(line -> line.startsWith(ModelGlue.FULL_EVALUATION_NOTE))
                    .findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Collection<Variable> variables() {
        return List.copyOf(variables.values());
    }

    public Optional<Variable> find(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    /** The variable of that name; fails with similar names if there is none. */
    public Variable variable(String name) {
        return find(name).orElseThrow(() -> {
            String last = name.substring(name.lastIndexOf('.') + 1);
            List<String> similar = variables.keySet().stream()
                    .filter(other -> other.contains(last))
                    .limit(8)
                    .toList();
            return new IllegalArgumentException(
                    "no signal '" + name + "'" + (similar.isEmpty() ? "" : "; similar: " + String.join(", ", similar)));
        });
    }

    private static void build(Toolchain tools, Path folder, String verilog, String top, Purpose purpose)
            throws IOException {
        tools.includes();
        Files.writeString(folder.resolve(top + ".v"), verilog);
        List<String> arguments = new ArrayList<>(VERILATOR_FLAGS);
        if (purpose.allSignals) {
            arguments.add("--public-flat-rw");
        }
        arguments.addAll(List.of("--top-module", top, top + ".v"));
        Tool.VERILATOR.run(folder, arguments).orThrow();

        ModelGlue glue = new ModelGlue(folder.resolve("obj"), top);
        Files.write(
                folder.resolve(SIGNAL_LIST),
                glue.variables().stream().map(Variable::toLine).toList());
        Files.writeString(folder.resolve("design.h"), glue.designHeader(purpose.node, !purpose.allSignals));
        for (String name : List.of("model.h", "model.cpp")) {
            Files.writeString(folder.resolve(name), Toolchain.source(name));
        }
        List<String> flags = new ArrayList<>(List.of(purpose.optimisation, "-w", "-fno-semantic-interposition"));
        flags.addAll(List.of("-I", tools.precompiledPrelude(flags).toString(), "-shared", "model.cpp", "-o", LIBRARY));
        tools.compile(folder, flags);
        FileUtils.deleteDirectory(folder.resolve("obj").toFile());
    }
}
