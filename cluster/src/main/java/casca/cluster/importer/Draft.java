package casca.cluster.importer;

import casca.cluster.Time;
import casca.cluster.file.Names;
import casca.cluster.file.NodeReader;
import casca.cluster.io.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A cluster file under construction, with a note of each choice made on the way. */
final class Draft {
    static final Time DEFAULT_GAP = Time.ofMillis(1000);

    private final Map<String, String> nodeByOriginal = new LinkedHashMap<>();
    private final List<String> messageLines = new ArrayList<>();
    private final List<String> signalLines = new ArrayList<>();
    private final List<String> leftOver = new ArrayList<>();
    private final Map<String, Set<String>> subjectsByNote = new LinkedHashMap<>();
    private boolean carriesAnything;

    /**
     * Chooses the nodes.
     *
     * @param named every node that the file names, in order
     * @param senders the sender of each message or signal
     */
    Draft(List<String> named, List<String> senders) {
        Map<String, Integer> sent = new HashMap<>();
        senders.forEach(sender -> sent.merge(sender, 1, Integer::sum));
        Set<String> all = new LinkedHashSet<>(named);
        Set<String> kept = all.size() <= NodeReader.MAX_NODES
                ? all
                : all.stream()
                        .filter(sent::containsKey)
                        .sorted(Comparator.comparing(node -> -sent.getOrDefault(node, 0)))
                        .limit(NodeReader.MAX_NODES)
                        .collect(Collectors.toSet());
        Names names = new Names();
        for (String node : all) {
            if (kept.contains(node)) {
                nodeByOriginal.put(node, rename(names, node));
            } else if (sent.containsKey(node)) {
                note("left out, with what they send, since a cluster has at most 32 nodes and these send least", node);
            } else {
                note("left out, since a cluster has at most 32 nodes and these send nothing", node);
            }
        }
        if (nodeByOriginal.size() == 1) {
            String listener = names.claim("listener");
            nodeByOriginal.put("\n", listener);
            note("added as a node, since frames need somebody to acknowledge them", listener);
        }
    }

    /** The cluster's name for a node of the file; empty when it was left out. */
    Optional<String> node(String original) {
        return Optional.ofNullable(nodeByOriginal.get(original));
    }

    /** The receivers that are in the cluster, without the sender. */
    List<String> receivers(List<String> originals, String sender) {
        return originals.stream()
                .distinct()
                .filter(original -> !original.equals(sender))
                .flatMap(original -> node(original).stream())
                .toList();
    }

    /** A valid, unused name, noted if it had to change. */
    String rename(Names names, String original) {
        String name = names.claim(original);
        if (!name.equals(original)) {
            note("renamed, to be valid and unique in C and Verilog", Problems.quote(original) + " to " + name);
        }
        return name;
    }

    /** Notes that {@code text} holds for {@code subject}; all subjects of one text are listed together. */
    void note(String text, String subject) {
        subjectsByNote.computeIfAbsent(text, key -> new LinkedHashSet<>()).add(subject);
    }

    void addMessage(Entry message) {
        messageLines.addAll(message.lines());
        carriesAnything = true;
    }

    void addSignal(Entry signal) {
        signalLines.addAll(signal.lines());
        carriesAnything = true;
    }

    /** Keeps a line of the file as a comment at the end of the cluster file. */
    void leaveOver(String original) {
        leftOver.add(Entry.comment(original));
    }

    boolean carriesAnything() {
        return carriesAnything;
    }

    List<String> notes() {
        return subjectsByNote.entrySet().stream()
                .map(note -> Problems.printable(note.getKey() + ": " + String.join(", ", note.getValue())))
                .toList();
    }

    String yaml(String name) {
        List<String> lines = new ArrayList<>();
        lines.add("# Written by casca import. Set the clock and the nodes' positions to suit the hardware.");
        notes().forEach(note -> lines.add(Entry.comment("Note: " + note)));
        Collections.addAll(lines, "name: " + Entry.name(name), "bitrate: 1 Mbit/s", "nodes:");
        nodeByOriginal.values().forEach(node -> lines.add("  - {name: " + Entry.name(node) + "}"));
        addSection(lines, "messages:", "  ", messageLines);
        addSection(lines, "signals:", "  ", signalLines);
        addSection(lines, "\n# Not carried:", "", leftOver);
        return String.join("\n", lines) + "\n";
    }

    private static void addSection(List<String> lines, String heading, String indent, List<String> body) {
        if (!body.isEmpty()) {
            lines.add(heading);
            body.forEach(line -> lines.add(indent + line));
        }
    }
}
