/** The logic beside the node on a board: the SPI host and the demo. Internal: not a supported API. */
@NullMarked
package casca.boards.demo;

import org.jspecify.annotations.NullMarked;
