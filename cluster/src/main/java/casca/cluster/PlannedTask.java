package casca.cluster;

import java.util.List;

/** A piece of a host's program that starts at a planned instant: {@code plan.tasks().get(0).start()}. */
public interface PlannedTask {
    /** Its place in {@link Plan#tasks()}, and the value of its {@code CASCA_TASK_} constant. */
    int index();

    String name();

    Node node();

    /** The longest time that it runs. */
    Time takes();

    Time period();

    /** Its first start, in global time from the start of the system cycle. */
    Time start();

    /** What it reads as it starts. */
    List<PlannedMessage> reads();

    /** What it has written when it ends. */
    List<PlannedMessage> writes();
}
