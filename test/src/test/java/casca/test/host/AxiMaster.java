package casca.test.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cosim.BlockSim;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** An AXI4-Lite master whose channels start and take their responses at random moments. */
final class AxiMaster {
    private static final int PATIENCE = 200;

    private final BlockSim design;
    private final Random random = new Random(4);

    AxiMaster(BlockSim design) {
        this.design = design;
    }

    long read(long offset) {
        send(Map.of("araddr", offset), "ar");
        return receive("r", "rdata");
    }

    /** Returns BRESP. */
    long write(long offset, long value, long strobes) {
        send(Map.of("awaddr", offset, "wdata", value, "wstrb", strobes), "aw", "w");
        return receive("b", "bresp");
    }

    /** Both at once; returns what was read. */
    long readWhileWriting(long readOffset, long writeOffset, long value) {
        send(Map.of("araddr", readOffset, "awaddr", writeOffset, "wdata", value, "wstrb", 0xFL), "ar", "aw", "w");
        long word = receive("r", "rdata");
        assertEquals(0, receive("b", "bresp"));
        return word;
    }

    private void send(Map<String, Long> payload, String... channels) {
        payload.forEach(design::set);
        List<String> open = new ArrayList<>(List.of(channels));
        for (int clock = 0; !open.isEmpty(); clock++) {
            assertTrue(clock < PATIENCE, () -> "no handshake on " + open);
            assertFalse(design.isHigh("bvalid") && open.contains("w"), "a response before its request");
            open.stream()
                    .filter(channel -> random.nextInt(3) == 0)
                    .forEach(channel -> design.set(channel + "valid", 1));
            List<String> done = open.stream()
                    .filter(channel -> design.isHigh(channel + "valid") && design.isHigh(channel + "ready"))
                    .toList();
            design.tick();
            done.forEach(channel -> design.set(channel + "valid", 0));
            open.removeAll(done);
        }
        payload.keySet().forEach(port -> design.set(port, random.nextInt(16)));
    }

    private long receive(String channel, String payload) {
        design.tickUntil(channel + "valid", 1, PATIENCE);
        long value = design.get(payload);
        design.tick(random.nextInt(4));
        assertTrue(design.isHigh(channel + "valid") && design.get(payload) == value, "a response holds until taken");
        design.set(channel + "ready", 1).tick().set(channel + "ready", 0);
        assertFalse(design.isHigh(channel + "valid"));
        return value;
    }
}
