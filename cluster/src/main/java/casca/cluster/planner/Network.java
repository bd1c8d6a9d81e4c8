package casca.cluster.planner;

import casca.cluster.planner.Flow.Chain;
import casca.cluster.planner.Flow.Step;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Chains that share tasks or messages, and are therefore placed together. */
final class Network {
    private static final int MOST_BEGINNINGS = 64;

    private final List<Chain> chains;
    private final Map<Step, Set<Step>> before = new HashMap<>();
    private final Map<Step, Set<Step>> after = new HashMap<>();
    private final Set<Step> firsts = new HashSet<>();
    private final Set<Step> lasts = new HashSet<>();

    /** Each step after those that it waits for; the most urgent chain's come first. */
    private final List<Step> order = new ArrayList<>();

    private Network(List<Chain> chains) {
        this.chains = chains;
        for (Chain chain : chains) {
            List<List<Step>> stages = chain.stages();
            firsts.addAll(stages.get(0));
            lasts.addAll(stages.get(stages.size() - 1));
            for (int i = 1; i < stages.size(); i++) {
                for (Step from : stages.get(i - 1)) {
                    stages.get(i).forEach(to -> link(from, to));
                }
            }
        }
        Set<Step> ordered = new LinkedHashSet<>();
        chains.stream().flatMap(Chain::steps).forEach(step -> addInOrder(step, ordered));
        order.addAll(ordered);
    }

    /** The most urgent first. */
    static List<Network> of(List<Chain> all) {
        List<Chain> left = new ArrayList<>(all);
        left.sort(Comparator.comparingLong(Chain::limitNanos));
        List<Network> networks = new ArrayList<>();
        while (!left.isEmpty()) {
            Set<Step> steps = new HashSet<>(left.get(0).steps().toList());
            List<Chain> joined = List.of();
            for (int known = -1; known < joined.size(); ) {
                known = joined.size();
                joined = left.stream()
                        .filter(chain -> chain.steps().anyMatch(steps::contains))
                        .toList();
                joined.forEach(chain -> chain.steps().forEach(steps::add));
            }
            left.removeAll(joined);
            networks.add(new Network(joined));
        }
        return networks;
    }

    /** The work of {@link #placeIn}, in cells as the search counts them. */
    int effort(Layout layout) {
        return order.size() * Math.min(MOST_BEGINNINGS, layout.slots() * layout.rounds());
    }

    /** Tries beginnings all over the longest period, and keeps the one that meets the deadlines and is quickest. */
    Optional<Draft> placeIn(Draft draft) {
        int positions = order.stream().mapToInt(draft::stride).max().orElseThrow();
        int spacing = positions / MOST_BEGINNINGS | 1;
        Optional<Draft> best = Optional.empty();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < Math.min(positions, MOST_BEGINNINGS); i++) {
            Draft trial = draft.copy();
            if (placeFrom(trial, draft.layout.nanosAt((long) i * spacing))) {
                long total = totalBound(trial);
                if (total < least) {
                    least = total;
                    best = Optional.of(trial);
                }
            }
        }
        return best;
    }

    /**
     * Three passes. Everything goes as early as it can, which fixes the chains' ends. Then all else moves up to those
     * ends. Last, a task in the middle goes back to where its input is ready, so that spare time covers an overrun.
     */
    private boolean placeFrom(Draft draft, long beginning) {
        for (Step step : order) {
            if (!draft.putEarliest(step, inputsReady(draft, step).orElse(beginning))) {
                return false;
            }
        }
        boolean placed = true;
        for (int i = order.size() - 1; placed && i >= 0; i--) {
            Step step = order.get(i);
            Optional<Long> needed = neighbours(after, step).stream()
                    .map(next -> draft.turn(next).begin())
                    .min(Long::compare);
            placed = needed.isEmpty() || lasts.contains(step) || draft.putLatest(step, needed.get());
        }
        for (Step step : order) {
            if (placed && step.isTask() && !firsts.contains(step)) {
                placed = inputsReady(draft, step)
                        .map(ready -> draft.putEarliest(step, ready))
                        .orElse(true);
            }
        }
        return placed;
    }

    private Optional<Long> inputsReady(Draft draft, Step step) {
        return neighbours(before, step).stream()
                .map(earlier -> draft.turn(earlier).end())
                .max(Long::compare);
    }

    /** {@code Long.MAX_VALUE} when a chain is late. */
    private long totalBound(Draft draft) {
        long total = 0;
        for (Chain chain : chains) {
            long bound = chain.boundNanos(draft.layout.timing(), draft::turn);
            if (bound > chain.limitNanos()) {
                return Long.MAX_VALUE;
            }
            total += bound;
        }
        return total;
    }

    /** A link that would close a circle is left out: its value waits for the next period. */
    private void link(Step from, Step to) {
        if (!leadsTo(to, from, new HashSet<>())) {
            after.computeIfAbsent(from, step -> new LinkedHashSet<>()).add(to);
            before.computeIfAbsent(to, step -> new LinkedHashSet<>()).add(from);
        }
    }

    private boolean leadsTo(Step from, Step goal, Set<Step> seen) {
        for (Step next : neighbours(after, from)) {
            if (next.equals(goal) || (seen.add(next) && leadsTo(next, goal, seen))) {
                return true;
            }
        }
        return false;
    }

    private void addInOrder(Step step, Set<Step> ordered) {
        if (!ordered.contains(step)) {
            neighbours(before, step).forEach(earlier -> addInOrder(earlier, ordered));
            ordered.add(step);
        }
    }

    private static Set<Step> neighbours(Map<Step, Set<Step>> links, Step step) {
        return links.getOrDefault(step, Set.of());
    }
}
