package casca.trace.log;

import casca.cluster.CascaException;
import casca.cluster.io.Problems;
import casca.cluster.io.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Streams the frames of a log. The first line that only one format can read decides the format. */
public final class LogReader {
    /** So many unreadable lines, or pieces of an overlong one, before any frame mean that this is no log. */
    private static final int MOST_BEFORE_FIRST_FRAME = 500;

    private static final int MOST_SHOWN = 20;

    /** A line that could not be read, with its first characters. */
    public record Unreadable(long line, String text) {}

    /**
     * What reading found besides frames.
     *
     * @param events records that are no frames, such as a controller's status
     * @param unreadable the first of the unreadable lines
     */
    public record Summary(
            String format, long events, long unreadableCount, List<Unreadable> unreadable, List<String> warnings) {}

    private final String name;
    private final Lines lines;
    private final Words words;
    private final Frame frame = new Frame();
    private final List<Unreadable> unreadable = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private List<Format> formats;
    private long events;
    private long unreadableCount;
    private long unreadablePieces;
    private long lastUnreadable;
    private int firstColumn = 1;
    private boolean anyFrame;

    private LogReader(String name, Lines lines) {
        this.name = name;
        this.lines = lines;
        words = new Words(lines.bytes);
        formats = List.of(new CandumpFormat(lines.head()), new TrcFormat(), new AscFormat());
    }

    /** Hands each frame to {@code sink}, which must copy what it wants to keep. */
    public static Summary read(InputStream in, String name, Consumer<Frame> sink) {
        try {
            return new LogReader(name, new Lines(in)).readAll(sink);
        } catch (IOException e) {
            throw TextFiles.cannotRead(name, e);
        }
    }

    private Summary readAll(Consumer<Frame> sink) throws IOException {
        while (lines.advance()) {
            switch (lines.tooLong ? Format.Line.UNREADABLE : readLine()) {
                case FRAME -> {
                    anyFrame = true;
                    frame.line = lines.number;
                    frame.unterminated = !lines.terminated;
                    sink.accept(frame);
                }
                case EVENT -> events++;
                case UNREADABLE -> noteUnreadable();
                case SIGNATURE, REMARK -> {}
            }
        }
        // A header alone is the log of a silent bus, but not when lines follow it of which none could be read.
        if (formats.size() > 1 || (!anyFrame && unreadableCount > 0)) {
            throw noLog();
        }
        if (lines.cutShort) {
            warnings.add("the compressed file is cut short; it was read as far as it goes");
        }
        return new Summary(formats.get(0).name(), events, unreadableCount, unreadable, warnings);
    }

    private Format.Line readLine() {
        words.split(lines.start, lines.end);
        if (words.count() == 0 || words.first(0) == '#') {
            return Format.Line.REMARK;
        }
        Format.Line best = Format.Line.UNREADABLE;
        for (int i = 0; i < formats.size(); i++) {
            frame.kind = Frame.Kind.DATA;
            frame.nanos = Frame.NO_TIME;
            frame.length = 0;
            frame.data = 0;
            Format.Line line = formats.get(i).read(words, frame);
            if (line == Format.Line.FRAME || line == Format.Line.SIGNATURE) {
                formats = formats.size() == 1 ? formats : List.of(formats.get(i));
                return line;
            }
            best = best == Format.Line.UNREADABLE ? line : best;
        }
        return best;
    }

    private void noteUnreadable() {
        if (!anyFrame && ++unreadablePieces > MOST_BEFORE_FIRST_FRAME) {
            throw noLog();
        }
        if (lastUnreadable == lines.number) {
            return;
        }
        lastUnreadable = lines.number;
        if (unreadableCount++ == 0 && !lines.tooLong) {
            firstColumn = words.start(0) - lines.start + 1;
        }
        if (unreadable.size() < MOST_SHOWN) {
            String text = Problems.quote(TextFiles.decode(Arrays.copyOfRange(lines.bytes, lines.start, lines.end)));
            unreadable.add(new Unreadable(
                    lines.number, lines.tooLong ? "longer than the limit of " + Lines.LONGEST + " bytes" : text));
        }
        if (!lines.terminated && !lines.tooLong) {
            warnings.add("the last line, " + lines.number + ", is cut short; the rest was read");
        }
    }

    private CascaException noLog() {
        String place = unreadable.isEmpty() ? "1:1: " : unreadable.get(0).line + ":" + firstColumn + ": ";
        String cause = unreadable.isEmpty() ? "it has no frame" : "this line is " + unreadable.get(0).text;
        return new CascaException(
                CascaException.Kind.BAD_INPUT,
                name + ":" + place + "not a CAN log: " + cause + "; give a candump, Vector ASC or PEAK TRC file"
                        + " (convert a binary log, such as BLF, to one of these first)");
    }
}
