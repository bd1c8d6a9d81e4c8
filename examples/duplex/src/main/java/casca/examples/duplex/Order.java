package casca.examples.duplex;

/** What the actuator tells both controllers. One sender decides, so both change over in the same round. */
enum Order {
    RUN,
    TEST,
    STOP
}
