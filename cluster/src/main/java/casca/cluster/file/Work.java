package casca.cluster.file;

import casca.cluster.Node;
import casca.cluster.Time;
import java.util.List;
import java.util.Optional;

/** What the hosts' programs do: the {@code tasks} and {@code chains} of a cluster file. */
public record Work(List<Task> tasks, List<Chain> chains) {
    public static final Work NONE = new Work(List.of(), List.of());

    /** A task, with the names of the messages or loose signals that it reads and writes. */
    public record Task(String name, Node node, Time takes, List<String> reads, List<String> writes, int line) {}

    /** A chain, whose tasks are among the cluster's. */
    public record Chain(String name, List<Task> tasks, Optional<Time> deadline, int line) {
        public Chain withDeadline(Optional<Time> newDeadline) {
            return new Chain(name, tasks, newDeadline, line);
        }
    }

    public Work withChains(List<Chain> newChains) {
        return new Work(tasks, newChains);
    }

    /** The tasks that write a message or a loose signal. */
    public List<Task> writersOf(String name) {
        return tasks.stream().filter(task -> task.writes.contains(name)).toList();
    }
}
