package casca.cluster.planner;

import casca.cluster.PlannedChain;
import casca.cluster.PlannedMessage;
import casca.cluster.PlannedTask;
import casca.cluster.Time;
import java.util.List;
import java.util.Optional;

/** A chain together with what the schedule gives it. {@code links} has an entry for each task. */
record ScheduledChain(
        String name,
        List<PlannedTask> tasks,
        List<List<PlannedMessage>> links,
        Optional<Time> deadline,
        Time latencyBound)
        implements PlannedChain {

    @Override
    public List<PlannedMessage> messagesAfter(int place) {
        return links.get(place);
    }

    @Override
    public String toString() {
        return name;
    }
}
