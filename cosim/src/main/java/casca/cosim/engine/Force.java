package casca.cosim.engine;

/** What a disturbance does to the level that a station sees. {@code receiver.h} has the same order. */
public enum Force {
    NONE,
    DOMINANT,
    RECESSIVE,
    INVERTED
}
