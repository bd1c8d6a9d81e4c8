package brakes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import casca.cosim.BlockSim;
import casca.hdl.Module;
import casca.hdl.Signal;
import casca.hdl.Verilog;
import org.junit.jupiter.api.Test;

class PulseCounterTest {
    /** A block of your own: counts the rising edges of a wheel sensor. */
    static final class PulseCounter extends Module {
        final Signal sensor = input(1);
        final Signal count = outputRegister(8);

        private final Signal before = register(1);

        PulseCounter() {
            before.set(sensor);
            when(sensor.andNot(before), () -> count.set(count.add(1)));
        }
    }

    @Test
    void countsEachPulseOnce() {
        try (BlockSim block = BlockSim.of(Verilog.of("pulse_counter", PulseCounter::new), "pulse_counter")) {
            block.reset();
            for (int pulse = 0; pulse < 3; pulse++) {
                block.set("sensor", 1).tick(5).set("sensor", 0).tick(5);
            }
            assertEquals(3, block.get("count"));
        }
    }
}
