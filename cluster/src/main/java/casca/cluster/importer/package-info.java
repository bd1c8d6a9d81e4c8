/** Turns DBC files and signal tables into cluster files. Internal: it may change in any release. */
@NullMarked
package casca.cluster.importer;

import org.jspecify.annotations.NullMarked;
