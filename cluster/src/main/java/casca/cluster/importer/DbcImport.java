package casca.cluster.importer;

import casca.cluster.Signal;
import casca.cluster.Time;
import casca.cluster.dbc.Dbc;
import casca.cluster.file.MessageSpec;
import casca.cluster.file.Names;
import casca.cluster.file.SignalReader;
import casca.cluster.file.SignalSpec;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Decides what each message and signal of a DBC file becomes. */
final class DbcImport {
    private static final String NO_MESSAGE = "VECTOR__INDEPENDENT_SIG_MSG";
    private static final String UNKNOWN_SENDER = "unknown_sender";
    private static final long LAST_STANDARD_ID = 0x7FF;
    private static final double LONGEST_MICROS = 86_400e6;

    private final Dbc dbc;
    private final Draft draft;
    private final Names messageNames = new Names();

    private DbcImport(Dbc dbc) {
        this.dbc = dbc;
        List<Dbc.Message> messages = dbc.messages().stream()
                .filter(message -> !message.name().equals(NO_MESSAGE))
                .toList();
        List<String> used = messages.stream()
                .flatMap(message -> Stream.concat(senders(message).stream(), receivers(message).stream()))
                .distinct()
                .toList();
        draft = new Draft(
                Stream.concat(dbc.nodes().stream(), used.stream()).toList(),
                messages.stream().map(message -> senders(message).get(0)).toList());
        Set<String> declared = new HashSet<>(dbc.nodes());
        used.stream()
                .filter(node -> !declared.contains(node) && !node.equals(UNKNOWN_SENDER))
                .filter(node -> draft.node(node).isPresent())
                .forEach(node -> draft.note("added as nodes, since they are used but never declared", node));
    }

    static Draft draft(Dbc dbc) {
        DbcImport work = new DbcImport(dbc);
        dbc.bitsPerSecond()
                .filter(rate -> rate.signum() > 0 && rate.doubleValue() != 1e6)
                .ifPresent(rate -> work.draft.note(
                        "the cluster is written for 1 Mbit/s, but the file names another bit rate",
                        rate.stripTrailingZeros().toPlainString() + " bit/s"));
        dbc.messages().forEach(work::addMessage);
        Map<String, Integer> unused = new TreeMap<>();
        for (Dbc.Unused statement : dbc.unused()) {
            unused.merge(statement.keyword().isEmpty() ? "other" : statement.keyword(), 1, Integer::sum);
            work.draft.leaveOver(statement.original());
        }
        unused.forEach((keyword, count) -> work.draft.note(
                "statements with no place in a cluster file, kept as comments at its end", count + " " + keyword));
        return work.draft;
    }

    private List<String> senders(Dbc.Message message) {
        List<String> senders = Stream.concat(
                        Stream.of(message.sender()),
                        dbc.furtherSenders().getOrDefault(message.id(), List.of()).stream())
                .filter(sender -> !sender.equals(Dbc.NOBODY))
                .distinct()
                .toList();
        return senders.isEmpty() ? List.of(UNKNOWN_SENDER) : senders;
    }

    private static List<String> receivers(Dbc.Message message) {
        return message.signals().stream()
                .flatMap(signal -> signal.receivers().stream())
                .toList();
    }

    private void addMessage(Dbc.Message message) {
        String sender = senders(message).get(0);
        if (message.name().equals(NO_MESSAGE)) {
            message.signals().forEach(signal -> {
                draft.note("signals that belong to no message, kept as comments", signal.name());
                draft.leaveOver(signal.original());
            });
        } else if (draft.node(sender).isEmpty()) {
            leaveOut(message, "messages whose sender was left out, kept as comments");
        } else if (message.bytes() > MessageSpec.MAX_BYTES) {
            leaveOut(message, "messages of more than 64 bytes, kept as comments");
        } else {
            noteChoices(message);
            int bytes = (int) Math.max(1, message.bytes());
            Entry entry = new Entry()
                    .put("name", Entry.name(draft.rename(messageNames, message.name())))
                    .put("from", Entry.name(draft.node(sender).orElseThrow()))
                    .putNames("to", draft.receivers(receivers(message), sender))
                    .put("bytes", bytes)
                    .put(
                            period(message).isPresent() ? "period" : "min_gap",
                            period(message).orElse(Draft.DEFAULT_GAP))
                    .putText("comment", dbc.comments().getOrDefault(Dbc.key(message.id(), ""), ""))
                    .remark("was " + identifier(message));
            addSignals(message, bytes, entry);
            draft.addMessage(entry);
        }
    }

