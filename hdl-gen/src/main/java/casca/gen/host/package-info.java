/** Internal: what the host sees: registers, mailboxes and the driver. */
@NullMarked
package casca.gen.host;

import org.jspecify.annotations.NullMarked;
