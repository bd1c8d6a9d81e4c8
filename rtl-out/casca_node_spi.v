// casca_node behind an SPI slave: mode 0, at up to an eighth of clk. casca_spi.h is the host's side.
// spi_miso is always driven; on a shared bus, release it while spi_cs_n is high.
// Compile it together with casca_node.v. Generated; do not edit.

`timescale 1ns/1ps

module casca_node_spi (
  input  wire        clk,
  input  wire        rst,
  input  wire [4:0]  node_id,
  input  wire        can_rx,
  output wire        can_tx,
  input  wire        spi_cs_n,
  input  wire        spi_sck,
  input  wire        spi_mosi,
  output wire        spi_miso,
  output wire        irq,
  output wire        synced,
  output wire        slot_pulse,
  output wire        round_pulse,
  output wire        uart_tx
);
  wire        wb_stb, wb_we, wb_ack;
  wire [15:0] wb_adr;
  wire [31:0] wb_dat_w, wb_dat_r;

  casca_spi_bridge bridge (
    .clk(clk),
    .rst(rst),
    .spi_cs_n(spi_cs_n),
    .spi_sck(spi_sck),
    .spi_mosi(spi_mosi),
    .spi_miso(spi_miso),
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
// Component : casca_spi_bridge

`timescale 1ns/1ps

module casca_spi_bridge (
  input  wire          clk,
  input  wire          rst,
  output wire          wb_stb,
  output wire          wb_we,
  output wire [15:0]   wb_adr,
  output wire [31:0]   wb_dat_w,
  input  wire [31:0]   wb_dat_r,
  input  wire          wb_ack,
  input  wire          spi_cs_n,
  input  wire          spi_sck,
  input  wire          spi_mosi,
  output wire          spi_miso
);

  reg        [1:0]    cs_n;
  reg        [2:0]    sck;
  reg        [1:0]    mosi;
  reg        [6:0]    bits;
  reg        [7:0]    command;
  reg        [15:0]   offset;
  reg        [31:0]   word;
  reg                 requesting;
  reg                 writing;
  wire                rises;
  wire                tmp_writing;

  assign spi_miso = word[31];
  assign wb_stb = requesting;
  assign wb_we = writing;
  assign wb_adr = offset;
  assign wb_dat_w = word;
  assign rises = (sck[1] && (! sck[2]));
  assign tmp_writing = ((bits == 7'h3f) && (command == 8'h02));
  always @(posedge clk) begin
    if(rst) begin
      cs_n <= 2'b11;
      sck <= 3'b000;
      bits <= 7'h0;
      word <= 32'h0;
      requesting <= 1'b0;
      writing <= 1'b0;
    end else begin
      cs_n <= {cs_n[0],spi_cs_n};
      sck <= {sck[1 : 0],spi_sck};
      if(wb_ack) begin
        requesting <= 1'b0;
        word <= wb_dat_r;
      end
      if(cs_n[1]) begin
        bits <= 7'h0;
      end else begin
        if((rises && (bits < 7'h40))) begin
          bits <= (bits + 7'h01);
          if(!(bits < 7'h08)) begin
            if(!(bits < 7'h18)) begin
              if((7'h20 <= bits)) begin
                word <= {word[30 : 0],mosi[1]};
              end
            end
          end
          if((((bits == 7'h17) && (command == 8'h03)) || tmp_writing)) begin
            requesting <= 1'b1;
            writing <= tmp_writing;
          end
        end
      end
    end
  end

  always @(posedge clk) begin
    mosi <= {mosi[0],spi_mosi};
    if(!cs_n[1]) begin
      if((rises && (bits < 7'h40))) begin
        if((bits < 7'h08)) begin
          command <= {command[6 : 0],mosi[1]};
        end else begin
          if((bits < 7'h18)) begin
            offset <= {offset[14 : 0],mosi[1]};
          end
        end
      end
    end
  end

endmodule
