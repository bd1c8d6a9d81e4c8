package casca.cosim.leap;

import casca.cosim.netlist.Net;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A statement that runs if a condition holds.
 *
 * @param parts texts and nets
 */
record Effect(Net condition, List<Object> parts) {
    static Effect of(Net condition, Object... parts) {
        return new Effect(condition, List.of(parts));
    }

    Stream<Net> nets() {
        return Stream.concat(
                Stream.of(condition),
                parts.stream().filter(Net.class::isInstance).map(Net.class::cast));
    }

    Effect map(UnaryOperator<Net> change) {
        return new Effect(
                change.apply(condition),
                parts.stream()
                        .map(part -> part instanceof Net net ? change.apply(net) : part)
                        .toList());
    }
}
