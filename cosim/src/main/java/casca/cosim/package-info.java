/** Runs clusters and single hardware blocks under Verilator. Supported API. */
@NullMarked
package casca.cosim;

import org.jspecify.annotations.NullMarked;
