// casca_node behind an AXI4-Lite slave. rst is active high, so connect the inverse of ARESETn.
// A write of less than a word gets SLVERR and does nothing.
// Compile it together with casca_node.v. Generated; do not edit.

`timescale 1ns/1ps

module casca_node_axi (
  input  wire        clk,
  input  wire        rst,
  input  wire [4:0]  node_id,
  input  wire        can_rx,
  output wire        can_tx,
  input  wire        s_axi_awvalid,
  output wire        s_axi_awready,
  input  wire [15:0] s_axi_awaddr,
  input  wire        s_axi_wvalid,
  output wire        s_axi_wready,
  input  wire [31:0] s_axi_wdata,
  input  wire [3:0]  s_axi_wstrb,
  output wire        s_axi_bvalid,
  input  wire        s_axi_bready,
  output wire [1:0]  s_axi_bresp,
  input  wire        s_axi_arvalid,
  output wire        s_axi_arready,
  input  wire [15:0] s_axi_araddr,
  output wire        s_axi_rvalid,
  input  wire        s_axi_rready,
  output wire [31:0] s_axi_rdata,
  output wire [1:0]  s_axi_rresp,
  output wire        irq,
  output wire        synced,
  output wire        slot_pulse,
  output wire        round_pulse,
  output wire        uart_tx
);
  wire        wb_stb, wb_we, wb_ack;
  wire [15:0] wb_adr;
  wire [31:0] wb_dat_w, wb_dat_r;

  casca_axi_bridge bridge (
    .clk(clk),
    .rst(rst),
    .awvalid(s_axi_awvalid),
    .awready(s_axi_awready),
    .awaddr(s_axi_awaddr),
    .wvalid(s_axi_wvalid),
    .wready(s_axi_wready),
    .wdata(s_axi_wdata),
    .wstrb(s_axi_wstrb),
    .bvalid(s_axi_bvalid),
    .bready(s_axi_bready),
    .bresp(s_axi_bresp),
    .arvalid(s_axi_arvalid),
    .arready(s_axi_arready),
    .araddr(s_axi_araddr),
    .rvalid(s_axi_rvalid),
    .rready(s_axi_rready),
    .rdata(s_axi_rdata),
    .rresp(s_axi_rresp),
    .wb_stb(wb_stb),
    .wb_we(wb_we),
    .wb_adr(wb_adr),
    .wb_dat_w(wb_dat_w),
    .wb_dat_r(wb_dat_r),
    .wb_ack(wb_ack)
  );

  casca_node node (
    .clk(clk),
    .rst(rst),
    .node_id(node_id),
    .can_rx(can_rx),
    .can_tx(can_tx),
    .wb_cyc(wb_stb),
    .wb_stb(wb_stb),
    .wb_we(wb_we),
    .wb_adr(wb_adr),
    .wb_dat_w(wb_dat_w),
    .wb_dat_r(wb_dat_r),
    .wb_ack(wb_ack),
    .irq(irq),
    .synced(synced),
    .slot_pulse(slot_pulse),
    .round_pulse(round_pulse),
    .uart_tx(uart_tx)
  );
endmodule

// Generator : SpinalHDL v1.14.2    git head : 78f29dc66110fc099a777992b6daa2f803ab445e
// Component : casca_axi_bridge

`timescale 1ns/1ps

module casca_axi_bridge (
  input  wire          clk,
  input  wire          rst,
  output wire          wb_stb,
  output wire          wb_we,
  output wire [15:0]   wb_adr,
  output wire [31:0]   wb_dat_w,
  input  wire [31:0]   wb_dat_r,
  input  wire          wb_ack,
  input  wire          awvalid,
  output wire          awready,
  input  wire [15:0]   awaddr,
  input  wire          wvalid,
  output wire          wready,
  input  wire [31:0]   wdata,
  input  wire [3:0]    wstrb,
  output reg           bvalid,
  input  wire          bready,
  output reg  [1:0]    bresp,
  input  wire          arvalid,
  output wire          arready,
  input  wire [15:0]   araddr,
  output reg           rvalid,
  input  wire          rready,
  output reg  [31:0]   rdata,
  output wire [1:0]    rresp
);

  reg                 writing;
  reg                 refusing;
  reg                 reading;
  wire                tmp_1;

  assign wb_stb = (writing || reading);
  assign wb_we = writing;
  assign wb_adr = (writing ? awaddr : araddr);
  assign wb_dat_w = wdata;
  assign awready = ((writing && wb_ack) || refusing);
  assign wready = awready;
  assign arready = (reading && wb_ack);
  assign rresp = 2'b00;
  assign tmp_1 = (! ((writing || refusing) || reading));
  always @(posedge clk) begin
    if(rst) begin
      bvalid <= 1'b0;
      bresp <= 2'b00;
      rvalid <= 1'b0;
      rdata <= 32'h0;
      writing <= 1'b0;
      refusing <= 1'b0;
      reading <= 1'b0;
    end else begin
      if((((tmp_1 && awvalid) && wvalid) && (! bvalid))) begin
        writing <= (&wstrb);
        refusing <= (! (&wstrb));
      end else begin
        if(((tmp_1 && arvalid) && (! rvalid))) begin
          reading <= 1'b1;
        end
      end
      if(bready) begin
        bvalid <= 1'b0;
      end
      if(awready) begin
        writing <= 1'b0;
        refusing <= 1'b0;
        bvalid <= 1'b1;
        bresp <= (refusing ? 2'b10 : 2'b00);
      end
      if(rready) begin
        rvalid <= 1'b0;
      end
      if(arready) begin
        reading <= 1'b0;
        rvalid <= 1'b1;
        rdata <= wb_dat_r;
      end
    end
  end

endmodule
