// Three nodes on one clock and one wire, for CLOCKS clocks.
module icarus_bench;
  parameter CLOCKS = 1000;
  reg clk = 0, rst = 1;
  wire [2:0] tx, synced;

  genvar i;
  for (i = 0; i < 3; i = i + 1) begin : nodes
    casca_node node (
        .clk(clk), .rst(rst), .node_id(i[4:0]), .can_rx(rst | &tx), .can_tx(tx[i]), .synced(synced[i]),
        .wb_cyc(1'b0), .wb_stb(1'b0), .wb_we(1'b0), .wb_adr(16'd0), .wb_dat_w(32'd0));
  end

  always #1 clk = !clk;
  initial begin
    #32 rst = 0;
    #(2 * CLOCKS) $display("synced %b", synced);
    $finish;
  end
endmodule
