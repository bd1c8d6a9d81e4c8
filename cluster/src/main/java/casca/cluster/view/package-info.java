/** A plan as text and as JSON. Internal: it may change in any release. */
@NullMarked
package casca.cluster.view;

import org.jspecify.annotations.NullMarked;