    private void leaveOut(Dbc.Message message, String note) {
        draft.note(note, message.name());
        draft.leaveOver(message.original());
        message.signals().forEach(signal -> draft.leaveOver(signal.original()));
    }

    private void noteChoices(Dbc.Message message) {
        List<String> senders = senders(message);
        if (senders.get(0).equals(UNKNOWN_SENDER)) {
            draft.note("given to the node " + UNKNOWN_SENDER + ", since their sender is " + Dbc.NOBODY, message.name());
        }
        if (senders.size() > 1) {
            draft.note("given to the first of their several senders", message.name() + " " + senders);
        }
        if (message.id() > LAST_STANDARD_ID && message.id() < Dbc.EXTENDED) {
            draft.note("taken as extended, although their 29-bit identifier lacks bit 31", message.name());
        }
        if (message.bytes() == 0) {
            draft.note("given one byte, since a frame without data means that nothing was written", message.name());
        }
        if (period(message).isEmpty()) {
            draft.note(
                    "made events with a min_gap of " + Draft.DEFAULT_GAP + ", since they have no cycle time",
                    message.name());
        }
    }

    private Optional<Time> period(Dbc.Message message) {
        BigDecimal millis = dbc.cycleMillis().getOrDefault(message.id(), dbc.defaultCycleMillis());
        double micros = Math.min(LONGEST_MICROS, millis.movePointRight(3).doubleValue());
        return micros > 0 ? Optional.of(Time.ofMicros(Math.max(1, (long) micros))) : Optional.empty();
    }

    private static String identifier(Dbc.Message message) {
        return message.id() > LAST_STANDARD_ID
                ? "0x%08X, extended".formatted(message.id() & ~Dbc.EXTENDED)
                : "0x%03X".formatted(message.id());
    }

    private void addSignals(Dbc.Message message, int bytes, Entry entry) {
        Names names = new Names();
        List<SignalSpec> kept = new ArrayList<>();
        for (Dbc.Signal original : message.signals()) {
            SignalSpec signal = signal(message, original);
            Optional<String> cause = obstacle(original, signal).or(() -> SignalReader.misfit(signal, kept, bytes)
                    .map(misfit -> "signals that overlap another or end beyond their message"));
            if (cause.isPresent()) {
                draft.note(cause.get() + ", kept as comments (their bytes still travel)", signal.name());
                entry.addSignalLines(List.of(Entry.comment(original.original())));
                continue;
            }
            kept.add(signal);
            entry.addSignalLines(new Entry()
                    .put("name", Entry.name(draft.rename(names, signal.name())))
                    .put("start", signal.start())
                    .put("bits", signal.bits())
                    .putMeaning(signal)
                    .remark(original.range().matches("[0.| ]*") ? "" : "range " + original.range())
                    .lines());
        }
    }

    private static Optional<String> obstacle(Dbc.Signal original, SignalSpec signal) {
        if (original.multiplexed()) {
            return Optional.of("multiplexed signals");
        }
        boolean wholeFloat = signal.bits() == Float.SIZE || signal.bits() == Double.SIZE;
        if (signal.bits() < 1 || signal.bits() > Long.SIZE || (signal.type() == Signal.Type.FLOAT && !wholeFloat)) {
            return Optional.of("signals that are no integer of 1 to 64 bits and no float of 32 or 64");
        }
        if (signal.scale() == 0 || !Double.isFinite(signal.scale()) || !Double.isFinite(signal.offset())) {
            return Optional.of("signals whose scale is 0 or out of range");
        }
        return Optional.empty();
    }

    private SignalSpec signal(Dbc.Message message, Dbc.Signal signal) {
        String key = Dbc.key(message.id(), signal.name());
        Dbc.Layout layout = signal.layout();
        Signal.Type whole = layout.signed() ? Signal.Type.SIGNED : Signal.Type.UNSIGNED;
        return new SignalSpec(
                signal.name(),
                Math.min(layout.start(), MessageSpec.MAX_BYTES * Byte.SIZE),
                layout.bits(),
                layout.byteOrder(),
                dbc.floats().contains(key) ? Signal.Type.FLOAT : whole,
                layout.scale(),
                layout.offset(),
                signal.unit(),
                dbc.comments().getOrDefault(key, ""));
    }
}
