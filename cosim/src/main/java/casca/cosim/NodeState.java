package casca.cosim;

/** Where a node is in its start-up. */
public enum NodeState {
    OFF,
    INIT,
    LISTEN,
    COLD_START,
    INTEGRATE,
    NORMAL
}
