/** Reads a node's diagnostics from its UART. Internal: not a supported API. */
@NullMarked
package casca.boards.monitor;

import org.jspecify.annotations.NullMarked;
