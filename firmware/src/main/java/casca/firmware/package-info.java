/** Internal: the compiled firmware, and the constants that it shares with the hardware. */
@NullMarked
package casca.firmware;

import org.jspecify.annotations.NullMarked;
