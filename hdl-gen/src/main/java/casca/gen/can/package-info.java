/** Internal: the CAN layer: bit timing and the bit stream. */
@NullMarked
package casca.gen.can;

import org.jspecify.annotations.NullMarked;
