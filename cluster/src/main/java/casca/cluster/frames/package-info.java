/** Internal: the identifiers of a plan's frames, and the tags in them. docs/protocol.md has the layout. */
@NullMarked
package casca.cluster.frames;

import org.jspecify.annotations.NullMarked;
