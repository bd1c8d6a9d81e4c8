package casca.cluster.importer;

import casca.cluster.Signal;
import casca.cluster.dbc.Attributes;
import casca.cluster.dbc.Dbc;
import casca.cluster.file.MessageSpec;
import casca.cluster.file.Pages;
import casca.cluster.file.SignalSpec;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Decides what the signals of one DBC message become. */
final class DbcSignals {
    private static final Pattern NO_RANGE = Pattern.compile("[0.| ]*");

    private final Dbc dbc;
    private final Dbc.Message message;
    private final Draft draft;
    private final List<Dbc.Signal> kept = new ArrayList<>();
    private final List<Dbc.Signal> leftOut = new ArrayList<>();

    /** One for each that is kept, under its name in the DBC file, by which multiplexers are named. */
    private final List<SignalSpec> specs = new ArrayList<>();

    DbcSignals(Dbc dbc, Dbc.Message message, Draft draft) {
        this.dbc = dbc;
        this.message = message;
        this.draft = draft;
        for (Dbc.Signal signal : message.signals()) {
            SignalSpec spec = spec(signal);
            Optional<String> obstacle = obstacle(spec);
            if (obstacle.isPresent()) {
                draft.leaveOutSignal(
                        obstacle.get() + ", kept as comments (their bytes still travel)", longName(signal));
                leftOut.add(signal);
            } else {
                kept.add(signal);
                specs.add(spec.withValueNames(valueNames(signal, spec)));
            }
        }
        addMultiplexing();
    }

    /** The message's length, made longer where a signal needs it. */
    int bytes() {
        int bytes = (int) Math.max(1, message.bytes());
        for (SignalSpec spec : specs) {
            if (spec.bytesNeeded() > message.bytes()) {
                draft.note("their messages were made longer, since these signals end beyond them", spec.name());
                bytes = Math.max(bytes, spec.bytesNeeded());
            }
        }
        return bytes;
    }

    void putInto(Entry entry) {
        List<String> names = draft.rename(kept.stream().map(this::longName).toList());
        Pages pages = new Pages(specs);
        for (int i = 0; i < specs.size(); i++) {
            SignalSpec spec = specs.get(i);
            Entry line = new Entry()
                    .put("name", Entry.name(names.get(i)))
                    .put("start", spec.start())
                    .put("bits", spec.bits());
            List<Pages.Condition> conditions = pages.conditions(i);
            if (!conditions.isEmpty()) {
                Pages.Condition own = conditions.get(conditions.size() - 1);
                line.put("multiplexer", Entry.name(names.get(own.multiplexer())))
                        .putList("when", own.when());
            }
            if (pages.overlapping(i, i).findAny().isPresent()) {
                draft.note("share bits with another signal, and are marked 'overlaps'", names.get(i));
                line.put("overlaps", true);
            }
            String range = kept.get(i).range();
            entry.addSignal(line.putMeaning(spec).remark(NO_RANGE.matcher(range).matches() ? "" : "range " + range));
        }
        leftOut.forEach(signal -> entry.addSignalComment(signal.original()));
    }

    private void addMultiplexing() {
        Map<String, SignalSpec> byName = new HashMap<>();
        specs.forEach(spec -> byName.putIfAbsent(spec.name(), spec));
        String outermost = message.signals().stream()
                .filter(signal -> signal.selects() && signal.page().isEmpty())
                .map(Dbc.Signal::name)
                .findFirst()
                .orElse("");
        for (int i = 0; i < specs.size(); i++) {
            Dbc.Signal signal = kept.get(i);
            Optional<Signal.Multiplexing> stated = Optional.ofNullable(
                            dbc.multiplexing().get(key(signal)))
                    .or(() -> signal.page().stream()
                            .mapToObj(page -> new Signal.Multiplexing(outermost, List.of(new Signal.Range(page, page))))
                            .findFirst());
            Optional<Signal.Multiplexing> usable = stated.flatMap(condition -> reachable(condition, byName));
            if (stated.isPresent() && usable.isEmpty()) {
                draft.note(
                        "made always present, since their multiplexer is missing or cannot select them", signal.name());
            }
            specs.set(i, specs.get(i).withMultiplexing(usable));
        }
        Pages pages = new Pages(specs);
        for (int i = 0; i < specs.size(); i++) {
            if (pages.nestsTooDeeply(i)) {
                draft.note(
                        "made always present, since their multiplexers form a circle or nest too deeply",
                        specs.get(i).name());
                specs.set(i, specs.get(i).withMultiplexing(Optional.empty()));
            }
        }
    }

