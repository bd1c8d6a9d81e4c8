package casca.test.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Random assembly with every RV32I instruction. x30 points at the data area, and x31 is the handler's. */
final class RandomProgram {
    private static final List<String> MNEMONICS = List.of(("add sub and or xor slt sltu sll srl sra addi andi ori xori"
                    + " slti sltiu slli srli srai lui auipc lb lbu lh lhu lw sb sh sw beq bne blt bge bltu bgeu jal jalr"
                    + " fence loop")
            .split(" ", -1));
    private static final int[] EDGES = {0, 1, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, 0x80, 0x8000, 2047, -2048};
    private static final int REGISTERS = 30;
    private static final int SCRATCH_BYTES = 64;

    private final Random random;
    private final StringBuilder text = new StringBuilder();

    private RandomProgram(long seed) {
        random = new Random(seed);
    }

    /** Every mnemonic {@code rounds} times, in random order. */
    static String of(long seed, int rounds) {
        RandomProgram program = new RandomProgram(seed);
        program.line("li x30, " + (Program.DATA + SCRATCH_BYTES / 2));
        for (int register = 1; register < REGISTERS; register++) {
            program.line("li x" + register + ", " + program.value());
        }
        for (int offset = -SCRATCH_BYTES / 2; offset < SCRATCH_BYTES / 2; offset += 4) {
            program.line("sw " + program.register() + ", " + offset + "(x30)");
        }
        for (int round = 0; round < rounds; round++) {
            List<String> order = new ArrayList<>(MNEMONICS);
            Collections.shuffle(order, program.random);
            order.forEach(program::instruction);
        }
        return program.text.toString();
    }

    private void instruction(String mnemonic) {
        String rd = register();
        String start = mnemonic + " " + rd + ", ";
        switch (mnemonic) {
            case "addi", "andi", "ori", "xori", "slti", "sltiu" -> {
                int immediate = value() << 20 >> 20;
                String source = register();
                if (random.nextInt(3) == 0) {
                    line("li " + source + ", " + (immediate + random.nextInt(3) - 1));
                }
                line(start + source + ", " + immediate);
            }
            case "slli", "srli", "srai" -> line(start + register() + ", " + random.nextInt(32));
            case "lui", "auipc" -> line(start + (value() >>> 12));
            case "lb", "lbu", "sb" -> line(start + place(1));
            case "lh", "lhu", "sh" -> line(start + place(2));
            case "lw", "sw" -> line(start + place(4));
            case "beq", "bne", "blt", "bge", "bltu", "bgeu" ->
                skipping(start + (random.nextInt(4) == 0 ? rd : register()) + ", 1f");
            case "jal" -> skipping(start + "1f");
            case "jalr" -> {
                int offset = random.nextInt(4000) - 2000;
                line("la x29, 1f + " + (random.nextInt(2) - offset));
                skipping(start + offset + "(x29)");
            }
            case "fence" -> line("fence");
            case "loop" ->
                line("li x29, 3\n1: addi x29, x29, -1\nbeqz x29, 2f\nbltz x29, 2f\nj 1b\n2: li x29, 2\n"
                        + "3: addi x29, x29, -1\nbnez x29, 3b");
            default -> line(start + register() + ", " + register());
        }
        // Each result enters a running sum before a later instruction can overwrite it.
        line("lw x29, 100(x30)\nadd x29, x29, " + (rd.equals("x29") ? "x0" : rd) + "\nsw x29, 100(x30)");
        if (random.nextInt(3) == 0) {
            line("li " + register() + ", " + value());
        }
    }

    /** Now and then the jump is long, to exercise the high bits of its offset. */
    private void skipping(String jump) {
        int gap = random.nextInt(25) == 0 ? random.nextInt(600) : 0;
        line(jump + "\naddi x28, x28, 77\nj 1f\n.fill " + gap + ", 4, 0\n1:");
    }

    private String place(int size) {
        return random.nextInt(SCRATCH_BYTES / size) * size - SCRATCH_BYTES / 2 + "(x30)";
    }

    private String register() {
        return "x" + random.nextInt(REGISTERS - 1);
    }

    private int value() {
        return random.nextInt(3) == 0 ? EDGES[random.nextInt(EDGES.length)] : random.nextInt();
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
