package casca.test.core;

import casca.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/**
 * A program that runs both on the soft core and under QEMU. Its {@code main} leaves results in the data area; the frame
 * around it adds the registers there, prints the area with a system call, and so stops the core.
 */
record Program(Path folder, byte[] image) {
    static final int RESET = 0x1000;
    static final int TRAP = RESET + 4;
    static final int CODE_BITS = 15;
    static final int DATA = 0x20000;
    static final int DATA_BYTES = 1024;
    /** Where the handler writes to lower the interrupt. */
    static final int ACKNOWLEDGE = 0x30000;

    /** QEMU starts at {@code _start}, the core two instructions earlier. The handler has x31 to itself. */
    private static final String FRAME =
            """
                .option norelax
                .section .text.start
                j enable
                lui x31, 0x30
                sw x31, 0(x31)
                lw x31, 0(x31)
                mret
            enable:
                csrsi mstatus, 8
                .globl _start
            _start:
                li sp, 0x22000
                j main
                .globl finish
            finish:
                lui x30, 0x20
                .irp n, 0,1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23,24,25,26,27,28,29
                .if KEEP_REGISTERS
                sw x\\n, 896+4*\\n(x30)
                .endif
                .endr
                li a0, 1
                mv a1, x30
                li a2, 1024
                li a7, 64
                ecall
                li a0, 0
                li a7, 93
                ecall
                .section .results, "aw"
                .globl results
            results:
                .space 8192
            """;

    private static final String LAYOUT =
            """
            ENTRY(_start)
            SECTIONS {
              .text 0x1000 : { *(.text.start) *(.text*) *(.rodata*) *(.srodata*) }
              .results 0x20000 : { *(.results) }
            }
            """;

    static Program ofAssembly(Path folder, String main) throws IOException {
        String source = ".option norelax\n.globl main\nmain:\n" + main + "\nj finish\n";
        return build(folder, "main.s", source, true, "-O0");
    }

    /** C leaves registers that it never sets, so only memory is compared. */
    static Program ofC(Path folder, String source, String optimisation) throws IOException {
        return build(folder, "main.c", source, false, optimisation);
    }

    private static Program build(Path folder, String name, String source, boolean keepRegisters, String optimisation)
            throws IOException {
        Files.writeString(folder.resolve(name), source);
        Files.writeString(folder.resolve("frame.s"), ".set KEEP_REGISTERS, " + (keepRegisters ? 1 : 0) + "\n" + FRAME);
        Files.writeString(folder.resolve("layout.ld"), LAYOUT);
        String flags = "-march=rv32i -mabi=ilp32 -misa-spec=2.2 -ffreestanding -nostdlib -ffixed-x31 -Wall -Wextra"
                + " -Werror -T layout.ld -o program frame.s " + name + " -lgcc " + optimisation;
        run(folder, "gcc", flags);
        run(folder, "objcopy", "-O binary -j .text program program.bin");
        return new Program(folder, Files.readAllBytes(folder.resolve("program.bin")));
    }

    /** The data area after a run under qemu-riscv32, in hexadecimal. */
    String onQemu() throws IOException, InterruptedException {
        Path output = folder.resolve("qemu.out");
        Process qemu = new ProcessBuilder(
                        Tool.named("qemu-riscv32", "qemu-user").require().toString(), "program")
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .start();
        if (qemu.waitFor() != 0) {
            throw new AssertionError("QEMU ended with status " + qemu.exitValue());
        }
        return HexFormat.of().formatHex(Files.readAllBytes(output));
    }

    private static void run(Path folder, String tool, String arguments) {
        Tool.named("riscv64-unknown-elf-" + tool, "gcc-riscv64-unknown-elf")
                .run(folder, List.of(arguments.split(" ", -1)))
                .orThrow();
    }
}
