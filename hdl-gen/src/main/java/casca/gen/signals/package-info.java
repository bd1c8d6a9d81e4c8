/** The C functions that pack and unpack a message's signals. Internal: it may change in any release. */
@NullMarked
package casca.gen.signals;

import org.jspecify.annotations.NullMarked;
