package casca.cluster;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A message as the plan carries it: one from the cluster file, or one that the planner packed from loose signals. */
public interface PlannedMessage {
    /** Its place in {@link Plan#messages()}. */
    int index();

    /** The value of its {@code CASCA_MSG_} constant: its index, unless a lock file keeps a number unused. */
    default int number() {
        return index();
    }

    String name();

    /** One node, or two or three replicas in the order of their cells. Shadows are not listed. */
    List<Node> senders();

    /** Never includes a sender or a sender's shadow. */
    List<Node> receivers();

    /** 1 to 64. */
    int bytes();

    /** The period as scheduled, never longer than the one asked for; empty for an event. */
    Optional<Time> period();

    /** The period that the cluster file asks for; empty for an event. */
    Optional<Time> requestedPeriod();

    /** The shortest time between two occurrences of an event; empty for a periodic message. */
    Optional<Time> minGap();

    /** The longest latency that the cluster file allows. */
    Optional<Time> deadline();

    /** True when each write waits in a queue; false when a later write replaces an earlier one. */
    boolean queued();

    /** Whether the last value is sent again when the host wrote nothing new. */
    boolean repeats();

    /** Present when it is sent in event windows: the low 18 bits of its identifier. 0 wins. */
    OptionalInt windowPriority();

    /** How many times an event is sent again. Receivers deliver it once. */
    default int retries() {
        return 0;
    }

    /** The longest time from the sending host's write to the value's arrival at a receiving host, by its last try. */
    Time latencyBound();

    /**
     * The first instant of the system cycle by which a value must be written to go out in the next frame; it recurs
     * with the period. Empty for an event.
     */
    default Optional<Time> writeBy() {
        return Optional.empty();
    }

    /** When the value written by {@link #writeBy} is at every receiving host. It may lie in the next cycle. */
    default Optional<Time> ready() {
        return Optional.empty();
    }

    List<Signal> signals();

    /** Free text; empty when there is none. */
    String comment();
}
