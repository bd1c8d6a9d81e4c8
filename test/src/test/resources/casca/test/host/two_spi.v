// Two nodes on one bus. The SPI master reaches the one that `chosen` names.
module two_spi (input clk, input rst, input chosen, input spi_cs_n, input spi_sck, input spi_mosi, output spi_miso);
  wire [1:0] tx, miso;
  assign spi_miso = miso[chosen];
  casca_node_spi a (
    .clk(clk), .rst(rst), .node_id(5'd0), .can_rx(&tx), .can_tx(tx[0]),
    .spi_cs_n(spi_cs_n || chosen), .spi_sck(spi_sck), .spi_mosi(spi_mosi), .spi_miso(miso[0]));
  casca_node_spi b (
    .clk(clk), .rst(rst), .node_id(5'd1), .can_rx(&tx), .can_tx(tx[1]),
    .spi_cs_n(spi_cs_n || !chosen), .spi_sck(spi_sck), .spi_mosi(spi_mosi), .spi_miso(miso[1]));
endmodule
