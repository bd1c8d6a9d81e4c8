package casca.cosim.scenario;

import casca.cluster.Cluster;
import casca.cluster.Drift;
import casca.cluster.Frequency;
import casca.cluster.Node;
import casca.cluster.Time;
import casca.cluster.io.Problems;
import casca.cluster.io.Scalars;
import casca.cluster.io.TextFiles;
import casca.cluster.io.Yaml;
import casca.cluster.io.YamlMap;
import casca.cluster.io.YamlValue;
import casca.cosim.Fault;
import casca.cosim.engine.Femto;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Reads a scenario file for one cluster, and reports all its problems at once. */
public final class ScenarioReader {
    /** Far beyond any crystal, and beyond what CAN itself tolerates. */
    public static final double MOST_DRIFT_PPM = 100_000;

    private static final Function<String, Time> INSTANT = Scalars.time(Time.ZERO, Femto.LONGEST);
    private static final Function<String, Time> SPAN = Scalars.time(Time.ofNanos(1), Femto.LONGEST);
    private static final Function<String, Time> SIGNED = Scalars.time(Femto.LONGEST.times(-1), Femto.LONGEST);

    private final Cluster cluster;
    private final List<String> nodeNames;

    private ScenarioReader(Cluster cluster) {
        this.cluster = cluster;
        this.nodeNames = cluster.nodes().stream().map(Node::name).toList();
    }

    public static Scenario load(Path file, Cluster cluster) {
        return parse(TextFiles.read(file), file.toString(), cluster);
    }

    public static Scenario parse(String text, String fileName, Cluster cluster) {
        Problems problems = new Problems(fileName);
        Scenario scenario = new ScenarioReader(cluster).scenario(Yaml.parse(text, problems));
        problems.throwIfAny();
        return scenario;
    }

    /** Why a fault cannot strike this cluster. */
    public static Optional<String> misfit(Fault fault, Cluster cluster) {
        if (fault.channel().equals(Optional.of(Fault.Channel.B)) && cluster.channels() == 1) {
            return Optional.of("the cluster has only channel a; set `channels: 2` in the cluster file");
        }
        if (fault.kind() == Fault.Kind.SPLIT
                && fault.nodes().stream().distinct().count() == cluster.nodes().size()) {
            return Optional.of("a split needs a node on each side; list only one side");
        }
        return Optional.empty();
    }

    private Scenario scenario(YamlValue document) {
        YamlMap file = document.map("time", "seed", "nodes", "faults", "delay_error", "events", "measure_after_rounds");
        Map<String, NodeSetup> nodes = new HashMap<>();
        file.get("nodes").ifPresent(value -> {
            YamlMap byName = value.map(nodeNames);
            nodeNames.forEach(name -> byName.get(name).ifPresent(setup -> nodes.put(name, nodeSetup(setup))));
        });
        List<Fault> faults = new ArrayList<>();
        file.list("faults").forEach(entry -> fault(entry).ifPresent(faults::add));
        Scenario absent = Scenario.DEFAULT;
        return new Scenario(
                file.get("time", SPAN),
                file.get("seed", Scalars.whole(Long.MIN_VALUE, Long.MAX_VALUE)).orElse(absent.seed()),
                nodes,
                faults,
                file.get("delay_error", Scalars.time(Time.ofMillis(-1), Time.ofMillis(1)))
                        .orElse(absent.delayError()),
                file.get("events", Scalars.choice(Scenario.Events.class)).orElse(absent.events()),
                file.get("measure_after_rounds", Scalars.integer(0, 1_000_000)).orElse(absent.measureAfterRounds()));
    }

