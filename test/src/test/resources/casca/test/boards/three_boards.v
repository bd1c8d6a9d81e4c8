// Three iCEBreakers on one bus, with addresses 0, 1 and 2. The SPI master reaches the one that `chosen` names.
module three_boards (
  input clk, input [2:0] pressed, output [2:0] blinking, output [2:0] button_shown, output [2:0] round_pulses,
  input [1:0] chosen, input spi_cs_n, input spi_sck, input spi_mosi, output spi_miso,
  input [2:0] unplugged
);
  wire [2:0] tx, miso, led_0, led_1;
  assign blinking = ~led_0;
  assign button_shown = ~led_1;
  assign spi_miso = miso[chosen];

  genvar i;
  generate
    for (i = 0; i < 3; i = i + 1) begin : boards
      wire [1:0] address = i;
      wire data_out;
      assign miso[i] = data_out;
      casca_top board (
        .osc(clk), .can_tx(tx[i]), .can_rx(unplugged[i] ? tx[i] : &(tx | unplugged)),
        .node_id_0(address[0]), .node_id_1(address[1]),
        .spi_cs_n(spi_cs_n || chosen != address), .spi_sck(spi_sck), .spi_mosi(spi_mosi), .spi_miso(data_out),
        .button(!pressed[i]), .led_0(led_0[i]), .led_1(led_1[i]), .round_pulse(round_pulses[i])
      );
    end
  endgenerate
endmodule
