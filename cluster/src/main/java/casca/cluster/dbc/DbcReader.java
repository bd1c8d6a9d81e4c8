package casca.cluster.dbc;

import casca.cluster.Signal.ByteOrder;
import casca.cluster.io.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a DBC file, as tolerantly as the tools that write them require. */
public final class DbcReader {
    private static final String NUMBER = "[+-]?(?:\\d{1,400}\\.?\\d{0,400}|\\.\\d{1,400})(?:[eE][+-]?\\d{1,3})?";
    private static final Pattern FIRST_LINES = Pattern.compile("(?m)^[ \\t]*+(BO_[ \\t]++\\d|BU_ *+:|NS_ *+:|BS_ *+:)");
    private static final Pattern MESSAGE = form("(\\d{1,10}) ([^:\\n]++): (\\d{1,9})[ \\t]*+([^\\s;]*+)[ \\t;]*+(.*)");
    private static final Pattern SIGNAL = form("([^\\s:]++) (M|m\\d*+M?)? : (\\d{1,9}) \\| (\\d{1,9}) @ ([01]) ([+-])"
            + " \\( (" + NUMBER + ") , (" + NUMBER + ") \\) \\[([^\\]\\n]*+)\\] \"\"(.*)");
    private static final Pattern SENDERS = form("(\\d{1,10}) :([^;]*+);?");
    private static final Pattern COMMENT = form("(?:BO_|SG_) (\\d{1,10}) ([^\\s\"]*+) \"\" ;?");
    private static final Pattern VALUE_TYPE = form("(\\d{1,10}) ([^\\s:]++) :? ([012]) ;?");
    private static final Pattern ATTRIBUTE = form("\"\" (?:BO_ (\\d{1,10})\\s)? (\"\"|" + NUMBER + ") ;?");
    private static final Pattern BIT_TIMING = form(": (?:(\\d{1,10}).*)?");

    private final Problems problems;
    private final List<String> nodes = new ArrayList<>();
    private final List<Dbc.Message> messages = new ArrayList<>();
    private final Map<Long, List<String>> furtherSenders = new HashMap<>();
    private final Map<Long, BigDecimal> cycleMillis = new HashMap<>();
    private final Map<String, String> comments = new HashMap<>();
    private final Set<String> floats = new HashSet<>();
    private final List<Dbc.Unused> unused = new ArrayList<>();
    private BigDecimal defaultCycleMillis = BigDecimal.ZERO;
    private Optional<BigDecimal> bitsPerSecond = Optional.empty();
    private List<Dbc.Signal> currentSignals = new ArrayList<>();
    private boolean inMessage;

    private DbcReader(Problems problems) {
        this.problems = problems;
    }

    /** Whether {@code text} has any line that only a DBC file would. */
    public static boolean recognises(String text) {
        return FIRST_LINES.matcher(text).find();
    }

    public static Dbc read(String text, String fileName) {
        DbcReader reader = new DbcReader(new Problems(fileName));
        Statement.split(text, reader.problems).forEach(reader::take);
        reader.problems.throwIfAny();
        return new Dbc(
                reader.nodes,
                reader.messages,
                reader.furtherSenders,
                reader.cycleMillis,
                reader.defaultCycleMillis,
                reader.bitsPerSecond,
                reader.comments,
                reader.floats,
                reader.unused);
    }

    /** In {@code regex}, a space outside brackets stands for any white space or none. */
    private static Pattern form(String regex) {
        return Pattern.compile("\\s*+" + regex.replaceAll("(?<!\\[) ", "\\\\s*+"), Pattern.DOTALL);
    }

    private void take(Statement statement) {
        boolean understood =
                switch (statement.keyword()) {
                    case "VERSION", "NS_" -> true;
                    case "BS_" -> bitTiming(statement);
                    case "BU_" ->
                        nodes.addAll(words(statement.text()))
                                || statement.strings().isEmpty();
                    case "BO_" -> message(statement);
                    case "SG_" -> signal(statement);
                    case "BO_TX_BU_" -> senders(statement);
                    case "CM_" -> comment(statement);
                    case "SIG_VALTYPE_" -> valueType(statement);
                    case "BA_", "BA_DEF_DEF_" -> attribute(statement);
                    default -> false;
                };
        if (!understood) {
            unused.add(new Dbc.Unused(statement.keyword(), statement.original()));
        }
    }

    private boolean bitTiming(Statement statement) {
        Matcher parts = BIT_TIMING.matcher(statement.text());
        if (parts.matches() && parts.group(1) != null) {
            bitsPerSecond = Optional.of(new BigDecimal(parts.group(1)));
        }
        return parts.matches();
    }

