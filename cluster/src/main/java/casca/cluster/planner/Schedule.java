package casca.cluster.planner;

import casca.cluster.planner.Flow.Step;
import casca.cluster.planner.Workload.Demand;
import casca.cluster.planner.Workload.Group;
import casca.cluster.timing.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A table in which every message has its cells, a start for every task, and the bounds that follow from it. */
final class Schedule {
    private record Job(int message, int stride, List<Integer> homes, int turn) {}

    final Workload workload;
    final Layout layout;
    final Table table;

    /** For each message, from a host's write to the receiving host. */
    final long[] bounds;

    /** For each message with cells of its own, the longest time from one instance to the next. */
    final long[] intervals;

    /** For each message, the longest time from an instance's first cell to its last. */
    final long[] spans;

    /** For each task, its first start in the cycle. */
    final long[] starts;

    private final boolean inTime;

    Schedule(Workload workload, Layout layout, Table table, long[] starts) {
        this.starts = starts;
        this.workload = workload;
        this.layout = layout;
        this.table = table;
        bounds = new long[workload.messages.size()];
        intervals = new long[bounds.length];
        spans = new long[bounds.length];
        measure();
        boolean met = EventWindows.bounds(workload, layout, table, bounds);
        for (Group group : workload.groups) {
            for (int index : group.messages()) {
                bounds[index] = group.demand().latencyBound(layout.timing(), intervals[index], spans[index]);
                met &= bounds[index] <= layout.limitNanos(group.demand().pace());
            }
        }
        inTime = met && workload.flow.chains.stream().allMatch(chain -> bound(chain) <= chain.limitNanos());
    }

    /** Places event windows, chains, other messages and other tasks. Empty when one finds no room or would be late. */
    static Optional<Schedule> place(Workload workload, Layout layout) {
        return EventWindows.place(workload, layout, emptyTable(workload, layout))
                .flatMap(windows -> workload.networks.isEmpty()
                        ? complete(workload, new Draft(workload, layout, windows, false))
                        : complete(workload, new Draft(workload, layout, windows.copy(), false))
                                .or(() -> complete(workload, new Draft(workload, layout, windows, true))));
    }

    /** Places all that a draft still lacks. */
    static Optional<Schedule> complete(Workload workload, Draft begun) {
        Optional<Draft> chained = Optional.of(begun);
        for (Network network : workload.networks) {
            chained = chained.flatMap(network::placeIn);
        }
        return chained.filter(draft -> jobs(workload, draft.layout).stream()
                        .allMatch(job -> draft.has(Step.message(job.message)) || place(draft.table, job)))
                .flatMap(Draft::withRemainingTasks)
                .map(draft -> new Schedule(workload, draft.layout, draft.table, draft.starts()))
                .filter(Schedule::inTime);
    }

    /** The turn of a periodic message that has its cells. */
    static Turn turnOf(Workload workload, Layout layout, Table table, int message, long period) {
        Demand demand = workload.demandOf(message);
        int[] cells = table.positionsOf(message);
        return Turn.ofMessage(layout, demand, cells[0], cells[demand.homes().size() - 1], period);
    }

    /** Of a task or a periodic message. */
    Turn turn(Step step) {
        if (!step.isTask()) {
            return turnOf(workload, layout, table, step.index(), intervals[step.index()]);
        }
        Flow.Task task = workload.flow.tasks.get(step.index());
        long period = task.pacers().stream()
                .mapToLong(index -> intervals[index])
                .min()
                .orElseThrow();
        return new Turn(
                starts[step.index()],
                layout.timing().taskNanos(task.spec().takes().nanos()),
                period);
    }

    long bound(Flow.Chain chain) {
        Map<Step, Turn> turns = new HashMap<>();
        return chain.boundNanos(layout.timing(), step -> turns.computeIfAbsent(step, this::turn));
    }

    /** Whether every message and chain meets its deadline, and every event its aim. */
    boolean inTime() {
        return inTime;
    }

