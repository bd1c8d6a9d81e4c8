package casca.cosim;

import casca.cluster.Cluster;
import casca.cluster.Plan;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The example clusters, planned once. */
public final class Examples {
    private static final Map<String, Plan> PLANS = new ConcurrentHashMap<>();

    private Examples() {}

    public static Plan plan(String name) {
        return PLANS.computeIfAbsent(name, unused -> Plan.of(Cluster.load(Path.of("../examples", name + ".yaml"))));
    }
}
