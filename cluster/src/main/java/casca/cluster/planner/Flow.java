package casca.cluster.planner;

import casca.cluster.Time;
import casca.cluster.file.ClusterSpec;
import casca.cluster.file.MessageSpec;
import casca.cluster.file.Work;
import casca.cluster.timing.Timing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** How values flow through a workload: its tasks and chains, with the indexes of their messages after packing. */
final class Flow {
    /** A task or a message, by its index. */
    record Step(boolean isTask, int index) {
        static Step task(int index) {
            return new Step(true, index);
        }

        static Step message(int index) {
            return new Step(false, index);
        }
    }

    /**
     * A task with its messages.
     *
     * @param pacers the periodic messages that it writes or, failing those, reads; the fastest gives its period
     */
    record Task(Work.Task spec, List<Integer> reads, List<Integer> writes, List<Integer> pacers) {}

    /**
     * A chain as the value passes it.
     *
     * @param stages each is one task, or all the periodic messages from one task to the next
     */
    record Chain(Work.Chain spec, List<List<Step>> stages) {
        long limitNanos() {
            return spec.deadline().map(Time::nanos).orElse(Long.MAX_VALUE);
        }

        Stream<Step> steps() {
            return stages.stream().flatMap(List::stream);
        }

        /** Follows a value from each start of the first task, until the pattern of all periods repeats. */
        long boundNanos(Timing timing, Function<Step, Turn> turns) {
            Turn first = turns.apply(stages.get(0).get(0));
            long repeat = steps().mapToLong(step -> turns.apply(step).period())
                    .reduce(first.period(), (a, b) -> a / Divisors.common(a, b) * b);
            long longest = 0;
            for (long start = first.begin(); start < first.begin() + repeat; start += first.period()) {
                long time = start;
                for (List<Step> stage : stages) {
                    long since = time;
                    for (Step step : stage) {
                        Turn turn = turns.apply(step);
                        time = Math.max(time, turn.nextBegin(since) + turn.length());
                    }
                }
                longest = Math.max(longest, time - start);
            }
            return timing.longestRealNanos((double) (longest + timing.windows().precision()));
        }
    }

    final List<Task> tasks;
    final List<Chain> chains;

    private final List<MessageSpec> messages;
    private final Map<String, Integer> indexByName = new HashMap<>();

    Flow(ClusterSpec cluster, List<MessageSpec> messages) {
        this.messages = messages;
        Set<String> declared = cluster.work().tasks().isEmpty() ? Set.of() : cluster.messageNames();
        for (int index = 0; index < messages.size() && !cluster.work().tasks().isEmpty(); index++) {
            MessageSpec message = messages.get(index);
            if (declared.contains(message.name())) {
                indexByName.put(message.name(), index);
            } else {
                int packed = index;
                message.signals().forEach(signal -> indexByName.putIfAbsent(signal.name(), packed));
            }
        }
        tasks = cluster.work().tasks().stream().map(this::task).toList();
        chains = cluster.work().chains().stream()
                .map(chain -> chain(chain, cluster.work().tasks()))
                .toList();
    }

    private Task task(Work.Task spec) {
        List<Integer> reads = indexes(spec.reads());
        List<Integer> writes = indexes(spec.writes());
        return new Task(spec, reads, writes, periodic(writes).isEmpty() ? periodic(reads) : periodic(writes));
    }

    private Chain chain(Work.Chain spec, List<Work.Task> all) {
        List<List<Step>> stages = new ArrayList<>();
        List<String> written = List.of();
        for (Work.Task task : spec.tasks()) {
            List<Integer> link = periodic(
                    indexes(written.stream().filter(task.reads()::contains).toList()));
            if (!link.isEmpty()) {
                stages.add(link.stream().map(Step::message).toList());
            }
            stages.add(List.of(Step.task(all.indexOf(task))));
            written = task.writes();
        }
        return new Chain(spec, stages);
    }

    private List<Integer> indexes(List<String> names) {
        return names.stream()
                .map(name -> Objects.requireNonNull(indexByName.get(name)))
                .distinct()
                .toList();
    }

    private List<Integer> periodic(List<Integer> indexes) {
        return indexes.stream()
                .filter(index -> messages.get(index).pace().periodic())
                .toList();
    }
}
