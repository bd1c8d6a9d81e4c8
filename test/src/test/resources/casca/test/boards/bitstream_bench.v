// Holds board 2's button until it shows, then talks to the boards over SPI. Time is counted in clocks.
module bench;
  localparam MILLISECOND = 12000;
  reg clk = 0, cs_n = 1, sck = 0, mosi = 0;
  reg [1:0] chosen = 0;
  reg [31:0] first, second;
  wire [2:0] shown;
  wire miso;
  integer i;

  always #1 clk = !clk;

  three_boards boards (
    .clk(clk), .pressed(3'b100), .unplugged(3'b000), .button_shown(shown),
    .chosen(chosen), .spi_cs_n(cs_n), .spi_sck(sck), .spi_mosi(mosi), .spi_miso(miso)
  );

  task access(input [7:0] command, input [15:0] offset, input [31:0] value, output [31:0] answer);
    reg [63:0] bits;
    begin
      bits = {command, offset, 8'd0, value};
      cs_n = 0;
      repeat (64) begin
        mosi = bits[63];
        repeat (4) @(negedge clk);
        bits = {bits[62:0], miso};
        sck = 1;
        repeat (4) @(negedge clk);
        sck = 0;
      end
      cs_n = 1;
      repeat (8) @(negedge clk);
      answer = bits[31:0];
    end
  endtask

  initial begin
    repeat (100) @(negedge clk);
    for (i = 0; i < 40 * MILLISECOND && shown != 3'b011; i = i + 1) @(negedge clk);
    $display("the button of board 2 shows on %b", shown);
    for (i = 0; i < 3; i = i + 1) begin
      chosen = i;
      access(3, @STATUS@, 0, first);
      access(3, @MEMBERSHIP@, 0, second);
      $display("board %0d: status %h, members %b", i, first[11:0], second[2:0]);
    end
    chosen = 1;
    access(2, @MAILBOX@ + @DATA@, 32'h01234567, first);
    access(2, @MAILBOX@ + @DATA@ + 4, 32'h89ABCDEF, first);
    access(2, @MAILBOX@, @SWAP@, first);
    repeat (3 * MILLISECOND) @(negedge clk);
    chosen = 0;
    access(2, @MAILBOX@, @SWAP@, first);
    access(3, @MAILBOX@ + @DATA@, 0, first);
    access(3, @MAILBOX@ + @DATA@ + 4, 0, second);
    $display("board 0 received %h %h", first, second);
    $finish;
  end
endmodule
