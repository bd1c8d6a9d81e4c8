package casca.cluster;

import java.util.Optional;

/** One controller on the bus. */
public interface Node {
    String name();

    /** The value for its {@code node_id} pins: its place in the cluster file's list from 0, or as the lock file has it. */
    int address();

    /** Where it is along the cable. */
    Length position();

    /** The name of the node for which this one stands by. */
    Optional<String> shadowOf();
}
