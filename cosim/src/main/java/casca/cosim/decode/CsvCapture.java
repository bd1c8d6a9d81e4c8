package casca.cosim.decode;

import casca.cluster.io.Problems;
import casca.cosim.decode.Wires.Wire;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads a table of times and levels: {@code time_ns,level}, or a logic analyser's {@code Time [s],Channel 0,...}. */
final class CsvCapture {
    private static final int MOST_TITLE_LINES = 100;
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final Pattern TIME_HEADING =
            Pattern.compile("t(?:ime)?(?:stamp)?[ _(\\[-]*(" + Times.UNITS + ")[)\\]]?");
    private static final Pattern GROUPED = Pattern.compile("-?[1-9]\\d{0,2}([,.' ])\\d{3}(\\1\\d{3})*");
    private static final Pattern SPACES = Pattern.compile("[\\p{Zs}\\p{Cf}]");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+\\d+");

    private final Lines lines;
    private final Capture capture = new Capture();
    private char separator = ',';
    private int timeColumn;
    private int levelColumn = 1;
    private BigDecimal nanosPerUnit = BigDecimal.ONE;
    private List<String> header = List.of("time_ns", "level");

    CsvCapture(Lines lines) {
        this.lines = lines;
    }

    Capture read(Optional<String> signal) throws IOException {
        findHeader(signal);
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (!line.stripLeading().startsWith("#")) {
                add(cells(line));
            }
        }
        return capture;
    }

    private void findHeader(Optional<String> signal) throws IOException {
        for (int tried = 0; tried < MOST_TITLE_LINES; tried++) {
            String line = lines.next();
            if (line == null) {
                break;
            }
            for (char candidate : SEPARATORS) {
                separator = candidate;
                List<String> cells = split(line.replace("\"", ""));
                if (takeHeader(cells, signal)) {
                    return;
                }
                if (tried == 0
                        && cells.size() == 2
                        && cells.get(0).matches("\\d+")
                        && cells.get(1).matches("[01]")) {
                    add(cells);
                    return;
                }
            }
        }
        throw lines.problem("neither a VCD file nor a table with a time column that names its unit;"
                + " begin the table with the line time_ns,level");
    }

    private boolean takeHeader(List<String> cells, Optional<String> signal) {
        List<Wire> wires = new ArrayList<>();
        int found = -1;
        for (int column = 0; column < cells.size(); column++) {
            String heading = cells.get(column).toLowerCase(Locale.ROOT).replaceAll("[\u00b5\u03bc\ufffd]", "u");
            Matcher time = TIME_HEADING.matcher(heading);
            if (found < 0 && cells.size() > 1 && time.matches()) {
                found = column;
                nanosPerUnit = Times.nanosPer(time.group(1));
            } else if (!heading.isEmpty()) {
                wires.add(new Wire(cells.get(column), String.valueOf(column)));
            }
        }
        if (found >= 0) {
            header = cells;
            timeColumn = found;
            levelColumn = Integer.parseInt(Wires.choose(wires, signal, lines).key());
        }
        return found >= 0;
    }

    private void add(List<String> cells) {
        if (cells.stream().allMatch(String::isEmpty) || cells.equals(header)) {
            return;
        }
        if (cells.size() <= Math.max(timeColumn, levelColumn)
                || cells.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw lines.problem("this row has " + cells.size() + " cells, and the header " + header.size()
                    + "; complete the row or remove it");
        }
        capture.add(nanos(cells.get(timeColumn)), level(cells.get(levelColumn)), lines);
    }

    private long nanos(String cell) {
        if (ROUNDED.matcher(cell).matches()) {
            throw lines.problem("the time " + Problems.quote(cell) + " looks rounded by a spreadsheet;"
                    + " format the column as plain numbers and save again");
        }
        Matcher grouped = GROUPED.matcher(cell);
        boolean thousands = grouped.matches() && (grouped.group(2) != null || !isDecimalMark(grouped.group(1)));
        return Times.nanos(
                thousands ? cell.replace(grouped.group(1), "") : cell.replace(',', '.'), nanosPerUnit, lines);
    }

    /** Before exactly three digits. Elsewhere than among commas either mark may be meant, but nanoseconds are whole. */
    private boolean isDecimalMark(String mark) {
        return separator == ',' ? mark.equals(".") : ".,".contains(mark) && nanosPerUnit.compareTo(BigDecimal.ONE) != 0;
    }

    private boolean level(String cell) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "1.00", "1,00", "true" -> true;
            case "0", "0.0", "0,0", "0.00", "0,00", "false" -> false;
            default ->
                throw lines.problem(Problems.quote(cell) + " is not a level; write 1 for recessive and 0 for dominant");
        };
    }

    private List<String> cells(String line) {
        if (line.indexOf('"') < 0) {
            return split(line);
        }
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        try (CSVParser parser = CSVParser.parse(line, format)) {
            return parser.iterator().next().stream().map(CsvCapture::trimmed).toList();
        } catch (IOException | UncheckedIOException e) {
            throw lines.problem("a quoted cell is not closed properly; end it with '\"' on the same line");
        }
    }

    /** A row without quotes, as nearly all are, needs no parser. */
    private List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        for (String cell : line.split("\\" + separator, -1)) {
            cells.add(trimmed(cell));
        }
        return cells;
    }

    private static String trimmed(String cell) {
        return SPACES.matcher(cell).replaceAll(" ").strip();
    }
}
