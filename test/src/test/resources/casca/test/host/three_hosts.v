// Three nodes on one bus, each behind another kind of host.
module three_hosts (
    input clk, input rst, input [4:0] wishbone_id, input [4:0] axi_id, input [4:0] spi_id, output [2:0] irqs,
    input wb_stb, input wb_we, input [15:0] wb_adr, input [31:0] wb_dat_w, output [31:0] wb_dat_r,
    output wb_ack, input awvalid, output awready, input [15:0] awaddr, input wvalid, output wready,
    input [31:0] wdata, input [3:0] wstrb, output bvalid, input bready, output [1:0] bresp, input arvalid,
    output arready, input [15:0] araddr, output rvalid, input rready, output [31:0] rdata, output [1:0] rresp,
    input spi_cs_n, input spi_sck, input spi_mosi, output spi_miso);
  wire [2:0] tx;
  casca_node wishbone (
    .clk(clk), .rst(rst), .node_id(wishbone_id), .can_rx(&tx), .can_tx(tx[0]), .irq(irqs[0]), .wb_cyc(wb_stb),
    .wb_stb(wb_stb), .wb_we(wb_we), .wb_adr(wb_adr), .wb_dat_w(wb_dat_w), .wb_dat_r(wb_dat_r), .wb_ack(wb_ack));
  casca_node_axi axi (
    .clk(clk), .rst(rst), .node_id(axi_id), .can_rx(&tx), .can_tx(tx[1]), .irq(irqs[1]),
    .s_axi_awvalid(awvalid), .s_axi_awready(awready), .s_axi_awaddr(awaddr), .s_axi_wvalid(wvalid),
    .s_axi_wready(wready), .s_axi_wdata(wdata), .s_axi_wstrb(wstrb), .s_axi_bvalid(bvalid),
    .s_axi_bready(bready), .s_axi_bresp(bresp), .s_axi_arvalid(arvalid), .s_axi_arready(arready),
    .s_axi_araddr(araddr), .s_axi_rvalid(rvalid), .s_axi_rready(rready), .s_axi_rdata(rdata),
    .s_axi_rresp(rresp));
  casca_node_spi spi (
    .clk(clk), .rst(rst), .node_id(spi_id), .can_rx(&tx), .can_tx(tx[2]), .irq(irqs[2]), .spi_cs_n(spi_cs_n),
    .spi_sck(spi_sck), .spi_mosi(spi_mosi), .spi_miso(spi_miso));
endmodule
