package casca.examples.duplex;

/** What a controller reports of itself. */
enum Health {
    RUNNING,
    PASSED,
    FAILED,
    RECOVERED
}
