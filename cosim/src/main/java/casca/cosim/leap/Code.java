package casca.cosim.leap;

import casca.cosim.netlist.Logic;
import casca.cosim.netlist.Net;
import casca.cosim.netlist.Net.Op;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A run of Verilog statements. What they read more than once is computed first, so a statement must not read through
 * logic what an earlier one has written.
 */
final class Code {
    private static final Map<Op, String> INFIX = Map.of(
            Op.AND, "&",
            Op.OR, "|",
            Op.XOR, "^",
            Op.ADD, "+",
            Op.SUBTRACT, "-",
            Op.MULTIPLY, "*",
            Op.SHIFT_LEFT, "<<",
            Op.SHIFT_RIGHT, ">>",
            Op.EQUAL, "==",
            Op.LESS, "<");

    private final Variables variables;
    private final UnaryOperator<Net> reading;
    private final List<Object> pieces = new ArrayList<>();
    private final Map<Net, Integer> uses = new HashMap<>();
    private final Set<Net> computedFirst = new TreeSet<>();

    /** {@code reading} is applied to each net that is added. */
    Code(Variables variables, UnaryOperator<Net> reading) {
        this.variables = variables;
        this.reading = reading;
    }

    /** Adds a line of texts and nets. */
    void line(Object... parts) {
        for (Object part : parts) {
            pieces.add(part instanceof Net net ? use(reading.apply(net)) : part);
        }
        pieces.add("\n");
    }

    String text() {
        StringBuilder text = new StringBuilder();
        computedFirst.forEach(net -> text.append(variables.temporary(net) + " = " + definition(net) + ";\n"));
        pieces.forEach(piece -> text.append(piece instanceof Net net ? reference(net) : piece));
        return text.toString();
    }

    static String word(long value) {
        return "64'h" + Long.toHexString(value);
    }

    private Net use(Net net) {
        if (net.operands().isEmpty()) {
            return net;
        }
        if (uses.merge(net, 1, Integer::sum) > 1) {
            computedFirst.add(net);
            return net;
        }
        (Logic.isRepeatedBit(net) ? List.of(net.operand(0)) : net.operands()).forEach(this::use);
        // Verilog selects bits of a variable only.
        if ((net.is(Op.SLICE) || net.is(Op.BIT)) && !net.operand(0).is(Op.STATE)) {
            computedFirst.add(net.operand(0));
        }
        return net;
    }

    private String reference(Net net) {
        return computedFirst.contains(net) ? variables.temporary(net) : definition(net);
    }

    /** Every operand already has the width of its operation, so no context widens it. */
    private String definition(Net net) {
        List<String> operands = net.operands().stream().map(this::reference).toList();
        return switch (net.op()) {
            case CONSTANT -> net.width() + "'h" + net.value().toString(16);
            case STATE -> variables.name(net);
            case WORD, BIT -> operands.get(0) + "[" + operands.get(1) + "]";
            case SLICE -> operands.get(0) + "[" + (net.low() + net.width() - 1) + ":" + net.low() + "]";
            case CONCAT ->
                Logic.isRepeatedBit(net)
                        ? "{" + net.width() + "{" + operands.get(0) + "}}"
                        : operands.stream().collect(Collectors.joining(", ", "{", "}"));
            case NOT -> "(~" + operands.get(0) + ")";
            case PARITY -> "(^" + operands.get(0) + ")";
            case CHOICE -> "(" + operands.get(0) + " ? " + operands.get(1) + " : " + operands.get(2) + ")";
            default -> "(" + operands.get(0) + " " + INFIX.get(net.op()) + " " + operands.get(1) + ")";
        };
    }
}
