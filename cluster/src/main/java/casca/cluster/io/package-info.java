/** Reading and writing users' files: encodings, YAML, problem lists, JSON. Internal: it may change in any release. */
@NullMarked
package casca.cluster.io;

import org.jspecify.annotations.NullMarked;
