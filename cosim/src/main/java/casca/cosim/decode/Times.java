package casca.cosim.decode;

import casca.cluster.io.Problems;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Objects;

/** The times in a capture, as nanoseconds. */
final class Times {
    /** A pattern for the units that {@link #nanosPer} knows. */
    static final String UNITS = "fs|ps|ns|us|ms|s";

    private static final Map<String, Integer> EXPONENTS = Map.of("fs", -6, "ps", -3, "ns", 0, "us", 3, "ms", 6, "s", 9);
    private static final int MOST_DIGITS = 40;
    /** Leaves room for differences and for rounding to a clock. */
    private static final BigDecimal LIMIT = BigDecimal.valueOf(Long.MAX_VALUE / 4);

    private Times() {}

    static BigDecimal nanosPer(String unit) {
        return BigDecimal.ONE.scaleByPowerOfTen(Objects.requireNonNull(EXPONENTS.get(unit)));
    }

    static long nanos(String number, BigDecimal nanosPerUnit, Lines source) {
        try {
            BigDecimal value = new BigDecimal(number.length() > MOST_DIGITS ? "" : number);
            if (Math.abs(value.scale()) <= MOST_DIGITS) {
                BigDecimal nanos = value.multiply(nanosPerUnit);
                if (nanos.abs().compareTo(LIMIT) <= 0) {
                    return nanos.setScale(0, RoundingMode.HALF_UP).longValueExact();
                }
            }
            throw source.problem("the time " + Problems.quote(number) + " is out of range; check its unit");
        } catch (NumberFormatException e) {
            throw source.problem(Problems.quote(number) + " is not a time; write a plain number, such as 125000");
        }
    }
}
