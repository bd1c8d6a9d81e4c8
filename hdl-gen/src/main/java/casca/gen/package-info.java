/** Internal: turns a plan into the files that a user takes away. */
@NullMarked
package casca.gen;

import org.jspecify.annotations.NullMarked;
