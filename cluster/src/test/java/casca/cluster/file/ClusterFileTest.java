package casca.cluster.file;

import static casca.cluster.CascaException.Kind.BAD_INPUT;
import static casca.cluster.Samples.assertMentions;
import static casca.cluster.Samples.example;
import static casca.cluster.Samples.plan;
import static casca.cluster.Samples.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Cluster;
import casca.cluster.Node;
import casca.cluster.Plan;
import casca.cluster.Signal;
import casca.cluster.Time;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusterFileTest {
    private static final String MESSAGE = "messages: [{name: m, from: a, bytes: 1, period: 1 ms}]\n";

    @Test
    void absentKeysHaveTheirDocumentedDefaults() {
        Cluster cluster = Cluster.parse("nodes: [a, b]\n" + MESSAGE, "dir/my bus.yaml");

        assertEquals(
                "[my_bus, 50 MHz, 1 Mbit/s, 50 ppm, 150 ns, 20 ns, 1, ANY, true, true, 0, EMPTY]",
                List.of(
                                cluster.name(),
                                cluster.clock(),
                                cluster.bitrate(),
                                cluster.drift(),
                                cluster.transceiverDelay(),
                                cluster.delayUncertainty(),
                                cluster.channels(),
                                cluster.merge(),
                                cluster.guardian(),
                                cluster.rateCorrection(),
                                cluster.damping(),
                                cluster.staleForm())
                        .toString());
    }

    @Test
    void delaysAreTheTransceiversAndTheCable() {
        Cluster cluster = Cluster.load(example("../test/format-1/three-nodes.yaml"));

        assertEquals(Time.ofNanos(64), cluster.delay(cluster.node("pedal"), cluster.node("front")));
        assertEquals(Time.ofNanos(164), cluster.delay(cluster.node("rear"), cluster.node("pedal")));
    }

    @Test
    void everyProblemIsListedWithItsLine() {
        List<String> problems = problems(
                        """
                name: 2fast
                clok: 50 MHz
                bitrate: 2 Mbit/s
                round: 10 us
                nodes:
                  - {name: front}
                  - {name: FRONT}
                  - {name: module}
                messages:
                  - {name: a, from: frnt, bytes: 2, period: 1 ms}
                  - {name: b, from: front, bytes: 2, period: 10}
                  - {name: b, from: front, bytes: 65, period: 1 ms}
                """)
                .lines()
                .toList();

        List<String> expected = List.of(
                "1: name: '2fast' is no valid C or Verilog identifier",
                "2: unknown key 'clok'; did you mean 'clock'?",
                "3: a bitrate of 2 Mbit/s is impossible",
                "4: round: 10 us is too short",
                "7: name: duplicate name 'FRONT', first used on line 6",
                "8: name: 'module' is a keyword",
                "10: from: unknown node 'frnt'; did you mean 'front'?",
                "11: period: '10' has no unit",
                "12: name: duplicate name 'b'",
                "12: bytes: '65' is not allowed");
        assertEquals(expected.size(), problems.size(), problems.toString());
        for (int i = 0; i < expected.size(); i++) {
            assertTrue(problems.get(i).startsWith("c.yaml:" + expected.get(i)), problems.get(i));
        }
    }

    @Test
    void theThirtyThirdNodeIsRefusedAtItsLine() {
        String nodes = IntStream.range(1, 33).mapToObj(n -> "  - n" + n + "\n").collect(Collectors.joining());

        assertMentions(problems("nodes:\n  - a\n" + nodes + MESSAGE), "c.yaml:34:", "33 nodes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            from: a, bytes: 1                                              | give a 'period' or
            from: a, bytes: 1, period: 1 ms, min_gap: 1 ms                 | keep one of them
            from: a, bytes: 1, period: 0 ms                                | out of range
            from: a, to: a, bytes: 1, period: 1 ms                         | cannot receive it
            from: b, to: s, bytes: 1, period: 1 ms                         | cannot receive it
            from: [], bytes: 1, period: 1 ms                               | names no node
            from: [a, a], bytes: 1, period: 1 ms                           | listed twice
            from: [a, b], bytes: 9, period: 1 ms                           | at most 8 bytes
            from: [b, s], bytes: 1, period: 1 ms                           | cannot both be replicas
            from: a, bytes: 1, period: 1 ms, priority: 1                   | is for events
            from: a, bytes: 1, min_gap: 1 s, stale: repeat                 | at most once
            from: a, bytes: 9, min_gap: 1 s, via: window                   | use 'via: cell'
            from: b, bytes: 1, min_gap: 1 s, priority: 0                   | without a shadow
            from: a, bytes: 1, bytes: 2, period: 1 ms                      | already given
            from: a, bytes: 1, period: 1 ms, signals: [{name: x, bits: 9}] | ends beyond
            from: a, period: 1 s, signals: [{name: x, bits: 9}, {name: y, start: 8, bits: 1}] | overlaps 'x'
            from: a, period: 1 s, signals: [{name: x, bits: 9, float: true}] | 32 or 64 bits
            """)
    void aMessageThatCannotWorkIsRefused(String keys, String cause) {
        String file = "nodes: [a, b, {name: s, shadow_of: b}]\nmessages:\n  - {name: m, " + keys + "}\n";

        assertMentions(problems(file), "c.yaml:3:", cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            format: 3          | use a newer CASCA
            merge: compare     | add 'channels: 2'
            round: 1000.5 us   | whole number of microseconds
            bitrate: 333k      | not a whole number
            drift: -5 ppm      | out of range
            """)
    void aSettingThatCannotWorkIsRefused(String setting, String cause) {
        assertMentions(problems(setting + "\nnodes: [a, b]\n" + MESSAGE), "c.yaml:1:", cause);
    }

    @Test
    void otherKindsOfFileAreSentToImport() {
        assertMentions(problems("name,from,bits\nx,a,1\n"), "casca import");
        assertMentions(problems(""), "not a cluster file");
    }

    @Test
    void aShadowIsNoReceiverOfItsPartnersMessages() {
        Plan plan = plan("nodes: [a, b, {name: s, shadow_of: a}]\n" + MESSAGE);

        assertEquals(
                List.of("b"),
                plan.message("m").receivers().stream().map(Node::name).toList());
    }

    @Test
    void signalsWithoutAStartFollowEachOtherAndSizeTheMessage() {
        Plan plan = plan(
                """
                nodes: [a, b]
                messages:
                  - &common {name: first, from: a, period: 10 ms, bytes: 1}
                  - name: m
                    from: a
                    period: 10 ms
                    signals: [{name: x, bits: 12}, {name: y, bits: 4}, {name: z, bits: 10, byte_order: big}]
                  - {<<: *common, name: merged}
                """);

        assertEquals(
                List.of(0, 12, 23),
                plan.message("m").signals().stream().map(Signal::start).toList());
        assertEquals(4, plan.message("m").bytes());
        assertEquals(Time.ofMillis(10), plan.message("merged").period().orElseThrow());
    }

    private static String problems(String yaml) {
        return refusal(BAD_INPUT, () -> Cluster.parse(yaml, "c.yaml"));
    }
}
