/** Reading and writing DBC files. Internal: it may change in any release. */
@NullMarked
package casca.cluster.dbc;

import org.jspecify.annotations.NullMarked;
