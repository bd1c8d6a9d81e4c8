package casca.gen.can;

/** Why a frame was dropped. The hardware gives the ordinal. */
public enum CanError {
    NONE,
    BIT,
    STUFF,
    CRC,
    FORM,
    ACKNOWLEDGE;

    public static final int BITS = 3;
}
