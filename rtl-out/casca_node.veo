// How to instantiate casca_node. Copy this into a module that has the wires.
casca_node casca (
  .clk(clk),                 // in   50 MHz
  .rst(rst),                 // in   synchronous, active high
  .node_id(node_id),         // in   [4:0] the node's place in the cluster file, from 0
  .can_rx(can_rx),           // in   from the transceiver's RXD, one bit a channel
  .can_tx(can_tx),           // out  to the transceiver's TXD
  .wb_cyc(wb_cyc),           // in   Wishbone B4 classic, whole words
  .wb_stb(wb_stb),           // in
  .wb_we(wb_we),             // in
  .wb_adr(wb_adr),           // in   [15:0] in bytes
  .wb_dat_w(wb_dat_w),       // in   [31:0]
  .wb_dat_r(wb_dat_r),       // out  [31:0]
  .wb_ack(wb_ack),           // out
  .irq(irq),                 // out  a level
  .synced(synced),           // out  in normal operation
  .slot_pulse(slot_pulse),   // out  one clock as each slot starts
  .round_pulse(round_pulse), // out  one clock as each round starts
  .uart_tx(uart_tx)          // out  diagnostics for casca monitor, 1 Mbaud
);
