package casca.test.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import casca.gen.Generator;
import casca.test.node.Clusters;
import casca.tools.Tool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Verilator has no unknown values, but users' simulators have, and one that reaches the program counter stays. */
@Tag("long")
class FourStateTest {
    private static final String BENCH =
            """
            `timescale 1ns/1ps
            module bench;
              reg clk = 0, rst = 1;
              wire [1:0] tx, synced, uart, irq;
              always #41.667 clk = !clk;
              casca_node nodes [1:0] (
                .clk(clk), .rst(rst), .node_id({5'd1, 5'd0}), .can_rx(&tx), .can_tx(tx), .wb_cyc(1'b0), .wb_stb(1'b0),
                .wb_we(1'b0), .wb_adr(16'd0), .wb_dat_w(32'd0), .synced(synced), .uart_tx(uart), .irq(irq));
              always @(negedge clk) if (!rst && ^{tx, synced, uart, irq} === 1'bx) begin
                $display("unknown at %0t", $time);
                $finish(0);
              end
              initial begin
                #200 rst = 0;
                #7000000 $display("synced %b", synced);
                $finish(0);
              end
            endmodule
            """;

    @Test
    void aClusterStartsUnderIcarusWithNoUnknownOutput(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("bench.v"), BENCH + Generator.verilog(Clusters.threeNodesAt12MHz()));
        Tool.named("iverilog", "iverilog")
                .run(folder, List.of("-g2005", "bench.v"))
                .orThrow();
        assertEquals(
                "synced 11\n",
                Tool.named("vvp", "iverilog").run(folder, List.of("a.out")).output());
    }
}
