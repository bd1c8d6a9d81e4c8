package casca.test.node;

import static casca.test.node.Verdicts.assertSound;
import static casca.test.node.Verdicts.rounds;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Plan;
import casca.cluster.Time;
import casca.cluster.frames.Identifiers;
import casca.cosim.BusFrame;
import casca.cosim.Cosim;
import casca.cosim.Fault;
import casca.cosim.Host;
import casca.cosim.Received;
import casca.cosim.Report;
import casca.gen.host.HostMap;
import casca.gen.host.HostRegister;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DeliveryTest {
    private static final Plan EVENTS = Clusters.example("faults/events");
    private static final Plan FIVE = Clusters.example("faults/five-nodes");

    private static Cosim synced(Plan plan) {
        Cosim sim = Cosim.of(plan).start();
        sim.runUntilSynced();
        sim.runRounds(1);
        return sim;
    }

    private static byte[] filled(int length, int value) {
        byte[] data = new byte[length];
        Arrays.fill(data, (byte) value);
        return data;
    }

    @Test
    @Tag("long")
    void tenThousandFramesLoseAndTearNothingWheneverTheHostsWrite() {
        Plan plan = Clusters.threeNodesAt12MHz();
        Report report = assertSound(Cosim.of(plan).run(rounds(plan, 3340)));
        assertTrue(report.frames() >= 10_000);
        for (Report.MessageResult message : report.messages()) {
            assertEquals(0, message.lost() + message.corrupted(), message.name());
            assertEquals(message.sent(), message.delivered(), 2, message.name());
        }
    }

    @Test
    void aValueIsSentOnceAndThenTheFrameIsStale() {
        try (Cosim sim = synced(FIVE)) {
            List<Integer> lengths = new ArrayList<>();
            sim.onFrame(frame -> {
                if (Frames.slot(frame) == 1) {
                    lengths.add(frame.data().length);
                }
            });
            Host receiver = sim.host("logger");
            assertEquals(Received.Freshness.NEVER, receiver.receive("from_b").freshness());
            assertFalse(receiver.send("from_b", filled(3, 9)));
            assertTrue(sim.host("b").send("from_b", filled(3, 7)));
            sim.runRounds(2);
            assertEquals(Received.Freshness.FRESH, receiver.receive("from_b").freshness());
            sim.runRounds(2);
            assertEquals(Received.Freshness.OLD, receiver.receive("from_b").freshness());
            assertArrayEquals(filled(3, 7), receiver.receive("from_b").data());
            assertEquals(1, receiver.receive("from_b").arrival().slot());
            assertEquals(List.of(0, 0, 0, 3), lengths.stream().sorted().toList());
        }
    }

    @Test
    void aRepeatedValueReachesANodeThatJoinsLater() {
        try (Cosim sim = synced(FIVE)) {
            sim.host("d").send("from_d", filled(1, 42));
            sim.inject(Fault.of(Fault.Kind.POWER_OFF, "a").lasting(rounds(FIVE, 3)));
            sim.runRounds(9);
            assertArrayEquals(filled(1, 42), sim.host("a").receive("from_d").data());
        }
    }

    @Test
    void theThesisStaleFormKeepsTheLengthAndSetsR0() {
        try (Cosim sim = synced(Clusters.example("faults/five-nodes", "stale", "r0"))) {
            List<BusFrame> frames = new ArrayList<>();
            sim.onFrame(frames::add);
            sim.runRounds(2);
            BusFrame stale = frames.stream()
                    .filter(frame -> Frames.slot(frame) == 0)
                    .findFirst()
                    .orElseThrow();
            assertTrue(stale.reservedBit());
            assertEquals(8, stale.data().length);
            assertEquals(
                    Received.Freshness.NEVER, sim.host("b").receive("from_a").freshness());
            sim.host("a").send("from_a", filled(8, 1));
            sim.runRounds(2);
            assertTrue(sim.host("b").receive("from_a").isFresh());
        }
    }

    @Test
    void aHostThatStopsHalfWayThroughAReadStillGetsOneWholeValue() {
        int mailbox = HostMap.of(FIVE).mailbox(FIVE.message("from_a"));
        try (Cosim sim = synced(FIVE)) {
            Host reader = sim.host("b");
            sim.host("a").send("from_a", filled(8, 1));
            sim.runRounds(2);
            reader.write(mailbox, HostMap.SWAP);
            assertEquals(0x01010101, reader.read(mailbox + HostMap.MAILBOX_DATA));
            for (int value = 2; value < 7; value++) {
                sim.host("a").send("from_a", filled(8, value));
                sim.runRounds(2);
            }
            assertEquals(0x01010101, reader.read(mailbox + HostMap.MAILBOX_DATA + 4));
            assertArrayEquals(filled(8, 6), reader.receive("from_a").data());
        }
    }

    @Test
    void eventsQueueInOrderAndAFullQueueTellsTheHost() {
        try (Cosim sim = synced(EVENTS)) {
            int queued = 0;
            while (sim.host("c").send("button", filled(2, queued))) {
                queued++;
            }
            assertEquals(3, queued);
            sim.runRounds(5);
            for (int event = 0; event < queued; event++) {
                Received received = sim.host("a").receive("button");
                assertTrue(received.isFresh());
                assertArrayEquals(filled(2, event), received.data());
            }
            assertFalse(sim.host("a").receive("button").isFresh());

            sim.host("c").send("button", filled(2, 9));
            sim.runRounds(3);
            assertEquals(0, sim.host("a").read(HostRegister.OVERRUNS.offset()));
            assertEquals(1, sim.host("b").read(HostRegister.OVERRUNS.offset()), "b never emptied its queue");
        }
    }

    @Test
    void eventsThatFireTogetherGoOutByPriorityAndTheLosersKeepTheirs() {
        try (Cosim sim = synced(EVENTS)) {
            List<Integer> winners = new ArrayList<>();
            sim.onFrame(frame -> {
                if (Frames.slot(frame) == 3) {
                    winners.add(Frames.identifier(frame).extension());
                }
            });
            sim.runUntil(() -> sim.host("a").globalTime().slot() == 0, EVENTS.round());
            sim.host("c").send("button", filled(2, 1));
            sim.host("a").send("fault", filled(8, 2));
            sim.host("c").send("stop", filled(1, 3));
            sim.runRounds(5);
            assertEquals(
                    Stream.of("stop", "fault", "button")
                            .map(name -> Identifiers.of(EVENTS).extensionOf(EVENTS.message(name)))
                            .toList(),
                    winners);
            assertArrayEquals(filled(8, 2), sim.host("c").receive("fault").data());
        }
    }

    @Test
    void theSenderIsToldWhenItsEventIsHitAndDoesNotSendItAgain() {
        try (Cosim sim = synced(EVENTS)) {
            Host sender = sim.host("a");
            sim.runUntil(() -> sender.globalTime().slot() == 0, EVENTS.round());
            sender.send("fault", filled(8, 0xFF));
            sim.runUntil(
                    () -> sender.globalTime().slot() == 3 && sender.globalTime().macrotick() > 75, EVENTS.round());
            sim.inject(Fault.of(Fault.Kind.GLITCH).lasting(Time.ofMicros(3)));
            sim.runRounds(3);
            assertEquals(1, sender.read(HostRegister.EVENT_FAILURES.offset()));
            assertEquals(EVENTS.message("fault").index(), sender.read(HostRegister.FAILED_EVENT.offset()));
            assertTrue((sender.read(HostRegister.IRQ_PENDING.offset()) & HostMap.IRQ_EVENT_FAILED) != 0);
            assertEquals(
                    Received.Freshness.NEVER, sim.host("b").receive("fault").freshness());
        }
    }

    @Test
    void aLongMessageThatLosesAPieceIsNotDeliveredAtAll() {
        try (Cosim sim = synced(EVENTS)) {
            List<BusFrame> pieces = new ArrayList<>();
            sim.onFrame(frame -> {
                if (Frames.slot(frame) == 2 && frame.data().length == 8) {
                    pieces.add(frame);
                }
            });
            sim.host("c").send("report", filled(16, 0xFF));
            sim.runUntil(() -> pieces.size() == 1, rounds(EVENTS, 8));
            Time inTheSecond = pieces.get(0).start().plus(EVENTS.round()).plus(Time.ofMicros(60));
            sim.inject(Fault.of(Fault.Kind.GLITCH)
                    .at(inTheSecond)
                    .lasting(Time.ofMicros(3))
                    .seenBy("a"));
            sim.runRounds(3);
            assertEquals(
                    Received.Freshness.NEVER, sim.host("a").receive("report").freshness());
            assertArrayEquals(filled(16, 0xFF), sim.host("b").receive("report").data());

            byte[] unlikePieces = "sixteen letters.".getBytes(UTF_8);
            sim.host("c").send("report", unlikePieces);
            sim.runRounds(6);
            assertArrayEquals(unlikePieces, sim.host("a").receive("report").data());
        }
    }

    @Test
    void aSecondPieceWithoutItsFirstIsNotJoinedToAnOlderValue() {
        try (Cosim sim = synced(EVENTS)) {
            List<BusFrame> pieces = new ArrayList<>();
            sim.onFrame(frame ->
                    pieces.addAll(Frames.slot(frame) == 2 && frame.data().length == 8 ? List.of(frame) : List.of()));
            sim.host("c").send("report", filled(16, 1));
            sim.runUntil(() -> sim.host("a").receive("report").isFresh(), rounds(EVENTS, 8));
            Time nextFirstPiece = pieces.get(0).start().plus(rounds(EVENTS, EVENTS.rounds()));
            sim.run(nextFirstPiece.minus(EVENTS.round()).minus(sim.now()));
            sim.host("c").send("report", filled(16, 0xFF));
            sim.inject(Fault.of(Fault.Kind.GLITCH)
                    .at(nextFirstPiece.plus(Time.ofMicros(60)))
                    .lasting(Time.ofMicros(3))
                    .seenBy("a"));
            sim.runRounds(3);
            assertEquals(4, pieces.size());
            assertEquals(Received.Freshness.OLD, sim.host("a").receive("report").freshness());
        }
    }

    @Test
    void aReplicasCopyCountsInOneVoteOnly() {
        try (Cosim sim = synced(Clusters.example("faults/redundant-nodes"))) {
            List.of("a", "b").forEach(node -> sim.host(node).send("limit", filled(2, 7)));
            sim.runRounds(4);
            assertTrue(sim.host("c").receive("limit").isFresh());
            sim.host("a").send("limit", filled(2, 7));
            sim.runRounds(4);
            assertFalse(sim.host("c").receive("limit").isFresh());
        }
    }
}
