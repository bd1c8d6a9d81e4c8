package casca.cluster.file;

import casca.cluster.Length;
import casca.cluster.Node;
import java.util.Optional;

/** A node as the cluster file declares it. */
record NodeSpec(String name, int address, Length position, Optional<String> shadowOf) implements Node {
    @Override
    public String toString() {
        return name;
    }
}
