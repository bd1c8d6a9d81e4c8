/** Internal: the node's copy of global time. */
@NullMarked
package casca.gen.time;

import org.jspecify.annotations.NullMarked;
