package casca.firmware;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The constants of the firmware's {@code layout.h}, so that hardware and driver cannot disagree with it. */
public final class Layout {
    private static final Map<String, Integer> VALUES = Pattern.compile(
                    "^#define (\\w+) (-?\\w+)\\r?$", Pattern.MULTILINE)
            .matcher(new String(Firmware.resource("layout.h"), StandardCharsets.UTF_8))
            .results()
            .collect(Collectors.toUnmodifiableMap(match -> match.group(1), match -> Integer.decode(match.group(2))));

    private Layout() {}

    public static int value(String name) {
        Integer value = VALUES.get(name);
        if (value == null) {
            throw new IllegalArgumentException("layout.h does not define " + name);
        }
        return value;
    }

    /** The place of a constant's lowest set bit. */
    public static int bit(String name) {
        return Integer.numberOfTrailingZeros(value(name));
    }
}
