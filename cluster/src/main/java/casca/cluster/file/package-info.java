/** The cluster file: its keys, its checks and what it declares. Internal: it may change in any release. */
@NullMarked
package casca.cluster.file;

import org.jspecify.annotations.NullMarked;
