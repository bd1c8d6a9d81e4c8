package casca.boards;

import casca.cluster.Frequency;
import casca.cluster.Node;
import java.util.Optional;

/**
 * The choices of one build.
 *
 * @param clock exactly this clock, and no other
 * @param node whose address is built in; otherwise it comes from pins
 * @param seed for the placer
 */
public record BuildOptions(Optional<Frequency> clock, Optional<Node> node, boolean demo, int seed) {
    public static final BuildOptions DEFAULT = new BuildOptions(Optional.empty(), Optional.empty(), true, 1);

    public BuildOptions withClock(Frequency chosen) {
        return new BuildOptions(Optional.of(chosen), node, demo, seed);
    }
}