    /**
     * The last step of planning. A node's most urgent event takes the home cells in which only a sync frame would go,
     * and the timing is worked out for the silences that the table really has. The table is changed in place.
     */
    Schedule finished() {
        workload.homes.slots().forEach(this::giveSpareHomeCells);
        Timing exact = workload.timing(layout.roundNanos(), layout.slots(), longestSilence());
        Schedule tightened = withTiming(exact);
        // Tasks start on the macroticks that they were placed with.
        boolean keepsStarts =
                starts.length == 0 || exact.macrotickNanos() == layout.timing().macrotickNanos();
        return exact.problem().isEmpty() && tightened.inTime && keepsStarts ? tightened : withTiming(layout.timing());
    }

    Schedule withTiming(Timing timing) {
        return new Schedule(
                workload, new Layout(timing, layout.rounds(), layout.silence(), Layout.NO_AIM), table, starts);
    }

    /** The home slot of the node that sends in a cell; {@link Table#NOBODY} for an empty cell or a window. */
    int senderAt(int position) {
        int index = table.messageAt(position);
        if (index >= 0) {
            return workload.homes.slotOf(workload.messages.get(index).senderOf(table.frameAt(position)));
        }
        int slot = position % table.slots;
        return index == Table.FREE && table.isHome(slot) ? slot : Table.NOBODY;
    }

    /** The reserved slots are the round's last. */
    private static Table emptyTable(Workload workload, Layout layout) {
        Table table = new Table(layout.slots(), layout.rounds(), workload.homes.slots(), layout.silence());
        int reserved = workload.cluster.growth().reserve().allSlots();
        IntStream.range(layout.slots() - reserved, layout.slots()).forEach(table::closeSlot);
        return table;
    }

    private static List<Job> jobs(Workload workload, Layout layout) {
        List<Job> jobs = new ArrayList<>();
        int[] turns = new int[layout.slots()];
        for (Group group : workload.groups) {
            int stride = layout.stride(group.demand());
            List<Integer> homes = group.demand().homes();
            for (int index : group.messages()) {
                jobs.add(new Job(index, stride, homes, turns[homes.get(0)]++));
            }
        }
        // Senders take turns: a node corrects its clock only from the frames of others.
        jobs.sort(Comparator.comparingInt(Job::stride)
                .thenComparingInt(job -> -job.homes.size())
                .thenComparingInt(Job::turn));
        return jobs;
    }

    private static boolean place(Table table, Job job) {
        if (job.stride == 0) {
            return false;
        }
        return job.homes.size() == 1
                ? table.placeOne(job.message, job.stride, job.homes.get(0))
                : table.placeSeveral(job.message, job.stride, job.homes);
    }

    /** Walks two cycles, to see the interval that crosses the cycle's end. */
    private void measure() {
        long[] began = new long[bounds.length];
        Arrays.fill(began, -1);
        for (int position = 0; position < 2 * table.size(); position++) {
            int index = table.messageAt(position);
            if (index < 0) {
                continue;
            }
            long now = layout.nanosAt(position);
            if (table.frameAt(position % table.size()) > 0) {
                spans[index] = Math.max(spans[index], now - began[index]);
            } else {
                intervals[index] = began[index] < 0 ? 0 : Math.max(intervals[index], now - began[index]);
                began[index] = now;
            }
        }
    }

    private void giveSpareHomeCells(int home) {
        Optional<Integer> urgent = workload.groups.stream()
                .filter(group -> isShortEventOf(group.demand(), home))
                .flatMap(group -> group.messages().stream())
                .filter(index -> intervals[index] > layout.roundNanos())
                .min(Comparator.comparingLong(
                        index -> workload.messages.get(index).pace().limitNanos()));
        for (int position = home; urgent.isPresent() && position < table.size(); position += table.slots) {
            if (table.messageAt(position) == Table.FREE) {
                table.put(position, table.size(), urgent.get(), 0);
            }
        }
    }

    private static boolean isShortEventOf(Demand demand, int home) {
        return !demand.pace().periodic() && demand.homes().equals(List.of(home));
    }

    /** The most rounds from one frame of a node to its next. */
    int longestSilence() {
        int[] last = new int[table.slots];
        int longest = 1;
        for (int position = 0; position < 2 * table.size(); position++) {
            int sender = senderAt(position % table.size());
            if (sender != Table.NOBODY) {
                longest = Math.max(longest, (position - last[sender] + table.slots - 1) / table.slots);
                last[sender] = position;
            }
        }
        return longest;
    }
}
