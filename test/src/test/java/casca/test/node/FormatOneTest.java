package casca.test.node;

import java.nio.file.Files;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import java.util.regex.Pattern;
import casca.cluster.Plan;
import casca.cluster.view.PlanJson;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static java.util.stream.Collectors.joining;
import casca.gen.host.HostMap;

/** A file without {@code format} keeps the schedule and the identity that the first release gave it. */
class FormatOneTest {
    private static final Pattern SCHEDULE = Pattern.compile("\"(round_ns|slot_ns|macrotick_ns)\":\\d+|\"cells\":\\[.*?]");

    private static final String LATER_FIELDS = ",\"(identifier|extended)\":\\w+";

    static List<String> releasedPlans() throws IOException {
        return Files.readAllLines(Clusters.ROOT.resolve("test/format-1/released-plans.txt"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("releasedPlans")
    void thePlanIsAsReleased(String line) {
        String[] fields = line.split(" ", 3);
        Plan plan = Clusters.formatOne(fields[0]);
        assertEquals(Integer.decode(fields[1]), HostMap.of(plan).identity());
        assertEquals(fields[2], SCHEDULE.matcher(PlanJson.of(plan).toString().replaceAll(LATER_FIELDS, "")).results().map(field -> field.group() + ",").collect(joining()));
    }
}
