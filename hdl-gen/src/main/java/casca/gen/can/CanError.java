package casca.gen.can;

import java.util.Arrays;

/** Why a frame was dropped. */
public enum CanError {
    NONE(0),
    BIT(1),
    STUFF(2),
    CRC(3),
    FORM(4),
    ACKNOWLEDGE(5);

    public static final int BITS = 3;

    private final int code;

    CanError(int code) {
        this.code = code;
    }

    public static CanError of(long code) {
        return Arrays.stream(values())
                .filter(error -> error.code == code)
                .findFirst()
                .orElseThrow();
    }

    /** Its value on the {@code error} port. */
    int code() {
        return code;
    }
}
