/** Finds and runs outside programs. Internal: not part of the supported API. */
@NullMarked
package casca.tools;

import org.jspecify.annotations.NullMarked;
