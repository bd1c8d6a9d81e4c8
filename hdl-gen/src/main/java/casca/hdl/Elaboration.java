package casca.hdl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import spinal.core.Component;
import spinal.core.SpinalEnum;

/** One run from a top module's constructor to a finished design. */
final class Elaboration {
    private static final ThreadLocal<@Nullable Elaboration> CURRENT = new ThreadLocal<>();

    private final String topName;
    private final boolean formal;
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final Map<Class<?>, SpinalEnum> enumTypes = new HashMap<>();
    private final Map<String, String> primitives = new LinkedHashMap<>();
    private boolean moduleExpected;

    Elaboration(String topName, boolean formal) {
        this.topName = topName;
        this.formal = formal;
    }

    static Elaboration current() {
        Elaboration current = CURRENT.get();
        if (current == null) {
            throw new DesignException("hardware is built only inside Verilog.of(); pass it the module's constructor");
        }
        return current;
    }

    Component buildTop(Supplier<? extends Module> constructor) {
        CURRENT.set(this);
        try {
            return build(constructor).scope().component();
        } finally {
            CURRENT.remove();
        }
    }

    <M extends Module> M build(Supplier<M> constructor) {
        int depth = scopes.size();
        moduleExpected = true;
        M module = constructor.get();
        if (scopes.size() != depth + 1) {
            throw new DesignException("the supplier must construct a new module, as in child(Counter::new)");
        }
        if (depth == 0) {
            Formal.ASSUME_AT_START.state(formal ? scope().reset() : Signal.constant(1, 1));
        }
        String simpleName = module.getClass().getSimpleName();
        String ownName = simpleName.isEmpty() ? "block" : FieldNames.snakeCase(simpleName);
        scope().close(module, ownName, depth == 0 ? topName : prefixed(ownName));
        scopes.pop();
        return module;
    }

    Scope open() {
        if (!moduleExpected) {
            throw new DesignException("a module inside another is made with child(), as in child(Counter::new)");
        }
        moduleExpected = false;
        scopes.push(new Scope());
        return scope();
    }

    Scope scope() {
        return Objects.requireNonNull(scopes.peek());
    }

    boolean isFormal() {
        return formal;
    }

    SpinalEnum enumType(Class<? extends Enum<?>> states) {
        return enumTypes.computeIfAbsent(states, key -> State.declare(states));
    }

    /** Adds a module written as text, unless an equal one is there, and returns its name. */
    String define(String name, String portsAndBody) {
        String unique = prefixed(name);
        for (int i = 1; !primitives.getOrDefault(unique, portsAndBody).equals(portsAndBody); i++) {
            unique = prefixed(name) + "_" + i;
        }
        primitives.put(unique, portsAndBody);
        return unique;
    }

    String primitivesText() {
        return primitives.entrySet().stream()
                .map(entry -> "\nmodule " + entry.getKey() + entry.getValue() + "endmodule\n")
                .collect(Collectors.joining());
    }

    /** With the top's name in front, several generated files can share a design. */
    private String prefixed(String name) {
        return (topName.startsWith("casca_") ? "" : "casca_") + topName + "_" + name;
    }
}
