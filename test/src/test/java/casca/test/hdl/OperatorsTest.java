package casca.test.hdl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cosim.BlockSim;
import casca.hdl.Memory;
import casca.hdl.Module;
import casca.hdl.Signal;
import casca.hdl.Verilog;
import casca.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.LongBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The facade's hardware computes what Java computes. */
class OperatorsTest {
    private record Case(String name, BinaryOperator<Signal> hardware, LongBinaryOperator model) {}

    private static final List<Case> CASES = List.of(
            new Case("logic", (a, b) -> a.and(b).or(3).xor(a.andNot(b).not()), (a, b) -> (a & b | 3) ^ ~(a & ~b) & 31),
            new Case("add", Signal::add, (a, b) -> a + b & 31),
            new Case("sub", Signal::sub, (a, b) -> a - b & 31),
            new Case("wrapped sum compared", (a, b) -> a.add(b).lt(a), (a, b) -> bit(a + b > 31)),
            new Case("one-bit sum", (a, b) -> a.lsb().add(b.lsb()), (a, b) -> a + b & 1),
            new Case("eq", Signal::eq, (a, b) -> bit(a == b)),
            new Case("ne", Signal::ne, (a, b) -> bit(a != b)),
            new Case("le", Signal::le, (a, b) -> bit(a <= b)),
            new Case("gt", Signal::gt, (a, b) -> bit(a > b)),
            new Case("ge", Signal::ge, (a, b) -> bit(a >= b)),
            new Case(
                    "range ends", (a, b) -> a.le(31).and(a.ge(0)).andNot(a.lt(0).or(a.gt(31))), (a, b) -> 1),
            new Case("reductions", (a, b) -> a.all().or(a.isZero()).and(b.any()), (a, b) -> bit(a % 31 == 0 && b != 0)),
            new Case("slice of a slice", (a, b) -> a.add(b).bits(4, 1).bits(2, 1), (a, b) -> a + b >> 2 & 3),
            new Case("indexed bit", (a, b) -> a.bit(b.low(3)), (a, b) -> a >> (b & 7) & 1),
            new Case("shifts", (a, b) -> a.shiftLeft(2).xor(b.shiftRight(3)), (a, b) -> a << 2 & 31 ^ b >> 3),
            new Case("shifted out", (a, b) -> a.shiftLeft(5), (a, b) -> 0),
            new Case("shiftIn", (a, b) -> a.shiftIn(b.msb()), (a, b) -> a << 1 & 31 | b >> 4),
            new Case("signExtend", (a, b) -> a.signExtend(8), (a, b) -> a < 16 ? a : a | 0xE0),
            new Case("repeat", (a, b) -> a.repeat(2), (a, b) -> a << 5 | a),
            new Case("gate", (a, b) -> a.gate(b.lsb()), (a, b) -> a * (b & 1)),
            new Case("oneHot", (a, b) -> a.oneHot(), (a, b) -> 1L << a),
            new Case("select", (a, b) -> b.lsb().select(a, 9), (a, b) -> b % 2 == 1 ? a : 9),
            new Case(
                    "choice of constants",
                    (a, b) -> a.add(b.msb().select(1, b.lsb().select(2, 4))),
                    (a, b) -> a + (b >= 16 ? 1 : b % 2 == 1 ? 2 : 4) & 31));

    static final class Operators extends Module {
        final Signal a = input(5);
        final Signal b = input(5);
        final List<Signal> results = new ArrayList<>();

        Operators() {
            for (Case operation : CASES) {
                Signal value = operation.hardware().apply(a, b);
                results.add(output(value.width()));
                results.get(results.size() - 1).set(value);
            }
        }
    }

    static final class Ram extends Module {
        final Signal address = input(8);
        final Signal data = input(16);
        final Signal mask = input(16);
        final Signal write = input(1);
        final Signal word = output(16);
        final Memory ram = memory(16, 200);

        Ram() {
            when(write, () -> ram.write(address, data, constant(1, 1), mask));
            word.set(ram.read(address));
        }
    }

    @Test
    void everyOperatorIsRightForEveryInputAndCleanUnderLint(@TempDir Path folder) throws IOException {
        String verilog = Verilog.of("operators", Operators::new);
        Files.writeString(folder.resolve("design.v"), verilog);
        List<String> lint = List.of("--lint-only", "-Wall", "-Wno-DECLFILENAME", "design.v");
        assertEquals("", Tool.VERILATOR.run(folder, lint).output());
        try (BlockSim sim = BlockSim.of(verilog, "operators")) {
            for (int inputs = 0; inputs < 1 << 10; inputs++) {
                int a = inputs & 31;
                int b = inputs >> 5;
                sim.set("a", a).set("b", b);
                for (int i = 0; i < CASES.size(); i++) {
                    Case operation = CASES.get(i);
                    assertEquals(operation.model().applyAsLong(a, b), sim.get("results_" + i), operation.name());
                }
            }
        }
    }

    @Test
    void aMaskedMemoryWritesOnlyItsBitsAndIsOneBareBlockRam(@TempDir Path folder) throws IOException {
        String verilog = Verilog.of("masked", Ram::new);
        try (BlockSim sim = BlockSim.of(verilog, "masked")) {
            sim.set("address", 199)
                    .set("write", 1)
                    .set("mask", 0xFFFF)
                    .set("data", 0x1234)
                    .tick();
            sim.set("mask", 0x0F01).set("data", 0xFFFF).tick();
            assertEquals(0x1F35, sim.set("write", 0).set("data", 0).tick(2).get("word"));
        }
        Files.writeString(folder.resolve("design.v"), verilog);
        Tool.YOSYS
                .run(folder, List.of("-q", "-p", "synth_ice40; tee -o cells.txt stat", "design.v"))
                .orThrow();
        String cells = Files.readString(folder.resolve("cells.txt"));
        assertTrue(cells.matches("(?s).*SB_RAM40_4K +1\\s.*"), cells);
        assertFalse(cells.contains("SB_DFF"), cells);
    }

    private static long bit(boolean value) {
        return value ? 1 : 0;
    }
}
