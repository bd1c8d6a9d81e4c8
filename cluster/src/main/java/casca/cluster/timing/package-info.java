/** Internal: the arithmetic behind a plan's slot lengths, windows and bounds. docs/protocol.md derives it. */
@NullMarked
package casca.cluster.timing;

import org.jspecify.annotations.NullMarked;
