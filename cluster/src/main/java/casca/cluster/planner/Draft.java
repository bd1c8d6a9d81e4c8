package casca.cluster.planner;

import casca.cluster.planner.Flow.Step;
import casca.cluster.planner.Flow.Task;
import casca.cluster.planner.Workload.Demand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;

/** Cells and task starts while they are given out. Putting a step that has a place moves it, unless it is kept. */
final class Draft {
    final Layout layout;
    final Table table;

    private final Workload workload;
    private final boolean keepsHome;
    private final Map<Step, Turn> turns = new HashMap<>();
    private final Set<Step> kept = new HashSet<>();
    private final Map<Integer, Integer> keptStrides = new HashMap<>();

    /** With {@code keepsHome}, a chain's message waits for its sender's home slot, which leaves more room to others. */
    Draft(Workload workload, Layout layout, Table table, boolean keepsHome) {
        this.workload = workload;
        this.layout = layout;
        this.table = table;
        this.keepsHome = keepsHome;
    }

    Draft copy() {
        Draft copy = new Draft(workload, layout, table.copy(), keepsHome);
        copy.turns.putAll(turns);
        copy.kept.addAll(kept);
        copy.keptStrides.putAll(keptStrides);
        return copy;
    }

    /** Leaves a message in the cells that the table has for it. */
    void keepMessage(int index, int stride) {
        keptStrides.put(index, stride);
        turns.put(Step.message(index), turnInTable(index));
        kept.add(Step.message(index));
    }

    /** Gives a task this start for good, after its messages. False if it is not free. */
    boolean keepTask(int index, long start) {
        Step step = Step.task(index);
        return putEarliest(step, start) && turn(step).begin() == start && kept.add(step);
    }

    boolean has(Step step) {
        return turns.containsKey(step);
    }

    Turn turn(Step step) {
        return Objects.requireNonNull(turns.get(step));
    }

    /** The positions from one turn of a step to its next. */
    int stride(Step step) {
        List<Integer> messages = step.isTask() ? task(step).pacers() : List.of(step.index());
        return messages.stream()
                .mapToInt(index -> keptStrides.getOrDefault(index, layout.stride(workload.demandOf(index))))
                .min()
                .orElseThrow();
    }

    /** The first start of each task in the cycle. */
    long[] starts() {
        return IntStream.range(0, workload.flow.tasks.size())
                .mapToLong(index -> turn(Step.task(index)).nextBegin(0))
                .toArray();
    }

    /** Gives a step the first free turn that begins at {@code time} or later. False if it has none in a whole period. */
    boolean putEarliest(Step step, long time) {
        if (kept.contains(step)) {
            return pickTurn(step, time);
        }
        return step.isTask()
                ? putTask(step, time, Turn::laterToClear)
                : putMessage(step, layout.positionFrom(time) + 1, 1, end -> true);
    }

    /** As {@link #putEarliest}, for the last that ends by {@code time}. */
    boolean putLatest(Step step, long time) {
        if (kept.contains(step)) {
            return pickTurn(step, time - turn(step).length() - turn(step).period() + 1);
        }
        return step.isTask()
                ? putTask(step, time - length(step), (turn, other) -> -turn.earlierToClear(other))
                : putMessage(step, layout.positionFrom(time), -1, end -> end <= time);
    }

    /**
     * Places the tasks of no chain, once all messages have their cells: each just before what it writes, or else just
     * after what it reads. Where that leaves gaps too small for the rest, they go back to back.
     */
    Optional<Draft> withRemainingTasks() {
        List<Step> remaining = IntStream.range(0, workload.flow.tasks.size())
                .mapToObj(Step::task)
                .filter(step -> !has(step))
                .sorted(Comparator.comparingInt(this::stride).thenComparingLong(step -> -length(step)))
                .toList();
        if (remaining.isEmpty()) {
            return Optional.of(this);
        }
        Draft near = copy();
        if (remaining.stream().allMatch(near::putNearItsMessage)) {
            return Optional.of(near);
        }
        return Optional.of(copy()).filter(packed -> remaining.stream().allMatch(packed::putBehindAnother));
    }

    /** Goes on from a kept step's first turn that begins at {@code time} or later. */
    private boolean pickTurn(Step step, long time) {
        Turn turn = turn(step);
        turns.put(step, turn.shifted(turn.nextBegin(time) - turn.begin()));
        return true;
    }

    private boolean putNearItsMessage(Step step) {
        Task task = task(step);
        int index = task.pacers().stream()
                .min(Comparator.comparingInt(pacer -> stride(Step.message(pacer))))
                .orElseThrow();
        Turn message = turnInTable(index);
        return task.writes().contains(index) ? putLatest(step, message.begin()) : putEarliest(step, message.end());
    }

    private boolean putBehindAnother(Step step) {
        return putEarliest(
                step, rivals(step).stream().mapToLong(Turn::end).min().orElse(0));
    }

    private boolean putTask(Step step, long from, ToLongBiFunction<Turn, Turn> shiftToClear) {
        turns.remove(step);
        List<Turn> rivals = rivals(step);
        Turn turn = new Turn(from, length(step), layout.nanosAt(stride(step)));
        while (turn.length() <= turn.period() && Math.abs(turn.begin() - from) < turn.period()) {
            long shift = 0;
            for (int i = 0; shift == 0 && i < rivals.size(); i++) {
                shift = shiftToClear.applyAsLong(turn, rivals.get(i));
            }
            if (shift == 0) {
                turns.put(step, turn);
                return true;
            }
            turn = turn.shifted(shift);
        }
        return false;
    }

    /** The turns of the tasks that are already placed on this one's node. */
    private List<Turn> rivals(Step step) {
        List<Turn> rivals = new ArrayList<>();
        for (int index = 0; index < workload.flow.tasks.size(); index++) {
            Step other = Step.task(index);
            if (task(other).spec().node().equals(task(step).spec().node()) && has(other)) {
                rivals.add(turn(other));
            }
        }
        return rivals;
    }

    private boolean putMessage(Step step, long from, int direction, LongPredicate endsInTime) {
        if (turns.remove(step) != null) {
            table.remove(step.index());
        }
        Demand demand = workload.demandOf(step.index());
        int stride = stride(step);
        int home = demand.homes().get(0);
        boolean onlyHome = keepsHome
                && IntStream.iterate(home, first -> first < stride, first -> first + table.slots)
                        .anyMatch(first -> table.nearestCells(first, stride, demand.homes()).length > 0);
        // Going back, the first tries end too late, for as long as a period and two slots.
        for (long first = from; Math.abs(first - from) < 2L * stride + 2L * table.slots; first += direction) {
            int inPeriod = Math.floorMod(first, stride);
            int[] cells = table.nearestCells(inPeriod, stride, demand.homes());
            if (cells.length == 0 || (onlyHome && inPeriod % table.slots != home)) {
                continue;
            }
            long last = first + cells[cells.length - 1] - inPeriod;
            Turn turn = Turn.ofMessage(layout, demand, first, last, layout.nanosAt(stride));
            if (endsInTime.test(turn.end())) {
                for (int frame = 0; frame < cells.length; frame++) {
                    table.put(cells[frame], stride, step.index(), frame);
                }
                turns.put(step, turn);
                return true;
            }
        }
        return false;
    }

    private Turn turnInTable(int message) {
        return Schedule.turnOf(workload, layout, table, message, layout.nanosAt(stride(Step.message(message))));
    }

    private long length(Step task) {
        return layout.timing().taskNanos(task(task).spec().takes().nanos());
    }

    private Task task(Step step) {
        return workload.flow.tasks.get(step.index());
    }
}