    private boolean message(Statement statement) {
        Matcher parts = MESSAGE.matcher(statement.text());
        currentSignals = new ArrayList<>();
        inMessage = true;
        if (!parts.matches()) {
            return malformed(statement, "BO_ 256 name: 8 sender");
        }
        messages.add(new Dbc.Message(
                Long.parseLong(parts.group(1)),
                parts.group(2).strip(),
                Long.parseLong(parts.group(3)),
                parts.group(4).isEmpty() ? Dbc.NOBODY : parts.group(4),
                currentSignals,
                statement.original()));
        return rest(statement, parts.start(5));
    }

    private boolean signal(Statement statement) {
        Matcher parts = SIGNAL.matcher(statement.text());
        if (!parts.matches()) {
            return malformed(statement, "SG_ name : 0|8@1+ (1,0) [0|255] \"unit\" receiver");
        }
        if (!inMessage) {
            problems.add(statement.line(), "this signal has no message; put a BO_ line above it");
        }
        // The list of receivers goes on in the next line only after a comma.
        String receivers = parts.group(10).split("(?<![,\\s])[ \\t]*+\\n|^[ \\t]*+\\n", 2)[0];
        currentSignals.add(new Dbc.Signal(
                parts.group(1),
                parts.group(2) != null && parts.group(2).matches("m\\d+M?"),
                new Dbc.Layout(
                        Integer.parseInt(parts.group(3)),
                        Integer.parseInt(parts.group(4)),
                        parts.group(5).equals("1") ? ByteOrder.LITTLE : ByteOrder.BIG,
                        parts.group(6).equals("-"),
                        Double.parseDouble(parts.group(7)),
                        Double.parseDouble(parts.group(8))),
                parts.group(9).strip(),
                statement.strings().get(0),
                words(receivers),
                statement.original()));
        return rest(statement, parts.start(10) + receivers.length());
    }

    /** Text that follows a message or a signal may be a misspelt one, which must not be lost unseen. */
    private boolean rest(Statement statement, int from) {
        String rest = statement.text().substring(from).strip();
        if (!rest.isEmpty()) {
            int start = statement.text().indexOf(rest, from);
            long linesDown =
                    statement.text().chars().limit(start).filter(c -> c == '\n').count();
            problems.add(
                    statement.line() + (int) linesDown,
                    Problems.quote(rest.lines().findFirst().orElse(""))
                            + " is no DBC statement; mend it, or start the line with //");
        }
        return true;
    }

    private boolean senders(Statement statement) {
        Matcher parts = SENDERS.matcher(statement.text());
        if (parts.matches()) {
            furtherSenders.put(Long.parseLong(parts.group(1)), words(parts.group(2)));
        }
        return parts.matches();
    }

    private boolean comment(Statement statement) {
        Matcher parts = COMMENT.matcher(statement.text());
        if (parts.matches()) {
            comments.put(
                    Dbc.key(Long.parseLong(parts.group(1)), parts.group(2)),
                    statement.strings().get(0));
        }
        return parts.matches();
    }

    private boolean valueType(Statement statement) {
        Matcher parts = VALUE_TYPE.matcher(statement.text());
        if (parts.matches() && !parts.group(3).equals("0")) {
            floats.add(Dbc.key(Long.parseLong(parts.group(1)), parts.group(2)));
        }
        return parts.matches();
    }

    private boolean attribute(Statement statement) {
        String name = statement.strings().isEmpty() ? "" : statement.strings().get(0);
        boolean isCycle = name.equalsIgnoreCase("GenMsgCycleTime");
        if (!isCycle && !name.equalsIgnoreCase("Baudrate")) {
            return false;
        }
        Matcher parts = ATTRIBUTE.matcher(statement.text());
        String value = "";
        if (parts.lookingAt() && (parts.hitEnd() || parts.group().endsWith(";"))) {
            value = statement.strings().size() > 1
                    ? "0" + statement.strings().get(1).strip()
                    : parts.group(2);
        }
        if (!value.matches(NUMBER)) {
            return isCycle && malformed(statement, "BA_ \"GenMsgCycleTime\" BO_ 256 2.5;");
        }
        boolean isDefault = statement.keyword().equals("BA_DEF_DEF_");
        if (!isCycle) {
            bitsPerSecond = isDefault && bitsPerSecond.isPresent() ? bitsPerSecond : Optional.of(new BigDecimal(value));
        } else if (isDefault) {
            defaultCycleMillis = new BigDecimal(value);
        } else if (parts.group(1) != null) {
            cycleMillis.put(Long.parseLong(parts.group(1)), new BigDecimal(value));
        } else {
            return false;
        }
        return true;
    }

    private boolean malformed(Statement statement, String example) {
        problems.add(
                statement.line(), "cannot read " + Problems.quote(statement.original()) + "; write it like " + example);
        return true;
    }

    private static List<String> words(String text) {
        return Pattern.compile("[\\s,;:]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty() && !word.equals(Dbc.NOBODY))
                .toList();
    }
}
