package casca.cosim.verilator;

import casca.cluster.CascaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the C++ that Verilator wrote for a design, and writes the {@code design.h} that {@code model.cpp} needs. */
final class ModelGlue {
    static final String FULL_EVALUATION_NOTE = "// Evaluated in full because of: ";

    private static final String ROOT = "Vmodel___024root";
    private static final Pattern PORT = Pattern.compile("VL_(IN|OUT|INOUT)(?:8|16|64|W)?\\((\\w+),(\\d+),(\\d+)[,)]");
    private static final Pattern INNER = Pattern.compile(
            "^\\s*(?:VlUnpacked<)?(?:[CSIQ]Data|VlWide<\\d+>)/\\*(\\d+):(\\d+)\\*/(?:, (\\d+)>)? (\\w+);");
    private static final Pattern CALL = Pattern.compile("(" + ROOT + "___\\w+)\\(vlSelf\\);");
    private static final Pattern ESCAPE = Pattern.compile("__0(\\p{XDigit}{2})");

    private final String top;
    private final String header;
    private final List<String> sourceNames = new ArrayList<>();
    private final StringBuilder sources = new StringBuilder();
    private final Map<String, Variable> variablesByMember = new LinkedHashMap<>();

    ModelGlue(Path folder, String top) throws IOException {
        this.top = top;
        header = Files.readString(folder.resolve(ROOT + ".h"));
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".cpp")).sorted().toList()) {
                sourceNames.add(file.getFileName().toString());
                sources.append(Files.readString(file));
            }
        }
        header.lines().forEach(this::readDeclaration);
    }

    List<Variable> variables() {
        return List.copyOf(variablesByMember.values());
    }

    String designHeader(boolean node, boolean sparse) {
        StringBuilder text = new StringBuilder();
        sourceNames.forEach(name -> text.append("#include \"obj/" + name + "\"\n"));
        text.append("static const size_t SIGNAL_OFFSETS[] = {\n");
        variablesByMember.keySet().forEach(member -> text.append("    offsetof(" + ROOT + ", " + member + "),\n"));
        text.append("};\n");
        if (node) {
            Variable canTx = variablesByMember.get("can_tx");
            if (canTx == null) {
                throw new CascaException(CascaException.Kind.BAD_INPUT, top + " is no node: it has no port can_tx");
            }
            text.append(
                    "#define CASCA_NODE\nstatic const uint32_t CHANNEL_MASK = " + ((1 << canTx.width()) - 1) + ";\n");
        }
        return text.append(sparse ? sparseEdge() : "").toString();
    }

    /** Nothing but a note, if the code has a form that {@link SparseEdge} does not know: the model then runs as it is. */
    private String sparseEdge() {
        try {
            return SparseEdge.source(new EdgeCode(risingEdgeBodies())) + "#define CASCA_SPARSE_EDGE\n";
        } catch (EdgeCode.Unsupported e) {
            return FULL_EVALUATION_NOTE + e.getMessage() + " .\n";
        }
    }

    private List<String> risingEdgeBodies() throws EdgeCode.Unsupported {
        if (!header.contains("VlTriggerVec<1> __VnbaTriggered;")
                || sources.indexOf("'nba' region trigger index 0 is active: @(posedge clk)") < 0
                || CALL.matcher(body(ROOT + "___eval_act")).find()) {
            throw new EdgeCode.Unsupported("events other than a rising clk");
        }
        String scheduler = body(ROOT + "___eval_nba");
        String calls = scheduler.substring(scheduler.indexOf("// Body") + 1).replaceAll("\\s", "");
        if (!calls.matches("/Bodyif\\([^{]*\\{(" + CALL.pattern() + ")+}")) {
            throw new EdgeCode.Unsupported(calls);
        }
        List<String> bodies = new ArrayList<>();
        for (MatchResult call : CALL.matcher(calls).results().toList()) {
            bodies.add(body(call.group(1)));
        }
        return bodies;
    }

    private String body(String function) throws EdgeCode.Unsupported {
        String head = "void " + function + "(" + ROOT + "* vlSelf) {";
        int start = sources.indexOf(head);
        if (start < 0) {
            throw new EdgeCode.Unsupported("no " + function);
        }
        return sources.substring(start + head.length(), sources.indexOf("\n}\n", start));
    }

    private void readDeclaration(String line) {
        Matcher port = PORT.matcher(line);
        Matcher inner = INNER.matcher(line);
        if (port.find()) {
            Variable.Role role = port.group(1).equals("IN") ? Variable.Role.INPUT : Variable.Role.OUTPUT;
            variablesByMember.put(
                    port.group(2), new Variable(verilogName(port.group(2)), role, width(port, 3, 4), 1, 0));
        } else if (inner.find()
                && inner.group(4).contains("__DOT__")
                && !inner.group(4).contains("__V")) {
            String name = verilogName(inner.group(4)).substring(top.length() + 1);
            boolean memory = inner.group(3) != null;
            Variable.Role role = memory ? Variable.Role.MEMORY : Variable.Role.INNER;
            int depth = memory ? Integer.parseInt(inner.group(3)) : 1;
            variablesByMember.put(inner.group(4), new Variable(name, role, width(inner, 1, 2), depth, 0));
        }
    }

    private static int width(MatchResult declaration, int highGroup, int lowGroup) {
        return Integer.parseInt(declaration.group(highGroup)) - Integer.parseInt(declaration.group(lowGroup)) + 1;
    }

    private static String verilogName(String member) {
        String name = member.replace("__DOT__", ".")
                .replace("__BRA__", "[")
                .replace("__KET__", "]")
                .replace("__SYM__", "");
        return ESCAPE.matcher(name)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}
