package casca.cluster.planner;

import casca.cluster.Node;
import casca.cluster.PlannedMessage;
import casca.cluster.PlannedTask;
import casca.cluster.Time;
import java.util.List;

/** A task together with what the schedule gives it. */
record ScheduledTask(
        int index,
        String name,
        Node node,
        Time takes,
        Time period,
        Time start,
        List<PlannedMessage> reads,
        List<PlannedMessage> writes)
        implements PlannedTask {

    @Override
    public String toString() {
        return name;
    }
}
