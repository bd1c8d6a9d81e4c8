package casca.cosim.leap;

import casca.cosim.netlist.Net;
import casca.cosim.netlist.Netlist;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The registers and memories, in groups that are evaluated together or not at all. Any grouping gives the same result.
 * A good one has together what tends to be busy together: here, what is in one instance and reads the same counters.
 */
final class Groups {
    /** Each is one bit of a word, whose last bit stands for the outputs. */
    static final int MOST = Long.SIZE - 1;

    /** How much of its logic a group must share with another to join it. */
    private static final double SHARED = 0.45;

    /** A group, its instance, and the nets that it computes or reads. */
    private record Candidate(Set<Net> group, String path, Set<Net> logic) {
        static Candidate of(Netlist netlist, Set<Net> group) {
            Candidate candidate = new Candidate(
                    group, netlist.declaration(group.iterator().next()).path(), new HashSet<>());
            group.stream().map(netlist.next()::get).filter(Objects::nonNull).forEach(candidate::collect);
            netlist.writes().stream()
                    .filter(write -> group.contains(write.memory()))
                    .forEach(write ->
                            List.of(write.enable(), write.index(), write.data()).forEach(candidate::collect));
            return candidate;
        }

        boolean fits(Candidate larger) {
            return (path.startsWith(larger.path) || (!path.isEmpty() && larger.path.startsWith(path)))
                    && logic.stream().filter(larger.logic::contains).count() > logic.size() * SHARED;
        }

        private void collect(Net net) {
            if (!net.is(Net.Op.CONSTANT) && logic.add(net)) {
                net.operands().forEach(this::collect);
            }
        }
    }

    private final List<Set<Net>> members = new ArrayList<>();
    private final Map<Net, Integer> groupOf = new HashMap<>();

    Groups(Netlist netlist, Map<Net, Counter> counters) {
        Map<String, Set<Net>> byKey = new TreeMap<>();
        netlist.next().forEach((register, next) -> {
            List<String> running = next.support().stream()
                    .filter(read ->
                            counters.containsKey(read) && counters.get(read).free())
                    .map(Net::name)
                    .toList();
            String key = netlist.declaration(register).path() + " " + running;
            byKey.computeIfAbsent(key, unused -> new TreeSet<>()).add(register);
        });
        for (Netlist.Write write : netlist.writes()) {
            String key = netlist.declaration(write.memory()).path() + " writes";
            byKey.computeIfAbsent(key, unused -> new TreeSet<>()).add(write.memory());
        }
        members.addAll(byKey.values());
        joinThoseThatShareLogic(netlist);
        while (members.size() > MOST) {
            joinTheSmallestNeighbours();
        }
        for (int group = 0; group < members.size(); group++) {
            for (Net member : members.get(group)) {
                groupOf.put(member, group);
            }
        }
    }

    int count() {
        return members.size();
    }

    Set<Net> members(int group) {
        return members.get(group);
    }

    /** Whether one group holds all of these. */
    boolean areTogether(Set<Net> stored) {
        return groupOf.keySet().containsAll(stored)
                && stored.stream().map(groupOf::get).distinct().count() == 1;
    }

    int of(Net member) {
        return Objects.requireNonNull(groupOf.get(member));
    }

    /** A group joins a larger one of its own, an inner or an outer instance, that computes much of its logic anyway. */
    private void joinThoseThatShareLogic(Netlist netlist) {
        List<Candidate> bySize = members.stream()
                .map(group -> Candidate.of(netlist, group))
                .sorted(Comparator.comparingInt(candidate -> -candidate.logic().size()))
                .toList();
        List<Candidate> hosts = new ArrayList<>();
        for (Candidate candidate : bySize) {
            Optional<Candidate> host = hosts.stream().filter(candidate::fits).findFirst();
            if (host.isPresent()) {
                members.remove(candidate.group());
                host.get().group().addAll(candidate.group());
            } else {
                hosts.add(candidate);
            }
        }
    }

    private void joinTheSmallestNeighbours() {
        int best = 0;
        for (int first = 1; first + 1 < members.size(); first++) {
            best = sizeOfPair(first) < sizeOfPair(best) ? first : best;
        }
        members.get(best).addAll(members.remove(best + 1));
    }

    private int sizeOfPair(int first) {
        return members.get(first).size() + members.get(first + 1).size();
    }
}
