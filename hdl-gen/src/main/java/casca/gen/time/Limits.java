package casca.gen.time;

import casca.hdl.Module;
import casca.hdl.Signal;

/** Comparisons with a constant, for a value that is much wider than the constant. */
public final class Limits {
    private Limits() {}

    /** As {@code value.le(limit)}. Synthesis spends a logic cell on each bit of that, and here only on the low ones. */
    public static Signal atMost(Signal value, long limit) {
        int bits = Module.bitsFor(limit);
        return bits >= value.width()
                ? value.le(limit)
                : value.bits(value.width() - 1, bits)
                        .isZero()
                        .and(value.low(bits).le(limit));
    }
}
