/** Internal: the guardian, which keeps a faulty core off the bus. */
@NullMarked
package casca.gen.guard;

import org.jspecify.annotations.NullMarked;
