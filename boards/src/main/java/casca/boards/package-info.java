/** Boards, bitstreams and programming. Internal: not a supported API. */
@NullMarked
package casca.boards;

import org.jspecify.annotations.NullMarked;
