package casca.cluster;

import java.util.List;
import java.util.Optional;

/** Tasks that hand a value on, as from a sensor to an actuator: {@code plan.chain("balance").latencyBound()}. */
public interface PlannedChain {
    String name();

    /** In the order in which the value passes them. */
    List<PlannedTask> tasks();

    /** The messages from the task at this place in {@link #tasks()} to the next; none when both are on one node. */
    List<PlannedMessage> messagesAfter(int place);

    /** The longest latency that the cluster file allows. */
    Optional<Time> deadline();

    /** The longest time from a start of the first task until the last one has acted on that value, or a newer one. */
    Time latencyBound();
}
