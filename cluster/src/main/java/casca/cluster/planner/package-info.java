/** From a cluster to its schedule and bounds. Internal: it may change in any release. */
@NullMarked
package casca.cluster.planner;

import org.jspecify.annotations.NullMarked;
