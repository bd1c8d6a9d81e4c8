package casca.test.boards;

import static casca.test.boards.ThreeBoards.MILLISECOND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import casca.cluster.Plan;
import casca.cosim.BlockSim;
import casca.gen.host.HostMap;
import casca.gen.host.HostRegister;
import casca.test.host.SpiMaster;
import casca.test.node.Clusters;
import casca.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real build, and what can be done with its bitstream short of a board. */
class BitstreamTest {
    @TempDir
    static Path home;

    private static Path folder() {
        return home.resolve("a build's folder");
    }

    @BeforeAll
    static void build() {
        Path cluster = Clusters.ROOT.resolve("examples/three-nodes.yaml");
        CommandRun run = CommandRun.of(
                        "build", cluster, "--board", "icebreaker", "--clock", "12MHz", "-o", folder(), "--json")
                .expect(0, "place and route", "precision bound");
        assertEquals(12_000_000, run.number("clock_hz"));
        assertTrue(run.number("fmax_hz") > 12_000_000 && run.number("block_rams") > 0, run.out());
        assertTrue(run.number("logic_cells") > 1000 && run.number("logic_cells") <= 2800, run.out());
    }

    @Test
    void threeCopiesOfTheBitstreamStartAClusterAndExchangeMessages() throws IOException {
        Plan plan = Clusters.threeNodes();
        int mailbox = HostMap.of(plan).mailbox(plan.message("front_pressure"));
        try (BlockSim boards = ThreeBoards.of(bitstreamAsVerilog())) {
            boards.set("pressed", 0b100).tick(21 * MILLISECOND);
            assertEquals(0b011, boards.get("button_shown"), "the demo shows a button on the other boards");

            SpiMaster spi = new SpiMaster(boards);
            for (int address = 0; address < 3; address++) {
                boards.set("chosen", address);
                assertEquals(HostMap.STATUS_SYNCED, spi.read(HostRegister.STATUS.offset()) & HostMap.STATUS_SYNCED);
                assertEquals(0b111, spi.read(HostRegister.MEMBERSHIP.offset()));
            }
            boards.set("chosen", 1);
            spi.write(mailbox + HostMap.MAILBOX_DATA, 0x01234567);
            spi.write(mailbox + HostMap.MAILBOX_DATA + 4, 0x89ABCDEF);
            spi.write(mailbox, HostMap.SWAP);
            boards.tick(3 * MILLISECOND).set("chosen", 0);
            spi.write(mailbox, HostMap.SWAP);
            assertEquals(0x01234567, spi.read(mailbox + HostMap.MAILBOX_DATA));
            assertEquals(0x89ABCDEF, spi.read(mailbox + HostMap.MAILBOX_DATA + 4));
        }
    }

    @Test
    void aDryRunPrintsACommandThatAShellWouldAccept() {
        String quoted = "'" + folder().resolve("casca.bin").toString().replace("'", "'\\''") + "'";
        assertEquals(
                "openFPGALoader -b ice40_generic -f " + quoted + "\n",
                CommandRun.of("flash", folder(), "--dry-run").expect(0).out());
        assertTrue(CommandRun.of("flash", folder(), "--to", "ram", "--dry-run")
                .out()
                .contains(" -m "));
        CommandRun.of("flash", folder(), "--board", "upduino", "--dry-run").expect(2, "built for icebreaker");
    }

    /** The serial number keeps the test away from any board that is plugged in. */
    @Test
    void theRealLoaderWithNoBoardFailsWithAHint() {
        CommandRun.of("flash", folder(), "--serial", "NO-SUCH-BOARD").expect(3, "flashing failed", "plug");
    }

    /** From the packed file, with Yosys's model of the block RAM. */
    private static String bitstreamAsVerilog() throws IOException {
        String pins = Files.readString(folder().resolve("casca.pcf")).replace("-pullup yes ", "");
        Files.writeString(folder().resolve("names.pcf"), pins);
        icestorm("iceunpack", "casca.bin", "unpacked.asc");
        String netlist =
                icestorm("icebox_vlog", "-s", "-d", "sg48", "-n", "casca_top", "-p", "names.pcf", "unpacked.asc");
        Path cells = Tool.YOSYS.require().toRealPath().resolveSibling("../share/yosys/ice40/cells_sim.v");
        return "`define NO_ICE40_DEFAULT_ASSIGNMENTS\n" + Files.readString(cells) + withPlainHeader(netlist);
    }

    /** icebox_vlog declares its ports in the header and again as wires, which only the older header style allows. */
    private static String withPlainHeader(String netlist) {
        return Pattern.compile("module casca_top \\((.*)\\);").matcher(netlist).replaceFirst(header -> {
            String ports = header.group(1);
            return "module casca_top (" + ports.replaceAll("(input|output) ", "") + "); " + ports.replace(',', ';')
                    + ";";
        });
    }

    private static String icestorm(String tool, String... arguments) {
        return Tool.named(tool, "fpga-icestorm")
                .run(folder(), List.of(arguments))
                .orThrow()
                .output();
    }
}