    /** The condition without the values that its multiplexer cannot have. */
    private static Optional<Signal.Multiplexing> reachable(
            Signal.Multiplexing condition, Map<String, SignalSpec> byName) {
        return Optional.ofNullable(byName.get(condition.multiplexer()))
                .filter(multiplexer -> multiplexer.type() != Signal.Type.FLOAT)
                .map(multiplexer -> condition.when().stream()
                        .map(range -> new Signal.Range(range.first(), Math.min(range.last(), multiplexer.lastPage())))
                        .filter(range -> range.first() <= range.last())
                        .toList())
                .filter(when -> !when.isEmpty())
                .map(when -> new Signal.Multiplexing(condition.multiplexer(), when));
    }

    private Map<BigInteger, String> valueNames(Dbc.Signal signal, SignalSpec spec) {
        Map<BigInteger, String> names = new HashMap<>();
        BigInteger span = BigInteger.ONE.shiftLeft(spec.bits());
        new TreeMap<>(dbc.valueNames().getOrDefault(key(signal), Map.of())).forEach((raw, name) -> {
            // Files name the same bits -1 or 255, whatever the signal's type.
            BigInteger value = spec.holds(raw) || raw.bitLength() > spec.bits()
                    ? raw
                    : raw.signum() < 0 ? raw.add(span) : raw.subtract(span);
            if (!spec.holds(value) || names.putIfAbsent(value, name) != null) {
                draft.note("have named values that their bits cannot hold, kept as comments", signal.name());
                draft.leaveOver("VAL_ " + key(signal) + " " + raw + " \"" + name + "\";");
            }
        });
        return names;
    }

    private Optional<String> obstacle(SignalSpec signal) {
        boolean wholeFloat = signal.bits() == Float.SIZE || signal.bits() == Double.SIZE;
        if (signal.bits() < 1 || signal.bits() > Long.SIZE || (signal.type() == Signal.Type.FLOAT && !wholeFloat)) {
            return Optional.of("signals that are no integer of 1 to 64 bits and no float of 32 or 64");
        }
        if (!Double.isFinite(signal.scale()) || !Double.isFinite(signal.offset())) {
            return Optional.of("signals whose scale or offset is out of range");
        }
        if (signal.bytesNeeded() > MessageSpec.MAX_BYTES) {
            return Optional.of("signals that end beyond 64 bytes");
        }
        return kept.size() < Pages.MOST_SIGNALS
                ? Optional.empty()
                : Optional.of("signals beyond the limit of " + Pages.MOST_SIGNALS + " in a message");
    }

    private SignalSpec spec(Dbc.Signal signal) {
        Dbc.Layout layout = signal.layout();
        Signal.Type whole = layout.signed() ? Signal.Type.SIGNED : Signal.Type.UNSIGNED;
        if (layout.scale() == 0) {
            draft.note("given a scale of 1, since their scale of 0 would make every value the same", signal.name());
        }
        return new SignalSpec(
                signal.name(),
                Math.min(layout.start(), MessageSpec.MAX_BYTES * Byte.SIZE),
                layout.bits(),
                layout.byteOrder(),
                dbc.floats().contains(key(signal)) ? Signal.Type.FLOAT : whole,
                layout.scale() == 0 ? 1 : layout.scale(),
                layout.offset(),
                signal.unit(),
                dbc.comments().getOrDefault(key(signal), ""));
    }

    private String longName(Dbc.Signal signal) {
        return dbc.attributes()
                .stated(Attributes.Name.LONG_SIGNAL_NAME, key(signal))
                .orElse(signal.name());
    }

    private String key(Dbc.Signal signal) {
        return Dbc.key(message.id(), signal.name());
    }
}
