package casca.gen.host;

import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import java.util.List;

/** The nodes whose hosts write a message: its senders and their shadows. */
public final class Writers {
    private Writers() {}

    /** One bit an address. */
    public static long of(Plan plan, PlannedMessage message) {
        List<String> senders = message.senders().stream().map(Node::name).toList();
        return mask(plan.cluster().nodes().stream()
                .filter(node -> senders.contains(node.name())
                        || node.shadowOf().filter(senders::contains).isPresent())
                .toList());
    }

    public static long mask(List<Node> nodes) {
        return nodes.stream().mapToLong(node -> 1L << node.address()).reduce(0, (a, b) -> a | b);
    }
}
