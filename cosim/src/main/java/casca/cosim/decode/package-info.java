/** Plays logic captures into the RTL receiver. Internal: not a supported API. */
@NullMarked
package casca.cosim.decode;

import org.jspecify.annotations.NullMarked;
