package casca.cosim.verilator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Rewrites Verilator's code for a clock edge so that a variable is computed only if something that it reads has
 * changed since it was last computed. The result is the same; but for most clocks of a node, only a few counters move.
 *
 * <p>Each {@link Cone} has a bit that says that it is due. The generated class {@code SparseEdge} has {@code clock},
 * and {@code wakeAll} for when inputs or registers were changed from outside.
 */
final class SparseEdge {
    /** Bits are tested a word, then a group, then one at a time. */
    private static final int GROUP = 8;

    private final List<Cone> cones = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private SparseEdge(EdgeCode code) throws EdgeCode.Unsupported {
        for (String name : code.writers().keySet()) {
            if (name.startsWith(Statement.MEMBER)) {
                cones.add(new Cone(code, name));
            }
        }
        // Registers of one block tend to be due together, and their names put them side by side.
        cones.sort(Comparator.comparing(Cone::phase)
                .thenComparingInt(cone -> cone.phase() == Cone.Phase.WIRE ? cone.position() : 0)
                .thenComparing(Cone::target));
        Set<String> computed = new HashSet<>();
        for (Cone cone : cones) {
            if (!computed.containsAll(cone.newInputs())) {
                throw new EdgeCode.Unsupported(cone.target() + " is finished before one of its inputs");
            }
            computed.add(cone.target());
        }
    }

    static String source(EdgeCode code) throws EdgeCode.Unsupported {
        return new SparseEdge(code).write();
    }

    private String write() {
        int words = cones.size() / Long.SIZE + 1;
        int registers = count(Cone.Phase.REGISTER);
        int wires = registers + count(Cone.Phase.MEMORY);
        text.append("struct SparseEdge {\nuint64_t due[" + words + "];\n");
        for (int i = 0; i < registers; i++) {
            text.append("decltype(Vmodel___024root::" + cones.get(i).target().substring(Statement.MEMBER.length())
                    + ") next" + i + ";\n");
        }
        text.append("void wakeAll() {\n");
        for (int word = 0; word < words; word++) {
            text.append("due[" + word + "] = " + mask(word, 0, cones.size()) + ";\n");
        }
        text.append("}\n__attribute__((always_inline)) void clock(Vmodel___024root* __restrict vlSelf) __restrict {\n");
        for (int word = 0; word < words; word++) {
            text.append("uint64_t due" + word + " = due[" + word + "], changed" + word + " = 0;\n");
        }
        forEachSetBit(
                "due",
                0,
                registers,
                i -> compute(i) + "next" + i + " = value;\nchanged" + i / Long.SIZE + " |= uint64_t{value != "
                        + cones.get(i).target() + "} << " + i % Long.SIZE + ";\n");
        forEachSetBit(
                "due",
                registers,
                wires,
                i -> compute(i) + "if (wrote) changed" + i / Long.SIZE + " |= " + bit(i) + ";\n");
        for (int word = 0; word < words; word++) {
            text.append("due" + word + " &= ~" + mask(word, 0, wires) + ";\n");
        }
        forEachSetBit(
                "changed",
                0,
                wires,
                i -> (i < registers ? cones.get(i).target() + " = next" + i + ";\n" : "") + wakeReaders(i));
        forEachSetBit(
                "due",
                wires,
                cones.size(),
                i -> "due" + i / Long.SIZE + " &= ~" + bit(i) + ";\n" + compute(i) + "if (value != "
                        + cones.get(i).target() + ") {\n" + cones.get(i).target() + " = value;\n" + wakeReaders(i)
                        + "}\n");
        for (int word = 0; word < words; word++) {
            text.append("due[" + word + "] = due" + word + ";\n");
        }
        return text.append("}\n};\n").toString();
    }

    private String compute(int index) {
        return cones.get(index).source();
    }

    private String wakeReaders(int index) {
        long[] readers = new long[cones.size() / Long.SIZE + 1];
        for (int i = 0; i < cones.size(); i++) {
            if (cones.get(i).inputs().contains(cones.get(index).target())) {
                readers[i / Long.SIZE] |= 1L << i;
            }
        }
        StringBuilder wake = new StringBuilder();
        for (int word = 0; word < readers.length; word++) {
            wake.append(readers[word] == 0 ? "" : "due" + word + " |= " + literal(readers[word]) + ";\n");
        }
        return wake.toString();
    }

    private void forEachSetBit(String bits, int from, int to, IntFunction<String> action) {
        for (int word = from / Long.SIZE; word * Long.SIZE < to; word++) {
            text.append("if (" + bits + word + " & " + mask(word, from, to) + ") {\n");
            int end = Math.min(to, (word + 1) * Long.SIZE);
            for (int group = Math.max(from, word * Long.SIZE); group < end; group += GROUP) {
                text.append("if (" + bits + word + " & " + mask(word, group, Math.min(end, group + GROUP)) + ") {\n");
                for (int i = group; i < Math.min(end, group + GROUP); i++) {
                    text.append("if (" + bits + word + " & " + bit(i) + ") {\n" + action.apply(i) + "}\n");
                }
                text.append("}\n");
            }
            text.append("}\n");
        }
    }

    private int count(Cone.Phase phase) {
        return (int) cones.stream().filter(cone -> cone.phase() == phase).count();
    }

    /** The bits in one word of the cones from {@code from} up to {@code to}. */
    private static String mask(int word, int from, int to) {
        long mask = 0;
        for (int i = Math.max(from, word * Long.SIZE); i < Math.min(to, (word + 1) * Long.SIZE); i++) {
            mask |= 1L << i;
        }
        return literal(mask);
    }

    private static String bit(int index) {
        return literal(1L << index);
    }

    private static String literal(long value) {
        return "0x" + Long.toHexString(value) + "ULL";
    }
}
