package casca.cosim.scenario;

import casca.cluster.Cluster;
import casca.cluster.Length;
import casca.cluster.Node;
import casca.cluster.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One board on the simulated bus. The cluster file's nodes come first, then the boards that only the scenario has.
 *
 * @param address its station in the simulation, which for a node of the cluster file is that node's address
 * @param pins what its address pins are set to
 * @param plan what it was built from
 * @param stranger whether the cluster file has no such node: it has another plan or another address, or is one too many
 */
public record Board(
        String name, int address, Length position, Optional<String> shadowOf, int pins, Plan plan, boolean stranger)
        implements Node {
    public static final int LARGEST_ADDRESS = 31;
    /** Sets of stations are the bits of a long. */
    public static final int MOST_EXTRA = 16;

    /** An extra board is beside the node whose address it has, or else beside the first. */
    public static List<Board> all(Plan plan, Scenario scenario, Function<Path, Plan> planner) {
        List<Node> nodes = plan.cluster().nodes();
        List<Board> boards = new ArrayList<>();
        for (String name : names(plan.cluster(), scenario)) {
            int station = boards.size();
            NodeSetup setup = scenario.node(name);
            int pins = setup.address().orElse(station);
            boolean listed = station < nodes.size();
            Node place = nodes.get(listed ? station : pins < nodes.size() ? pins : 0);
            Plan own = setup.clusterFile()
                    .map(planner)
                    .filter(other -> !Likeness.of(plan, other))
                    .orElse(plan);
            boolean stranger = !listed || pins != station || !own.equals(plan);
            boards.add(new Board(
                    name,
                    station,
                    place.position(),
                    listed ? place.shadowOf() : Optional.empty(),
                    pins,
                    own,
                    stranger));
        }
        return List.copyOf(boards);
    }

    public static List<String> names(Cluster cluster, Scenario scenario) {
        return Stream.concat(cluster.nodes().stream().map(Node::name), scenario.nodes().keySet().stream())
                .distinct()
                .toList();
    }
}
