package casca.cluster.planner;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.frames.Identifiers;
import java.util.List;
import java.util.Optional;

/** A node with a wrong time hides another sender if its frames keep the bus busy whenever that one is due. */
public final class Hiding {
    private Hiding() {}

    /**
     * Whether the node sends so often that it could hide two or more others, and so all of them, for most of the time.
     * A frame covers at most one send instant, so that takes three frames for every four of theirs.
     */
    public static boolean couldHideAll(Plan plan, Node node) {
        Identifiers identifiers = Identifiers.of(plan);
        Optional<Node> self = Optional.of(node);
        long own = plan.cells().stream()
                .filter(cell ->
                        cell.sender().equals(self) || identifiers.shadowIn(cell).equals(self))
                .count();
        List<Node> theirs = plan.cells().stream()
                .map(Cell::sender)
                .flatMap(Optional::stream)
                .filter(sender -> !sender.equals(node))
                .toList();
        return theirs.stream().distinct().count() >= 2 && 4 * own >= 3L * theirs.size();
    }
}
