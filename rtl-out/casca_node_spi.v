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

  wire       [15:0]   tmp_address;
  wire       [4:0]    tmp_index;
  (* ASYNC_REG = "TRUE" *) reg        [1:0]    cs_n;
  (* ASYNC_REG = "TRUE" *) reg        [2:0]    sck;
  (* ASYNC_REG = "TRUE" *) reg        [1:0]    mosi;
  reg                 held_miso;
  reg        [6:0]    bits;
  reg        [7:0]    command;
  reg        [15:0]   offset;
  reg        [31:0]   word;
  reg        [4:0]    index;
  reg                 may_swap;
  reg                 swapping;
  reg                 writing;
  reg                 asking;
  reg                 requesting;
  reg        [15:0]   address;
  wire                sends;
  wire                receives;
  wire                in_burst;
  wire                rises;

  assign tmp_address = ({11'h0,(index & {5{(! swapping)}})} <<< 2);
  assign tmp_index = (index + 5'h01);
  assign sends = (command == 8'h04);
  assign receives = (command == 8'h05);
  assign in_burst = (sends || receives);
  assign spi_miso = (sck[1] ? held_miso : (((bits[6 : 3] == 4'b0011) && in_burst) ? bits[0] : word[31]));
  assign wb_stb = requesting;
  assign wb_we = writing;
  assign wb_adr = address;
  assign wb_dat_w = word;
  assign rises = (sck[1] && (! sck[2]));
  always @(posedge clk) begin
    if(rst) begin
      cs_n <= 2'b11;
      sck <= 3'b000;
      mosi <= 2'b00;
      held_miso <= 1'b0;
      bits <= 7'h0;
      command <= 8'h0;
      word <= 32'h0;
      index <= 5'h0;
      may_swap <= 1'b0;
      swapping <= 1'b0;
      writing <= 1'b0;
      asking <= 1'b0;
      requesting <= 1'b0;
    end else begin
      cs_n <= {cs_n[0],spi_cs_n};
      sck <= {sck[1 : 0],spi_sck};
      mosi <= {mosi[0],spi_mosi};
      held_miso <= spi_miso;
      asking <= 1'b0;
      if(asking) begin
        requesting <= 1'b1;
      end
      if(wb_ack) begin
        requesting <= 1'b0;
        word <= wb_dat_r;
        if((index == 5'h0)) begin
          may_swap <= (sends ? ((wb_dat_r & 32'h0000000c) == 32'h00000004) : ((wb_dat_r & 32'h00000005) == 32'h00000001));
        end
      end
      if(cs_n[1]) begin
        bits <= 7'h0;
      end else begin
        if((rises && (bits < 7'h40))) begin
          bits <= (bits + 7'h01);
          if((bits < 7'h08)) begin
            command <= {command[6 : 0],mosi[1]};
          end else begin
            if((bits < 7'h18)) begin
              index <= 5'h0;
            end else begin
              if((7'h20 <= bits)) begin
                word <= {word[30 : 0],mosi[1]};
              end
            end
          end
          if(((bits == 7'h17) && ((command == 8'h03) || in_burst))) begin
            asking <= 1'b1;
            writing <= 1'b0;
            swapping <= 1'b0;
          end
          if((bits == 7'h3f)) begin
            if(((command == 8'h02) || (sends && may_swap))) begin
              asking <= 1'b1;
              writing <= 1'b1;
              swapping <= 1'b0;
            end
            if(((receives && (index == 5'h0)) && may_swap)) begin
              asking <= 1'b1;
              writing <= 1'b1;
              swapping <= 1'b0;
              swapping <= 1'b1;
              word <= 32'h00000001;
            end
            if(in_burst) begin
              bits <= 7'h18;
              index <= ((sends && (index == 5'h0)) ? 5'h02 : tmp_index);
            end
          end
          if((((bits == 7'h1b) && receives) && (|index))) begin
            asking <= 1'b1;
            writing <= 1'b0;
            swapping <= 1'b0;
          end
          if(((((bits == 7'h1f) && sends) && (|index)) && mosi[1])) begin
            bits <= 7'h40;
            if(may_swap) begin
              asking <= 1'b1;
              writing <= 1'b1;
              swapping <= 1'b0;
              swapping <= 1'b1;
              word <= 32'h00000001;
            end
          end
        end
      end
    end
  end

  always @(posedge clk) begin
    address <= (offset + tmp_address);
    if(!cs_n[1]) begin
      if((rises && (bits < 7'h40))) begin
        if(!(bits < 7'h08)) begin
          if((bits < 7'h18)) begin
            offset <= {offset[14 : 0],mosi[1]};
          end
        end
      end
    end
  end

endmodule
