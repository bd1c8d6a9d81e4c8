package casca.cosim.verilator;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The statements of a clock edge that compute one variable of the model, and the variables that they read. */
final class Cone {
    /** When in a clock a variable is computed. */
    enum Phase {
        /** From the values before the edge. */
        REGISTER,
        /** Likewise, but written in place, so after all registers have read it. */
        MEMORY,
        /** From the values after the edge. */
        WIRE
    }

    private final EdgeCode code;
    private final String target;
    private final Set<Statement> kept = new HashSet<>();
    private final Set<String> inputs = new TreeSet<>();
    private final Set<String> newInputs = new TreeSet<>();
    private final Set<String> locals = new TreeSet<>();
    private final boolean memory;
    private boolean readsOld;

    Cone(EdgeCode code, String target) throws EdgeCode.Unsupported {
        this.code = code;
        this.target = target;
        memory = writers(target).stream().anyMatch(writer -> writer.indexed);
        for (Statement writer : writers(target)) {
            keep(writer);
        }
        if (!newInputs.isEmpty() && (readsOld || memory)) {
            throw new EdgeCode.Unsupported(target + " mixes values from before and after the edge");
        }
    }

    String target() {
        return target;
    }

    Set<String> inputs() {
        return inputs;
    }

    /** The inputs that it needs as they are after the edge. */
    Set<String> newInputs() {
        return newInputs;
    }

    Phase phase() {
        return memory ? Phase.MEMORY : newInputs.isEmpty() ? Phase.REGISTER : Phase.WIRE;
    }

    /** Where Verilator finishes it. */
    int position() {
        List<Statement> writers = writers(target);
        return writers.get(writers.size() - 1).position;
    }

    /** C++ that leaves the result in {@code value}; for a memory, that writes it and sets {@code wrote}. */
    String source() {
        StringBuilder text = new StringBuilder();
        locals.forEach(name -> text.append(code.localTypes().get(name) + " " + name + "{};\n"));
        print(code.topLevel(), text);
        return memory
                ? "bool wrote = false;\n" + text
                : "auto value = " + target + ";\n" + text.toString().replaceAll(Pattern.quote(target) + "\\b", "value");
    }

    private void keep(Statement statement) throws EdgeCode.Unsupported {
        if (!kept.add(statement)) {
            return;
        }
        if (statement.parent().isPresent()) {
            keep(statement.parent().get());
        }
        for (String name : statement.reads()) {
            if (name.startsWith(Statement.MEMBER)) {
                noteInput(name, statement);
            } else if (code.localTypes().containsKey(name)) {
                keepWritersOfLocal(name, statement.position);
            }
        }
    }

    private void keepWritersOfLocal(String name, int readAt) throws EdgeCode.Unsupported {
        locals.add(name);
        List<Statement> writers = writers(name);
        for (int i = writers.size() - 1; i >= 0; i--) {
            if (writers.get(i).position < readAt) {
                keep(writers.get(i));
                if (writers.get(i).replacesTarget()) {
                    return;
                }
            }
        }
    }

    private void noteInput(String name, Statement reader) throws EdgeCode.Unsupported {
        inputs.add(name);
        List<Statement> writers = writers(name).stream()
                .filter(writer -> !name.equals(target) && !writer.excludes(reader))
                .toList();
        boolean writtenEarlier = writers.stream().anyMatch(writer -> writer.position < reader.position);
        boolean writtenLater = writers.stream().anyMatch(writer -> writer.position > reader.position);
        if ((writtenEarlier && writtenLater) || (memory && writers.stream().anyMatch(writer -> writer.indexed))) {
            throw new EdgeCode.Unsupported(target + " reads " + name + " while that is being written");
        }
        readsOld |= writtenLater;
        if (writtenEarlier) {
            newInputs.add(name);
        }
    }

    private void print(List<Statement> block, StringBuilder text) {
        for (Statement statement : block) {
            if (kept.contains(statement) && statement.isIf()) {
                text.append("if ").append(statement.text).append(" {\n");
                print(statement.then, text);
                text.append("} else {\n");
                print(statement.otherwise, text);
                text.append("}\n");
            } else if (kept.contains(statement)) {
                text.append(statement.text)
                        .append(memory && statement.target.equals(target) ? "; wrote = true;\n" : ";\n");
            }
        }
    }

    private List<Statement> writers(String name) {
        return code.writers().getOrDefault(name, List.of());
    }
}
