/** An example: the host programs of a duplex controller. */
@NullMarked
package casca.examples.duplex;

import org.jspecify.annotations.NullMarked;
