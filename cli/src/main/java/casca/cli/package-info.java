/** The {@code casca} command. Internal: not part of the supported API. */
@NullMarked
package casca.cli;

import org.jspecify.annotations.NullMarked;
