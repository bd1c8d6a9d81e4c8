package casca.cluster.planner;

import casca.cluster.Cluster;
import casca.cluster.Plan;

/** Plans a cluster. */
public final class Planner {
    private Planner() {}

    public static Plan plan(Cluster cluster) {
        throw new UnsupportedOperationException();
    }
}
