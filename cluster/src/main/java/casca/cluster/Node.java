package casca.cluster;

import java.util.Optional;

/** One controller on the bus. */
public interface Node {
    String name();

    /** Its place in the cluster file's list, from 0: the value for its {@code node_id} pins. */
    int address();

    /** Where it is along the cable. */
    Length position();

    /** The name of the node for which this one stands by. */
    Optional<String> shadowOf();
}
