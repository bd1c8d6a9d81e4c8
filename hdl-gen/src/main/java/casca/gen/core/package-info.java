/** The RISC-V soft core that runs a node's firmware. Internal: not a supported API. */
@NullMarked
package casca.gen.core;

import org.jspecify.annotations.NullMarked;
