package casca.cluster.dbc;

import casca.cluster.Cell;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.PlannedMessage;
import casca.cluster.Signal;
import casca.cluster.file.MessageSpec;
import casca.cluster.file.Names;
import casca.cluster.file.SignalSpec;
import casca.cluster.io.Numbers;
import casca.cluster.io.Problems;
import casca.cluster.view.PlanFacts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Describes a plan's bus to ordinary CAN tools. An identifier states the time, so a message has one DBC frame for each
 * of its cells, all with the same signals.
 */
public final class DbcWriter {
    private static final int EXTENSION_BITS = 18;

    private final Plan plan;
    private final Names frameNames = new Names();
    private final Map<List<Integer>, List<SignalSpec>> signalsByPart = new HashMap<>();
    private final StringBuilder frames = new StringBuilder();
    private final StringBuilder comments = new StringBuilder();
    private final StringBuilder cycleTimes = new StringBuilder();
    private final StringBuilder valueTypes = new StringBuilder();

    private DbcWriter(Plan plan) {
        this.plan = plan;
    }

    /** The text of {@code cluster.dbc}. */
    public static String of(Plan plan) {
        DbcWriter writer = new DbcWriter(plan);
        plan.cells().forEach(writer::add);
        return """
                VERSION ""

                NS_ :
                    CM_
                    BA_DEF_
                    BA_
                    BA_DEF_DEF_
                    SIG_VALTYPE_

                BS_:

                BU_: %s
                %s
                CM_ "CASCA cluster %s. An identifier is slot << 6 | round. A frame without data is stale.";
                %sBA_DEF_ "Baudrate" INT 0 1000000;
                BA_DEF_ BO_ "GenMsgCycleTime" FLOAT 0 1000000;
                BA_DEF_DEF_ "Baudrate" 1000000;
                BA_DEF_DEF_ "GenMsgCycleTime" 0;
                BA_ "Baudrate" %s;
                %s%s"""
                .formatted(
                        names(plan.cluster().nodes(), " "),
                        writer.frames,
                        plan.cluster().name(),
                        writer.comments,
                        plan.cluster().bitrate().bitsPerSecond(),
                        writer.cycleTimes,
                        writer.valueTypes);
    }

    private void add(Cell cell) {
        String place = "_r" + cell.round() + "_s" + cell.slot();
        long extended = Dbc.EXTENDED | (long) cell.identifier() << EXTENSION_BITS;
        if (cell.kind() == Cell.Kind.EVENT) {
            for (PlannedMessage event : plan.messages()) {
                event.windowPriority()
                        .ifPresent(priority -> addFrame(
                                extended | priority, place, event.senders().get(0), event, 0));
            }
            return;
        }
        Node sender = cell.sender().orElseThrow();
        cycleTimes.append("BA_ \"GenMsgCycleTime\" BO_ " + cell.identifier() + " "
                + Numbers.plain(PlanFacts.cycle(plan).nanos() / 1e6) + ";\n");
        if (cell.kind() == Cell.Kind.SYNC) {
            addHeading(cell.identifier(), "sync" + place, 0, sender);
            return;
        }
        PlannedMessage message = cell.message().orElseThrow();
        addFrame(cell.identifier(), place, sender, message, cell.part());
        for (Node node : plan.cluster().nodes()) {
            if (node.shadowOf().filter(sender.name()::equals).isPresent()) {
                addFrame(extended | node.address(), place + "_shadow", node, message, cell.part());
            }
        }
    }

    private void addHeading(long id, String name, int bytes, Node sender) {
        frames.append("\nBO_ " + id + " " + frameNames.claim(name) + ": " + bytes + " " + word(sender.name()) + "\n");
    }

    private void addFrame(long id, String place, Node sender, PlannedMessage message, int part) {
        int bytes = Math.min(MessageSpec.FRAME_BYTES, message.bytes() - part * MessageSpec.FRAME_BYTES);
        addHeading(id, message.name() + place, bytes, sender);
        boolean first = !signalsByPart.containsKey(List.of(message.index(), part));
        if (first && !message.comment().isEmpty()) {
            comments.append("CM_ BO_ " + id + " " + quoted(message.comment()) + ";\n");
        }
        String receivers = message.receivers().isEmpty() ? Dbc.NOBODY : names(message.receivers(), ",");
        for (SignalSpec signal :
                signalsByPart.computeIfAbsent(List.of(message.index(), part), key -> signalsIn(message, part, bytes))) {
            String name = word(signal.name());
            frames.append(" SG_ " + name + " : " + signal.start() + "|" + signal.bits()
                    + (signal.byteOrder() == Signal.ByteOrder.LITTLE ? "@1" : "@0")
                    + (signal.type() == Signal.Type.UNSIGNED ? "+" : "-")
                    + " (" + Numbers.plain(signal.scale()) + "," + Numbers.plain(signal.offset()) + ") [0|0] "
                    + quoted(signal.unit()) + " " + receivers + "\n");
            if (first && !signal.comment().isEmpty()) {
                comments.append("CM_ SG_ " + id + " " + name + " " + quoted(signal.comment()) + ";\n");
            }
            if (signal.type() == Signal.Type.FLOAT) {
                valueTypes.append("SIG_VALTYPE_ " + id + " " + name + " : " + signal.bits() / Float.SIZE + ";\n");
            }
        }
    }

    /** A message without signals is shown as one number, and a signal that crosses two frames as two raw pieces. */
    private static List<SignalSpec> signalsIn(PlannedMessage message, int part, int bytes) {
        if (message.signals().isEmpty()) {
            String name = message.name() + (bytes == message.bytes() ? "" : "_part" + part);
            return List.of(raw(name, 0, bytes * Byte.SIZE, Signal.ByteOrder.LITTLE));
        }
        Names names = new Names();
        message.signals().forEach(signal -> names.claim(signal.name()));
        List<SignalSpec> found = new ArrayList<>();
        for (Signal signal : message.signals()) {
            int[] places = Arrays.stream(SignalSpec.places(signal))
                    .filter(place -> place / Long.SIZE == part)
                    .map(place -> place % Long.SIZE)
                    .toArray();
            if (places.length == 0) {
                continue;
            }
            int start = places[signal.byteOrder() == Signal.ByteOrder.LITTLE ? 0 : places.length - 1];
            found.add(
                    places.length == signal.bits()
                            ? SignalSpec.moved(signal, start)
                            : raw(
                                    names.claim(signal.name() + "_part" + part),
                                    start,
                                    places.length,
                                    signal.byteOrder()));
        }
        return found;
    }

    private static SignalSpec raw(String name, int start, int bits, Signal.ByteOrder order) {
        return new SignalSpec(name, start, bits, order, Signal.Type.UNSIGNED, 1, 0, "", "");
    }

    private static String names(List<Node> nodes, String separator) {
        return nodes.stream().map(node -> word(node.name())).collect(Collectors.joining(separator));
    }

    private static String word(String name) {
        return Statement.KEYWORDS.contains(name) || name.equals(Dbc.NOBODY) ? name + "_name" : name;
    }

    /** Tools disagree on escapes, so the text is kept on one line and free of quotes and backslashes. */
    private static String quoted(String text) {
        return '"' + Problems.printable(text).replace('"', '\'').replace('\\', '/') + '"';
    }
}
