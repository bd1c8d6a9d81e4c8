package casca.boards;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What place and route reports about size and speed. Its own PASS or FAIL is ignored: that may be against another clock.
 *
 * @param fmaxHertz of the slowest clock, after routing
 */
public record Fit(Map<String, Use> resources, OptionalLong fmaxHertz) {
    private static final Pattern RESOURCE = Pattern.compile("(?m)^(?:Info:)?\\s*(\\w+): +(\\d{1,9})/ *(\\d{1,9})\\b");
    private static final Pattern FREQUENCY =
            Pattern.compile("(?m)^[\\w: ]*Max frequency for clock +'(.*)': ([\\d.]+) MHz");
    private static final List<String> LOGIC =
            List.of("ICESTORM_LC", "TRELLIS_COMB", "TRELLIS_SLICE", "LUT4", "CASCA_LUT");
    private static final List<String> RAM = List.of("ICESTORM_RAM", "DP16KD", "BSRAM", "CASCA_RAM");

    /** How many of one kind of cell the design takes, and how many the part has. */
    public record Use(int used, int available) {
        @Override
        public String toString() {
            return used + " of " + available;
        }
    }

    public static Fit parse(String log) {
        Map<String, Use> resources = new HashMap<>();
        for (Matcher line = RESOURCE.matcher(log); line.find(); ) {
            resources.put(line.group(1), new Use(Integer.parseInt(line.group(2)), Integer.parseInt(line.group(3))));
        }
        // Each clock is reported after placement and again after routing.
        Map<String, Long> latest = new HashMap<>();
        for (Matcher line = FREQUENCY.matcher(log); line.find(); ) {
            latest.put(line.group(1), Math.round(Double.parseDouble(line.group(2)) * Megahertz.HERTZ));
        }
        return new Fit(
                resources, latest.values().stream().mapToLong(hertz -> hertz).min());
    }

    public Use logicCells() {
        return first(LOGIC);
    }

    public Use blockRams() {
        return first(RAM);
    }

    /** What the part has too little of, in words. */
    Optional<String> shortage() {
        return resources.entrySet().stream()
                .filter(entry -> entry.getValue().used() > entry.getValue().available())
                .map(entry -> entry.getValue().used() + " " + inWords(entry.getKey()) + " where the part has "
                        + entry.getValue().available())
                .sorted()
                .reduce((first, second) -> first + ", and " + second);
    }

    private static String inWords(String cell) {
        return LOGIC.contains(cell) ? "logic cells" : RAM.contains(cell) ? "block RAMs" : cell + " cells";
    }

    private Use first(List<String> names) {
        return names.stream()
                .flatMap(name -> Optional.ofNullable(resources.get(name)).stream())
                .findFirst()
                .orElse(new Use(0, 0));
    }
}
