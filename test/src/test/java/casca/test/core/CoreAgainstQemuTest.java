package casca.test.core;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CoreAgainstQemuTest {
    private static final int CLOCK_LIMIT = 2_000_000;

    static LongStream seeds() {
        return LongStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomInstructionsLeaveTheSameRegistersAndMemory(long seed, @TempDir Path folder) throws Exception {
        assertSameAsQemu(Program.ofAssembly(folder, RandomProgram.of(seed, 12)), seed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-O0", "-Os", "-O2"})
    void compiledCLeavesTheSameMemory(String optimisation, @TempDir Path folder) throws Exception {
        try (InputStream source = Objects.requireNonNull(getClass().getResourceAsStream("constructs.c"))) {
            assertSameAsQemu(Program.ofC(folder, new String(source.readAllBytes(), UTF_8), optimisation), 2);
        }
    }

    @Test
    void anInterruptInAnyClockOfAnyInstructionIsServedOnceAndChangesNothing(@TempDir Path folder) throws Exception {
        Program program = Program.ofAssembly(folder, RandomProgram.of(99, 1));
        String expected = program.onQemu();
        int clocks;
        try (CoreBench bench = new CoreBench(program.image(), 0, 0)) {
            clocks = bench.runUntil("fault", CLOCK_LIMIT);
        }
        // The last clocks belong to the system call that stops the core.
        for (int moment = 0; moment < clocks - 4; moment++) {
            try (CoreBench bench = new CoreBench(program.image(), moment, 0)) {
                bench.tick(moment);
                bench.core.set("irq", 1);
                bench.runUntil("fault", CLOCK_LIMIT);
                assertEquals(1, bench.interruptsServed(), "interrupt in clock " + moment);
                assertEquals(expected, bench.dataArea(), "interrupt in clock " + moment);
            }
        }
    }

    @Test
    void aStormOfInterruptsOnASlowBusChangesNothing(@TempDir Path folder) throws Exception {
        Program program = Program.ofAssembly(folder, RandomProgram.of(100, 10));
        try (CoreBench bench = new CoreBench(program.image(), 5, 3)) {
            for (int burst = 0; !bench.core.isHigh("fault"); burst++) {
                assertTrue(burst < CLOCK_LIMIT / 100);
                bench.core.set("irq", 1);
                bench.tick(40 + burst % 41);
            }
            assertTrue(bench.interruptsServed() > 100);
            assertEquals(program.onQemu(), bench.dataArea());
        }
    }

    private static void assertSameAsQemu(Program program, long seed) throws Exception {
        try (CoreBench bench = new CoreBench(program.image(), seed, (int) (seed % 3))) {
            bench.runUntil("fault", CLOCK_LIMIT);
            assertEquals(program.onQemu(), bench.dataArea());
        }
    }
}
