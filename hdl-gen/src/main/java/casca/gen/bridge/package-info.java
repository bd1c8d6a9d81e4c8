/** What joins a node to a user's design: the AXI4-Lite and SPI hosts, and project files. Internal: not a supported API. */
@NullMarked
package casca.gen.bridge;

import org.jspecify.annotations.NullMarked;
