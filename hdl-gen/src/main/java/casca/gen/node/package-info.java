/** Internal: the node: its blocks wired to the soft core, and the core's memory image. */
@NullMarked
package casca.gen.node;

import org.jspecify.annotations.NullMarked;
