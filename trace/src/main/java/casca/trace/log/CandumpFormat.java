package casca.trace.log;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What can-utils' candump writes: into a log, {@code (1.5) can0 123#1122}, and on the screen, {@code can0 123 [2] 11
 * 22}, where the time stamp is optional.
 */
final class CandumpFormat implements Format {
    private static final long SECOND = 1_000_000_000;
    private static final long ERROR_FLAG = 0x2000_0000;
    private static final int FD_BYTES = 64;
    private static final int LAST_DLC = 15;
    private static final Pattern SHORT_STAMP = Pattern.compile("\\((\\d{3}\\.\\d+)\\)");

    private final boolean deltas;
    private long sum;
    private boolean afterErrorFrame;

    /** {@code head} is the start of the log. */
    CandumpFormat(String head) {
        deltas = looksLikeDeltas(head);
    }

    @Override
    public String name() {
        return deltas ? "candump, stamped with the time since the frame before" : "candump";
    }

    @Override
    public Line read(Words words, Frame frame) {
        int bus = words.first(0) == '(' ? stamp(words, frame) : 0;
        boolean good = bus >= 0 && (logged(words, bus + 1, frame) || shown(words, bus + 1, frame));
        if (!good) {
            // With -e, candump explains an error frame on indented lines.
            boolean explains = afterErrorFrame && words.start(0) > 0 && words.bytes[words.start(0) - 1] == '\t';
            return explains ? Line.REMARK : Line.UNREADABLE;
        }
        if (deltas && frame.nanos != Frame.NO_TIME) {
            sum += frame.nanos;
            frame.nanos = sum;
        }
        frame.bus = words.bus(bus);
        afterErrorFrame = frame.kind == Frame.Kind.ERROR;
        return Line.FRAME;
    }

    /** {@code -td} and {@code -tz} look alike, but only the first keeps going down, or stays the same above 0. */
    private static boolean looksLikeDeltas(String head) {
        List<Double> stamps = SHORT_STAMP
                .matcher(head)
                .results()
                .map(stamp -> Double.parseDouble(stamp.group(1)))
                .toList();
        int falls = 0;
        for (int i = 1; i < stamps.size(); i++) {
            falls += stamps.get(i) < stamps.get(i - 1) ? 1 : 0;
        }
        boolean steady = stamps.size() > 3 && stamps.stream().skip(1).distinct().count() == 1 && stamps.get(1) > 0;
        return steady || (falls > 1 && falls * 5 >= stamps.size());
    }

    /** The word after the stamp, or -1. */
    private static int stamp(Words words, Frame frame) {
        if (words.last(0) == ')') {
            return words.stamp(words.start(0) + 1, words.end(0) - 1, SECOND, frame) ? 1 : -1;
        }
        if (words.last(1) != ')') {
            return -1;
        }
        if (words.length(0) == 1) {
            return words.stamp(words.start(1), words.end(1) - 1, SECOND, frame) ? 2 : -1;
        }
        try {
            long day = LocalDate.parse(words.text(0).substring(1)).toEpochDay();
            frame.nanos = day * 86_400 * SECOND
                    + LocalTime.parse(words.text(1).replace(")", "")).toNanoOfDay();
            frame.stampStepNanos = 1000;
            return day >= 0 && day < 50_000 ? 2 : -1;
        } catch (DateTimeParseException noDate) {
            return -1;
        }
    }

    private static boolean logged(Words words, int word, Frame frame) {
        int end = words.end(word);
        int at = words.start(word);
        while (at < end && words.bytes[at] != '#') {
            at++;
        }
        boolean alone = words.count() == word + 1 || (words.count() == word + 2 && isDirection(words, word + 1));
        if (at == end || !alone || !identifier(words, words.start(word), at++, frame)) {
            return false;
        }
        if (at < end && (words.bytes[at] | 0x20) == 'r') {
            frame.kind = Frame.Kind.REMOTE;
            frame.length = at + 1 == end ? 0 : (int) Math.min(Frame.CLASSIC_BYTES, words.number(at + 1, at + 2, 16));
            return frame.length >= 0 && end - at <= "R8_F".length();
        }
        if (at < end && words.bytes[at] == '#') {
            frame.kind = frame.kind == Frame.Kind.ERROR ? frame.kind : Frame.Kind.FD;
            return at + 2 <= end && loggedData(words, at + 2, end, frame) && frame.length <= FD_BYTES;
        }
        // Eight bytes may be followed by _ and a length code above 8.
        int dataEnd = end - at > 2 && words.bytes[end - 2] == '_' ? end - 2 : end;
        return loggedData(words, at, dataEnd, frame) && frame.length <= Frame.CLASSIC_BYTES;
    }

    private static boolean isDirection(Words words, int word) {
        return words.is(word, "r") || words.is(word, "t");
    }

    private static boolean loggedData(Words words, int from, int to, Frame frame) {
        int at = from;
        while (at < to) {
            if (words.bytes[at] == '.') {
                at++;
            } else if (at + 2 <= to && frame.addByte(words.number(at, at + 2, 16))) {
                at += 2;
            } else {
                return false;
            }
        }
        return true;
    }

    private static boolean shown(Words words, int first, Frame frame) {
        // With -x, the direction and two flags come before the identifier.
        int id = words.is(first, "rx") || words.is(first, "tx") ? first + 3 : first;
        int size = id + 1;
        boolean lengthCode = words.first(size) == '{' && words.last(size) == '}';
        if (!(lengthCode || (words.first(size) == '[' && words.last(size) == ']'))
                || !identifier(words, words.start(id), words.end(id), frame)) {
            return false;
        }
        long length = words.number(words.start(size) + 1, words.end(size) - 1, lengthCode ? 16 : 10);
        // CAN FD lengths have two digits.
        boolean fd = words.length(size) == "[08]".length();
        if (length < 0 || length > (fd ? FD_BYTES : LAST_DLC)) {
            return false;
        }
        length = fd ? length : Math.min(length, Frame.CLASSIC_BYTES);
        if (words.is(size + 1, "remote")) {
            frame.kind = Frame.Kind.REMOTE;
            frame.length = (int) length;
            return true;
        }
        if (words.find("errorframe", size) < words.count()) {
            frame.kind = Frame.Kind.ERROR;
        } else if (fd) {
            frame.kind = Frame.Kind.FD;
        }
        return words.data(size + 1, length, 16, frame);
    }

    private static boolean identifier(Words words, int from, int to, Frame frame) {
        long id = words.number(from, to, 16);
        if (id >= 0 && (id & ERROR_FLAG) != 0) {
            frame.kind = Frame.Kind.ERROR;
        }
        return to - from <= 8 && frame.setId(id & ~ERROR_FLAG, to - from > 4);
    }
}
