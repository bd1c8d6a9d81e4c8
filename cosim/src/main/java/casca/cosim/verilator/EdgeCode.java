package casca.cosim.verilator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The C++ that Verilator wrote for a rising clock edge, parsed. It knows only declarations, assignments and ifs. */
final class EdgeCode {
    private static final Pattern NOISE = Pattern.compile(
            "if \\(false && vlSelf\\) \\{}|Vmodel__Syms\\* const[^\\n]*|VL_DEBUG_IF[^\\n]*|//[^\\n]*|/\\*.*?\\*/");
    private static final Pattern DECLARATION = Pattern.compile("([CSIQ]Data|VlWide<\\d+>) (\\w+)");
    private static final Pattern ASSIGNMENT = Pattern.compile("((?:" + Statement.MEMBER + ")?\\w+) ?(\\[.*?] ?)?= .*");
    /** Holds a word on its way into a memory. It is a member of the model, but lives for two statements. */
    private static final Pattern TEMPORARY = Pattern.compile(Statement.MEMBER + "(\\w*__Vlvbound\\w*)");
    /** Functions of Verilator's runtime that only compute a value of up to 64 bits from their arguments. */
    private static final Pattern IMPURE_CALL =
            Pattern.compile("\\b(?!VL_(?:SHIFT|REDXOR|EXTEND|LT|GT|MUL|DIV|MODDIV)[A-Z]*_(?:[IQ]+|\\d+)\\()\\w+\\(");

    private final List<Statement> topLevel = new ArrayList<>();
    private final Map<String, List<Statement>> writers = new LinkedHashMap<>();
    private final Map<String, String> localTypes = new LinkedHashMap<>();
    private final String text;
    private int cursor;

    /** The code has a form that cannot be taken apart safely. */
    static final class Unsupported extends Exception {
        private static final long serialVersionUID = 1L;

        Unsupported(String what) {
            super(what);
        }
    }

    /** From the bodies of the functions that run at the edge, in their order. */
    EdgeCode(List<String> bodies) throws Unsupported {
        String code = NOISE.matcher(String.join("\n", bodies)).replaceAll("").replaceAll("\\s+", " ");
        TEMPORARY
                .matcher(code)
                .results()
                .forEach(name -> localTypes.put(name.group(1), "decltype(" + name.group() + ")"));
        text = TEMPORARY.matcher(code).replaceAll("$1");
        while (!text.substring(cursor, Math.min(cursor + 2, text.length())).isBlank()) {
            parseStatement(null, topLevel);
        }
    }

    List<Statement> topLevel() {
        return topLevel;
    }

    /** The assignments to each variable, in order. */
    Map<String, List<Statement>> writers() {
        return writers;
    }

    Map<String, String> localTypes() {
        return localTypes;
    }

    private void parseStatement(@Nullable Statement parent, List<Statement> block) throws Unsupported {
        int position = cursor;
        if (accept("if ")) {
            Statement branch = new Statement(position, parent, pure(condition()), "", false);
            block.add(branch);
            parseBlock(branch, branch.then);
            if (accept("else ")) {
                parseBlock(branch, branch.otherwise);
            }
            return;
        }
        int end = text.indexOf(';', cursor);
        String simple = text.substring(cursor, Math.max(cursor, end)).strip();
        cursor = end + 1;
        Matcher declaration = DECLARATION.matcher(simple);
        Matcher assignment = ASSIGNMENT.matcher(simple);
        if (declaration.matches()) {
            localTypes.put(declaration.group(2), declaration.group(1));
        } else if (assignment.matches() && isVariable(assignment.group(1))) {
            Statement statement =
                    new Statement(position, parent, pure(simple), assignment.group(1), assignment.group(2) != null);
            block.add(statement);
            writers.computeIfAbsent(statement.target, unused -> new ArrayList<>())
                    .add(statement);
        } else {
            throw new Unsupported(simple);
        }
    }

    private boolean isVariable(String name) {
        return name.startsWith(Statement.MEMBER) || localTypes.containsKey(name);
    }

    private void parseBlock(Statement parent, List<Statement> block) throws Unsupported {
        if (!accept("{")) {
            parseStatement(parent, block);
            return;
        }
        while (!accept("}")) {
            parseStatement(parent, block);
        }
    }

    private String condition() {
        int start = cursor;
        int depth = 0;
        do {
            char next = text.charAt(cursor++);
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
        } while (depth > 0);
        return text.substring(start, cursor);
    }

    private static String pure(String code) throws Unsupported {
        if (IMPURE_CALL.matcher(code).find() || code.contains("vlSymsp")) {
            throw new Unsupported(code);
        }
        return code;
    }

    private boolean accept(String token) {
        int start = text.startsWith(" ", cursor) ? cursor + 1 : cursor;
        boolean found = text.startsWith(token, start);
        cursor = found ? start + token.length() : cursor;
        return found;
    }
}