    private static NodeSetup nodeSetup(YamlValue value) {
        YamlMap node = value.map("drift", "drift_to", "ramp", "power_on", "clock");
        Optional<NodeSetup.Ramp> ramp = Optional.empty();
        if (node.has("drift_to") || node.has("ramp")) {
            Optional<Time> over = node.require("ramp", SPAN);
            ramp = node.require("drift_to", ScenarioReader::drift)
                    .flatMap(to -> over.map(time -> new NodeSetup.Ramp(to, time)));
        }
        return new NodeSetup(
                node.get("drift", ScenarioReader::drift),
                ramp,
                node.get("power_on", INSTANT),
                node.get("clock", Frequency::parse));
    }

    private static Drift drift(String text) {
        Drift drift = Drift.parse(text);
        if (Math.abs(drift.ppm()) > MOST_DRIFT_PPM) {
            throw Scalars.refusal(drift + " is too much; a drift is within ±100000 ppm");
        }
        return drift;
    }

    private Optional<Fault> fault(YamlValue value) {
        YamlMap entry = value.map("at", "kind", "node", "nodes", "for", "channel", "seen_by", "level", "size", "rate");
        Optional<Time> start = entry.require("at", INSTANT);
        Optional<Fault> fault = entry.require("kind", Scalars.choice(Fault.Kind.class))
                .flatMap(kind -> struck(entry, kind))
                .map(plain -> plain.at(start.orElse(Time.ZERO)));
        fault = refine(fault, entry, "for", entry.get("for", SPAN), Fault::lasting);
        fault = refine(fault, entry, "channel", channel(entry), Fault::on);
        fault = refine(fault, entry, "seen_by", names(entry, "seen_by"), Fault::seenBy);
        fault = refine(fault, entry, "level", entry.get("level", Scalars.choice(Fault.Level.class)), Fault::withLevel);
        fault = refine(fault, entry, "size", entry.get("size", SIGNED), Fault::withSize);
        fault = refine(fault, entry, "rate", entry.get("rate", Scalars::number), Fault::withRate);
        fault.flatMap(whole -> misfit(whole, cluster)).ifPresent(value::problem);
        return fault;
    }

    private Optional<Fault> struck(YamlMap entry, Fault.Kind kind) {
        String needed = kind.ofNode() ? "node" : kind == Fault.Kind.SPLIT ? "nodes" : "seen_by";
        for (String key : List.of("node", "nodes")) {
            if (entry.has(key) && !key.equals(needed)) {
                entry.problem(key, kind + " takes no `" + key + "`; use `" + needed + "`");
            }
        }
        if (kind.ofNode()) {
            return entry.require("node", Scalars.oneOf("node", nodeNames)).map(node -> Fault.of(kind, node));
        }
        if (kind == Fault.Kind.SPLIT) {
            return entry.require("nodes").flatMap(side -> names(entry, "nodes")).map(side -> Fault.of(kind, side));
        }
        return Optional.of(Fault.of(kind));
    }

    private static Optional<Fault.Channel> channel(YamlMap entry) {
        return entry.get("channel")
                .filter(value -> !value.text().orElse("both").equalsIgnoreCase("both"))
                .flatMap(value -> value.as(Scalars.choice(Fault.Channel.class)));
    }

    private Optional<String[]> names(YamlMap entry, String key) {
        if (entry.has(key) && entry.list(key).isEmpty()) {
            entry.problem(key, "the list is empty; name at least one node");
        }
        String[] names = entry.list(key).stream()
                .flatMap(name -> name.as(Scalars.oneOf("node", nodeNames)).stream())
                .toArray(String[]::new);
        return names.length == 0 ? Optional.empty() : Optional.of(names);
    }

    /** Applies one key to the fault, which itself knows whether the key suits its kind. */
    private static <T> Optional<Fault> refine(
            Optional<Fault> fault, YamlMap entry, String key, Optional<T> value, BiFunction<Fault, T, Fault> change) {
        try {
            return value.isEmpty() ? fault : fault.map(before -> change.apply(before, value.get()));
        } catch (IllegalArgumentException e) {
            entry.problem(key, e.getMessage() + "; change or remove `" + key + "`");
            return fault;
        }
    }
}
