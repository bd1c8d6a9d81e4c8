/** Internal: what changes from one plan to another, and what that means for the boards in the field. */
@NullMarked
package casca.cluster.diff;

import org.jspecify.annotations.NullMarked;
