package casca.cluster.planner;

import casca.cluster.file.ClusterReader;
import casca.cluster.file.Reserve;
import casca.cluster.planner.Workload.Group;
import casca.cluster.timing.Timing;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The lengths of round that are worth trying, and the slots that each can hold. */
final class Rounds {
    private static final long MICROSECOND = 1000;
    static final long LONGEST = 1_000_000_000;
    private static final int PERIODS_TRIED = 6;

    /** A round may hold the most frequent message this many times, when nothing else fits. */
    private static final int MOST_REPEATS = 8;

    /** Round lengths from which deadlines pick, as periods pick their divisors. */
    private static final long[] STEPS = {100, 125, 160, 200, 250, 320, 400, 500, 640, 800};

    private Rounds() {}

    /** The load of a round changes only where it divides a period, so those are the lengths to try. */
    static List<Long> candidates(Workload workload) {
        if (workload.cluster.fixed().round().isPresent()) {
            return List.of(workload.cluster.fixed().round().get().nanos());
        }
        NavigableSet<Long> rounds = new TreeSet<>();
        for (long period : leadingPeriods(workload)) {
            for (int parts = 1; parts <= Divisors.MAX_ROUNDS; parts++) {
                rounds.add(period / parts / MICROSECOND * MICROSECOND);
                // A macrotick of several microseconds must divide the round.
                rounds.add(period / parts / (20 * MICROSECOND) * (20 * MICROSECOND));
            }
            for (int repeats = 2; repeats <= MOST_REPEATS; repeats++) {
                rounds.add(period * repeats / MICROSECOND * MICROSECOND);
            }
        }
        for (long decade = MICROSECOND; decade * STEPS[0] <= LONGEST; decade *= 10) {
            for (long step : STEPS) {
                rounds.add(decade * step);
            }
        }
        long least = fewestSlots(workload) * workload.longestFrameNanos();
        long most = Math.min(LONGEST, workload.tightestNanos * MOST_REPEATS);
        return least > most
                ? List.of()
                : List.copyOf(rounds.subSet(least, true, most, true).descendingSet());
    }

    static int fewestSlots(Workload workload) {
        int homes = workload.homes.count() + workload.cluster.growth().reserve().allSlots();
        return Math.max(homes, workload.cluster.fixed().slots().orElse(2));
    }

    /**
     * In a cycle of one round, a sender repeats one identifier, as a node does that tries a cold start. If that is all
     * that a faulty node's guardian hears, it lets cold-start frames out among the healthy nodes' frames.
     */
    static int fewestInACycle(Workload workload) {
        Reserve reserve = workload.cluster.growth().reserve();
        boolean twoSendersAndAListener =
                workload.homes.count() == 2 && workload.cluster.nodes().size() + reserve.addresses() > 2;
        return Math.max(reserve.rounds(), twoSendersAndAListener && workload.cluster.guardian() ? 2 : 1);
    }

    /** The timing with the most slots that work. */
    static Optional<Timing> fullest(Workload workload, long round, int silence) {
        int most = (int) Math.min(
                workload.cluster.fixed().slots().orElse(ClusterReader.MAX_SLOTS), round / workload.longestFrameNanos());
        for (int slots = most; slots >= fewestSlots(workload); slots--) {
            Timing timing = workload.timing(round, slots, silence);
            if (round % timing.macrotickNanos() != 0) {
                break;
            }
            if (timing.slotNanos() >= timing.shortestSlotNanos()) {
                return Optional.of(timing).filter(fitting -> fitting.problem().isEmpty());
            }
        }
        return Optional.empty();
    }

    /** The shortest periods, and those that load the bus most. */
    private static List<Long> leadingPeriods(Workload workload) {
        Map<Long, Double> loads = new TreeMap<>();
        for (Group group : workload.groups) {
            if (group.demand().pace().periodic()) {
                long period = group.demand().pace().interval().nanos();
                double frames = (double) group.messages().size()
                        * group.demand().homes().size();
                loads.merge(period, frames / period, Double::sum);
            }
        }
        Stream<Long> heaviest = loads.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey);
        return Stream.concat(loads.keySet().stream().limit(PERIODS_TRIED), heaviest.limit(PERIODS_TRIED))
                .distinct()
                .toList();
    }
}
