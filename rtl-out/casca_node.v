// Cluster three_nodes, plan 668555ba
// Generator : SpinalHDL v1.14.2    git head : 78f29dc66110fc099a777992b6daa2f803ab445e
// Component : casca_node

`timescale 1ns/1ps

module casca_node (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          wb_cyc,
  input  wire          wb_stb,
  input  wire          wb_we,
  input  wire [15:0]   wb_adr,
  input  wire [31:0]   wb_dat_w,
  output wire [31:0]   wb_dat_r,
  output wire          wb_ack,
  output wire          irq,
  output wire          synced,
  output wire          slot_pulse,
  output wire          round_pulse,
  output wire          uart_tx,
  input  wire          can_rx,
  output wire          can_tx
);

  wire                core_rst;
  wire                core_ready;
  wire       [27:0]   uart_data;
  wire                watchdog_restart;
  wire                core_read;
  wire                core_write;
  wire       [31:0]   core_write_data;
  wire       [3:0]    core_write_mask;
  wire       [31:0]   core_write_word;
  wire                core_fault;
  wire                core_sleeping;
  wire       [18:0]   core_address;
  wire       [12:0]   core_pc;
  wire                firmware_damaged;
  wire       [31:0]   firmware_core_read_data;
  wire       [31:0]   buses_read_data;
  wire                buses_registers_read;
  wire                buses_registers_write;
  wire       [31:0]   buses_registers_write_data;
  wire       [2:0]    buses_registers_address;
  wire                buses_frames_read;
  wire                buses_frames_write;
  wire       [31:0]   buses_frames_write_data;
  wire       [5:0]    buses_frames_address;
  wire                buses_firmware_read;
  wire                buses_firmware_write;
  wire       [31:0]   buses_firmware_write_data;
  wire       [10:0]   buses_firmware_address;
  wire                buses_mailboxes_read;
  wire                buses_mailboxes_write;
  wire       [31:0]   buses_mailboxes_write_data;
  wire       [5:0]    buses_mailboxes_address;
  wire       [31:0]   registers_core_read_data;
  wire                registers_irq;
  wire                registers_alive;
  wire                registers_orders_normal;
  wire                registers_orders_sending;
  wire                registers_orders_passive;
  wire                registers_orders_halted;
  wire                registers_orders_correct;
  wire                registers_orders_send;
  wire                registers_orders_follow;
  wire                registers_orders_cold_start;
  wire       [31:0]   registers_orders_data;
  wire       [2:0]    registers_status_state;
  wire       [2:0]    registers_status_reason;
  wire       [6:0]    registers_status_irqs;
  wire                registers_status_booted;
  wire                registers_status_halted;
  wire                registers_uart;
  wire       [31:0]   bus_side_frames_read_data;
  wire       [29:0]   bus_side_time_now;
  wire                bus_side_time_synced;
  wire                bus_side_time_macrotick_starts;
  wire                bus_side_time_slot_starts;
  wire                bus_side_time_round_starts;
  wire                bus_side_time_slot_pulse;
  wire                bus_side_time_round_pulse;
  wire                bus_side_can_tx;
  wire       [31:0]   bus_side_status_sources;
  wire                bus_side_status_followed;
  wire       [31:0]   bus_side_status_starts_0;
  wire       [31:0]   bus_side_status_latest_frames_0;
  wire                mailboxes_core_waits;
  wire                mailboxes_host_served;
  wire       [31:0]   mailboxes_host_read_data;
  wire                mailboxes_host_notifies;
  wire       [31:0]   mailboxes_core_read_data;
  wire       [31:0]   host_wb_dat_r;
  wire                host_wb_ack;
  wire                host_irq;
  wire                host_mailboxes_valid;
  wire                host_mailboxes_writes;
  wire                host_mailboxes_wants_birth;
  wire       [31:0]   host_mailboxes_write_data;
  wire       [5:0]    host_mailboxes_address;
  wire       [26:0]   uptime_count_now;
  wire                uptime_count_beat;
  wire                uart_tx_1;
  wire                halted;
  wire       [100:0]  unused;

  casca_node_watchdog watchdog (
    .clk         (clk                      ), //i
    .rst         (rst                      ), //i
    .fault       (core_fault               ), //i
    .slot_starts (bus_side_time_slot_starts), //i
    .alive       (registers_alive          ), //i
    .restart     (watchdog_restart         )  //o
  );
  casca_node_core core (
    .clk        (clk                  ), //i
    .rst        (core_rst             ), //i
    .read       (core_read            ), //o
    .write      (core_write           ), //o
    .write_data (core_write_data[31:0]), //o
    .write_mask (core_write_mask[3:0] ), //o
    .write_word (core_write_word[31:0]), //o
    .read_data  (buses_read_data[31:0]), //i
    .ready      (core_ready           ), //i
    .irq        (registers_irq        ), //i
    .fault      (core_fault           ), //o
    .sleeping   (core_sleeping        ), //o
    .address    (core_address[18:0]   ), //o
    .pc         (core_pc[12:0]        )  //o
  );
  casca_node_program_memory firmware (
    .clk             (clk                            ), //i
    .rst             (rst                            ), //i
    .core_reads      (core_read                      ), //i
    .uptime_now      (uptime_count_now[26:0]         ), //i
    .uptime_beat     (uptime_count_beat              ), //i
    .damaged         (firmware_damaged               ), //o
    .core_read       (buses_firmware_read            ), //i
    .core_write      (buses_firmware_write           ), //i
    .core_write_data (buses_firmware_write_data[31:0]), //i
    .core_read_data  (firmware_core_read_data[31:0]  ), //o
    .core_address    (buses_firmware_address[10:0]   )  //i
  );
  casca_node_interconnect buses (
    .clk                  (clk                             ), //i
    .rst                  (rst                             ), //i
    .address              (core_address[18:0]              ), //i
    .read                 (core_read                       ), //i
    .write                (core_write                      ), //i
    .write_data           (core_write_word[31:0]           ), //i
    .read_data            (buses_read_data[31:0]           ), //o
    .registers_read       (buses_registers_read            ), //o
    .registers_write      (buses_registers_write           ), //o
    .registers_write_data (buses_registers_write_data[31:0]), //o
    .registers_read_data  (registers_core_read_data[31:0]  ), //i
    .registers_address    (buses_registers_address[2:0]    ), //o
    .frames_read          (buses_frames_read               ), //o
    .frames_write         (buses_frames_write              ), //o
    .frames_write_data    (buses_frames_write_data[31:0]   ), //o
    .frames_read_data     (bus_side_frames_read_data[31:0] ), //i
    .frames_address       (buses_frames_address[5:0]       ), //o
    .firmware_read        (buses_firmware_read             ), //o
    .firmware_write       (buses_firmware_write            ), //o
    .firmware_write_data  (buses_firmware_write_data[31:0] ), //o
    .firmware_read_data   (firmware_core_read_data[31:0]   ), //i
    .firmware_address     (buses_firmware_address[10:0]    ), //o
    .mailboxes_read       (buses_mailboxes_read            ), //o
    .mailboxes_write      (buses_mailboxes_write           ), //o
    .mailboxes_write_data (buses_mailboxes_write_data[31:0]), //o
    .mailboxes_read_data  (mailboxes_core_read_data[31:0]  ), //i
    .mailboxes_address    (buses_mailboxes_address[5:0]    )  //o
  );
  casca_node_core_registers_1 registers (
    .clk                   (clk                                  ), //i
    .rst                   (rst                                  ), //i
    .core_read             (buses_registers_read                 ), //i
    .core_write            (buses_registers_write                ), //i
    .core_write_data       (buses_registers_write_data[31:0]     ), //i
    .core_read_data        (registers_core_read_data[31:0]       ), //o
    .core_address          (buses_registers_address[2:0]         ), //i
    .irq                   (registers_irq                        ), //o
    .alive                 (registers_alive                      ), //o
    .halted                (halted                               ), //i
    .damaged               (firmware_damaged                     ), //i
    .node_id               (node_id[4:0]                         ), //i
    .time_now              (bus_side_time_now[29:0]              ), //i
    .time_synced           (bus_side_time_synced                 ), //i
    .time_macrotick_starts (bus_side_time_macrotick_starts       ), //i
    .time_slot_starts      (bus_side_time_slot_starts            ), //i
    .time_round_starts     (bus_side_time_round_starts           ), //i
    .time_slot_pulse       (bus_side_time_slot_pulse             ), //i
    .time_round_pulse      (bus_side_time_round_pulse            ), //i
    .uptime_now            (uptime_count_now[26:0]               ), //i
    .uptime_beat           (uptime_count_beat                    ), //i
    .orders_normal         (registers_orders_normal              ), //o
    .orders_sending        (registers_orders_sending             ), //o
    .orders_passive        (registers_orders_passive             ), //o
    .orders_halted         (registers_orders_halted              ), //o
    .orders_correct        (registers_orders_correct             ), //o
    .orders_send           (registers_orders_send                ), //o
    .orders_follow         (registers_orders_follow              ), //o
    .orders_cold_start     (registers_orders_cold_start          ), //o
    .orders_data           (registers_orders_data[31:0]          ), //o
    .status_state          (registers_status_state[2:0]          ), //o
    .status_reason         (registers_status_reason[2:0]         ), //o
    .status_irqs           (registers_status_irqs[6:0]           ), //o
    .status_booted         (registers_status_booted              ), //o
    .status_halted         (registers_status_halted              ), //o
    .uart                  (registers_uart                       ), //o
    .bus_sources           (bus_side_status_sources[31:0]        ), //i
    .bus_followed          (bus_side_status_followed             ), //i
    .bus_starts_0          (bus_side_status_starts_0[31:0]       ), //i
    .bus_latest_frames_0   (bus_side_status_latest_frames_0[31:0])  //i
  );
  casca_node_bus_side bus_side (
    .clk                    (clk                                  ), //i
    .rst                    (rst                                  ), //i
    .node_id                (node_id[4:0]                         ), //i
    .orders_normal          (registers_orders_normal              ), //i
    .orders_sending         (registers_orders_sending             ), //i
    .orders_passive         (registers_orders_passive             ), //i
    .orders_halted          (registers_orders_halted              ), //i
    .orders_correct         (registers_orders_correct             ), //i
    .orders_send            (registers_orders_send                ), //i
    .orders_follow          (registers_orders_follow              ), //i
    .orders_cold_start      (registers_orders_cold_start          ), //i
    .orders_data            (registers_orders_data[31:0]          ), //i
    .frames_read            (buses_frames_read                    ), //i
    .frames_write           (buses_frames_write                   ), //i
    .frames_write_data      (buses_frames_write_data[31:0]        ), //i
    .frames_read_data       (bus_side_frames_read_data[31:0]      ), //o
    .frames_address         (buses_frames_address[5:0]            ), //i
    .uptime_now             (uptime_count_now[26:0]               ), //i
    .uptime_beat            (uptime_count_beat                    ), //i
    .time_now               (bus_side_time_now[29:0]              ), //o
    .time_synced            (bus_side_time_synced                 ), //o
    .time_macrotick_starts  (bus_side_time_macrotick_starts       ), //o
    .time_slot_starts       (bus_side_time_slot_starts            ), //o
    .time_round_starts      (bus_side_time_round_starts           ), //o
    .time_slot_pulse        (bus_side_time_slot_pulse             ), //o
    .time_round_pulse       (bus_side_time_round_pulse            ), //o
    .can_rx                 (can_rx                               ), //i
    .can_tx                 (bus_side_can_tx                      ), //o
    .status_sources         (bus_side_status_sources[31:0]        ), //o
    .status_followed        (bus_side_status_followed             ), //o
    .status_starts_0        (bus_side_status_starts_0[31:0]       ), //o
    .status_latest_frames_0 (bus_side_status_latest_frames_0[31:0])  //o
  );
  casca_node_mailboxes mailboxes (
    .clk              (clk                             ), //i
    .rst              (rst                             ), //i
    .node_id          (node_id[4:0]                    ), //i
    .status_state     (registers_status_state[2:0]     ), //i
    .status_reason    (registers_status_reason[2:0]    ), //i
    .status_irqs      (registers_status_irqs[6:0]      ), //i
    .status_booted    (registers_status_booted         ), //i
    .status_halted    (registers_status_halted         ), //i
    .uptime_now       (uptime_count_now[26:0]          ), //i
    .uptime_beat      (uptime_count_beat               ), //i
    .core_waits       (mailboxes_core_waits            ), //o
    .host_valid       (host_mailboxes_valid            ), //i
    .host_writes      (host_mailboxes_writes           ), //i
    .host_wants_birth (host_mailboxes_wants_birth      ), //i
    .host_write_data  (host_mailboxes_write_data[31:0] ), //i
    .host_served      (mailboxes_host_served           ), //o
    .host_read_data   (mailboxes_host_read_data[31:0]  ), //o
    .host_notifies    (mailboxes_host_notifies         ), //o
    .host_address     (host_mailboxes_address[5:0]     ), //i
    .core_read        (buses_mailboxes_read            ), //i
    .core_write       (buses_mailboxes_write           ), //i
    .core_write_data  (buses_mailboxes_write_data[31:0]), //i
    .core_read_data   (mailboxes_core_read_data[31:0]  ), //o
    .core_address     (buses_mailboxes_address[5:0]    )  //i
  );
  casca_node_host_port host (
    .clk                   (clk                            ), //i
    .rst                   (rst                            ), //i
    .wb_cyc                (wb_cyc                         ), //i
    .wb_stb                (wb_stb                         ), //i
    .wb_we                 (wb_we                          ), //i
    .wb_adr                (wb_adr[15:0]                   ), //i
    .wb_dat_w              (wb_dat_w[31:0]                 ), //i
    .wb_dat_r              (host_wb_dat_r[31:0]            ), //o
    .wb_ack                (host_wb_ack                    ), //o
    .irq                   (host_irq                       ), //o
    .node_id               (node_id[4:0]                   ), //i
    .status_state          (registers_status_state[2:0]    ), //i
    .status_reason         (registers_status_reason[2:0]   ), //i
    .status_irqs           (registers_status_irqs[6:0]     ), //i
    .status_booted         (registers_status_booted        ), //i
    .status_halted         (registers_status_halted        ), //i
    .time_now              (bus_side_time_now[29:0]        ), //i
    .time_synced           (bus_side_time_synced           ), //i
    .time_macrotick_starts (bus_side_time_macrotick_starts ), //i
    .time_slot_starts      (bus_side_time_slot_starts      ), //i
    .time_round_starts     (bus_side_time_round_starts     ), //i
    .time_slot_pulse       (bus_side_time_slot_pulse       ), //i
    .time_round_pulse      (bus_side_time_round_pulse      ), //i
    .uptime_now            (uptime_count_now[26:0]         ), //i
    .uptime_beat           (uptime_count_beat              ), //i
    .mailboxes_valid       (host_mailboxes_valid           ), //o
    .mailboxes_writes      (host_mailboxes_writes          ), //o
    .mailboxes_wants_birth (host_mailboxes_wants_birth     ), //o
    .mailboxes_write_data  (host_mailboxes_write_data[31:0]), //o
    .mailboxes_served      (mailboxes_host_served          ), //i
    .mailboxes_read_data   (mailboxes_host_read_data[31:0] ), //i
    .mailboxes_notifies    (mailboxes_host_notifies        ), //i
    .mailboxes_address     (host_mailboxes_address[5:0]    )  //o
  );
  casca_node_uptime uptime (
    .clk        (clk                   ), //i
    .rst        (rst                   ), //i
    .count_now  (uptime_count_now[26:0]), //o
    .count_beat (uptime_count_beat     )  //o
  );
  casca_node_uart uart (
    .clk   (clk            ), //i
    .rst   (rst            ), //i
    .write (registers_uart ), //i
    .data  (uart_data[27:0]), //i
    .tx    (uart_tx_1      )  //o
  );
  assign core_rst = (rst || halted);
  assign wb_dat_r = host_wb_dat_r;
  assign wb_ack = host_wb_ack;
  assign core_ready = (! mailboxes_core_waits);
  assign halted = (watchdog_restart || firmware_damaged);
  assign can_tx = bus_side_can_tx;
  assign synced = bus_side_time_synced;
  assign slot_pulse = bus_side_time_slot_pulse;
  assign round_pulse = bus_side_time_round_pulse;
  assign irq = host_irq;
  assign uart_data = core_write_word[27 : 0];
  assign uart_tx = uart_tx_1;
  assign unused = {{{{{{{{wb_cyc,wb_stb},wb_we},wb_adr},wb_dat_w},core_write_data},core_write_mask},core_sleeping},core_pc};

endmodule

module casca_node_uart (
  input  wire          clk,
  input  wire          rst,
  input  wire          write,
  input  wire [27:0]   data,
  output reg           tx
);

  reg                 busy;
  reg        [27:0]   bits;
  reg        [3:0]    bit_in_byte;
  reg        [1:0]    byte_in_record;
  reg        [5:0]    clocks;

  always @(posedge clk) begin
    if(rst) begin
      tx <= 1'b1;
      busy <= 1'b0;
      bit_in_byte <= 4'b0000;
      byte_in_record <= 2'b00;
      clocks <= 6'h0;
    end else begin
      if((! busy)) begin
        if(write) begin
          busy <= 1'b1;
        end
      end else begin
        if((clocks != 6'h31)) begin
          clocks <= (clocks + 6'h01);
        end else begin
          clocks <= 6'h0;
          bit_in_byte <= (bit_in_byte + 4'b0001);
          if((bit_in_byte == 4'b0000)) begin
            tx <= 1'b0;
          end else begin
            if((bit_in_byte == 4'b1000)) begin
              tx <= (byte_in_record == 2'b00);
            end else begin
              if((bit_in_byte == 4'b1001)) begin
                tx <= 1'b1;
                bit_in_byte <= 4'b0000;
                byte_in_record <= (byte_in_record + 2'b01);
                busy <= (! (&byte_in_record));
              end else begin
                tx <= bits[0];
              end
            end
          end
        end
      end
    end
  end

  always @(posedge clk) begin
    if((! busy)) begin
      if(write) begin
        bits <= data;
      end
    end else begin
      if(!(clocks != 6'h31)) begin
        if(!(bit_in_byte == 4'b0000)) begin
          if(!(bit_in_byte == 4'b1000)) begin
            if(!(bit_in_byte == 4'b1001)) begin
              bits <= (bits >>> 1);
            end
          end
        end
      end
    end
  end

endmodule

module casca_node_uptime (
  input  wire          clk,
  input  wire          rst,
  output wire [26:0]   count_now,
  output reg           count_beat
);

  reg        [12:0]   beats;
  reg        [19:0]   clocks;
  wire                wraps;

  assign wraps = (clocks == 20'hfffff);
  assign count_now = {beats,clocks[19 : 6]};
  always @(posedge clk) begin
    if(rst) begin
      count_beat <= 1'b0;
      beats <= 13'h0;
      clocks <= 20'h0;
    end else begin
      clocks <= (clocks + 20'h00001);
      count_beat <= wraps;
      if(wraps) begin
        beats <= (beats + 13'h0001);
      end
    end
  end

endmodule

module casca_node_host_port (
  input  wire          clk,
  input  wire          rst,
  input  wire          wb_cyc,
  input  wire          wb_stb,
  input  wire          wb_we,
  input  wire [15:0]   wb_adr,
  input  wire [31:0]   wb_dat_w,
  output wire [31:0]   wb_dat_r,
  output wire          wb_ack,
  output reg           irq,
  input  wire [4:0]    node_id,
  input  wire [2:0]    status_state,
  input  wire [2:0]    status_reason,
  input  wire [6:0]    status_irqs,
  input  wire          status_booted,
  input  wire          status_halted,
  input  wire [29:0]   time_now,
  input  wire          time_synced,
  input  wire          time_macrotick_starts,
  input  wire          time_slot_starts,
  input  wire          time_round_starts,
  input  wire          time_slot_pulse,
  input  wire          time_round_pulse,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output wire          mailboxes_valid,
  output wire          mailboxes_writes,
  output wire          mailboxes_wants_birth,
  output wire [31:0]   mailboxes_write_data,
  input  wire          mailboxes_served,
  input  wire [31:0]   mailboxes_read_data,
  input  wire          mailboxes_notifies,
  output wire [5:0]    mailboxes_address
);

  wire       [31:0]   tmp_register_data;
  wire       [31:0]   tmp_register_data_1;
  wire       [31:0]   tmp_register_data_2;
  wire       [6:0]    tmp_pending;
  wire       [6:0]    tmp_pending_1;
  wire       [6:0]    tmp_pending_2;
  reg                 acknowledges;
  reg                 holds_nothing;
  reg        [31:0]   register_data;
  reg        [6:0]    pending;
  reg        [6:0]    enabled;
  reg        [29:0]   alarm;
  reg                 alarm_set;
  reg                 alarm_every_round;
  wire                request;
  wire                is_register;
  wire                is_birth;
  wire       [11:0]   granule;
  wire       [11:0]   index;
  wire                in_memory;
  wire       [29:0]   differs;
  wire       [163:0]  unused;

  assign tmp_register_data = ({31'h0,time_synced} <<< 3);
  assign tmp_register_data_1 = ({29'h0,status_reason} <<< 4);
  assign tmp_register_data_2 = ({27'h0,node_id} <<< 8);
  assign tmp_pending = ({6'h0,time_round_pulse} <<< 0);
  assign tmp_pending_1 = ({6'h0,((((alarm_set && time_synced) && time_macrotick_starts) && (differs[23 : 0] == 24'h0)) && ((differs[29 : 24] == 6'h0) || alarm_every_round))} <<< 1);
  assign tmp_pending_2 = ({6'h0,mailboxes_notifies} <<< 2);
  assign request = ((wb_cyc && wb_stb) && (! acknowledges));
  assign is_register = (wb_adr[15 : 5] == 11'h0);
  assign is_birth = ((wb_adr[15 : 14] == 2'b00) && (! (&wb_adr[13 : 4])));
  assign granule = (is_birth ? wb_adr[13 : 2] : wb_adr[15 : 4]);
  assign index = (granule - 12'h3ff);
  assign in_memory = ((index[11 : 4] == 8'h0) && (index[3 : 0] <= 4'b1001));
  assign mailboxes_writes = (wb_we && (! is_birth));
  assign mailboxes_wants_birth = is_birth;
  assign mailboxes_address = {index[3 : 0],(wb_adr[3 : 2] & {2{(! is_birth)}})};
  assign mailboxes_write_data = wb_dat_w;
  assign mailboxes_valid = ((request && (! is_register)) && (! holds_nothing));
  assign wb_ack = acknowledges;
  assign wb_dat_r = (register_data | mailboxes_read_data);
  assign differs = (time_now ^ alarm);
  assign unused = {{{{{{{{{{{{{{{{{{{{{wb_cyc,wb_stb},wb_we},wb_adr},wb_dat_w},status_state},status_reason},status_irqs},status_booted},status_halted},time_now},time_synced},time_macrotick_starts},time_slot_starts},time_round_starts},time_slot_pulse},time_round_pulse},uptime_now},uptime_beat},mailboxes_served},mailboxes_read_data},mailboxes_notifies};
  always @(posedge clk) begin
    if(rst) begin
      irq <= 1'b0;
      acknowledges <= 1'b0;
      holds_nothing <= 1'b0;
      register_data <= 32'h0;
      pending <= 7'h0;
      enabled <= 7'h0;
      alarm <= 30'h0;
      alarm_set <= 1'b0;
      alarm_every_round <= 1'b0;
    end else begin
      holds_nothing <= ((request && (! is_register)) && (! in_memory));
      acknowledges <= (mailboxes_served || (request && (is_register || holds_nothing)));
      register_data <= (((((((32'h01cd4460 & {32{(wb_adr[15 : 2] == 14'h0)}}) | (((({29'h0,status_state} | tmp_register_data) | tmp_register_data_1) | tmp_register_data_2) & {32{(wb_adr[15 : 2] == 14'h0001)}})) | ({2'b00,time_now} & {32{(wb_adr[15 : 2] == 14'h0002)}})) | ({25'h0,pending} & {32{(wb_adr[15 : 2] == 14'h0004)}})) | ({25'h0,enabled} & {32{(wb_adr[15 : 2] == 14'h0005)}})) | ({uptime_now,5'h01} & {32{(wb_adr[15 : 2] == 14'h0006)}})) | (32'h00147ae1 & {32{(wb_adr[15 : 2] == 14'h0007)}}));
      if(((request && wb_we) && (wb_adr[15 : 2] == 14'h0005))) begin
        enabled <= wb_dat_w[6 : 0];
      end
      if(((request && wb_we) && (wb_adr[15 : 2] == 14'h0003))) begin
        alarm <= (wb_dat_w[29 : 0] & 30'h0f0c01ff);
        alarm_every_round <= wb_dat_w[30];
        alarm_set <= 1'b1;
      end
      pending <= (((((pending & (~ (wb_dat_w[6 : 0] & {7{((request && wb_we) && (wb_adr[15 : 2] == 14'h0004))}}))) | tmp_pending) | tmp_pending_1) | tmp_pending_2) | status_irqs);
      irq <= (|(pending & enabled));
    end
  end

endmodule

module casca_node_mailboxes (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire [2:0]    status_state,
  input  wire [2:0]    status_reason,
  input  wire [6:0]    status_irqs,
  input  wire          status_booted,
  input  wire          status_halted,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output reg           core_waits,
  input  wire          host_valid,
  input  wire          host_writes,
  input  wire          host_wants_birth,
  input  wire [31:0]   host_write_data,
  output wire          host_served,
  output wire [31:0]   host_read_data,
  output wire          host_notifies,
  input  wire [5:0]    host_address,
  input  wire          core_read,
  input  wire          core_write,
  input  wire [31:0]   core_write_data,
  output wire [31:0]   core_read_data,
  input  wire [5:0]    core_address
);
  localparam MailboxesStep_CLEAR = 3'd0;
  localparam MailboxesStep_IDLE = 3'd1;
  localparam MailboxesStep_LOOK_UP = 3'd2;
  localparam MailboxesStep_FETCH = 3'd3;
  localparam MailboxesStep_DECIDE = 3'd4;
  localparam MailboxesStep_ACCESS_1 = 3'd5;

  wire                births_visited;
  wire       [7:0]    births_marks;
  wire                births_born;
  wire       [3:0]    controls_write_address;
  wire       [15:0]   controls_write_data;
  wire                controls_write_enable;
  wire                controls_read_enable;
  wire                ram_write_enable;
  wire                ram_read_enable;
  wire                births_due;
  wire       [7:0]    births_new_marks;
  wire                births_known;
  wire       [3:0]    births_granule;
  wire                directory_ours;
  wire                directory_queued;
  wire       [3:0]    directory_first;
  wire       [15:0]   controls_read_data;
  wire       [31:0]   ram_read_data;
  wire       [1:0]    tmp_changed_1;
  wire       [1:0]    tmp_changed_2;
  wire       [1:0]    tmp_changed_3;
  wire       [4:0]    tmp_flags;
  wire       [4:0]    tmp_flags_1;
  wire       [4:0]    tmp_flags_2;
  wire       [4:0]    tmp_flags_3;
  wire       [4:0]    tmp_flags_4;
  reg                 notifies;
  reg        [2:0]    step;
  reg                 for_host;
  reg                 for_aging;
  reg                 wants_birth;
  reg                 abandoned;
  reg                 core_writes;
  reg                 writes;
  wire       [31:0]   write_data;
  wire                is_health;
  wire                is_control;
  reg                 is_writer;
  reg        [1:0]    bank;
  reg                 stores_word;
  reg                 word_for_host;
  reg                 word_for_core;
  reg        [4:0]    status_for_host;
  reg        [4:0]    status_for_core;
  reg        [5:0]    address;
  wire       [3:0]    granule;
  wire       [15:0]   control;
  wire       [1:0]    reader_bank;
  wire       [1:0]    writer_bank;
  wire                waiting;
  wire                ever;
  wire                notifying;
  wire                disputed;
  wire                full;
  wire                tmp_for_host;
  wire                wanted;
  wire                live;
  wire                commands;
  wire                commits;
  wire                takes;
  wire                tmp_notifies;
  wire       [1:0]    tmp_changed;
  wire       [7:0]    changed;
  wire                ages;
  wire       [7:0]    place;
  wire       [31:0]   tmp_host_read_data;
  wire       [4:0]    flags;
  wire                tmp_word_for_core;
  wire       [139:0]  unused;

  assign tmp_changed_1 = (reader_bank + 2'b10);
  assign tmp_changed_2 = (writer_bank + 2'b01);
  assign tmp_changed_3 = (reader_bank + 2'b01);
  assign tmp_flags = ({4'b0000,waiting} <<< 0);
  assign tmp_flags_1 = ({4'b0000,ever} <<< 1);
  assign tmp_flags_2 = ({4'b0000,directory_ours} <<< 2);
  assign tmp_flags_3 = ({4'b0000,full} <<< 3);
  assign tmp_flags_4 = ({4'b0000,disputed} <<< 4);
  casca_node_births births (
    .clk         (clk                  ), //i
    .rst         (rst                  ), //i
    .uptime_now  (uptime_now[26:0]     ), //i
    .uptime_beat (uptime_beat          ), //i
    .due         (births_due           ), //o
    .visiting    (for_aging            ), //i
    .visited     (births_visited       ), //i
    .marks       (births_marks[7:0]    ), //i
    .reader_bank (reader_bank[1:0]     ), //i
    .writer_bank (writer_bank[1:0]     ), //i
    .born        (births_born          ), //i
    .new_marks   (births_new_marks[7:0]), //o
    .known       (births_known         ), //o
    .granule     (births_granule[3:0]  )  //o
  );
  casca_node_directory directory (
    .clk     (clk                 ), //i
    .rst     (rst                 ), //i
    .node_id (node_id[4:0]        ), //i
    .ours    (directory_ours      ), //o
    .queued  (directory_queued    ), //o
    .granule (granule[3:0]        ), //i
    .first   (directory_first[3:0])  //o
  );
  casca_node_mailboxes_controls controls (
    .clk           (clk                        ), //i
    .write_address (controls_write_address[3:0]), //i
    .write_data    (controls_write_data[15:0]  ), //i
    .write_enable  (controls_write_enable      ), //i
    .read_address  (directory_first[3:0]       ), //i
    .read_enable   (controls_read_enable       ), //i
    .read_data     (controls_read_data[15:0]   )  //o
  );
  casca_node_mailboxes_ram ram (
    .clk           (clk                ), //i
    .write_address (place[7:0]         ), //i
    .write_data    (write_data[31:0]   ), //i
    .write_enable  (ram_write_enable   ), //i
    .read_address  (place[7:0]         ), //i
    .read_enable   (ram_read_enable    ), //i
    .read_data     (ram_read_data[31:0])  //o
  );
  assign granule = address[5 : 2];
  assign reader_bank = control[1 : 0];
  assign writer_bank = control[3 : 2];
  assign waiting = control[4];
  assign ever = control[5];
  assign notifying = control[6];
  assign disputed = 1'b0;
  assign full = (directory_queued && (reader_bank == writer_bank));
  assign write_data = (for_host ? host_write_data : core_write_data);
  assign is_health = (granule < 4'b0101);
  assign is_control = (((address[1 : 0] == 2'b00) && (directory_first == granule)) && (! is_health));
  assign tmp_for_host = (host_valid && (! (core_waits && for_host)));
  assign wanted = (for_host ? host_valid : (core_waits && (! status_halted)));
  assign live = ((((step == MailboxesStep_ACCESS_1) && wanted) && (! abandoned)) && (! for_aging));
  assign commands = ((live && writes) && is_control);
  assign commits = (((write_data[0] && (! for_aging)) && is_writer) && (! full));
  assign takes = (((write_data[0] && (! for_aging)) && (! is_writer)) && waiting);
  assign tmp_notifies = 1'b0;
  assign tmp_changed = (~ (reader_bank ^ writer_bank));
  assign changed = {{{{{((disputed || tmp_notifies) && (! commits)),((notifying || ((write_data[1] && (! for_aging)) && for_host)) && (! ((write_data[2] && (! for_aging)) && for_host)))},(ever || commits)},(commits || (takes ? (directory_queued && (tmp_changed_1 != writer_bank)) : waiting))},(commits ? (directory_queued ? tmp_changed_2 : tmp_changed) : writer_bank)},(takes ? (directory_queued ? tmp_changed_3 : tmp_changed) : reader_bank)};
  assign ages = (((step == MailboxesStep_ACCESS_1) && for_aging) && is_control);
  assign births_marks = control[15 : 8];
  assign births_born = ((commands && (((write_data[0] && (! for_aging)) && is_writer) && (! full))) && (! for_host));
  assign births_visited = ((step == MailboxesStep_ACCESS_1) && for_aging);
  assign place = {{granule,bank},address[1 : 0]};
  assign flags = ((((tmp_flags | tmp_flags_1) | tmp_flags_2) | tmp_flags_3) | tmp_flags_4);
  assign tmp_word_for_core = (live && (! for_host));
  assign host_notifies = notifies;
  assign host_served = (live && for_host);
  assign host_read_data = ((tmp_host_read_data & {32{word_for_host}}) | {27'h0,status_for_host});
  assign core_read_data = ((tmp_host_read_data & {32{word_for_core}}) | {27'h0,status_for_core});
  assign controls_write_address = ((step == MailboxesStep_CLEAR) ? granule : directory_first);
  assign controls_write_data = ((step == MailboxesStep_CLEAR) ? 16'h0004 : {births_new_marks,changed});
  assign controls_write_enable = ((commands || ages) || (step == MailboxesStep_CLEAR));
  assign controls_read_enable = (step == MailboxesStep_FETCH);
  assign control = controls_read_data;
  assign ram_write_enable = (live && stores_word);
  assign ram_read_enable = (step == MailboxesStep_ACCESS_1);
  assign tmp_host_read_data = ram_read_data;
  assign unused = {{{{{{{{{{{{{{{{status_state,status_reason},status_irqs},status_booted},status_halted},uptime_now},uptime_beat},host_valid},host_writes},host_wants_birth},host_write_data},host_address},core_read},core_write},core_write_data},core_address},control};
  always @(posedge clk) begin
    if(rst) begin
      core_waits <= 1'b0;
      notifies <= 1'b0;
      step <= MailboxesStep_CLEAR;
      for_host <= 1'b0;
      for_aging <= 1'b0;
      wants_birth <= 1'b0;
      abandoned <= 1'b0;
      core_writes <= 1'b0;
      writes <= 1'b0;
      is_writer <= 1'b0;
      bank <= 2'b00;
      stores_word <= 1'b0;
      word_for_host <= 1'b0;
      word_for_core <= 1'b0;
      status_for_host <= 5'h0;
      status_for_core <= 5'h0;
      address <= 6'h0;
    end else begin
      is_writer <= (for_host == directory_ours);
      case(step)
        MailboxesStep_CLEAR : begin
          address <= (address + 6'h04);
          if((&granule)) begin
            step <= MailboxesStep_IDLE;
          end
        end
        MailboxesStep_IDLE : begin
          abandoned <= 1'b0;
          if(((host_valid || core_waits) || births_due)) begin
            for_host <= tmp_for_host;
            for_aging <= (! (host_valid || core_waits));
            wants_birth <= (tmp_for_host && host_wants_birth);
            writes <= (tmp_for_host ? host_writes : (core_writes && core_waits));
            address <= (tmp_for_host ? host_address : (core_waits ? core_address : {births_granule,2'b00}));
            step <= MailboxesStep_LOOK_UP;
          end
        end
        MailboxesStep_LOOK_UP : begin
          step <= MailboxesStep_FETCH;
        end
        MailboxesStep_FETCH : begin
          step <= MailboxesStep_DECIDE;
        end
        MailboxesStep_DECIDE : begin
          bank <= ((is_writer ? writer_bank : reader_bank) & {2{(! is_health)}});
          stores_word <= (((writes && is_writer) && (! (is_control && for_host))) && (! full));
          step <= MailboxesStep_ACCESS_1;
        end
        default : begin
          if((! (for_host || for_aging))) begin
            core_waits <= 1'b0;
          end
          step <= MailboxesStep_IDLE;
        end
      endcase
      if((core_read || core_write)) begin
        core_waits <= 1'b1;
        core_writes <= core_write;
      end
      if(status_halted) begin
        core_waits <= 1'b0;
      end
      if(((! wanted) && (! (step == MailboxesStep_IDLE)))) begin
        abandoned <= 1'b1;
      end
      notifies <= (((commands && (! for_host)) && notifying) && (commits || tmp_notifies));
      word_for_host <= (((host_served && (! writes)) && (wants_birth ? (is_control && births_known) : (! is_control))) && ((! is_health) || status_booted));
      word_for_core <= (tmp_word_for_core && (! is_control));
      status_for_host <= (flags & {5{((host_served && is_control) && (! wants_birth))}});
      status_for_core <= (flags & {5{(tmp_word_for_core && is_control)}});
    end
  end

endmodule

module casca_node_bus_side (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          orders_normal,
  input  wire          orders_sending,
  input  wire          orders_passive,
  input  wire          orders_halted,
  input  wire          orders_correct,
  input  wire          orders_send,
  input  wire          orders_follow,
  input  wire          orders_cold_start,
  input  wire [31:0]   orders_data,
  input  wire          frames_read,
  input  wire          frames_write,
  input  wire [31:0]   frames_write_data,
  output wire [31:0]   frames_read_data,
  input  wire [5:0]    frames_address,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output wire [29:0]   time_now,
  output wire          time_synced,
  output wire          time_macrotick_starts,
  output wire          time_slot_starts,
  output wire          time_round_starts,
  output wire          time_slot_pulse,
  output wire          time_round_pulse,
  input  wire          can_rx,
  output wire          can_tx,
  output wire [31:0]   status_sources,
  output wire          status_followed,
  output wire [31:0]   status_starts_0,
  output wire [31:0]   status_latest_frames_0
);

  wire       [4:0]    channel_0_frames_address;
  wire       [29:0]   clock_time_now;
  wire                clock_time_synced;
  wire                clock_time_macrotick_starts;
  wire                clock_time_slot_starts;
  wire                clock_time_round_starts;
  wire                clock_time_slot_pulse;
  wire                clock_time_round_pulse;
  wire                clock_followed;
  wire                clock_ticks_slot_starts;
  wire                clock_ticks_send_now;
  wire                clock_ticks_shadow_now;
  wire                clock_ticks_set_by_frame;
  wire                clock_ticks_set_for_cold_start;
  wire       [10:0]   clock_ticks_cell_name;
  wire       [8:0]    clock_ticks_stamp;
  wire                guardian_permit_granted;
  wire       [10:0]   guardian_permit_identifier;
  wire                guardian_permit_stand_in;
  wire       [3:0]    guardian_permit_longest;
  wire                guardian_permit_in_window;
  wire                guardian_permit_cut_off;
  wire                guardian_permit_may_acknowledge;
  wire       [10:0]   guardian_permit_cell_name;
  wire                guardian_permit_sof_expected;
  wire                channel_0_can_tx;
  wire       [31:0]   channel_0_frames_read_data;
  wire                channel_0_own_frame_starts;
  wire                channel_0_hears;
  wire       [31:0]   channel_0_own_sources;
  wire       [31:0]   channel_0_shared_sources;
  wire       [31:0]   channel_0_start;
  wire       [2:0]    channel_0_latest_frame;
  wire                channel_0_time_heard;
  wire                channel_0_time_own_sent;
  wire                channel_0_time_confirms;
  wire                channel_0_time_agrees;
  wire       [10:0]   channel_0_time_cell_name;
  wire       [14:0]   channel_0_time_phase;
  wire       [4:0]    channel_0_lead;
  wire       [31:0]   tmp_status_sources;
  wire       [31:0]   tmp_status_sources_1;
  wire       [31:0]   tmp_status_sources_2;
  wire       [114:0]  unused;

  assign tmp_status_sources = ({31'h0,clock_time_slot_starts} <<< 6);
  assign tmp_status_sources_1 = ({31'h0,clock_time_round_starts} <<< 5);
  assign tmp_status_sources_2 = (channel_0_own_sources <<< 0);
  casca_node_tdma_clock clock (
    .clk                      (clk                           ), //i
    .rst                      (rst                           ), //i
    .orders_normal            (orders_normal                 ), //i
    .orders_sending           (orders_sending                ), //i
    .orders_passive           (orders_passive                ), //i
    .orders_halted            (orders_halted                 ), //i
    .orders_correct           (orders_correct                ), //i
    .orders_send              (orders_send                   ), //i
    .orders_follow            (orders_follow                 ), //i
    .orders_cold_start        (orders_cold_start             ), //i
    .orders_data              (orders_data[31:0]             ), //i
    .time_now                 (clock_time_now[29:0]          ), //o
    .time_synced              (clock_time_synced             ), //o
    .time_macrotick_starts    (clock_time_macrotick_starts   ), //o
    .time_slot_starts         (clock_time_slot_starts        ), //o
    .time_round_starts        (clock_time_round_starts       ), //o
    .time_slot_pulse          (clock_time_slot_pulse         ), //o
    .time_round_pulse         (clock_time_round_pulse        ), //o
    .followed                 (clock_followed                ), //o
    .frame_heard              (channel_0_time_heard          ), //i
    .frame_own_sent           (channel_0_time_own_sent       ), //i
    .frame_confirms           (channel_0_time_confirms       ), //i
    .frame_agrees             (channel_0_time_agrees         ), //i
    .frame_cell_name          (channel_0_time_cell_name[10:0]), //i
    .frame_phase              (channel_0_time_phase[14:0]    ), //i
    .lead                     (channel_0_lead[4:0]           ), //i
    .ticks_slot_starts        (clock_ticks_slot_starts       ), //o
    .ticks_send_now           (clock_ticks_send_now          ), //o
    .ticks_shadow_now         (clock_ticks_shadow_now        ), //o
    .ticks_set_by_frame       (clock_ticks_set_by_frame      ), //o
    .ticks_set_for_cold_start (clock_ticks_set_for_cold_start), //o
    .ticks_cell_name          (clock_ticks_cell_name[10:0]   ), //o
    .ticks_stamp              (clock_ticks_stamp[8:0]        )  //o
  );
  casca_node_guardian guardian (
    .clk                      (clk                             ), //i
    .rst                      (rst                             ), //i
    .node_id                  (node_id[4:0]                    ), //i
    .orders_normal            (orders_normal                   ), //i
    .orders_sending           (orders_sending                  ), //i
    .orders_passive           (orders_passive                  ), //i
    .orders_halted            (orders_halted                   ), //i
    .orders_correct           (orders_correct                  ), //i
    .orders_send              (orders_send                     ), //i
    .orders_follow            (orders_follow                   ), //i
    .orders_cold_start        (orders_cold_start               ), //i
    .orders_data              (orders_data[31:0]               ), //i
    .uptime_now               (uptime_now[26:0]                ), //i
    .uptime_beat              (uptime_beat                     ), //i
    .own_frame_starts         (channel_0_own_frame_starts      ), //i
    .hears                    (channel_0_hears                 ), //i
    .permit_granted           (guardian_permit_granted         ), //o
    .permit_identifier        (guardian_permit_identifier[10:0]), //o
    .permit_stand_in          (guardian_permit_stand_in        ), //o
    .permit_longest           (guardian_permit_longest[3:0]    ), //o
    .permit_in_window         (guardian_permit_in_window       ), //o
    .permit_cut_off           (guardian_permit_cut_off         ), //o
    .permit_may_acknowledge   (guardian_permit_may_acknowledge ), //o
    .permit_cell_name         (guardian_permit_cell_name[10:0] ), //o
    .permit_sof_expected      (guardian_permit_sof_expected    ), //o
    .clock_slot_starts        (clock_ticks_slot_starts         ), //i
    .clock_send_now           (clock_ticks_send_now            ), //i
    .clock_shadow_now         (clock_ticks_shadow_now          ), //i
    .clock_set_by_frame       (clock_ticks_set_by_frame        ), //i
    .clock_set_for_cold_start (clock_ticks_set_for_cold_start  ), //i
    .clock_cell_name          (clock_ticks_cell_name[10:0]     ), //i
    .clock_stamp              (clock_ticks_stamp[8:0]          ), //i
    .frame_heard              (channel_0_time_heard            ), //i
    .frame_own_sent           (channel_0_time_own_sent         ), //i
    .frame_confirms           (channel_0_time_confirms         ), //i
    .frame_agrees             (channel_0_time_agrees           ), //i
    .frame_cell_name          (channel_0_time_cell_name[10:0]  ), //i
    .frame_phase              (channel_0_time_phase[14:0]      )  //i
  );
  casca_node_channel channel_0 (
    .clk                      (clk                             ), //i
    .rst                      (rst                             ), //i
    .node_id                  (node_id[4:0]                    ), //i
    .can_rx                   (can_rx                          ), //i
    .can_tx                   (channel_0_can_tx                ), //o
    .orders_normal            (orders_normal                   ), //i
    .orders_sending           (orders_sending                  ), //i
    .orders_passive           (orders_passive                  ), //i
    .orders_halted            (orders_halted                   ), //i
    .orders_correct           (orders_correct                  ), //i
    .orders_send              (orders_send                     ), //i
    .orders_follow            (orders_follow                   ), //i
    .orders_cold_start        (orders_cold_start               ), //i
    .orders_data              (orders_data[31:0]               ), //i
    .frames_read              (frames_read                     ), //i
    .frames_write             (frames_write                    ), //i
    .frames_write_data        (frames_write_data[31:0]         ), //i
    .frames_read_data         (channel_0_frames_read_data[31:0]), //o
    .frames_address           (channel_0_frames_address[4:0]   ), //i
    .own_frame_starts         (channel_0_own_frame_starts      ), //o
    .hears                    (channel_0_hears                 ), //o
    .own_sources              (channel_0_own_sources[31:0]     ), //o
    .shared_sources           (channel_0_shared_sources[31:0]  ), //o
    .start                    (channel_0_start[31:0]           ), //o
    .latest_frame             (channel_0_latest_frame[2:0]     ), //o
    .clock_slot_starts        (clock_ticks_slot_starts         ), //i
    .clock_send_now           (clock_ticks_send_now            ), //i
    .clock_shadow_now         (clock_ticks_shadow_now          ), //i
    .clock_set_by_frame       (clock_ticks_set_by_frame        ), //i
    .clock_set_for_cold_start (clock_ticks_set_for_cold_start  ), //i
    .clock_cell_name          (clock_ticks_cell_name[10:0]     ), //i
    .clock_stamp              (clock_ticks_stamp[8:0]          ), //i
    .permit_granted           (guardian_permit_granted         ), //i
    .permit_identifier        (guardian_permit_identifier[10:0]), //i
    .permit_stand_in          (guardian_permit_stand_in        ), //i
    .permit_longest           (guardian_permit_longest[3:0]    ), //i
    .permit_in_window         (guardian_permit_in_window       ), //i
    .permit_cut_off           (guardian_permit_cut_off         ), //i
    .permit_may_acknowledge   (guardian_permit_may_acknowledge ), //i
    .permit_cell_name         (guardian_permit_cell_name[10:0] ), //i
    .permit_sof_expected      (guardian_permit_sof_expected    ), //i
    .time_heard               (channel_0_time_heard            ), //o
    .time_own_sent            (channel_0_time_own_sent         ), //o
    .time_confirms            (channel_0_time_confirms         ), //o
    .time_agrees              (channel_0_time_agrees           ), //o
    .time_cell_name           (channel_0_time_cell_name[10:0]  ), //o
    .time_phase               (channel_0_time_phase[14:0]      ), //o
    .lead                     (channel_0_lead[4:0]             )  //o
  );
  assign channel_0_frames_address = frames_address[4 : 0];
  assign status_starts_0 = channel_0_start;
  assign status_latest_frames_0 = {24'h0,{{1'b0,channel_0_latest_frame},4'b0000}};
  assign time_now = clock_time_now;
  assign time_synced = clock_time_synced;
  assign time_macrotick_starts = clock_time_macrotick_starts;
  assign time_slot_starts = clock_time_slot_starts;
  assign time_round_starts = clock_time_round_starts;
  assign time_slot_pulse = clock_time_slot_pulse;
  assign time_round_pulse = clock_time_round_pulse;
  assign can_tx = channel_0_can_tx;
  assign frames_read_data = channel_0_frames_read_data;
  assign status_followed = clock_followed;
  assign status_sources = (((tmp_status_sources | tmp_status_sources_1) | channel_0_shared_sources) | tmp_status_sources_2);
  assign unused = {{{{{{{{{{{{{{{{{orders_normal,orders_sending},orders_passive},orders_halted},orders_correct},orders_send},orders_follow},orders_cold_start},orders_data},frames_read},frames_write},frames_write_data},frames_address},uptime_now},uptime_beat},channel_0_lead},channel_0_own_frame_starts},channel_0_hears};

endmodule

module casca_node_core_registers_1 (
  input  wire          clk,
  input  wire          rst,
  input  wire          core_read,
  input  wire          core_write,
  input  wire [31:0]   core_write_data,
  output wire [31:0]   core_read_data,
  input  wire [2:0]    core_address,
  output reg           irq,
  output reg           alive,
  input  wire          halted,
  input  wire          damaged,
  input  wire [4:0]    node_id,
  input  wire [29:0]   time_now,
  input  wire          time_synced,
  input  wire          time_macrotick_starts,
  input  wire          time_slot_starts,
  input  wire          time_round_starts,
  input  wire          time_slot_pulse,
  input  wire          time_round_pulse,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output wire          orders_normal,
  output wire          orders_sending,
  output wire          orders_passive,
  output wire          orders_halted,
  output reg           orders_correct,
  output reg           orders_send,
  output reg           orders_follow,
  output reg           orders_cold_start,
  output wire [31:0]   orders_data,
  output reg  [2:0]    status_state,
  output reg  [2:0]    status_reason,
  output wire [6:0]    status_irqs,
  output reg           status_booted,
  output wire          status_halted,
  output reg           uart,
  input  wire [31:0]   bus_sources,
  input  wire          bus_followed,
  input  wire [31:0]   bus_starts_0,
  input  wire [31:0]   bus_latest_frames_0
);

  wire       [31:0]   tmp_answer;
  wire       [31:0]   tmp_answer_1;
  reg        [31:0]   answer;
  reg                 notifies;
  reg                 sends;
  reg                 was_passive;
  reg        [13:0]   pending;
  wire                reads_pending;
  wire       [31:0]   tmp_status_reason;
  wire       [31:0]   tmp_status_irqs;
  wire       [261:0]  unused;

  assign tmp_answer = ({31'h0,bus_followed} <<< 5);
  assign tmp_answer_1 = ({31'h0,(! status_booted)} <<< 6);
  assign reads_pending = (core_read && (core_address == 3'b000));
  assign core_read_data = answer;
  assign orders_data = core_write_data;
  assign tmp_status_reason = (core_write_data >>> 4);
  assign orders_normal = (status_state == 3'b100);
  assign orders_passive = (status_state == 3'b101);
  assign orders_sending = sends;
  assign orders_halted = halted;
  assign status_halted = halted;
  assign tmp_status_irqs = ({31'h0,(orders_passive && (! was_passive))} <<< 6);
  assign status_irqs = (((core_write_data[6 : 0] & 7'h38) & {7{notifies}}) | tmp_status_irqs[6 : 0]);
  assign unused = {{{{{{{{{{{{{{{{{{core_read,core_write},core_write_data},core_address},time_now},time_synced},time_macrotick_starts},time_slot_starts},time_round_starts},time_slot_pulse},time_round_pulse},uptime_now},uptime_beat},bus_sources},bus_followed},bus_starts_0},bus_latest_frames_0},tmp_status_reason},tmp_status_irqs};
  always @(posedge clk) begin
    if(rst) begin
      irq <= 1'b0;
      alive <= 1'b0;
      orders_correct <= 1'b0;
      orders_send <= 1'b0;
      orders_follow <= 1'b0;
      orders_cold_start <= 1'b0;
      status_state <= 3'b000;
      status_reason <= 3'b000;
      status_booted <= 1'b0;
      uart <= 1'b0;
      answer <= 32'h0;
      notifies <= 1'b0;
      sends <= 1'b0;
      was_passive <= 1'b0;
      pending <= 14'h0;
    end else begin
      pending <= (((pending & {14{(! reads_pending)}}) | bus_sources[13 : 0]) & 14'h25ff);
      irq <= (|pending);
      alive <= reads_pending;
      answer <= ((((((({18'h0,pending} & {32{(core_address == 3'b000)}}) | ({2'b00,time_now} & {32{(core_address == 3'b001)}})) | ((({27'h0,node_id} | tmp_answer) | tmp_answer_1) & {32{(core_address == 3'b010)}})) | ({uptime_now,5'h01} & {32{(core_address == 3'b011)}})) | (bus_starts_0 & {32{(core_address == 3'b100)}})) | (bus_latest_frames_0 & {32{(core_address == 3'b110)}})) & {32{core_read}});
      orders_correct <= (core_write && (core_address == 3'b001));
      orders_send <= (core_write && (core_address == 3'b010));
      orders_follow <= (core_write && (core_address == 3'b011));
      orders_cold_start <= (core_write && (core_address == 3'b100));
      notifies <= (core_write && (core_address == 3'b101));
      uart <= (core_write && (core_address == 3'b110));
      if(damaged) begin
        status_state <= 3'b101;
        status_reason <= 3'b110;
        sends <= 1'b0;
      end else begin
        if(halted) begin
          status_state <= 3'b000;
          status_reason <= 3'b000;
          sends <= 1'b0;
        end else begin
          if((core_write && (core_address == 3'b000))) begin
            status_state <= core_write_data[2 : 0];
            status_reason <= tmp_status_reason[2 : 0];
            sends <= core_write_data[3];
            status_booted <= 1'b1;
          end
        end
      end
      was_passive <= orders_passive;
    end
  end

endmodule

module casca_node_interconnect (
  input  wire          clk,
  input  wire          rst,
  input  wire [18:0]   address,
  input  wire          read,
  input  wire          write,
  input  wire [31:0]   write_data,
  output wire [31:0]   read_data,
  output wire          registers_read,
  output wire          registers_write,
  output wire [31:0]   registers_write_data,
  input  wire [31:0]   registers_read_data,
  output wire [2:0]    registers_address,
  output wire          frames_read,
  output wire          frames_write,
  output wire [31:0]   frames_write_data,
  input  wire [31:0]   frames_read_data,
  output wire [5:0]    frames_address,
  output wire          firmware_read,
  output wire          firmware_write,
  output wire [31:0]   firmware_write_data,
  input  wire [31:0]   firmware_read_data,
  output wire [10:0]   firmware_address,
  output wire          mailboxes_read,
  output wire          mailboxes_write,
  output wire [31:0]   mailboxes_write_data,
  input  wire [31:0]   mailboxes_read_data,
  output wire [5:0]    mailboxes_address
);

  wire                tmp_registers_read;
  wire                tmp_firmware_read;
  wire                tmp_registers_read_1;
  wire                tmp_firmware_read_1;
  wire                tmp_mailboxes_read;
  wire                tmp_registers_read_2;
  wire                tmp_frames_read;
  wire       [148:0]  unused;

  assign tmp_registers_read = address[18];
  assign tmp_firmware_read = address[17];
  assign tmp_registers_read_1 = address[10];
  assign tmp_firmware_read_1 = (! (tmp_registers_read || tmp_firmware_read));
  assign firmware_address = address[12 : 2];
  assign firmware_read = (read && tmp_firmware_read_1);
  assign firmware_write = (write && tmp_firmware_read_1);
  assign firmware_write_data = write_data;
  assign tmp_mailboxes_read = (tmp_firmware_read && (! tmp_registers_read));
  assign mailboxes_address = address[7 : 2];
  assign mailboxes_read = (read && tmp_mailboxes_read);
  assign mailboxes_write = (write && tmp_mailboxes_read);
  assign mailboxes_write_data = write_data;
  assign tmp_registers_read_2 = (tmp_registers_read && tmp_registers_read_1);
  assign registers_address = address[4 : 2];
  assign registers_read = (read && tmp_registers_read_2);
  assign registers_write = (write && tmp_registers_read_2);
  assign registers_write_data = write_data;
  assign tmp_frames_read = (tmp_registers_read && (! tmp_registers_read_1));
  assign frames_address = address[7 : 2];
  assign frames_read = (read && tmp_frames_read);
  assign frames_write = (write && tmp_frames_read);
  assign frames_write_data = write_data;
  assign read_data = (((firmware_read_data | mailboxes_read_data) | registers_read_data) | frames_read_data);
  assign unused = {{{{{{registers_read_data,frames_read_data},firmware_read_data},mailboxes_read_data},address},clk},rst};

endmodule

module casca_node_program_memory (
  input  wire          clk,
  input  wire          rst,
  input  wire          core_reads,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output reg           damaged,
  input  wire          core_read,
  input  wire          core_write,
  input  wire [31:0]   core_write_data,
  output wire [31:0]   core_read_data,
  input  wire [10:0]   core_address
);

  wire                parity_write_data;
  wire       [31:0]   ram_read_data;
  wire                parity_read_data;
  reg                 answers;
  reg                 scanning;
  reg                 scanned;
  reg        [10:0]   folded;
  reg                 folded_parity;
  reg                 folded_in_scan;
  reg        [10:0]   signature;
  reg        [2:0]    scan_ends;
  reg                 flawed;
  reg        [10:0]   scan_address;
  wire                stores;
  wire       [15:0]   tmp_write_data;
  wire       [7:0]    tmp_write_data_1;
  wire       [3:0]    tmp_write_data_2;
  wire       [1:0]    tmp_write_data_3;
  wire       [10:0]   address;
  wire                reads;
  wire       [31:0]   word;
  wire                steps;
  wire                ends;
  wire       [5:0]    tmp_1;
  wire       [2:0]    tmp_2;
  wire       [1:0]    tmp_3;
  wire       [72:0]   unused;

  casca_node_program_memory_ram ram (
    .clk           (clk                  ), //i
    .write_address (core_address[10:0]   ), //i
    .write_data    (core_write_data[31:0]), //i
    .write_enable  (stores               ), //i
    .read_address  (address[10:0]        ), //i
    .read_enable   (reads                ), //i
    .read_data     (ram_read_data[31:0]  )  //o
  );
  casca_node_program_memory_parity parity (
    .clk           (clk               ), //i
    .write_address (core_address[10:0]), //i
    .write_data    (parity_write_data ), //i
    .write_enable  (stores            ), //i
    .read_address  (address[10:0]     ), //i
    .read_enable   (reads             ), //i
    .read_data     (parity_read_data  )  //o
  );
  assign stores = (core_write && ((core_address[10 : 7] == 4'b0000) && (core_address[6 : 0] <= 7'h57)));
  assign tmp_write_data = (core_write_data[15 : 0] ^ core_write_data[31 : 16]);
  assign tmp_write_data_1 = (tmp_write_data[7 : 0] ^ tmp_write_data[15 : 8]);
  assign tmp_write_data_2 = (tmp_write_data_1[3 : 0] ^ tmp_write_data_1[7 : 4]);
  assign tmp_write_data_3 = (tmp_write_data_2[1 : 0] ^ tmp_write_data_2[3 : 2]);
  assign address = (core_reads ? core_address : scan_address);
  assign reads = (core_reads || scanning);
  assign core_read_data = (word & {32{answers}});
  assign steps = (scanning && (! core_reads));
  assign ends = (steps && (scan_address == 11'h5ff));
  assign tmp_1 = (folded[5 : 0] ^ {1'b0,folded[10 : 6]});
  assign tmp_2 = (tmp_1[2 : 0] ^ tmp_1[5 : 3]);
  assign tmp_3 = (tmp_2[1 : 0] ^ {1'b0,tmp_2[2]});
  assign word = ram_read_data;
  assign parity_write_data = (tmp_write_data_3[0] ^ tmp_write_data_3[1]);
  assign unused = {{{{{uptime_now,uptime_beat},core_read},core_write},core_write_data},core_address};
  always @(posedge clk) begin
    if(rst) begin
      damaged <= 1'b0;
      answers <= 1'b0;
      scanning <= 1'b1;
      scanned <= 1'b0;
      folded <= 11'h0;
      folded_parity <= 1'b0;
      folded_in_scan <= 1'b0;
      signature <= 11'h0;
      scan_ends <= 3'b000;
      flawed <= 1'b0;
      scan_address <= 11'h058;
    end else begin
      answers <= core_read;
      scanned <= steps;
      scan_ends <= {scan_ends[1 : 0],ends};
      if(uptime_beat) begin
        scanning <= 1'b1;
      end
      if(steps) begin
        scan_address <= (scan_address + 11'h001);
      end
      if(ends) begin
        scanning <= 1'b0;
        scan_address <= 11'h058;
      end
      if((answers || scanned)) begin
        folded <= ((word[10 : 0] ^ word[21 : 11]) ^ {1'b0,word[31 : 22]});
        folded_parity <= parity_read_data;
      end
      folded_in_scan <= scanned;
      if(folded_in_scan) begin
        signature <= ({signature[9 : 0],signature[10]} ^ folded);
      end
      if(scan_ends[2]) begin
        damaged <= (flawed || (|signature));
        flawed <= 1'b0;
        signature <= 11'h0;
      end
      if(((tmp_3[0] ^ tmp_3[1]) != folded_parity)) begin
        damaged <= 1'b1;
        flawed <= 1'b1;
      end
    end
  end

endmodule

module casca_node_core (
  input  wire          clk,
  input  wire          rst,
  output reg           read,
  output reg           write,
  output wire [31:0]   write_data,
  output wire [3:0]    write_mask,
  output wire [31:0]   write_word,
  input  wire [31:0]   read_data,
  input  wire          ready,
  input  wire          irq,
  output reg           fault,
  output reg           sleeping,
  output reg  [18:0]   address,
  output wire [12:0]   pc
);

  wire                operand_enable;
  wire                operand_invert;
  wire       [1:0]    operand_byte_offset;
  wire       [31:0]   alu_addend;
  wire                alu_is_signed;
  wire       [31:0]   registers_write_data;
  wire                registers_write_enable;
  wire       [5:0]    registers_read_address;
  wire                decoder_load;
  wire                decoder_store;
  wire                decoder_branch;
  wire                decoder_jump;
  wire                decoder_jal;
  wire                decoder_upper;
  wire                decoder_system;
  wire                decoder_two_registers;
  wire                decoder_shift;
  wire                decoder_set_less;
  wire                decoder_bitwise;
  wire                decoder_subtract;
  wire                decoder_adds_pc;
  wire                decoder_writes_register;
  wire                decoder_illegal;
  wire       [31:0]   operand_value;
  wire       [31:0]   alu_sum;
  wire       [31:0]   alu_result;
  wire                alu_equal;
  wire                alu_greater;
  wire       [31:0]   registers_read_data;
  wire       [10:0]   tmp_address_2;
  wire       [3:0]    tmp_lanes_1;
  reg                 fetch;
  reg                 awaiting;
  reg                 detour;
  reg                 prepare;
  reg                 execute;
  reg                 strobing;
  reg                 shifting;
  reg                 trap;
  wire                decode;
  wire                resume;
  wire                decoded;
  wire                resumed;
  reg        [2:0]    funct3;
  reg        [4:0]    rs2;
  reg                 is_load;
  reg                 is_store;
  reg                 is_branch;
  reg                 is_jump;
  reg                 is_system;
  reg                 is_shift;
  reg                 is_set_less;
  reg                 has_two_registers;
  reg                 is_arithmetic_shift;
  reg                 inverts_rs1;
  reg                 adds_pc;
  reg        [1:0]    alu_operation;
  wire                is_memory;
  wire                is_mret;
  wire                is_wfi;
  wire                jumps;
  reg        [5:0]    rd;
  reg                 writes_register;
  reg        [1:0]    alu_source;
  reg                 was_less;
  reg        [3:0]    lanes;
  reg                 irq_seen;
  reg                 interrupts_enabled;
  wire                interrupted;
  wire       [31:0]   register_value;
  reg        [10:0]   pc_word;
  wire                tmp_inverts_rs1;
  wire                tmp_alu_operation;
  wire                tmp_enable;
  wire       [10:0]   tmp_address;
  wire                tmp_address_1;
  wire                tmp_write_data;
  wire                tmp_lanes;
  wire       [7:0]    tmp_write_data_1;
  wire       [15:0]   tmp_write_data_2;
  wire                tmp_fault;
  wire                tmp_prepare;
  wire                tmp_execute;
  wire                tmp_shifting;
  wire                tmp_fault_1;
  wire                tmp_read;
  wire                fetches_next;
  wire       [31:0]   unused;

  assign tmp_address_2 = (tmp_address + 11'h001);
  assign tmp_lanes_1 = (4'b0001 <<< alu_sum[1 : 0]);
  casca_node_decoder decoder (
    .clk             (clk                    ), //i
    .rst             (rst                    ), //i
    .instruction     (read_data[31:0]        ), //i
    .load            (decoder_load           ), //o
    .store           (decoder_store          ), //o
    .branch          (decoder_branch         ), //o
    .jump            (decoder_jump           ), //o
    .jal             (decoder_jal            ), //o
    .upper           (decoder_upper          ), //o
    .system          (decoder_system         ), //o
    .two_registers   (decoder_two_registers  ), //o
    .shift           (decoder_shift          ), //o
    .set_less        (decoder_set_less       ), //o
    .bitwise         (decoder_bitwise        ), //o
    .subtract        (decoder_subtract       ), //o
    .adds_pc         (decoder_adds_pc        ), //o
    .writes_register (decoder_writes_register), //o
    .illegal         (decoder_illegal        )  //o
  );
  casca_node_operand operand (
    .clk              (clk                     ), //i
    .rst              (rst                     ), //i
    .enable           (operand_enable          ), //i
    .clear            (tmp_enable              ), //i
    .invert           (operand_invert          ), //i
    .word             (read_data[31:0]         ), //i
    .take_immediate   (decode                  ), //i
    .upper            (decoder_upper           ), //i
    .jal              (decoder_jal             ), //i
    .store            (decoder_store           ), //i
    .branch           (decoder_branch          ), //i
    .take_loaded      (resume                  ), //i
    .byte_offset      (operand_byte_offset[1:0]), //i
    .funct3           (funct3[2:0]             ), //i
    .take_register    (prepare                 ), //i
    .register_value   (register_value[31:0]    ), //i
    .shift            (shifting                ), //i
    .arithmetic_shift (is_arithmetic_shift     ), //i
    .value            (operand_value[31:0]     )  //o
  );
  casca_node_alu alu (
    .clk       (clk                 ), //i
    .rst       (rst                 ), //i
    .a         (register_value[31:0]), //i
    .addend    (alu_addend[31:0]    ), //i
    .b         (operand_value[31:0] ), //i
    .source    (alu_source[1:0]     ), //i
    .operation (alu_operation[1:0]  ), //i
    .is_signed (alu_is_signed       ), //i
    .sum       (alu_sum[31:0]       ), //o
    .result    (alu_result[31:0]    ), //o
    .equal     (alu_equal           ), //o
    .greater   (alu_greater         )  //o
  );
  casca_node_core_registers registers (
    .clk           (clk                        ), //i
    .write_address (rd[5:0]                    ), //i
    .write_data    (registers_write_data[31:0] ), //i
    .write_enable  (registers_write_enable     ), //i
    .read_address  (registers_read_address[5:0]), //i
    .read_enable   (1'b1                       ), //i
    .read_data     (registers_read_data[31:0]  )  //o
  );
  assign decode = (awaiting && (! detour));
  assign resume = (awaiting && detour);
  assign decoded = (decode && ready);
  assign resumed = (resume && ready);
  assign is_memory = (is_load || is_store);
  assign is_mret = (is_system && rs2[1]);
  assign is_wfi = (is_system && rs2[0]);
  assign jumps = (is_jump || is_mret);
  assign interrupted = (irq_seen && interrupts_enabled);
  assign pc = {pc_word,2'b00};
  assign tmp_inverts_rs1 = (decoder_branch || decoder_set_less);
  assign tmp_alu_operation = (decoder_load || decoder_shift);
  assign tmp_enable = (((execute && (! is_shift)) || trap) || (prepare && is_system));
  assign operand_enable = ((((tmp_enable || decode) || resumed) || prepare) || (shifting && (|rs2)));
  assign operand_invert = ((prepare && inverts_rs1) || (decode && decoder_set_less));
  assign operand_byte_offset = address[1 : 0];
  assign alu_addend = {register_value[31 : 13],(adds_pc ? pc : register_value[12 : 0])};
  assign alu_is_signed = (! (is_branch ? funct3[1] : funct3[0]));
  assign tmp_address = address[12 : 2];
  assign tmp_address_1 = (execute && is_memory);
  assign tmp_write_data = funct3[1];
  assign tmp_lanes = (funct3[1 : 0] == 2'b00);
  assign write_mask = lanes;
  assign write_word = register_value;
  assign tmp_write_data_1 = register_value[7 : 0];
  assign tmp_write_data_2 = {(tmp_lanes ? tmp_write_data_1 : register_value[15 : 8]),tmp_write_data_1};
  assign write_data = {(tmp_write_data ? register_value[31 : 16] : tmp_write_data_2),tmp_write_data_2};
  assign tmp_fault = (decoded && (! interrupted));
  assign tmp_prepare = (((decoder_two_registers || decoder_branch) || decoder_shift) || decoder_system);
  assign tmp_execute = (is_shift && (! has_two_registers));
  assign tmp_shifting = (rs2[4 : 1] == 4'b0000);
  assign tmp_fault_1 = (((is_memory && (|funct3[1 : 0])) && alu_sum[0]) || (((is_memory && funct3[1]) || is_jump) && alu_sum[1]));
  assign tmp_read = ((execute && (! tmp_fault_1)) && (! fault));
  assign fetches_next = (((((((((tmp_fault && (! tmp_prepare)) && (! (((decoder_load || decoder_store) || decoder_jump) || decoder_set_less))) || (prepare && (! (((is_shift || is_set_less) || is_mret) || is_wfi)))) || (tmp_read && (jumps || is_set_less))) || (shifting && tmp_shifting)) || (sleeping && irq_seen)) || resumed) || trap) && (! fault));
  assign registers_write_data = (alu_result | {31'h0,was_less});
  assign registers_write_enable = (fetch && writes_register);
  assign registers_read_address = (decode ? {1'b0,(read_data[19 : 15] & {5{(! decoder_upper)}})} : ({is_system,rs2} & {6{(! (trap || (execute && is_jump)))}}));
  assign register_value = registers_read_data;
  assign unused = alu_sum;
  always @(posedge clk) begin
    if(rst) begin
      read <= 1'b1;
      write <= 1'b0;
      fault <= 1'b0;
      sleeping <= 1'b0;
      fetch <= 1'b1;
      awaiting <= 1'b0;
      detour <= 1'b0;
      prepare <= 1'b0;
      execute <= 1'b0;
      strobing <= 1'b0;
      shifting <= 1'b0;
      trap <= 1'b0;
      rd <= 6'h0;
      writes_register <= 1'b1;
      alu_source <= 2'b00;
      was_less <= 1'b0;
      irq_seen <= 1'b0;
      interrupts_enabled <= 1'b0;
      address <= 19'h00160;
    end else begin
      if(decode) begin
        rd <= {1'b0,read_data[11 : 7]};
        writes_register <= decoder_writes_register;
        alu_source <= (decoder_subtract ? 2'b11 : 2'b10);
        if((tmp_alu_operation || decoder_bitwise)) begin
          alu_source <= 2'b01;
        end
        if(decoder_set_less) begin
          alu_source <= 2'b00;
        end
      end
      if(trap) begin
        rd <= 6'h22;
        writes_register <= 1'b1;
        alu_source <= 2'b10;
      end
      was_less <= ((execute && is_set_less) && (has_two_registers ? alu_greater : (! (alu_greater || alu_equal))));
      if((((awaiting && ready) || tmp_address_1) || (execute && jumps))) begin
        address <= (tmp_address_1 ? alu_sum[18 : 0] : {6'h0,(decode ? {tmp_address_2,2'b00} : {alu_sum[12 : 1],1'b0})});
      end
      if(trap) begin
        address <= 19'h00164;
      end
      fetch <= fetches_next;
      read <= (fetches_next || (tmp_read && is_load));
      write <= (tmp_read && is_store);
      awaiting <= (((fetch || strobing) || (awaiting && (! ready))) && (! fault));
      detour <= ((((execute && is_branch) && ((funct3[2] ? alu_greater : alu_equal) ^ funct3[0])) || strobing) || (resume && (! ready)));
      trap <= (decoded && interrupted);
      prepare <= (tmp_fault && tmp_prepare);
      execute <= ((tmp_fault && (! tmp_prepare)) || ((prepare && (! tmp_execute)) && (! (is_system && (! is_mret)))));
      strobing <= (tmp_read && is_memory);
      shifting <= (((prepare && tmp_execute) || (execute && is_shift)) || (shifting && (! tmp_shifting)));
      sleeping <= (((prepare && is_wfi) || (sleeping && (! irq_seen))) && (! fault));
      fault <= ((fault || (tmp_fault && decoder_illegal)) || (execute && tmp_fault_1));
      irq_seen <= irq;
      if(((prepare && is_system) && (! is_wfi))) begin
        interrupts_enabled <= (! funct3[0]);
      end
      if(trap) begin
        interrupts_enabled <= 1'b0;
      end
    end
  end

  always @(posedge clk) begin
    if(shifting) begin
      rs2 <= (rs2 - 5'h01);
    end
    if((execute && is_shift)) begin
      rs2 <= register_value[4 : 0];
    end
    if(prepare) begin
      adds_pc <= 1'b0;
    end
    if((execute || trap)) begin
      adds_pc <= 1'b1;
    end
    if(decode) begin
      funct3 <= read_data[14 : 12];
      rs2 <= read_data[24 : 20];
      is_load <= decoder_load;
      is_store <= decoder_store;
      is_branch <= decoder_branch;
      is_jump <= decoder_jump;
      is_system <= decoder_system;
      is_shift <= decoder_shift;
      is_set_less <= decoder_set_less;
      has_two_registers <= decoder_two_registers;
      is_arithmetic_shift <= read_data[30];
      inverts_rs1 <= (tmp_inverts_rs1 || decoder_subtract);
      adds_pc <= decoder_adds_pc;
      alu_operation <= (tmp_inverts_rs1 ? 2'b00 : (tmp_alu_operation ? 2'b01 : read_data[13 : 12]));
    end
    if((decode || (execute && (! is_branch)))) begin
      pc_word <= tmp_address;
    end
    if((prepare && is_branch)) begin
      pc_word <= alu_sum[12 : 2];
    end
    if(execute) begin
      lanes <= (tmp_write_data ? 4'b1111 : (tmp_lanes ? tmp_lanes_1 : (alu_sum[1] ? 4'b1100 : 4'b0011)));
    end
  end

endmodule

module casca_node_watchdog (
  input  wire          clk,
  input  wire          rst,
  input  wire          fault,
  input  wire          slot_starts,
  input  wire          alive,
  output reg           restart
);

  reg        [1:0]    unanswered;

  always @(posedge clk) begin
    if(rst) begin
      restart <= 1'b0;
      unanswered <= 2'b00;
    end else begin
      restart <= ((fault || (unanswered == 2'b11)) && (! restart));
      if((alive || restart)) begin
        unanswered <= 2'b00;
      end else begin
        if(slot_starts) begin
          unanswered <= (unanswered + 2'b01);
        end
      end
    end
  end

endmodule

module casca_node_directory (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  output wire          ours,
  output wire          queued,
  input  wire [3:0]    granule,
  output wire [3:0]    first
);

  wire       [3:0]    rom_read_data;
  wire       [31:0]   tmp_ours;
  wire       [3:0]    entry;
  wire       [4:0]    unused;

  assign tmp_ours = {29'h0,entry[2 : 0]};
  casca_node_directory_rom rom (
    .clk          (clk               ), //i
    .read_address (granule[3:0]      ), //i
    .read_enable  (1'b1              ), //i
    .read_data    (rom_read_data[3:0])  //o
  );
  assign ours = tmp_ours[node_id];
  assign queued = 1'b0;
  assign first = granule;
  assign entry = rom_read_data;
  assign unused = {entry,rst};

endmodule

module casca_node_births (
  input  wire          clk,
  input  wire          rst,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output reg           due,
  input  wire          visiting,
  input  wire          visited,
  input  wire [7:0]    marks,
  input  wire [1:0]    reader_bank,
  input  wire [1:0]    writer_bank,
  input  wire          born,
  output wire [7:0]    new_marks,
  output wire          known,
  output wire [3:0]    granule
);

  wire       [11:0]   tmp_due;
  wire       [3:0]    tmp_new_marks;
  wire       [3:0]    tmp_known;
  wire       [11:0]   beats;
  wire       [27:0]   unused;

  assign tmp_due = (beats >>> 4);
  assign tmp_new_marks = (4'b0001 <<< writer_bank);
  assign tmp_known = marks[7 : 4];
  assign beats = uptime_now[25 : 14];
  assign granule = uptime_now[17 : 14];
  assign new_marks = (visiting ? {marks[3 : 0],4'b0000} : (marks | {2{(tmp_new_marks & {4{born}})}}));
  assign known = tmp_known[reader_bank];
  assign unused = {uptime_now,uptime_beat};
  always @(posedge clk) begin
    if(rst) begin
      due <= 1'b0;
    end else begin
      if(visited) begin
        due <= 1'b0;
      end
      if(uptime_beat) begin
        due <= (tmp_due == 12'h0);
      end
    end
  end

endmodule

module casca_node_channel (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          can_rx,
  output wire          can_tx,
  input  wire          orders_normal,
  input  wire          orders_sending,
  input  wire          orders_passive,
  input  wire          orders_halted,
  input  wire          orders_correct,
  input  wire          orders_send,
  input  wire          orders_follow,
  input  wire          orders_cold_start,
  input  wire [31:0]   orders_data,
  input  wire          frames_read,
  input  wire          frames_write,
  input  wire [31:0]   frames_write_data,
  output wire [31:0]   frames_read_data,
  input  wire [4:0]    frames_address,
  output wire          own_frame_starts,
  output wire          hears,
  output wire [31:0]   own_sources,
  output wire [31:0]   shared_sources,
  output wire [31:0]   start,
  output wire [2:0]    latest_frame,
  input  wire          clock_slot_starts,
  input  wire          clock_send_now,
  input  wire          clock_shadow_now,
  input  wire          clock_set_by_frame,
  input  wire          clock_set_for_cold_start,
  input  wire [10:0]   clock_cell_name,
  input  wire [8:0]    clock_stamp,
  input  wire          permit_granted,
  input  wire [10:0]   permit_identifier,
  input  wire          permit_stand_in,
  input  wire [3:0]    permit_longest,
  input  wire          permit_in_window,
  input  wire          permit_cut_off,
  input  wire          permit_may_acknowledge,
  input  wire [10:0]   permit_cell_name,
  input  wire          permit_sof_expected,
  output wire          time_heard,
  output wire          time_own_sent,
  output wire          time_confirms,
  output wire          time_agrees,
  output wire [10:0]   time_cell_name,
  output wire [14:0]   time_phase,
  output wire [4:0]    lead
);

  wire                buffers_received;
  wire                bsp_can_tx;
  wire                bsp_bit_end;
  wire       [6:0]    bsp_fetch_position;
  wire                bsp_bits_store;
  wire       [6:0]    bsp_bits_position;
  wire                bsp_bits_level;
  wire                bsp_header_started;
  wire                bsp_header_identified;
  wire                bsp_header_sized;
  wire       [10:0]   bsp_header_identifier;
  wire                bsp_header_extended;
  wire       [3:0]    bsp_header_length;
  wire                bsp_fate_accepted;
  wire                bsp_fate_transmitting;
  wire                bsp_fate_acknowledging;
  wire                bsp_fate_received;
  wire                bsp_fate_sent;
  wire                bsp_fate_arbitration_lost;
  wire                bsp_fate_failed;
  wire       [2:0]    bsp_error;
  wire                reader_label_known;
  wire                reader_label_owner;
  wire                reader_label_stand_in;
  wire                buffers_fetched;
  wire       [31:0]   buffers_core_read_data;
  wire       [2:0]    buffers_latest;
  wire                dispatcher_send;
  wire                dispatcher_adopt;
  wire       [31:0]   dispatcher_outcome;
  wire       [31:0]   sof_stamp_reading;
  wire       [14:0]   timer_phase;
  wire       [4:0]    echo_lead;
  wire       [4:0]    echo_lag;
  wire                gate_can_tx;
  wire                gate_stops;
  wire                gate_agrees;
  wire       [31:0]   tmp_own_sources;
  wire       [31:0]   tmp_own_sources_1;
  wire       [31:0]   tmp_own_sources_2;
  wire       [31:0]   tmp_shared_sources;
  wire                ours;
  wire       [141:0]  unused;

  assign tmp_own_sources = ({31'h0,(reader_label_known && ours)} <<< 4);
  assign tmp_own_sources_1 = ({31'h0,buffers_received} <<< 1);
  assign tmp_own_sources_2 = ({31'h0,(|bsp_error)} <<< 3);
  assign tmp_shared_sources = ({31'h0,(bsp_fate_received && (! ours))} <<< 13);
  casca_node_bit_stream_processor bsp (
    .clk                   (clk                        ), //i
    .rst                   (rst                        ), //i
    .can_rx                (can_rx                     ), //i
    .can_tx                (bsp_can_tx                 ), //o
    .send                  (dispatcher_send            ), //i
    .adopt                 (dispatcher_adopt           ), //i
    .bit_end               (bsp_bit_end                ), //o
    .fetch_position        (bsp_fetch_position[6:0]    ), //o
    .fetched               (buffers_fetched            ), //i
    .bits_store            (bsp_bits_store             ), //o
    .bits_position         (bsp_bits_position[6:0]     ), //o
    .bits_level            (bsp_bits_level             ), //o
    .header_started        (bsp_header_started         ), //o
    .header_identified     (bsp_header_identified      ), //o
    .header_sized          (bsp_header_sized           ), //o
    .header_identifier     (bsp_header_identifier[10:0]), //o
    .header_extended       (bsp_header_extended        ), //o
    .header_length         (bsp_header_length[3:0]     ), //o
    .fate_accepted         (bsp_fate_accepted          ), //o
    .fate_transmitting     (bsp_fate_transmitting      ), //o
    .fate_acknowledging    (bsp_fate_acknowledging     ), //o
    .fate_received         (bsp_fate_received          ), //o
    .fate_sent             (bsp_fate_sent              ), //o
    .fate_arbitration_lost (bsp_fate_arbitration_lost  ), //o
    .fate_failed           (bsp_fate_failed            ), //o
    .error                 (bsp_error[2:0]             )  //o
  );
  casca_node_label_reader reader (
    .clk               (clk                        ), //i
    .rst               (rst                        ), //i
    .header_started    (bsp_header_started         ), //i
    .header_identified (bsp_header_identified      ), //i
    .header_sized      (bsp_header_sized           ), //i
    .header_identifier (bsp_header_identifier[10:0]), //i
    .header_extended   (bsp_header_extended        ), //i
    .header_length     (bsp_header_length[3:0]     ), //i
    .bits_store        (bsp_bits_store             ), //i
    .bits_position     (bsp_bits_position[6:0]     ), //i
    .bits_level        (bsp_bits_level             ), //i
    .label_known       (reader_label_known         ), //o
    .label_owner       (reader_label_owner         ), //o
    .label_stand_in    (reader_label_stand_in      )  //o
  );
  casca_node_frame_buffers buffers (
    .clk             (clk                         ), //i
    .rst             (rst                         ), //i
    .slot_starts     (clock_slot_starts           ), //i
    .fetch_position  (bsp_fetch_position[6:0]     ), //i
    .fetched         (buffers_fetched             ), //o
    .bits_store      (bsp_bits_store              ), //i
    .bits_position   (bsp_bits_position[6:0]      ), //i
    .bits_level      (bsp_bits_level              ), //i
    .received        (buffers_received            ), //i
    .core_read       (frames_read                 ), //i
    .core_write      (frames_write                ), //i
    .core_write_data (frames_write_data[31:0]     ), //i
    .core_read_data  (buffers_core_read_data[31:0]), //o
    .core_address    (frames_address[4:0]         ), //i
    .latest          (buffers_latest[2:0]         )  //o
  );
  casca_node_dispatcher dispatcher (
    .clk                      (clk                        ), //i
    .rst                      (rst                        ), //i
    .orders_normal            (orders_normal              ), //i
    .orders_sending           (orders_sending             ), //i
    .orders_passive           (orders_passive             ), //i
    .orders_halted            (orders_halted              ), //i
    .orders_correct           (orders_correct             ), //i
    .orders_send              (orders_send                ), //i
    .orders_follow            (orders_follow              ), //i
    .orders_cold_start        (orders_cold_start          ), //i
    .orders_data              (orders_data[31:0]          ), //i
    .header_started           (bsp_header_started         ), //i
    .header_identified        (bsp_header_identified      ), //i
    .header_sized             (bsp_header_sized           ), //i
    .header_identifier        (bsp_header_identifier[10:0]), //i
    .header_extended          (bsp_header_extended        ), //i
    .header_length            (bsp_header_length[3:0]     ), //i
    .fate_accepted            (bsp_fate_accepted          ), //i
    .fate_transmitting        (bsp_fate_transmitting      ), //i
    .fate_acknowledging       (bsp_fate_acknowledging     ), //i
    .fate_received            (bsp_fate_received          ), //i
    .fate_sent                (bsp_fate_sent              ), //i
    .fate_arbitration_lost    (bsp_fate_arbitration_lost  ), //i
    .fate_failed              (bsp_fate_failed            ), //i
    .permitted                (permit_granted             ), //i
    .stopped                  (gate_stops                 ), //i
    .send                     (dispatcher_send            ), //o
    .adopt                    (dispatcher_adopt           ), //o
    .outcome                  (dispatcher_outcome[31:0]   ), //o
    .clock_slot_starts        (clock_slot_starts          ), //i
    .clock_send_now           (clock_send_now             ), //i
    .clock_shadow_now         (clock_shadow_now           ), //i
    .clock_set_by_frame       (clock_set_by_frame         ), //i
    .clock_set_for_cold_start (clock_set_for_cold_start   ), //i
    .clock_cell_name          (clock_cell_name[10:0]      ), //i
    .clock_stamp              (clock_stamp[8:0]           )  //i
  );
  casca_node_sof_stamp sof_stamp (
    .clk                      (clk                        ), //i
    .rst                      (rst                        ), //i
    .header_started           (bsp_header_started         ), //i
    .header_identified        (bsp_header_identified      ), //i
    .header_sized             (bsp_header_sized           ), //i
    .header_identifier        (bsp_header_identifier[10:0]), //i
    .header_extended          (bsp_header_extended        ), //i
    .header_length            (bsp_header_length[3:0]     ), //i
    .label_known              (reader_label_known         ), //i
    .label_owner              (reader_label_owner         ), //i
    .label_stand_in           (reader_label_stand_in      ), //i
    .fits_guardian            (time_agrees                ), //i
    .reading                  (sof_stamp_reading[31:0]    ), //o
    .clock_slot_starts        (clock_slot_starts          ), //i
    .clock_send_now           (clock_send_now             ), //i
    .clock_shadow_now         (clock_shadow_now           ), //i
    .clock_set_by_frame       (clock_set_by_frame         ), //i
    .clock_set_for_cold_start (clock_set_for_cold_start   ), //i
    .clock_cell_name          (clock_cell_name[10:0]      ), //i
    .clock_stamp              (clock_stamp[8:0]           ), //i
    .lag                      (echo_lag[4:0]              )  //i
  );
  casca_node_frame_timer timer (
    .clk     (clk                  ), //i
    .rst     (rst                  ), //i
    .started (bsp_header_started   ), //i
    .own     (bsp_fate_transmitting), //i
    .phase   (timer_phase[14:0]    )  //o
  );
  casca_node_echo_timer echo (
    .clk                   (clk                      ), //i
    .rst                   (rst                      ), //i
    .fate_accepted         (bsp_fate_accepted        ), //i
    .fate_transmitting     (bsp_fate_transmitting    ), //i
    .fate_acknowledging    (bsp_fate_acknowledging   ), //i
    .fate_received         (bsp_fate_received        ), //i
    .fate_sent             (bsp_fate_sent            ), //i
    .fate_arbitration_lost (bsp_fate_arbitration_lost), //i
    .fate_failed           (bsp_fate_failed          ), //i
    .bits_store            (bsp_bits_store           ), //i
    .bits_position         (bsp_bits_position[6:0]   ), //i
    .bits_level            (bsp_bits_level           ), //i
    .lead                  (echo_lead[4:0]           ), //o
    .lag                   (echo_lag[4:0]            )  //o
  );
  casca_node_gate gate (
    .clk                    (clk                        ), //i
    .rst                    (rst                        ), //i
    .permit_granted         (permit_granted             ), //i
    .permit_identifier      (permit_identifier[10:0]    ), //i
    .permit_stand_in        (permit_stand_in            ), //i
    .permit_longest         (permit_longest[3:0]        ), //i
    .permit_in_window       (permit_in_window           ), //i
    .permit_cut_off         (permit_cut_off             ), //i
    .permit_may_acknowledge (permit_may_acknowledge     ), //i
    .permit_cell_name       (permit_cell_name[10:0]     ), //i
    .permit_sof_expected    (permit_sof_expected        ), //i
    .header_started         (bsp_header_started         ), //i
    .header_identified      (bsp_header_identified      ), //i
    .header_sized           (bsp_header_sized           ), //i
    .header_identifier      (bsp_header_identifier[10:0]), //i
    .header_extended        (bsp_header_extended        ), //i
    .header_length          (bsp_header_length[3:0]     ), //i
    .fate_accepted          (bsp_fate_accepted          ), //i
    .fate_transmitting      (bsp_fate_transmitting      ), //i
    .fate_acknowledging     (bsp_fate_acknowledging     ), //i
    .fate_received          (bsp_fate_received          ), //i
    .fate_sent              (bsp_fate_sent              ), //i
    .fate_arbitration_lost  (bsp_fate_arbitration_lost  ), //i
    .fate_failed            (bsp_fate_failed            ), //i
    .label_known            (reader_label_known         ), //i
    .label_owner            (reader_label_owner         ), //i
    .label_stand_in         (reader_label_stand_in      ), //i
    .wanted                 (bsp_can_tx                 ), //i
    .foreign_event          (1'b0                       ), //i
    .can_tx                 (gate_can_tx                ), //o
    .stops                  (gate_stops                 ), //o
    .agrees                 (gate_agrees                )  //o
  );
  assign frames_read_data = buffers_core_read_data;
  assign lead = echo_lead;
  assign time_agrees = gate_agrees;
  assign can_tx = ((gate_can_tx || orders_passive) || rst);
  assign time_heard = (bsp_fate_received && reader_label_owner);
  assign time_own_sent = bsp_fate_sent;
  assign time_confirms = (((reader_label_known && reader_label_owner) && time_agrees) && (! bsp_fate_transmitting));
  assign time_cell_name = bsp_header_identifier;
  assign time_phase = timer_phase;
  assign own_frame_starts = bsp_fate_accepted;
  assign hears = bsp_header_started;
  assign ours = (reader_label_owner || reader_label_stand_in);
  assign buffers_received = (bsp_fate_received && ours);
  assign own_sources = ((tmp_own_sources | tmp_own_sources_1) | tmp_own_sources_2);
  assign shared_sources = (dispatcher_outcome | tmp_shared_sources);
  assign start = sof_stamp_reading;
  assign latest_frame = buffers_latest;
  assign unused = {{{{{{{{{{{{{{{{{{{{{{{{{{{{{{orders_normal,orders_sending},orders_passive},orders_halted},orders_correct},orders_send},orders_follow},orders_cold_start},orders_data},frames_read},frames_write},frames_write_data},frames_address},clock_slot_starts},clock_send_now},clock_shadow_now},clock_set_by_frame},clock_set_for_cold_start},clock_cell_name},clock_stamp},permit_granted},permit_identifier},permit_stand_in},permit_longest},permit_in_window},permit_cut_off},permit_may_acknowledge},permit_cell_name},permit_sof_expected},node_id},bsp_bit_end};

endmodule

module casca_node_guardian (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          orders_normal,
  input  wire          orders_sending,
  input  wire          orders_passive,
  input  wire          orders_halted,
  input  wire          orders_correct,
  input  wire          orders_send,
  input  wire          orders_follow,
  input  wire          orders_cold_start,
  input  wire [31:0]   orders_data,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  input  wire          own_frame_starts,
  input  wire          hears,
  output wire          permit_granted,
  output wire [10:0]   permit_identifier,
  output wire          permit_stand_in,
  output wire [3:0]    permit_longest,
  output wire          permit_in_window,
  output wire          permit_cut_off,
  output wire          permit_may_acknowledge,
  output wire [10:0]   permit_cell_name,
  output wire          permit_sof_expected,
  input  wire          clock_slot_starts,
  input  wire          clock_send_now,
  input  wire          clock_shadow_now,
  input  wire          clock_set_by_frame,
  input  wire          clock_set_for_cold_start,
  input  wire [10:0]   clock_cell_name,
  input  wire [8:0]    clock_stamp,
  input  wire          frame_heard,
  input  wire          frame_own_sent,
  input  wire          frame_confirms,
  input  wire          frame_agrees,
  input  wire [10:0]   frame_cell_name,
  input  wire [14:0]   frame_phase
);

  wire       [10:0]   keeper_time_cell_name;
  wire                keeper_time_slot_ends;
  wire                keeper_time_on_time;
  wire                keeper_time_shadow_time;
  wire                keeper_time_sof_expected;
  wire                keeper_time_is_set;
  wire                keeper_time_trusted;
  wire                keeper_time_quiet;
  wire                keeper_time_follows;
  wire                keeper_time_leads;
  wire                permissions_time_cold_starting;
  wire                permissions_time_cold_start_begins;
  wire                permissions_permit_granted;
  wire       [10:0]   permissions_permit_identifier;
  wire                permissions_permit_stand_in;
  wire       [3:0]    permissions_permit_longest;
  wire                permissions_permit_in_window;
  wire                permissions_permit_cut_off;
  wire                permissions_permit_may_acknowledge;
  wire       [10:0]   permissions_permit_cell_name;
  wire                permissions_permit_sof_expected;
  wire                probation_silenced;
  wire       [122:0]  unused;

  casca_node_time_keeper keeper (
    .clk                      (clk                               ), //i
    .rst                      (rst                               ), //i
    .orders_normal            (orders_normal                     ), //i
    .orders_sending           (orders_sending                    ), //i
    .orders_passive           (orders_passive                    ), //i
    .orders_halted            (orders_halted                     ), //i
    .orders_correct           (orders_correct                    ), //i
    .orders_send              (orders_send                       ), //i
    .orders_follow            (orders_follow                     ), //i
    .orders_cold_start        (orders_cold_start                 ), //i
    .orders_data              (orders_data[31:0]                 ), //i
    .time_cell_name           (keeper_time_cell_name[10:0]       ), //o
    .time_slot_ends           (keeper_time_slot_ends             ), //o
    .time_on_time             (keeper_time_on_time               ), //o
    .time_shadow_time         (keeper_time_shadow_time           ), //o
    .time_sof_expected        (keeper_time_sof_expected          ), //o
    .time_is_set              (keeper_time_is_set                ), //o
    .time_trusted             (keeper_time_trusted               ), //o
    .time_quiet               (keeper_time_quiet                 ), //o
    .time_follows             (keeper_time_follows               ), //o
    .time_leads               (keeper_time_leads                 ), //o
    .time_cold_starting       (permissions_time_cold_starting    ), //i
    .time_cold_start_begins   (permissions_time_cold_start_begins), //i
    .clock_slot_starts        (clock_slot_starts                 ), //i
    .clock_send_now           (clock_send_now                    ), //i
    .clock_shadow_now         (clock_shadow_now                  ), //i
    .clock_set_by_frame       (clock_set_by_frame                ), //i
    .clock_set_for_cold_start (clock_set_for_cold_start          ), //i
    .clock_cell_name          (clock_cell_name[10:0]             ), //i
    .clock_stamp              (clock_stamp[8:0]                  ), //i
    .frame_heard              (frame_heard                       ), //i
    .frame_own_sent           (frame_own_sent                    ), //i
    .frame_confirms           (frame_confirms                    ), //i
    .frame_agrees             (frame_agrees                      ), //i
    .frame_cell_name          (frame_cell_name[10:0]             ), //i
    .frame_phase              (frame_phase[14:0]                 )  //i
  );
  casca_node_permissions permissions (
    .clk                    (clk                                ), //i
    .rst                    (rst                                ), //i
    .node_id                (node_id[4:0]                       ), //i
    .time_cell_name         (keeper_time_cell_name[10:0]        ), //i
    .time_slot_ends         (keeper_time_slot_ends              ), //i
    .time_on_time           (keeper_time_on_time                ), //i
    .time_shadow_time       (keeper_time_shadow_time            ), //i
    .time_sof_expected      (keeper_time_sof_expected           ), //i
    .time_is_set            (keeper_time_is_set                 ), //i
    .time_trusted           (keeper_time_trusted                ), //i
    .time_quiet             (keeper_time_quiet                  ), //i
    .time_follows           (keeper_time_follows                ), //i
    .time_leads             (keeper_time_leads                  ), //i
    .time_cold_starting     (permissions_time_cold_starting     ), //o
    .time_cold_start_begins (permissions_time_cold_start_begins ), //o
    .own_frame_starts       (own_frame_starts                   ), //i
    .silenced               (probation_silenced                 ), //i
    .permit_granted         (permissions_permit_granted         ), //o
    .permit_identifier      (permissions_permit_identifier[10:0]), //o
    .permit_stand_in        (permissions_permit_stand_in        ), //o
    .permit_longest         (permissions_permit_longest[3:0]    ), //o
    .permit_in_window       (permissions_permit_in_window       ), //o
    .permit_cut_off         (permissions_permit_cut_off         ), //o
    .permit_may_acknowledge (permissions_permit_may_acknowledge ), //o
    .permit_cell_name       (permissions_permit_cell_name[10:0] ), //o
    .permit_sof_expected    (permissions_permit_sof_expected    ), //o
    .frame_heard            (frame_heard                        ), //i
    .frame_own_sent         (frame_own_sent                     ), //i
    .frame_confirms         (frame_confirms                     ), //i
    .frame_agrees           (frame_agrees                       ), //i
    .frame_cell_name        (frame_cell_name[10:0]              ), //i
    .frame_phase            (frame_phase[14:0]                  )  //i
  );
  casca_node_probation probation (
    .clk              (clk               ), //i
    .rst              (rst               ), //i
    .own_frame_starts (own_frame_starts  ), //i
    .hears            (hears             ), //i
    .uptime_now       (uptime_now[26:0]  ), //i
    .uptime_beat      (uptime_beat       ), //i
    .silenced         (probation_silenced)  //o
  );
  assign permit_granted = permissions_permit_granted;
  assign permit_identifier = permissions_permit_identifier;
  assign permit_stand_in = permissions_permit_stand_in;
  assign permit_longest = permissions_permit_longest;
  assign permit_in_window = permissions_permit_in_window;
  assign permit_cut_off = permissions_permit_cut_off;
  assign permit_may_acknowledge = permissions_permit_may_acknowledge;
  assign permit_cell_name = permissions_permit_cell_name;
  assign permit_sof_expected = permissions_permit_sof_expected;
  assign unused = {{{{{{{{{{{{{{{{{{{{{{{orders_normal,orders_sending},orders_passive},orders_halted},orders_correct},orders_send},orders_follow},orders_cold_start},orders_data},uptime_now},uptime_beat},clock_slot_starts},clock_send_now},clock_shadow_now},clock_set_by_frame},clock_set_for_cold_start},clock_cell_name},clock_stamp},frame_heard},frame_own_sent},frame_confirms},frame_agrees},frame_cell_name},frame_phase};

endmodule

module casca_node_tdma_clock (
  input  wire          clk,
  input  wire          rst,
  input  wire          orders_normal,
  input  wire          orders_sending,
  input  wire          orders_passive,
  input  wire          orders_halted,
  input  wire          orders_correct,
  input  wire          orders_send,
  input  wire          orders_follow,
  input  wire          orders_cold_start,
  input  wire [31:0]   orders_data,
  output wire [29:0]   time_now,
  output reg           time_synced,
  output reg           time_macrotick_starts,
  output wire          time_slot_starts,
  output reg           time_round_starts,
  output reg           time_slot_pulse,
  output reg           time_round_pulse,
  output reg           followed,
  input  wire          frame_heard,
  input  wire          frame_own_sent,
  input  wire          frame_confirms,
  input  wire          frame_agrees,
  input  wire [10:0]   frame_cell_name,
  input  wire [14:0]   frame_phase,
  input  wire [4:0]    lead,
  output reg           ticks_slot_starts,
  output reg           ticks_send_now,
  output reg           ticks_shadow_now,
  output wire          ticks_set_by_frame,
  output wire          ticks_set_for_cold_start,
  output wire [10:0]   ticks_cell_name,
  output reg  [8:0]    ticks_stamp
);

  wire                counter_hold;
  wire                counter_skip;
  wire                counter_load_phase;
  wire                counter_load_cell;
  wire       [10:0]   counter_new_cell;
  wire       [10:0]   counter_cell_name;
  wire                counter_adjustable;
  wire                counter_macrotick_ends;
  wire                counter_slot_ends;
  wire                counter_round_ends;
  wire       [14:0]   counter_phase;
  reg                 following;
  reg                 cold_starting;
  reg                 adjusting;
  reg        [8:0]    owed;
  reg        [8:0]    send_stamp;
  wire       [31:0]   tmp_owed;
  wire                past_the_window;
  wire                adjusts;
  wire       [31:0]   tmp_unused;
  wire       [31:0]   tmp_unused_1;
  wire                settable;
  wire                leads;
  wire       [165:0]  unused;

  casca_node_slot_counter_1 counter (
    .clk            (clk                    ), //i
    .rst            (rst                    ), //i
    .hold           (counter_hold           ), //i
    .skip           (counter_skip           ), //i
    .load_phase     (counter_load_phase     ), //i
    .load_cell      (counter_load_cell      ), //i
    .new_cell       (counter_new_cell[10:0] ), //i
    .cell_name      (counter_cell_name[10:0]), //o
    .adjustable     (counter_adjustable     ), //o
    .macrotick_ends (counter_macrotick_ends ), //o
    .slot_ends      (counter_slot_ends      ), //o
    .round_ends     (counter_round_ends     ), //o
    .new_phase      (frame_phase[14:0]      ), //i
    .phase          (counter_phase[14:0]    )  //o
  );
  assign ticks_cell_name = counter_cell_name;
  assign time_now = {{ticks_cell_name[5 : 0],{1'b0,ticks_cell_name[10 : 6]}},{9'h0,counter_phase[14 : 6]}};
  assign time_slot_starts = ticks_slot_starts;
  assign tmp_owed = (orders_data >>> 12);
  assign past_the_window = (ticks_stamp == 9'h10d);
  assign adjusts = (((adjusting && past_the_window) && counter_adjustable) && (! orders_correct));
  assign counter_hold = (adjusts && owed[8]);
  assign counter_skip = (adjusts && (! owed[8]));
  assign tmp_unused = (orders_data >>> 18);
  assign tmp_unused_1 = (orders_data >>> 24);
  assign settable = (following && (! time_synced));
  assign ticks_set_by_frame = (settable && frame_heard);
  assign ticks_set_for_cold_start = ((settable && orders_cold_start) && (! frame_heard));
  assign leads = ((settable && cold_starting) && frame_own_sent);
  assign counter_load_phase = (ticks_set_by_frame || leads);
  assign counter_load_cell = (ticks_set_by_frame || ticks_set_for_cold_start);
  assign counter_new_cell = (frame_heard ? frame_cell_name : {tmp_unused[4 : 0],tmp_unused_1[5 : 0]});
  assign unused = {{{{{{{{{{{{{{{{{orders_normal,orders_sending},orders_passive},orders_halted},orders_correct},orders_send},orders_follow},orders_cold_start},orders_data},frame_heard},frame_own_sent},frame_confirms},frame_agrees},frame_cell_name},frame_phase},tmp_owed},tmp_unused},tmp_unused_1};
  always @(posedge clk) begin
    if(rst) begin
      time_synced <= 1'b0;
      time_macrotick_starts <= 1'b0;
      time_round_starts <= 1'b0;
      time_slot_pulse <= 1'b0;
      time_round_pulse <= 1'b0;
      followed <= 1'b0;
      following <= 1'b0;
      cold_starting <= 1'b0;
      adjusting <= 1'b0;
      ticks_slot_starts <= 1'b0;
      ticks_send_now <= 1'b0;
      ticks_shadow_now <= 1'b0;
      ticks_stamp <= 9'h0;
      owed <= 9'h0;
      send_stamp <= 9'h062;
    end else begin
      time_synced <= (orders_normal && (time_synced || counter_slot_ends));
      time_slot_pulse <= (orders_normal && counter_slot_ends);
      time_round_pulse <= (orders_normal && counter_round_ends);
      time_macrotick_starts <= counter_macrotick_ends;
      ticks_slot_starts <= counter_slot_ends;
      time_round_starts <= counter_round_ends;
      send_stamp <= (9'h062 - {4'b0000,lead});
      ticks_send_now <= (ticks_stamp == send_stamp);
      ticks_shadow_now <= (counter_phase == 15'h0170);
      if(ticks_set_by_frame) begin
        ticks_stamp <= 9'h10d;
      end else begin
        if(counter_slot_ends) begin
          ticks_stamp <= 9'h0;
        end else begin
          if((! past_the_window)) begin
            ticks_stamp <= (ticks_stamp + 9'h001);
          end
        end
      end
      adjusting <= ((((|owed) && past_the_window) && (! adjusting)) && (! orders_correct));
      if((orders_correct || adjusts)) begin
        owed <= (owed + (orders_correct ? tmp_owed[8 : 0] : {{8{(! owed[8])}},1'b1}));
      end
      if(ticks_set_for_cold_start) begin
        cold_starting <= 1'b1;
      end
      if((orders_normal || leads)) begin
        following <= 1'b0;
      end
      if(ticks_set_by_frame) begin
        following <= 1'b0;
        followed <= 1'b1;
      end
      if(orders_follow) begin
        following <= 1'b1;
        followed <= 1'b0;
        cold_starting <= 1'b0;
        owed <= 9'h0;
        adjusting <= 1'b0;
      end
    end
  end

endmodule

module casca_node_alu (
  input  wire          clk,
  input  wire          rst,
  input  wire [31:0]   a,
  input  wire [31:0]   addend,
  input  wire [31:0]   b,
  input  wire [1:0]    source,
  input  wire [1:0]    operation,
  input  wire          is_signed,
  output wire [31:0]   sum,
  output wire [31:0]   result,
  output wire          equal,
  output wire          greater
);

  wire       [32:0]   wide_sum;
  wire       [31:0]   combined;
  wire       [1:0]    unused;

  assign wide_sum = ({1'b0,addend} + {1'b0,b});
  assign combined = (operation[1] ? (operation[0] ? (a & b) : (a | b)) : (operation[0] ? b : (a ^ b)));
  assign sum = wide_sum[31 : 0];
  assign result = (source[1] ? (sum ^ {32{source[0]}}) : (combined & {32{source[0]}}));
  assign equal = (&combined);
  assign greater = (wide_sum[32] ^ (is_signed && (a[31] == b[31])));
  assign unused = {clk,rst};

endmodule

module casca_node_operand (
  input  wire          clk,
  input  wire          rst,
  input  wire          enable,
  input  wire          clear,
  input  wire          invert,
  input  wire [31:0]   word,
  input  wire          take_immediate,
  input  wire          upper,
  input  wire          jal,
  input  wire          store,
  input  wire          branch,
  input  wire          take_loaded,
  input  wire [1:0]    byte_offset,
  input  wire [2:0]    funct3,
  input  wire          take_register,
  input  wire [31:0]   register_value,
  input  wire          shift,
  input  wire          arithmetic_shift,
  output wire [31:0]   value
);

  wire       [3:0]    tmp_tmp_held_2;
  wire       [31:0]   tmp_held_9;
  reg        [31:0]   held;
  wire                tmp_held;
  wire                tmp_held_1;
  wire       [3:0]    tmp_held_2;
  wire       [7:0]    tmp_held_3;
  wire       [7:0]    tmp_held_4;
  wire                tmp_held_5;
  wire                tmp_held_6;
  wire                tmp_held_7;
  wire                tmp_held_8;
  wire                unused;

  assign tmp_tmp_held_2 = (4'b0001 <<< byte_offset);
  assign tmp_held_9 = (held <<< 1);
  assign tmp_held = (funct3[1 : 0] == 2'b00);
  assign tmp_held_1 = funct3[1];
  assign tmp_held_2 = (tmp_tmp_held_2 & {4{take_loaded}});
  assign tmp_held_3 = ((((word[7 : 0] & {8{tmp_held_2[0]}}) | (word[15 : 8] & {8{tmp_held_2[1]}})) | (word[23 : 16] & {8{tmp_held_2[2]}})) | (word[31 : 24] & {8{tmp_held_2[3]}}));
  assign tmp_held_4 = ((word[15 : 8] & {8{(tmp_held_2[0] && (! tmp_held))}}) | (word[31 : 24] & {8{(tmp_held_2[2] && (! tmp_held))}}));
  assign tmp_held_5 = (((tmp_held_3[7] && tmp_held) || tmp_held_4[7]) && (! (tmp_held_1 || funct3[2])));
  assign tmp_held_6 = (take_immediate && (upper || jal));
  assign tmp_held_7 = ((take_immediate && word[31]) && (! (upper || jal)));
  assign tmp_held_8 = (store || branch);
  assign value = held;
  assign unused = rst;
  always @(posedge clk) begin
    if(enable) begin
      held <= (clear ? 32'h0 : ((take_register ? register_value : ({((word[31 : 16] & {16{(tmp_held_6 || (take_loaded && tmp_held_1))}}) | {16{(tmp_held_7 || tmp_held_5)}}),({((word[15 : 12] & {4{tmp_held_6}}) | {4{tmp_held_7}}),({{{(branch ? word[7] : (jal ? word[20] : word[31])),word[30 : 25]},(tmp_held_8 ? word[11 : 8] : word[24 : 21])},(tmp_held_8 ? word[7] : word[20])} & {12{(take_immediate && (! upper))}})} | {(tmp_held_4 | {8{(tmp_held_5 && tmp_held)}}),tmp_held_3})} | ((tmp_held_9 & {32{(shift && (! funct3[2]))}}) | ({(held[31] && arithmetic_shift),held[31 : 1]} & {32{(shift && funct3[2])}})))) ^ {32{invert}}));
    end
  end

endmodule

module casca_node_decoder (
  input  wire          clk,
  input  wire          rst,
  input  wire [31:0]   instruction,
  output wire          load,
  output wire          store,
  output wire          branch,
  output wire          jump,
  output wire          jal,
  output wire          upper,
  output wire          system,
  output wire          two_registers,
  output wire          shift,
  output wire          set_less,
  output wire          bitwise,
  output wire          subtract,
  output wire          adds_pc,
  output wire          writes_register,
  output wire          illegal
);

  wire       [4:0]    opcode;
  wire       [2:0]    funct3;
  wire                arithmetic;
  wire                tmp_illegal;
  wire       [1:0]    unused;

  assign opcode = instruction[6 : 2];
  assign funct3 = instruction[14 : 12];
  assign arithmetic = ((opcode & 5'h15) == 5'h04);
  assign load = ((opcode & 5'h1d) == 5'h0);
  assign store = ((opcode & 5'h1c) == 5'h08);
  assign branch = ((opcode & 5'h15) == 5'h10);
  assign jump = ((opcode & 5'h11) == 5'h11);
  assign jal = ((opcode & 5'h12) == 5'h12);
  assign upper = ((opcode & 5'h05) == 5'h05);
  assign system = ((opcode & 5'h14) == 5'h14);
  assign two_registers = ((opcode & 5'h1d) == 5'h0c);
  assign shift = (arithmetic && ((funct3 & 3'b011) == 3'b001));
  assign set_less = (arithmetic && ((funct3 & 3'b110) == 3'b010));
  assign bitwise = ((arithmetic && ((funct3 & 3'b100) == 3'b100)) && (! shift));
  assign subtract = ((two_registers && instruction[30]) && (! instruction[14]));
  assign adds_pc = ((branch || jal) || ((opcode & 5'h0d) == 5'h05));
  assign writes_register = ((((load || jump) || upper) || arithmetic) && (|instruction[11 : 7]));
  assign tmp_illegal = (((instruction[31 : 25] & 7'h5f) == 7'h0) && (((! instruction[30]) || (funct3 == 3'b101)) || (funct3 == 3'b000)));
  assign illegal = (! ((&instruction[1 : 0]) && ((((((((((((((opcode & 5'h1f) == 5'h0) && (! (((funct3 & 3'b011) == 3'b011) || ((funct3 & 3'b110) == 3'b110)))) || ((((opcode & 5'h1f) == 5'h08) && ((funct3 & 3'b100) == 3'b000)) && (! ((funct3 & 3'b011) == 3'b011)))) || (((opcode & 5'h1f) == 5'h04) && ((! ((funct3 & 3'b011) == 3'b001)) || tmp_illegal))) || (((opcode & 5'h1f) == 5'h0c) && tmp_illegal)) || ((opcode & 5'h17) == 5'h05)) || (((opcode & 5'h1f) == 5'h18) && (! (((funct3 & 3'b110) == 3'b010) || instruction[8])))) || (((opcode & 5'h1f) == 5'h19) && (funct3 == 3'b000))) || ((opcode & 5'h1f) == 5'h1b)) || (((opcode & 5'h1f) == 5'h03) && (funct3 == 3'b000))) || (instruction == 32'h10500073)) || (instruction == 32'h30200073)) || ((instruction & 32'hffffefff) == 32'h30046073))));
  assign unused = {clk,rst};

endmodule

module casca_node_gate (
  input  wire          clk,
  input  wire          rst,
  input  wire          permit_granted,
  input  wire [10:0]   permit_identifier,
  input  wire          permit_stand_in,
  input  wire [3:0]    permit_longest,
  input  wire          permit_in_window,
  input  wire          permit_cut_off,
  input  wire          permit_may_acknowledge,
  input  wire [10:0]   permit_cell_name,
  input  wire          permit_sof_expected,
  input  wire          header_started,
  input  wire          header_identified,
  input  wire          header_sized,
  input  wire [10:0]   header_identifier,
  input  wire          header_extended,
  input  wire [3:0]    header_length,
  input  wire          fate_accepted,
  input  wire          fate_transmitting,
  input  wire          fate_acknowledging,
  input  wire          fate_received,
  input  wire          fate_sent,
  input  wire          fate_arbitration_lost,
  input  wire          fate_failed,
  input  wire          label_known,
  input  wire          label_owner,
  input  wire          label_stand_in,
  input  wire          wanted,
  input  wire          foreign_event,
  output wire          can_tx,
  output wire          stops,
  output wire          agrees
);

  reg                 passing;
  reg                 punctual;
  wire                right_name;
  wire                offends;
  wire                open_1;
  wire       [60:0]   unused;

  assign right_name = ((header_identifier == permit_identifier) && (permit_stand_in ? label_stand_in : label_owner));
  assign offends = (((label_known && (! right_name)) || (permit_in_window && foreign_event)) || (header_sized && (permit_longest < header_length)));
  assign stops = ((passing && fate_transmitting) && offends);
  assign open_1 = (passing || (fate_acknowledging && permit_may_acknowledge));
  assign can_tx = (wanted || (! open_1));
  assign agrees = (punctual && (header_identifier == permit_cell_name));
  assign unused = {{{{{{{{{{{{{{{{{{{{{{{{permit_granted,permit_identifier},permit_stand_in},permit_longest},permit_in_window},permit_cut_off},permit_may_acknowledge},permit_cell_name},permit_sof_expected},header_started},header_identified},header_sized},header_identifier},header_extended},header_length},fate_accepted},fate_transmitting},fate_acknowledging},fate_received},fate_sent},fate_arbitration_lost},fate_failed},label_known},label_owner},label_stand_in};
  always @(posedge clk) begin
    if(rst) begin
      passing <= 1'b0;
      punctual <= 1'b0;
    end else begin
      if((((! fate_transmitting) || stops) || permit_cut_off)) begin
        passing <= 1'b0;
      end
      if((fate_accepted && permit_granted)) begin
        passing <= 1'b1;
      end
      if(header_started) begin
        punctual <= permit_sof_expected;
      end
    end
  end

endmodule

module casca_node_echo_timer (
  input  wire          clk,
  input  wire          rst,
  input  wire          fate_accepted,
  input  wire          fate_transmitting,
  input  wire          fate_acknowledging,
  input  wire          fate_received,
  input  wire          fate_sent,
  input  wire          fate_arbitration_lost,
  input  wire          fate_failed,
  input  wire          bits_store,
  input  wire [6:0]    bits_position,
  input  wire          bits_level,
  output wire [4:0]    lead,
  output wire [4:0]    lag
);

  reg        [1:0]    begun;
  reg                 timing;
  reg                 late;
  reg        [4:0]    loop_1;
  reg        [4:0]    elapsed;
  wire                expected;
  wire       [15:0]   unused;

  assign lag = (loop_1 >>> 1);
  assign lead = (loop_1 - lag);
  assign expected = (elapsed == loop_1);
  assign unused = {{{{{{{{{fate_accepted,fate_transmitting},fate_acknowledging},fate_received},fate_sent},fate_arbitration_lost},fate_failed},bits_store},bits_position},bits_level};
  always @(posedge clk) begin
    if(rst) begin
      begun <= 2'b00;
      timing <= 1'b0;
      late <= 1'b0;
      loop_1 <= 5'h08;
      elapsed <= 5'h0;
    end else begin
      begun <= {begun[0],(fate_accepted && bits_level)};
      if((timing && (! expected))) begin
        elapsed <= (elapsed + 5'h01);
      end
      if((timing && expected)) begin
        late <= 1'b1;
      end
      if((timing && (! bits_level))) begin
        timing <= 1'b0;
        if((! expected)) begin
          loop_1 <= (loop_1 - 5'h01);
        end else begin
          if((late && (loop_1 != 5'h10))) begin
            loop_1 <= (loop_1 + 5'h01);
          end
        end
      end
      if(fate_failed) begin
        timing <= 1'b0;
      end
      if(begun[1]) begin
        timing <= 1'b1;
        late <= 1'b0;
        elapsed <= 5'h0;
      end
    end
  end

endmodule

module casca_node_frame_timer (
  input  wire          clk,
  input  wire          rst,
  input  wire          started,
  input  wire          own,
  output wire [14:0]   phase
);

  reg        [5:0]    microtick;
  reg        [8:0]    macrotick;

  assign phase = {macrotick,microtick};
  always @(posedge clk) begin
    if(rst) begin
      microtick <= 6'h0;
      macrotick <= 9'h0;
    end else begin
      microtick <= (microtick + 6'h01);
      if((microtick == 6'h31)) begin
        microtick <= 6'h0;
        macrotick <= (macrotick + 9'h001);
      end
      if((started && own)) begin
        microtick <= 6'h2c;
        macrotick <= 9'h002;
      end else begin
        if(started) begin
          microtick <= 6'h05;
          macrotick <= 9'h003;
        end
      end
    end
  end

endmodule

module casca_node_sof_stamp (
  input  wire          clk,
  input  wire          rst,
  input  wire          header_started,
  input  wire          header_identified,
  input  wire          header_sized,
  input  wire [10:0]   header_identifier,
  input  wire          header_extended,
  input  wire [3:0]    header_length,
  input  wire          label_known,
  input  wire          label_owner,
  input  wire          label_stand_in,
  input  wire          fits_guardian,
  output wire [31:0]   reading,
  input  wire          clock_slot_starts,
  input  wire          clock_send_now,
  input  wire          clock_shadow_now,
  input  wire          clock_set_by_frame,
  input  wire          clock_set_for_cold_start,
  input  wire [10:0]   clock_cell_name,
  input  wire [8:0]    clock_stamp,
  input  wire [4:0]    lag
);

  wire       [31:0]   tmp_reading;
  wire       [31:0]   tmp_reading_1;
  wire       [31:0]   tmp_reading_2;
  wire       [31:0]   tmp_reading_3;
  reg                 names_this_slot;
  reg                 was_stand_in;
  reg                 fitted_guardian;
  reg        [8:0]    latest;
  reg        [8:0]    stamp;
  wire       [46:0]   unused;

  assign tmp_reading = ({23'h0,stamp} <<< 12);
  assign tmp_reading_1 = ({31'h0,names_this_slot} <<< 0);
  assign tmp_reading_2 = ({31'h0,was_stand_in} <<< 1);
  assign tmp_reading_3 = ({31'h0,fitted_guardian} <<< 2);
  assign reading = (((tmp_reading | tmp_reading_1) | tmp_reading_2) | tmp_reading_3);
  assign unused = {{{{{{{{{{{{{{{header_started,header_identified},header_sized},header_identifier},header_extended},header_length},label_known},label_owner},label_stand_in},clock_slot_starts},clock_send_now},clock_shadow_now},clock_set_by_frame},clock_set_for_cold_start},clock_cell_name},clock_stamp};
  always @(posedge clk) begin
    if(rst) begin
      names_this_slot <= 1'b0;
      was_stand_in <= 1'b0;
      fitted_guardian <= 1'b0;
      latest <= 9'h0;
      stamp <= 9'h0;
    end else begin
      if(header_started) begin
        latest <= clock_stamp;
      end
      if((label_known && (label_owner || label_stand_in))) begin
        stamp <= (latest - {4'b0000,lag});
        names_this_slot <= (header_identifier == clock_cell_name);
        was_stand_in <= label_stand_in;
        fitted_guardian <= fits_guardian;
      end
    end
  end

endmodule

module casca_node_dispatcher (
  input  wire          clk,
  input  wire          rst,
  input  wire          orders_normal,
  input  wire          orders_sending,
  input  wire          orders_passive,
  input  wire          orders_halted,
  input  wire          orders_correct,
  input  wire          orders_send,
  input  wire          orders_follow,
  input  wire          orders_cold_start,
  input  wire [31:0]   orders_data,
  input  wire          header_started,
  input  wire          header_identified,
  input  wire          header_sized,
  input  wire [10:0]   header_identifier,
  input  wire          header_extended,
  input  wire [3:0]    header_length,
  input  wire          fate_accepted,
  input  wire          fate_transmitting,
  input  wire          fate_acknowledging,
  input  wire          fate_received,
  input  wire          fate_sent,
  input  wire          fate_arbitration_lost,
  input  wire          fate_failed,
  input  wire          permitted,
  input  wire          stopped,
  output wire          send,
  output wire          adopt,
  output wire [31:0]   outcome,
  input  wire          clock_slot_starts,
  input  wire          clock_send_now,
  input  wire          clock_shadow_now,
  input  wire          clock_set_by_frame,
  input  wire          clock_set_for_cold_start,
  input  wire [10:0]   clock_cell_name,
  input  wire [8:0]    clock_stamp
);

  wire       [31:0]   tmp_outcome;
  wire       [31:0]   tmp_outcome_1;
  wire       [31:0]   tmp_outcome_2;
  wire       [31:0]   tmp_outcome_3;
  wire       [31:0]   tmp_outcome_4;
  wire                cancel;
  reg                 was_echoed;
  reg                 was_sent;
  reg                 was_beaten;
  reg                 was_broken;
  reg                 was_refused;
  reg                 on_time_next;
  reg                 on_time;
  wire                tmp_send;
  wire       [90:0]   unused;

  assign tmp_outcome = ({31'h0,was_echoed} <<< 10);
  assign tmp_outcome_1 = ({31'h0,was_sent} <<< 2);
  assign tmp_outcome_2 = ({31'h0,was_beaten} <<< 0);
  assign tmp_outcome_3 = ({31'h0,was_broken} <<< 7);
  assign tmp_outcome_4 = ({31'h0,was_refused} <<< 8);
  assign cancel = ((orders_halted || orders_follow) || clock_set_by_frame);
  assign tmp_send = (on_time && clock_send_now);
  assign send = (tmp_send && permitted);
  assign adopt = 1'b0;
  assign outcome = (((((tmp_outcome | tmp_outcome_1) | tmp_outcome_2) | tmp_outcome_3) | tmp_outcome_4) & {32{clock_slot_starts}});
  assign unused = {{{{{{{{{{{{{{{{{{{{{{{{{{{{orders_normal,orders_sending},orders_passive},orders_halted},orders_correct},orders_send},orders_follow},orders_cold_start},orders_data},header_started},header_identified},header_sized},header_identifier},header_extended},header_length},fate_accepted},fate_transmitting},fate_acknowledging},fate_received},fate_sent},fate_arbitration_lost},fate_failed},clock_slot_starts},clock_send_now},clock_shadow_now},clock_set_by_frame},clock_set_for_cold_start},clock_cell_name},clock_stamp};
  always @(posedge clk) begin
    if(rst) begin
      was_echoed <= 1'b0;
      was_sent <= 1'b0;
      was_beaten <= 1'b0;
      was_broken <= 1'b0;
      was_refused <= 1'b0;
      on_time_next <= 1'b0;
      on_time <= 1'b0;
    end else begin
      if(fate_accepted) begin
        on_time <= 1'b0;
      end
      if(clock_slot_starts) begin
        on_time <= on_time_next;
        on_time_next <= 1'b0;
      end
      if(((orders_send && orders_data[0]) || clock_set_for_cold_start)) begin
        on_time_next <= 1'b1;
      end
      if(cancel) begin
        on_time <= 1'b0;
        on_time_next <= 1'b0;
      end
      was_echoed <= ((was_echoed && (! clock_slot_starts)) || (header_started && fate_transmitting));
      was_sent <= ((was_sent && (! clock_slot_starts)) || fate_sent);
      was_beaten <= ((was_beaten && (! clock_slot_starts)) || fate_arbitration_lost);
      was_broken <= ((was_broken && (! clock_slot_starts)) || fate_failed);
      was_refused <= ((was_refused && (! clock_slot_starts)) || ((tmp_send && (! permitted)) || stopped));
    end
  end

endmodule

module casca_node_frame_buffers (
  input  wire          clk,
  input  wire          rst,
  input  wire          slot_starts,
  input  wire [6:0]    fetch_position,
  output reg           fetched,
  input  wire          bits_store,
  input  wire [6:0]    bits_position,
  input  wire          bits_level,
  input  wire          received,
  input  wire          core_read,
  input  wire          core_write,
  input  wire [31:0]   core_write_data,
  output wire [31:0]   core_read_data,
  input  wire [4:0]    core_address,
  output reg  [2:0]    latest
);

  wire       [2:0]    outgoing_write_address;
  wire       [2:0]    outgoing_read_address;
  wire       [4:0]    incoming_write_address;
  wire       [31:0]   incoming_write_data;
  wire       [31:0]   incoming_write_enable;
  wire       [31:0]   outgoing_read_data;
  wire       [31:0]   incoming_read_data;
  wire       [31:0]   tmp_write_enable;
  reg                 answers;
  reg                 on_the_wire;
  reg        [4:0]    fetched_bit;
  wire       [2:0]    filling;
  wire       [47:0]   unused;

  assign tmp_write_enable = (32'h00000001 <<< {(bits_position[4 : 3] ^ {2{(! bits_position[6])}}),(~ bits_position[2 : 0])});
  casca_node_frame_buffers_outgoing outgoing (
    .clk           (clk                        ), //i
    .write_address (outgoing_write_address[2:0]), //i
    .write_data    (core_write_data[31:0]      ), //i
    .write_enable  (core_write                 ), //i
    .read_address  (outgoing_read_address[2:0] ), //i
    .read_enable   (1'b1                       ), //i
    .read_data     (outgoing_read_data[31:0]   )  //o
  );
  casca_node_frame_buffers_incoming incoming (
    .clk           (clk                        ), //i
    .write_address (incoming_write_address[4:0]), //i
    .write_data    (incoming_write_data[31:0]  ), //i
    .write_enable  (incoming_write_enable[31:0]), //i
    .read_address  (core_address[4:0]          ), //i
    .read_enable   (core_read                  ), //i
    .read_data     (incoming_read_data[31:0]   )  //o
  );
  assign filling = (latest + 3'b001);
  assign core_read_data = (incoming_read_data & {32{answers}});
  assign outgoing_write_address = {(! on_the_wire),core_address[1 : 0]};
  assign outgoing_read_address = {on_the_wire,fetch_position[6 : 5]};
  assign incoming_write_address = {filling,bits_position[6 : 5]};
  assign incoming_write_data = {32{bits_level}};
  assign incoming_write_enable = (tmp_write_enable & {32{bits_store}});
  assign unused = {{{{{{bits_store,bits_position},bits_level},core_read},core_write},core_write_data},core_address};
  always @(posedge clk) begin
    if(rst) begin
      fetched <= 1'b0;
      latest <= 3'b000;
      answers <= 1'b0;
      on_the_wire <= 1'b0;
      fetched_bit <= 5'h0;
    end else begin
      if(slot_starts) begin
        on_the_wire <= (! on_the_wire);
      end
      fetched_bit <= {(fetch_position[4 : 3] ^ {2{(! fetch_position[6])}}),(~ fetch_position[2 : 0])};
      fetched <= outgoing_read_data[fetched_bit];
      if(received) begin
        latest <= filling;
      end
      answers <= core_read;
    end
  end

endmodule

module casca_node_label_reader (
  input  wire          clk,
  input  wire          rst,
  input  wire          header_started,
  input  wire          header_identified,
  input  wire          header_sized,
  input  wire [10:0]   header_identifier,
  input  wire          header_extended,
  input  wire [3:0]    header_length,
  input  wire          bits_store,
  input  wire [6:0]    bits_position,
  input  wire          bits_level,
  output reg           label_known,
  output reg           label_owner,
  output reg           label_stand_in
);

  wire       [10:0]   tmp_in_cycle;
  wire                in_cycle;
  reg        [3:0]    prefix;
  reg                 prefix_read;
  reg                 reading;
  wire       [44:0]   unused;

  assign tmp_in_cycle = (header_identifier >>> 6);
  assign in_cycle = (((tmp_in_cycle[10 : 2] == 9'h0) && (tmp_in_cycle[1 : 0] <= 2'b10)) && ((header_identifier[5 : 4] == 2'b00) && (header_identifier[3 : 0] <= 4'b1001)));
  assign unused = {{{{{{{{{{header_started,header_identified},header_sized},header_identifier},header_extended},header_length},bits_store},bits_position},bits_level},tmp_in_cycle},header_identifier[5 : 0]};
  always @(posedge clk) begin
    if(rst) begin
      label_known <= 1'b0;
      label_owner <= 1'b0;
      label_stand_in <= 1'b0;
      prefix <= 4'b0000;
      prefix_read <= 1'b0;
      reading <= 1'b0;
    end else begin
      if((bits_store && reading)) begin
        prefix <= {prefix[2 : 0],bits_level};
      end
      prefix_read <= (bits_store && (bits_position == 7'h10));
      if(header_identified) begin
        reading <= 1'b1;
      end else begin
        if(prefix_read) begin
          reading <= 1'b0;
        end
      end
      label_known <= (prefix_read || (header_identified && (! header_extended)));
      label_owner <= ((in_cycle && header_extended) && (prefix == 4'b0100));
      label_stand_in <= ((in_cycle && header_extended) && prefix[3]);
    end
  end

endmodule

module casca_node_bit_stream_processor (
  input  wire          clk,
  input  wire          rst,
  input  wire          can_rx,
  output reg           can_tx,
  input  wire          send,
  input  wire          adopt,
  output wire          bit_end,
  output reg  [6:0]    fetch_position,
  input  wire          fetched,
  output wire          bits_store,
  output reg  [6:0]    bits_position,
  output wire          bits_level,
  output reg           header_started,
  output reg           header_identified,
  output reg           header_sized,
  output reg  [10:0]   header_identifier,
  output reg           header_extended,
  output reg  [3:0]    header_length,
  output wire          fate_accepted,
  output reg           fate_transmitting,
  output reg           fate_acknowledging,
  output reg           fate_received,
  output reg           fate_sent,
  output reg           fate_arbitration_lost,
  output reg           fate_failed,
  output reg  [2:0]    error
);
  localparam BitStreamProcessorField_AWAIT_IDLE = 3'd0;
  localparam BitStreamProcessorField_IDLE = 3'd1;
  localparam BitStreamProcessorField_BODY_1 = 3'd2;
  localparam BitStreamProcessorField_CRC = 3'd3;
  localparam BitStreamProcessorField_TAIL = 3'd4;

  wire                crc_clear;
  wire                crc_shift;
  wire                btl_hard_sync;
  wire                btl_restart;
  wire                btl_sending_dominant;
  wire       [14:0]   crc_remainder;
  wire                btl_level;
  wire                btl_sample;
  wire                btl_bit_end;
  reg        [2:0]    field;
  reg                 last_bit;
  reg        [3:0]    equal_bits;
  reg                 upcoming;
  reg                 remote;
  reg                 crc_wrong;
  wire                stuff_bit;
  wire                tmp_can_tx;
  wire                tmp_1;
  wire                tmp_2;
  wire                tmp_fate_arbitration_lost;
  wire                tmp_sends;
  wire                sends;
  wire                joins;
  wire       [14:0]   unused;

  casca_node_crc15 crc (
    .clk       (clk                ), //i
    .rst       (rst                ), //i
    .clear     (crc_clear          ), //i
    .shift     (crc_shift          ), //i
    .data      (bits_level         ), //i
    .remainder (crc_remainder[14:0])  //o
  );
  casca_node_bit_timing_logic btl (
    .clk              (clk                 ), //i
    .rst              (rst                 ), //i
    .can_rx           (can_rx              ), //i
    .hard_sync        (btl_hard_sync       ), //i
    .restart          (btl_restart         ), //i
    .sending_dominant (btl_sending_dominant), //i
    .last_bit         (last_bit            ), //i
    .level            (btl_level           ), //o
    .sample           (btl_sample          ), //o
    .bit_end          (btl_bit_end         )  //o
  );
  assign btl_hard_sync = (((field == BitStreamProcessorField_AWAIT_IDLE) || (field == BitStreamProcessorField_IDLE)) && (! fate_transmitting));
  assign btl_sending_dominant = (! can_tx);
  assign bits_level = btl_level;
  assign bit_end = btl_bit_end;
  assign stuff_bit = ((equal_bits == 4'b0101) && (((field == BitStreamProcessorField_BODY_1) || (field == BitStreamProcessorField_CRC)) || ((field == BitStreamProcessorField_TAIL) && (bits_position[3 : 0] == 4'b0000))));
  assign bits_store = ((btl_sample && (! stuff_bit)) && (field == BitStreamProcessorField_BODY_1));
  assign crc_clear = (field == BitStreamProcessorField_IDLE);
  assign crc_shift = (btl_sample && (! stuff_bit));
  always @(*) begin
    fetch_position = (bits_position + 7'h01);
    if((((field == BitStreamProcessorField_BODY_1) && (bits_position == 7'h0c)) && (! (btl_sample ? bits_level : upcoming)))) begin
      fetch_position = 7'h21;
    end
    if((bits_position == 7'h25)) begin
      fetch_position = 7'h40;
    end
    if((field == BitStreamProcessorField_IDLE)) begin
      fetch_position = 7'h0;
    end
  end

  assign tmp_can_tx = ((((field == BitStreamProcessorField_TAIL) && (bits_position[3 : 0] == 4'b0001)) && (! fate_transmitting)) && (! crc_wrong));
  assign tmp_1 = bits_position[6];
  assign tmp_2 = ((fate_transmitting && (bits_level != can_tx)) && (! ((field == BitStreamProcessorField_TAIL) && (bits_position[3 : 0] == 4'b0001))));
  assign tmp_fate_arbitration_lost = ((field == BitStreamProcessorField_BODY_1) && (bits_position <= 7'h1f));
  assign tmp_sends = ((field == BitStreamProcessorField_IDLE) && (! fate_transmitting));
  assign sends = ((send && tmp_sends) && ((4'b1010 < equal_bits) || (! bits_level)));
  assign joins = (((adopt && tmp_sends) && btl_sample) && (! bits_level));
  assign fate_accepted = (sends || joins);
  assign btl_restart = (sends && bits_level);
  assign unused = crc_remainder;
  always @(posedge clk) begin
    if(rst) begin
      can_tx <= 1'b1;
      bits_position <= 7'h0;
      header_started <= 1'b0;
      header_identified <= 1'b0;
      header_sized <= 1'b0;
      header_identifier <= 11'h0;
      header_extended <= 1'b0;
      header_length <= 4'b0000;
      fate_transmitting <= 1'b0;
      fate_acknowledging <= 1'b0;
      fate_received <= 1'b0;
      fate_sent <= 1'b0;
      fate_arbitration_lost <= 1'b0;
      fate_failed <= 1'b0;
      error <= 3'b000;
      field <= BitStreamProcessorField_AWAIT_IDLE;
      last_bit <= 1'b1;
      equal_bits <= 4'b0000;
      upcoming <= 1'b0;
      remote <= 1'b0;
      crc_wrong <= 1'b0;
    end else begin
      header_started <= 1'b0;
      header_identified <= 1'b0;
      header_sized <= 1'b0;
      fate_received <= 1'b0;
      fate_sent <= 1'b0;
      fate_arbitration_lost <= 1'b0;
      error <= 3'b000;
      fate_failed <= 1'b0;
      if(btl_bit_end) begin
        fate_acknowledging <= tmp_can_tx;
        can_tx <= (! tmp_can_tx);
        if(fate_transmitting) begin
          if(stuff_bit) begin
            can_tx <= (! last_bit);
          end else begin
            if((field == BitStreamProcessorField_BODY_1)) begin
              can_tx <= upcoming;
            end else begin
              if((field == BitStreamProcessorField_CRC)) begin
                can_tx <= crc_remainder[14];
              end
            end
          end
        end
      end
      if(btl_sample) begin
        last_bit <= bits_level;
        if((bits_level != last_bit)) begin
          equal_bits <= 4'b0001;
        end else begin
          if((equal_bits <= 4'b1010)) begin
            equal_bits <= (equal_bits + 4'b0001);
          end
        end
        if((! stuff_bit)) begin
          bits_position <= fetch_position;
          upcoming <= fetched;
          case(field)
            BitStreamProcessorField_AWAIT_IDLE : begin
              if(((bits_level && last_bit) && (4'b1001 <= equal_bits))) begin
                field <= BitStreamProcessorField_IDLE;
              end
            end
            BitStreamProcessorField_IDLE : begin
              if((! bits_level)) begin
                header_started <= 1'b1;
                crc_wrong <= 1'b0;
                field <= BitStreamProcessorField_BODY_1;
              end
            end
            BitStreamProcessorField_BODY_1 : begin
              if((bits_position <= 7'h0a)) begin
                header_identifier <= {header_identifier[9 : 0],bits_level};
              end
              if(((bits_position == 7'h0b) || (bits_position == 7'h1f))) begin
                remote <= bits_level;
              end
              if((bits_position == 7'h0c)) begin
                header_extended <= bits_level;
                header_identified <= 1'b1;
              end
              if((bits_position[5] && (! tmp_1))) begin
                header_length <= {header_length[2 : 0],bits_level};
              end
              if((bits_position == 7'h25)) begin
                header_sized <= 1'b1;
                if((remote || ({header_length[2 : 0],bits_level} == 4'b0000))) begin
                  field <= BitStreamProcessorField_CRC;
                  bits_position <= 7'h0;
                end
              end
              if(((tmp_1 && (&bits_position[2 : 0])) && (fetch_position[5 : 3] == (header_length[2 : 0] & {3{(! header_length[3])}})))) begin
                field <= BitStreamProcessorField_CRC;
                bits_position <= 7'h0;
              end
            end
            BitStreamProcessorField_CRC : begin
              if((bits_level != crc_remainder[14])) begin
                crc_wrong <= 1'b1;
              end
              if((bits_position[3 : 0] == 4'b1110)) begin
                field <= BitStreamProcessorField_TAIL;
                bits_position <= 7'h0;
              end
            end
            default : begin
              if(((field == BitStreamProcessorField_TAIL) && (bits_position[3 : 0] == 4'b0001))) begin
                equal_bits <= 4'b0000;
                if(crc_wrong) begin
                  error <= 3'b011;
                  fate_failed <= fate_transmitting;
                  fate_transmitting <= 1'b0;
                  can_tx <= 1'b1;
                  field <= BitStreamProcessorField_AWAIT_IDLE;
                end else begin
                  if((fate_transmitting && bits_level)) begin
                    error <= 3'b101;
                    fate_failed <= fate_transmitting;
                    fate_transmitting <= 1'b0;
                    can_tx <= 1'b1;
                    field <= BitStreamProcessorField_AWAIT_IDLE;
                  end
                end
              end else begin
                if((! bits_level)) begin
                  error <= 3'b100;
                  fate_failed <= fate_transmitting;
                  fate_transmitting <= 1'b0;
                  can_tx <= 1'b1;
                  field <= BitStreamProcessorField_AWAIT_IDLE;
                end else begin
                  if((((field == BitStreamProcessorField_TAIL) && (bits_position[3 : 0] == 4'b1000)) && (! fate_transmitting))) begin
                    fate_received <= 1'b1;
                    fate_transmitting <= 1'b0;
                    field <= BitStreamProcessorField_AWAIT_IDLE;
                  end else begin
                    if(((field == BitStreamProcessorField_TAIL) && (bits_position[3 : 0] == 4'b1001))) begin
                      fate_sent <= 1'b1;
                      fate_transmitting <= 1'b0;
                      field <= BitStreamProcessorField_AWAIT_IDLE;
                    end
                  end
                end
              end
            end
          endcase
        end
        if(((tmp_2 && can_tx) && (field == BitStreamProcessorField_BODY_1))) begin
          fate_transmitting <= 1'b0;
          fate_arbitration_lost <= tmp_fate_arbitration_lost;
          fate_failed <= (! tmp_fate_arbitration_lost);
        end else begin
          if(tmp_2) begin
            error <= 3'b001;
            fate_failed <= fate_transmitting;
            fate_transmitting <= 1'b0;
            can_tx <= 1'b1;
            field <= BitStreamProcessorField_AWAIT_IDLE;
          end
        end
        if((stuff_bit && (bits_level == last_bit))) begin
          fate_arbitration_lost <= 1'b0;
          error <= 3'b010;
          fate_failed <= fate_transmitting;
          fate_transmitting <= 1'b0;
          can_tx <= 1'b1;
          field <= BitStreamProcessorField_AWAIT_IDLE;
        end
      end
      if(fate_accepted) begin
        fate_transmitting <= 1'b1;
        can_tx <= 1'b0;
      end
    end
  end

endmodule

module casca_node_probation (
  input  wire          clk,
  input  wire          rst,
  input  wire          own_frame_starts,
  input  wire          hears,
  input  wire [26:0]   uptime_now,
  input  wire          uptime_beat,
  output wire          silenced
);

  reg        [4:0]    unechoed;
  reg        [5:0]    beats;
  wire       [27:0]   unused;

  assign silenced = (unechoed == 5'h18);
  assign unused = {uptime_now,uptime_beat};
  always @(posedge clk) begin
    if(rst) begin
      unechoed <= 5'h0;
      beats <= 6'h0;
    end else begin
      if((! silenced)) begin
        beats <= 6'h0;
        if(own_frame_starts) begin
          unechoed <= (unechoed + 5'h01);
        end
      end else begin
        if((beats == 6'h2f)) begin
          unechoed <= 5'h17;
        end else begin
          if(uptime_beat) begin
            beats <= (beats + 6'h01);
          end
        end
      end
      if(hears) begin
        unechoed <= 5'h0;
      end
    end
  end

endmodule

module casca_node_permissions (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire [10:0]   time_cell_name,
  input  wire          time_slot_ends,
  input  wire          time_on_time,
  input  wire          time_shadow_time,
  input  wire          time_sof_expected,
  input  wire          time_is_set,
  input  wire          time_trusted,
  input  wire          time_quiet,
  input  wire          time_follows,
  input  wire          time_leads,
  output wire          time_cold_starting,
  output wire          time_cold_start_begins,
  input  wire          own_frame_starts,
  input  wire          silenced,
  output wire          permit_granted,
  output wire [10:0]   permit_identifier,
  output wire          permit_stand_in,
  output wire [3:0]    permit_longest,
  output wire          permit_in_window,
  output wire          permit_cut_off,
  output wire          permit_may_acknowledge,
  output wire [10:0]   permit_cell_name,
  output wire          permit_sof_expected,
  input  wire          frame_heard,
  input  wire          frame_own_sent,
  input  wire          frame_confirms,
  input  wire          frame_agrees,
  input  wire [10:0]   frame_cell_name,
  input  wire [14:0]   frame_phase
);
  localparam PermissionsStanding_OUTSIDE = 2'd0;
  localparam PermissionsStanding_COLD_STARTING = 2'd1;
  localparam PermissionsStanding_CHECKING = 2'd2;
  localparam PermissionsStanding_ADMITTED = 2'd3;

  wire                ownership_own;
  wire                ownership_window;
  wire                ownership_shadowed;
  wire       [3:0]    ownership_longest;
  wire                ownership_has_home;
  wire       [4:0]    ownership_home_slot;
  reg        [1:0]    standing;
  reg                 cell_in_use;
  wire                in_cell;
  wire       [49:0]   unused;

  casca_node_ownership ownership (
    .clk       (clk                     ), //i
    .rst       (rst                     ), //i
    .node_id   (node_id[4:0]            ), //i
    .cell_name (time_cell_name[10:0]    ), //i
    .own       (ownership_own           ), //o
    .window    (ownership_window        ), //o
    .shadowed  (ownership_shadowed      ), //o
    .longest   (ownership_longest[3:0]  ), //o
    .has_home  (ownership_has_home      ), //o
    .home_slot (ownership_home_slot[4:0])  //o
  );
  assign time_cold_starting = (standing == PermissionsStanding_COLD_STARTING);
  assign time_cold_start_begins = (own_frame_starts && (! time_is_set));
  assign in_cell = ((time_on_time && (ownership_own || ownership_window)) || (time_shadow_time && ownership_shadowed));
  assign permit_granted = (((((standing == PermissionsStanding_ADMITTED) && time_trusted) && in_cell) || (time_quiet && ownership_has_home)) && (! silenced));
  assign permit_identifier = (time_cold_starting ? {ownership_home_slot,6'h0} : time_cell_name);
  assign permit_stand_in = ((ownership_window || ownership_shadowed) && (! time_cold_starting));
  assign permit_longest = (ownership_longest & {4{(! time_cold_starting)}});
  assign permit_in_window = (ownership_window && (! time_cold_starting));
  assign permit_cut_off = (time_slot_ends && (! time_cold_starting));
  assign permit_may_acknowledge = ((node_id[4 : 2] == 3'b000) && (node_id[1 : 0] <= 2'b10));
  assign permit_cell_name = time_cell_name;
  assign permit_sof_expected = time_sof_expected;
  assign unused = {{{{{{{{{{{{{{{time_cell_name,time_slot_ends},time_on_time},time_shadow_time},time_sof_expected},time_is_set},time_trusted},time_quiet},time_follows},time_leads},frame_heard},frame_own_sent},frame_confirms},frame_agrees},frame_cell_name},frame_phase};
  always @(posedge clk) begin
    if(rst) begin
      standing <= PermissionsStanding_OUTSIDE;
      cell_in_use <= 1'b0;
    end else begin
      if(time_slot_ends) begin
        cell_in_use <= 1'b0;
      end
      if((time_follows || (frame_heard && frame_agrees))) begin
        cell_in_use <= 1'b1;
      end
      case(standing)
        PermissionsStanding_OUTSIDE : begin
          if(time_follows) begin
            standing <= PermissionsStanding_CHECKING;
          end else begin
            if(time_cold_start_begins) begin
              standing <= PermissionsStanding_COLD_STARTING;
            end
          end
        end
        PermissionsStanding_COLD_STARTING : begin
          if(time_follows) begin
            standing <= PermissionsStanding_CHECKING;
          end else begin
            if(time_leads) begin
              standing <= PermissionsStanding_ADMITTED;
            end
          end
        end
        PermissionsStanding_CHECKING : begin
          if(time_follows) begin
            standing <= PermissionsStanding_CHECKING;
          end else begin
            if(time_cold_start_begins) begin
              standing <= PermissionsStanding_COLD_STARTING;
            end else begin
              if((! time_is_set)) begin
                standing <= PermissionsStanding_OUTSIDE;
              end else begin
                if(((time_slot_ends && ownership_own) && (! cell_in_use))) begin
                  standing <= PermissionsStanding_ADMITTED;
                end
              end
            end
          end
        end
        default : begin
          if(time_follows) begin
            standing <= PermissionsStanding_CHECKING;
          end else begin
            if(time_cold_start_begins) begin
              standing <= PermissionsStanding_COLD_STARTING;
            end else begin
              if((! time_is_set)) begin
                standing <= PermissionsStanding_OUTSIDE;
              end
            end
          end
        end
      endcase
    end
  end

endmodule

module casca_node_time_keeper (
  input  wire          clk,
  input  wire          rst,
  input  wire          orders_normal,
  input  wire          orders_sending,
  input  wire          orders_passive,
  input  wire          orders_halted,
  input  wire          orders_correct,
  input  wire          orders_send,
  input  wire          orders_follow,
  input  wire          orders_cold_start,
  input  wire [31:0]   orders_data,
  output wire [10:0]   time_cell_name,
  output wire          time_slot_ends,
  output wire          time_on_time,
  output wire          time_shadow_time,
  output wire          time_sof_expected,
  output wire          time_is_set,
  output wire          time_trusted,
  output wire          time_quiet,
  output wire          time_follows,
  output wire          time_leads,
  input  wire          time_cold_starting,
  input  wire          time_cold_start_begins,
  input  wire          clock_slot_starts,
  input  wire          clock_send_now,
  input  wire          clock_shadow_now,
  input  wire          clock_set_by_frame,
  input  wire          clock_set_for_cold_start,
  input  wire [10:0]   clock_cell_name,
  input  wire [8:0]    clock_stamp,
  input  wire          frame_heard,
  input  wire          frame_own_sent,
  input  wire          frame_confirms,
  input  wire          frame_agrees,
  input  wire [10:0]   frame_cell_name,
  input  wire [14:0]   frame_phase
);
  localparam TimeKeeperLock_NONE = 3'd0;
  localparam TimeKeeperLock_JUST_SET = 3'd1;
  localparam TimeKeeperLock_SET = 3'd2;
  localparam TimeKeeperLock_RUNNING = 3'd3;
  localparam TimeKeeperLock_CONTESTED = 3'd4;

  wire                counter_load_phase;
  wire                counter_load_cell;
  wire       [10:0]   counter_cell_name;
  wire                counter_adjustable;
  wire                counter_macrotick_ends;
  wire                counter_slot_ends;
  wire                counter_round_ends;
  wire       [14:0]   counter_phase;
  reg        [2:0]    lock;
  wire                waited_enough;
  wire       [14:0]   phase;
  reg        [3:0]    waited;
  reg                 on_time;
  reg                 near;
  reg                 far;
  reg                 near_the_clock;
  wire                joining;
  wire       [99:0]   unused;

  casca_node_slot_counter_1 counter (
    .clk            (clk                    ), //i
    .rst            (rst                    ), //i
    .hold           (1'b0                   ), //i
    .skip           (1'b0                   ), //i
    .load_phase     (counter_load_phase     ), //i
    .load_cell      (counter_load_cell      ), //i
    .new_cell       (frame_cell_name[10:0]  ), //i
    .cell_name      (counter_cell_name[10:0]), //o
    .adjustable     (counter_adjustable     ), //o
    .macrotick_ends (counter_macrotick_ends ), //o
    .slot_ends      (counter_slot_ends      ), //o
    .round_ends     (counter_round_ends     ), //o
    .new_phase      (frame_phase[14:0]      ), //i
    .phase          (counter_phase[14:0]    )  //o
  );
  assign phase = counter_phase;
  assign waited_enough = ((lock == TimeKeeperLock_CONTESTED) ? (waited == 4'b1111) : (waited == 4'b0110));
  assign time_cell_name = counter_cell_name;
  assign time_slot_ends = counter_slot_ends;
  assign time_on_time = on_time;
  assign time_shadow_time = 1'b0;
  assign time_is_set = (! (lock == TimeKeeperLock_NONE));
  assign time_trusted = ((lock == TimeKeeperLock_RUNNING) || (lock == TimeKeeperLock_CONTESTED));
  assign time_quiet = ((lock == TimeKeeperLock_NONE) && waited_enough);
  assign time_follows = ((lock == TimeKeeperLock_NONE) && frame_heard);
  assign time_leads = (((lock == TimeKeeperLock_NONE) && frame_own_sent) && time_cold_starting);
  assign joining = (! (time_trusted && orders_sending));
  assign time_sof_expected = (time_is_set && (near || (far && (joining || ((lock == TimeKeeperLock_CONTESTED) && near_the_clock)))));
  assign counter_load_cell = (time_follows || time_leads);
  assign counter_load_phase = ((time_follows || time_leads) || (frame_confirms && (! ((lock == TimeKeeperLock_NONE) || (lock == TimeKeeperLock_JUST_SET)))));
  assign unused = {{{{{{{{{{{{{{{{{{{{{{{{{{orders_normal,orders_sending},orders_passive},orders_halted},orders_correct},orders_send},orders_follow},orders_cold_start},orders_data},time_cold_starting},time_cold_start_begins},clock_slot_starts},clock_send_now},clock_shadow_now},clock_set_by_frame},clock_set_for_cold_start},clock_cell_name},clock_stamp},frame_heard},frame_own_sent},frame_confirms},frame_agrees},frame_cell_name},frame_phase},counter_adjustable},counter_macrotick_ends},counter_round_ends};
  always @(posedge clk) begin
    if(rst) begin
      lock <= TimeKeeperLock_NONE;
      waited <= 4'b0000;
      on_time <= 1'b0;
      near <= 1'b0;
      far <= 1'b0;
      near_the_clock <= 1'b0;
    end else begin
      if((counter_slot_ends && (! waited_enough))) begin
        waited <= (waited + 4'b0001);
      end
      if((phase == 15'h0023)) begin
        on_time <= 1'b1;
      end
      if(((phase == 15'h00ce) || counter_load_phase)) begin
        on_time <= 1'b0;
      end
      if((phase == 15'h0092)) begin
        near <= 1'b1;
      end
      if(((phase == 15'h00e5) || counter_load_phase)) begin
        near <= 1'b0;
      end
      if((phase == 15'h0045)) begin
        far <= 1'b1;
      end
      if(((phase == 15'h0140) || counter_load_phase)) begin
        far <= 1'b0;
      end
      if((clock_stamp == 9'h076)) begin
        near_the_clock <= 1'b1;
      end
      if(((clock_stamp == 9'h0bb) || clock_set_by_frame)) begin
        near_the_clock <= 1'b0;
      end
      case(lock)
        TimeKeeperLock_NONE : begin
          if(time_follows) begin
            lock <= TimeKeeperLock_JUST_SET;
            waited <= 4'b0000;
          end else begin
            if(time_leads) begin
              lock <= TimeKeeperLock_RUNNING;
              waited <= 4'b0000;
            end else begin
              if(time_cold_start_begins) begin
                waited <= 4'b0011;
              end
            end
          end
        end
        TimeKeeperLock_JUST_SET : begin
          if(counter_slot_ends) begin
            lock <= TimeKeeperLock_SET;
          end
        end
        TimeKeeperLock_SET : begin
          if(((frame_heard && frame_agrees) || waited_enough)) begin
            lock <= TimeKeeperLock_RUNNING;
            waited <= 4'b0000;
          end
        end
        TimeKeeperLock_RUNNING : begin
          waited <= 4'b0000;
          if((frame_heard && (! frame_agrees))) begin
            lock <= TimeKeeperLock_CONTESTED;
            waited <= 4'b0000;
          end
        end
        default : begin
          if(frame_confirms) begin
            lock <= TimeKeeperLock_RUNNING;
            waited <= 4'b0000;
          end else begin
            if(((frame_heard && (! frame_agrees)) && waited_enough)) begin
              lock <= TimeKeeperLock_NONE;
              waited <= 4'b0000;
            end
          end
        end
      endcase
      if(orders_follow) begin
        lock <= TimeKeeperLock_NONE;
        if((! (lock == TimeKeeperLock_NONE))) begin
          waited <= 4'b0000;
        end
      end
    end
  end

endmodule

//casca_node_slot_counter replaced by casca_node_slot_counter_1

module casca_node_bit_timing_logic (
  input  wire          clk,
  input  wire          rst,
  input  wire          can_rx,
  input  wire          hard_sync,
  input  wire          restart,
  input  wire          sending_dominant,
  input  wire          last_bit,
  output wire          level,
  output wire          sample,
  output wire          bit_end
);

  wire       [5:0]    tmp_phase;
  wire       [5:0]    tmp_phase_1;
  (* ASYNC_REG = "TRUE" *) reg        [3:0]    history;
  reg                 level_before;
  reg                 synchronised;
  reg        [5:0]    phase;
  wire                falling;
  wire                hard_edge;
  wire                soft_edge;
  wire                after_sample;
  wire                early;
  wire                late;

  assign tmp_phase = (phase + 6'h01);
  assign tmp_phase_1 = (phase - 6'h06);
  assign level = (((&history[3 : 2]) || (&history[2 : 1])) || (history[3] && history[1]));
  assign falling = (level_before && (! level));
  assign hard_edge = (falling && hard_sync);
  assign soft_edge = ((falling && last_bit) && (! synchronised));
  assign after_sample = (6'h2d < phase);
  assign early = (after_sample || (phase < 6'h03));
  assign late = ((soft_edge && (! early)) && (! sending_dominant));
  assign sample = ((phase == 6'h2d) && (! (hard_edge || (soft_edge && (! sending_dominant)))));
  assign bit_end = ((phase == 6'h31) || (soft_edge && after_sample));
  always @(posedge clk) begin
    if(rst) begin
      history <= 4'b1111;
      level_before <= 1'b1;
      synchronised <= 1'b0;
      phase <= 6'h0;
    end else begin
      history <= {history[2 : 0],can_rx};
      level_before <= level;
      phase <= ((phase == 6'h31) ? 6'h0 : tmp_phase);
      if(restart) begin
        phase <= 6'h0;
      end else begin
        if((hard_edge || (soft_edge && early))) begin
          phase <= 6'h04;
        end else begin
          if(late) begin
            phase <= ((phase <= 6'h0a) ? 6'h04 : tmp_phase_1);
          end
        end
      end
      if((sample || restart)) begin
        synchronised <= 1'b0;
      end else begin
        if(falling) begin
          synchronised <= 1'b1;
        end
      end
    end
  end

endmodule

module casca_node_crc15 (
  input  wire          clk,
  input  wire          rst,
  input  wire          clear,
  input  wire          shift,
  input  wire          data,
  output wire [14:0]   remainder
);

  wire       [14:0]   tmp_value;
  reg        [14:0]   value;
  wire                unused;

  assign tmp_value = (value <<< 1);
  assign remainder = value;
  assign unused = rst;
  always @(posedge clk) begin
    if(clear) begin
      value <= 15'h0;
    end else begin
      if(shift) begin
        value <= (tmp_value ^ ((data ^ value[14]) ? 15'h4599 : 15'h0));
      end
    end
  end

endmodule

module casca_node_ownership (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire [10:0]   cell_name,
  output wire          own,
  output wire          window,
  output wire          shadowed,
  output reg  [3:0]    longest,
  output reg           has_home,
  output reg  [4:0]    home_slot
);

  wire       [5:0]    rom_read_address;
  wire       [4:0]    rom_read_data;
  wire       [10:0]   tmp_unused;
  wire       [4:0]    entry;
  wire       [4:0]    tmp_own;
  wire       [32:0]   unused;

  casca_node_ownership_rom rom (
    .clk          (clk                  ), //i
    .read_address (rom_read_address[5:0]), //i
    .read_enable  (1'b1                 ), //i
    .read_data    (rom_read_data[4:0]   )  //o
  );
  assign tmp_unused = (cell_name >>> 6);
  assign tmp_own = (entry >>> 3);
  assign own = (entry[0] && ({3'b000,tmp_own[1 : 0]} == node_id));
  assign window = 1'b0;
  assign shadowed = 1'b0;
  always @(*) begin
    has_home = 1'b0;
    if((node_id == 5'h0)) begin
      has_home = 1'b1;
    end
    if((node_id == 5'h01)) begin
      has_home = 1'b1;
    end
    if((node_id == 5'h02)) begin
      has_home = 1'b1;
    end
  end

  always @(*) begin
    home_slot = 5'h0;
    if((node_id == 5'h0)) begin
      home_slot = 5'h0;
    end
    if((node_id == 5'h01)) begin
      home_slot = 5'h01;
    end
    if((node_id == 5'h02)) begin
      home_slot = 5'h02;
    end
  end

  always @(*) begin
    longest = 4'b1000;
    if(window) begin
      longest = 4'b0000;
    end else begin
      if(shadowed) begin
        longest = 4'b0000;
      end
    end
  end

  assign rom_read_address = {cell_name[3 : 0],tmp_unused[1 : 0]};
  assign entry = rom_read_data;
  assign unused = {{{{cell_name,entry},rst},tmp_unused},tmp_own};

endmodule

module casca_node_slot_counter_1 (
  input  wire          clk,
  input  wire          rst,
  input  wire          hold,
  input  wire          skip,
  input  wire          load_phase,
  input  wire          load_cell,
  input  wire [10:0]   new_cell,
  output wire [10:0]   cell_name,
  output wire          adjustable,
  output wire          macrotick_ends,
  output wire          slot_ends,
  output wire          round_ends,
  input  wire [14:0]   new_phase,
  output wire [14:0]   phase
);

  wire       [3:0]    tmp_round;
  reg        [5:0]    microtick;
  reg        [8:0]    macrotick;
  reg        [1:0]    slot;
  reg        [3:0]    round;
  wire                last_slot;
  wire       [10:0]   tmp_slot;
  wire       [21:0]   unused;

  assign tmp_round = (round + 4'b0001);
  assign phase = {macrotick,microtick};
  assign cell_name = {{3'b000,slot},{2'b00,round}};
  assign adjustable = (microtick < 6'h2f);
  assign last_slot = (2'b10 <= slot);
  assign macrotick_ends = (microtick == 6'h31);
  assign slot_ends = (macrotick_ends && (last_slot ? (macrotick == 9'h14d) : (macrotick == 9'h14c)));
  assign round_ends = (slot_ends && last_slot);
  assign tmp_slot = (new_cell >>> 6);
  assign unused = {new_cell,tmp_slot};
  always @(posedge clk) begin
    if(rst) begin
      microtick <= 6'h0;
      macrotick <= 9'h0;
      slot <= 2'b00;
      round <= 4'b0000;
    end else begin
      microtick <= (microtick + {4'b0000,{skip,(! (hold || skip))}});
      if(macrotick_ends) begin
        microtick <= 6'h0;
        macrotick <= (macrotick + 9'h001);
      end
      if(slot_ends) begin
        macrotick <= 9'h0;
        slot <= (slot + 2'b01);
      end
      if(round_ends) begin
        slot <= 2'b00;
        round <= ((4'b1001 <= round) ? 4'b0000 : tmp_round);
      end
      if(load_phase) begin
        microtick <= new_phase[5 : 0];
        macrotick <= new_phase[14 : 6];
      end
      if(load_cell) begin
        slot <= tmp_slot[1 : 0];
        round <= new_cell[3 : 0];
      end
    end
  end

endmodule

module casca_node_core_registers (
  input  wire clk,
  input  wire [5:0] write_address,
  input  wire [31:0] write_data,
  input  wire write_enable,
  input  wire [5:0] read_address,
  input  wire read_enable,
  output reg  [31:0] read_data
);
  (* no_rw_check *) reg [31:0] words [0:63];
  initial begin
    words[0] = 32'h00000000;
    words[1] = 32'h00000000;
    words[2] = 32'h00000000;
    words[3] = 32'h00000000;
    words[4] = 32'h00000000;
    words[5] = 32'h00000000;
    words[6] = 32'h00000000;
    words[7] = 32'h00000000;
    words[8] = 32'h00000000;
    words[9] = 32'h00000000;
    words[10] = 32'h00000000;
    words[11] = 32'h00000000;
    words[12] = 32'h00000000;
    words[13] = 32'h00000000;
    words[14] = 32'h00000000;
    words[15] = 32'h00000000;
    words[16] = 32'h00000000;
    words[17] = 32'h00000000;
    words[18] = 32'h00000000;
    words[19] = 32'h00000000;
    words[20] = 32'h00000000;
    words[21] = 32'h00000000;
    words[22] = 32'h00000000;
    words[23] = 32'h00000000;
    words[24] = 32'h00000000;
    words[25] = 32'h00000000;
    words[26] = 32'h00000000;
    words[27] = 32'h00000000;
    words[28] = 32'h00000000;
    words[29] = 32'h00000000;
    words[30] = 32'h00000000;
    words[31] = 32'h00000000;
    words[32] = 32'h00000000;
    words[33] = 32'h00000000;
    words[34] = 32'h00000000;
    words[35] = 32'h00000000;
    words[36] = 32'h00000000;
    words[37] = 32'h00000000;
    words[38] = 32'h00000000;
    words[39] = 32'h00000000;
    words[40] = 32'h00000000;
    words[41] = 32'h00000000;
    words[42] = 32'h00000000;
    words[43] = 32'h00000000;
    words[44] = 32'h00000000;
    words[45] = 32'h00000000;
    words[46] = 32'h00000000;
    words[47] = 32'h00000000;
    words[48] = 32'h00000000;
    words[49] = 32'h00000000;
    words[50] = 32'h00000000;
    words[51] = 32'h00000000;
    words[52] = 32'h00000000;
    words[53] = 32'h00000000;
    words[54] = 32'h00000000;
    words[55] = 32'h00000000;
    words[56] = 32'h00000000;
    words[57] = 32'h00000000;
    words[58] = 32'h00000000;
    words[59] = 32'h00000000;
    words[60] = 32'h00000000;
    words[61] = 32'h00000000;
    words[62] = 32'h00000000;
    words[63] = 32'h00000000;
  end
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_program_memory_ram (
  input  wire clk,
  input  wire [10:0] write_address,
  input  wire [31:0] write_data,
  input  wire write_enable,
  input  wire [10:0] read_address,
  input  wire read_enable,
  output reg  [31:0] read_data
);
  (* no_rw_check *) reg [31:0] words [0:1535];
  initial begin
    words[0] = 32'h00000000;
    words[1] = 32'h00000000;
    words[2] = 32'h00000000;
    words[3] = 32'h00000000;
    words[4] = 32'h00000000;
    words[5] = 32'h00000000;
    words[6] = 32'h00000000;
    words[7] = 32'h00000000;
    words[8] = 32'h00000000;
    words[9] = 32'h00000000;
    words[10] = 32'h00000000;
    words[11] = 32'h00000000;
    words[12] = 32'h00000000;
    words[13] = 32'h00000000;
    words[14] = 32'h00000000;
    words[15] = 32'h00000000;
    words[16] = 32'h00000000;
    words[17] = 32'h00000000;
    words[18] = 32'h00000000;
    words[19] = 32'h00000000;
    words[20] = 32'h00000000;
    words[21] = 32'h00000000;
    words[22] = 32'h00000000;
    words[23] = 32'h00000000;
    words[24] = 32'h00000000;
    words[25] = 32'h00000000;
    words[26] = 32'h00000000;
    words[27] = 32'h00000000;
    words[28] = 32'h00000000;
    words[29] = 32'h00000000;
    words[30] = 32'h00000000;
    words[31] = 32'h00000000;
    words[32] = 32'h00000000;
    words[33] = 32'h00000000;
    words[34] = 32'h00000000;
    words[35] = 32'h00000000;
    words[36] = 32'h00000000;
    words[37] = 32'h00000000;
    words[38] = 32'h00000000;
    words[39] = 32'h00000000;
    words[40] = 32'h00000000;
    words[41] = 32'h00000000;
    words[42] = 32'h00000000;
    words[43] = 32'h00000000;
    words[44] = 32'h00000000;
    words[45] = 32'h00000000;
    words[46] = 32'h00000000;
    words[47] = 32'h00000000;
    words[48] = 32'h00000000;
    words[49] = 32'h00000000;
    words[50] = 32'h00000000;
    words[51] = 32'h00000000;
    words[52] = 32'h00000000;
    words[53] = 32'h00000000;
    words[54] = 32'h00000000;
    words[55] = 32'h00000000;
    words[56] = 32'h00000000;
    words[57] = 32'h00000000;
    words[58] = 32'h00000000;
    words[59] = 32'h00000000;
    words[60] = 32'h00000000;
    words[61] = 32'h00000000;
    words[62] = 32'h00000000;
    words[63] = 32'h00000000;
    words[64] = 32'h00000000;
    words[65] = 32'h00000000;
    words[66] = 32'h00000000;
    words[67] = 32'h00000000;
    words[68] = 32'h00000000;
    words[69] = 32'h00000000;
    words[70] = 32'h00000000;
    words[71] = 32'h00000000;
    words[72] = 32'h00000000;
    words[73] = 32'h00000000;
    words[74] = 32'h00000000;
    words[75] = 32'h00000000;
    words[76] = 32'h00000000;
    words[77] = 32'h00000000;
    words[78] = 32'h00000000;
    words[79] = 32'h00000000;
    words[80] = 32'h00000000;
    words[81] = 32'h00000000;
    words[82] = 32'h00000000;
    words[83] = 32'h00000000;
    words[84] = 32'h00000000;
    words[85] = 32'h00000000;
    words[86] = 32'h00000000;
    words[87] = 32'h00000000;
    words[88] = 32'h0840006f;
    words[89] = 32'h0a40006f;
    words[90] = 32'h000015ac;
    words[91] = 32'h000015e8;
    words[92] = 32'h000015e8;
    words[93] = 32'h00000003;
    words[94] = 32'h0000000a;
    words[95] = 32'h00000003;
    words[96] = 32'h00001498;
    words[97] = 32'h00000003;
    words[98] = 32'h00000001;
    words[99] = 32'h00000003;
    words[100] = 32'h00091000;
    words[101] = 32'h00037c00;
    words[102] = 32'h00061000;
    words[103] = 32'h0001a000;
    words[104] = 32'h00001d4e;
    words[105] = 32'h00000000;
    words[106] = 32'h00000000;
    words[107] = 32'h0000c350;
    words[108] = 32'h00000000;
    words[109] = 32'h00001518;
    words[110] = 32'h00000000;
    words[111] = 32'h00001800;
    words[112] = 32'h00001800;
    words[113] = 32'h00000001;
    words[114] = 32'h00040000;
    words[115] = 32'h0000000d;
    words[116] = 32'h00000001;
    words[117] = 32'h000000ae;
    words[118] = 32'h00000009;
    words[119] = 32'h00000b9a;
    words[120] = 32'h668555ba;
    words[121] = 32'h16000113;
    words[122] = 32'h00010513;
    words[123] = 32'hffc50513;
    words[124] = 32'h00052023;
    words[125] = 32'hfe051ce3;
    words[126] = 32'h77c000ef;
    words[127] = 32'h30046073;
    words[128] = 32'h10500073;
    words[129] = 32'hffdff06f;
    words[130] = 32'h16000113;
    words[131] = 32'h7d80006f;
    words[132] = 32'h04000713;
    words[133] = 32'h08e02c23;
    words[134] = 32'h09402683;
    words[135] = 32'h00369793;
    words[136] = 32'h00069663;
    words[137] = 32'h1d802783;
    words[138] = 32'h00379793;
    words[139] = 32'h08f02a23;
    words[140] = 32'h1dc02683;
    words[141] = 32'h00f6f463;
    words[142] = 32'h08d02a23;
    words[143] = 32'h09402503;
    words[144] = 32'h00008067;
    words[145] = 32'h03800893;
    words[146] = 32'h0008a783;
    words[147] = 32'h00802683;
    words[148] = 32'h00168693;
    words[149] = 32'h00402703;
    words[150] = 32'h00270713;
    words[151] = 32'h05800593;
    words[152] = 32'h00f5a023;
    words[153] = 32'h0048a883;
    words[154] = 32'h0115a223;
    words[155] = 32'h17402583;
    words[156] = 32'h03800613;
    words[157] = 32'h02b6f463;
    words[158] = 32'h080005b7;
    words[159] = 32'h00b787b3;
    words[160] = 32'h00d02423;
    words[161] = 32'h00e02223;
    words[162] = 32'h00075703;
    words[163] = 32'h00271713;
    words[164] = 32'h00f62023;
    words[165] = 32'h00e62223;
    words[166] = 32'h00008067;
    words[167] = 32'h16c02683;
    words[168] = 32'h00d77e63;
    words[169] = 32'h07e006b7;
    words[170] = 32'h00d7f7b3;
    words[171] = 32'h002006b7;
    words[172] = 32'h00d787b3;
    words[173] = 32'h00000693;
    words[174] = 32'hfc9ff06f;
    words[175] = 32'h16802703;
    words[176] = 32'h00000693;
    words[177] = 32'h00000793;
    words[178] = 32'hfb9ff06f;
    words[179] = 32'hc0402783;
    words[180] = 32'h0187d713;
    words[181] = 32'h0127d793;
    words[182] = 32'h01f7f793;
    words[183] = 32'h00f02423;
    words[184] = 32'h17802603;
    words[185] = 32'h00c77663;
    words[186] = 32'h17402603;
    words[187] = 32'h00c7e663;
    words[188] = 32'h00002423;
    words[189] = 32'h00000713;
    words[190] = 32'h00802603;
    words[191] = 32'h03800693;
    words[192] = 32'h00661793;
    words[193] = 32'h00e7e7b3;
    words[194] = 32'h01579793;
    words[195] = 32'h00f6a023;
    words[196] = 32'h00171713;
    words[197] = 32'h17002783;
    words[198] = 32'h00e787b3;
    words[199] = 32'h0007d783;
    words[200] = 32'h00c787b3;
    words[201] = 32'h00179793;
    words[202] = 32'h16802703;
    words[203] = 32'h00f707b3;
    words[204] = 32'h00f02223;
    words[205] = 32'h0007d783;
    words[206] = 32'h00279793;
    words[207] = 32'h00f6a223;
    words[208] = 32'hf05ff06f;
    words[209] = 32'h08802603;
    words[210] = 32'h000017b7;
    words[211] = 32'h3d878713;
    words[212] = 32'h00361693;
    words[213] = 32'h00c685b3;
    words[214] = 32'h00159593;
    words[215] = 32'h00b70733;
    words[216] = 32'h00a70733;
    words[217] = 32'h00074703;
    words[218] = 32'h2a070063;
    words[219] = 32'h3d878793;
    words[220] = 32'h00900593;
    words[221] = 32'h14b60c63;
    words[222] = 32'hff950593;
    words[223] = 32'h0015b313;
    words[224] = 32'h02059a63;
    words[225] = 32'h000205b7;
    words[226] = 32'h0145a883;
    words[227] = 32'h00188893;
    words[228] = 32'h0115aa23;
    words[229] = 32'h04000e13;
    words[230] = 32'h09c02c23;
    words[231] = 32'h0005ae03;
    words[232] = 32'h00100893;
    words[233] = 32'h13c8e863;
    words[234] = 32'h0005a683;
    words[235] = 32'h00168693;
    words[236] = 32'h00d5a023;
    words[237] = 32'h08e02423;
    words[238] = 32'h00500593;
    words[239] = 32'h00050693;
    words[240] = 32'h00a5f463;
    words[241] = 32'h00300693;
    words[242] = 32'h00e785b3;
    words[243] = 32'h0b45c583;
    words[244] = 32'h00500893;
    words[245] = 32'h01159663;
    words[246] = 32'h00469693;
    words[247] = 32'h0056e593;
    words[248] = 32'hc0b02023;
    words[249] = 32'hc0802683;
    words[250] = 32'h00869693;
    words[251] = 32'h000028b7;
    words[252] = 32'hf0088893;
    words[253] = 32'h0116f6b3;
    words[254] = 32'hff75f593;
    words[255] = 32'h00b6e6b3;
    words[256] = 32'h000205b7;
    words[257] = 32'h04d5a423;
    words[258] = 32'h00700693;
    words[259] = 32'h02e6ec63;
    words[260] = 32'hfff60693;
    words[261] = 32'h00600893;
    words[262] = 32'h02d8f663;
    words[263] = 32'h0105a883;
    words[264] = 32'h01102a23;
    words[265] = 32'h00002c23;
    words[266] = 32'h00088a63;
    words[267] = 32'h00002a23;
    words[268] = 32'h0005a823;
    words[269] = 32'h00800693;
    words[270] = 32'hc0d02a23;
    words[271] = 32'h02002a23;
    words[272] = 32'h02002823;
    words[273] = 32'h0a031263;
    words[274] = 32'h00100693;
    words[275] = 32'h00d71e63;
    words[276] = 32'h00c786b3;
    words[277] = 32'h0b46c583;
    words[278] = 32'h00500693;
    words[279] = 32'h00d59663;
    words[280] = 32'h1d402583;
    words[281] = 32'h08b02623;
    words[282] = 32'h00900693;
    words[283] = 32'h00d50463;
    words[284] = 32'h06002823;
    words[285] = 32'h00100693;
    words[286] = 32'h00d70a63;
    words[287] = 32'h00e787b3;
    words[288] = 32'h0b47c703;
    words[289] = 32'h00500793;
    words[290] = 32'h00f71a63;
    words[291] = 32'h06002c23;
    words[292] = 32'h06002a23;
    words[293] = 32'h00100793;
    words[294] = 32'hc0f02623;
    words[295] = 32'h08802783;
    words[296] = 32'hfff78793;
    words[297] = 32'h00800713;
    words[298] = 32'h14f76c63;
    words[299] = 32'hff810113;
    words[300] = 32'h00112223;
    words[301] = 32'h00279793;
    words[302] = 32'h00001737;
    words[303] = 32'h3b470713;
    words[304] = 32'h00e787b3;
    words[305] = 32'h0007a783;
    words[306] = 32'h00078067;
    words[307] = 32'h00100313;
    words[308] = 32'heb5ff06f;
    words[309] = 32'h00c686b3;
    words[310] = 32'h00169693;
    words[311] = 32'h00d786b3;
    words[312] = 32'h0036c703;
    words[313] = 32'hed1ff06f;
    words[314] = 32'h16802583;
    words[315] = 32'h00500e13;
    words[316] = 32'h00100e93;
    words[317] = 32'h16c02683;
    words[318] = 32'hf4d5f8e3;
    words[319] = 32'h0005d683;
    words[320] = 32'h00269693;
    words[321] = 32'h0086a883;
    words[322] = 32'h00089863;
    words[323] = 32'hc0002683;
    words[324] = 32'h00258593;
    words[325] = 32'hfe1ff06f;
    words[326] = 32'h0106a883;
    words[327] = 32'h0048f893;
    words[328] = 32'hfe0896e3;
    words[329] = 32'h0086a303;
    words[330] = 32'h00032883;
    words[331] = 32'h0058f893;
    words[332] = 32'hfdc89ee3;
    words[333] = 32'h01d32023;
    words[334] = 32'hfedff06f;
    words[335] = 32'h07002783;
    words[336] = 32'hfff78793;
    words[337] = 32'h18c02703;
    words[338] = 32'h00171713;
    words[339] = 32'h00e787b3;
    words[340] = 32'h02f02623;
    words[341] = 32'h00412083;
    words[342] = 32'h00810113;
    words[343] = 32'h00008067;
    words[344] = 32'h00200713;
    words[345] = 32'h02e02623;
    words[346] = 32'h09002703;
    words[347] = 32'h00c72703;
    words[348] = 32'h80e02023;
    words[349] = 32'h80002223;
    words[350] = 32'h09002783;
    words[351] = 32'h0107a783;
    words[352] = 32'hc0f02823;
    words[353] = 32'hfd1ff06f;
    words[354] = 32'h08c02783;
    words[355] = 32'h00078c63;
    words[356] = 32'h1d802503;
    words[357] = 32'h02a02623;
    words[358] = 32'hfbdff06f;
    words[359] = 32'h00500793;
    words[360] = 32'hfaf60ae3;
    words[361] = 32'hc6dff0ef;
    words[362] = 32'hfedff06f;
    words[363] = 32'h18c02783;
    words[364] = 32'h00179793;
    words[365] = 32'h00178793;
    words[366] = 32'h02f02623;
    words[367] = 32'h06002623;
    words[368] = 32'h00002e23;
    words[369] = 32'h06002023;
    words[370] = 32'h06002223;
    words[371] = 32'h06002423;
    words[372] = 32'hf85ff06f;
    words[373] = 32'h08002223;
    words[374] = 32'h00700793;
    words[375] = 32'hf6c7ece3;
    words[376] = 32'h02002223;
    words[377] = 32'h02002423;
    words[378] = 32'h18802783;
    words[379] = 32'h00178793;
    words[380] = 32'h02f02023;
    words[381] = 32'hfc9ff06f;
    words[382] = 32'h02002623;
    words[383] = 32'hf59ff06f;
    words[384] = 32'h02002623;
    words[385] = 32'h00008067;
    words[386] = 32'h00008067;
    words[387] = 32'h08802783;
    words[388] = 32'h00400713;
    words[389] = 32'h08f77a63;
    words[390] = 32'h0e050e63;
    words[391] = 32'h00052703;
    words[392] = 32'h00700693;
    words[393] = 32'h00d79663;
    words[394] = 32'h07002683;
    words[395] = 32'h0e068463;
    words[396] = 32'h09002683;
    words[397] = 32'h0006a683;
    words[398] = 32'h04d70e63;
    words[399] = 32'h00100693;
    words[400] = 32'h00058793;
    words[401] = 32'h00d59e63;
    words[402] = 32'h06c02783;
    words[403] = 32'h00e7e7b3;
    words[404] = 32'h06f02623;
    words[405] = 32'h06802783;
    words[406] = 32'h00f777b3;
    words[407] = 32'h0017b793;
    words[408] = 32'h02079263;
    words[409] = 32'h06402783;
    words[410] = 32'h00e7e7b3;
    words[411] = 32'h06f02223;
    words[412] = 32'h0a058263;
    words[413] = 32'hffe58593;
    words[414] = 32'h0015b593;
    words[415] = 32'h06b02e23;
    words[416] = 32'h00008067;
    words[417] = 32'h06002783;
    words[418] = 32'h00e7e7b3;
    words[419] = 32'h06f02023;
    words[420] = 32'hfe1ff06f;
    words[421] = 32'h00059663;
    words[422] = 32'h00500713;
    words[423] = 32'h06e79c63;
    words[424] = 32'h00400513;
    words[425] = 32'hca1ff06f;
    words[426] = 32'hc0802783;
    words[427] = 32'h0207f793;
    words[428] = 32'h06078263;
    words[429] = 32'hff010113;
    words[430] = 32'h00112623;
    words[431] = 32'h00a12223;
    words[432] = 32'hc0dff0ef;
    words[433] = 32'h00000793;
    words[434] = 32'h00412503;
    words[435] = 32'h00050463;
    words[436] = 32'h00052783;
    words[437] = 32'h08402703;
    words[438] = 32'h00e7f733;
    words[439] = 32'h02070063;
    words[440] = 32'h06002c23;
    words[441] = 32'h06002a23;
    words[442] = 32'h00100793;
    words[443] = 32'hc0f02623;
    words[444] = 32'h00c12083;
    words[445] = 32'h01010113;
    words[446] = 32'h00008067;
    words[447] = 32'h08f02023;
    words[448] = 32'h06002e23;
    words[449] = 32'h00800513;
    words[450] = 32'h00c12083;
    words[451] = 32'h01010113;
    words[452] = 32'hf95ff06f;
    words[453] = 32'h00008067;
    words[454] = 32'h00050693;
    words[455] = 32'h00052703;
    words[456] = 32'hffe007b7;
    words[457] = 32'h00e7f7b3;
    words[458] = 32'h05802503;
    words[459] = 32'h05800613;
    words[460] = 32'h00000593;
    words[461] = 32'h00a79463;
    words[462] = 32'h05402583;
    words[463] = 32'h04002a23;
    words[464] = 32'h00020737;
    words[465] = 32'h01872783;
    words[466] = 32'h00178793;
    words[467] = 32'h00f72c23;
    words[468] = 32'h0006a783;
    words[469] = 32'h1c802803;
    words[470] = 32'h0107f833;
    words[471] = 32'h12081c63;
    words[472] = 32'h04059663;
    words[473] = 32'h0157d713;
    words[474] = 32'h03f77313;
    words[475] = 32'h00131313;
    words[476] = 32'h17002503;
    words[477] = 32'h00650533;
    words[478] = 32'h00055503;
    words[479] = 32'h00675713;
    words[480] = 32'h00e50733;
    words[481] = 32'h00171713;
    words[482] = 32'h16802503;
    words[483] = 32'h00e50733;
    words[484] = 32'h00075703;
    words[485] = 32'h00271713;
    words[486] = 32'h00072503;
    words[487] = 32'h08802303;
    words[488] = 32'h00700713;
    words[489] = 32'h00676863;
    words[490] = 32'he65ff06f;
    words[491] = 32'h00462703;
    words[492] = 32'hfe9ff06f;
    words[493] = 32'h0a050463;
    words[494] = 32'h09002703;
    words[495] = 32'h02e51263;
    words[496] = 32'h00080737;
    words[497] = 32'h00e7f733;
    words[498] = 32'h04071263;
    words[499] = 32'h00100737;
    words[500] = 32'h00462e83;
    words[501] = 32'h00e7f733;
    words[502] = 32'h014eae83;
    words[503] = 32'h08ee9063;
    words[504] = 32'h00052703;
    words[505] = 32'h09002503;
    words[506] = 32'h00052503;
    words[507] = 32'h02a71663;
    words[508] = 32'h00b03533;
    words[509] = 32'h00251513;
    words[510] = 32'h00058663;
    words[511] = 32'h00100313;
    words[512] = 32'h00602c23;
    words[513] = 32'h08050863;
    words[514] = 32'hb3dff06f;
    words[515] = 32'h00200737;
    words[516] = 32'hfff70713;
    words[517] = 32'hfbdff06f;
    words[518] = 32'h00100e13;
    words[519] = 32'h00058513;
    words[520] = 32'h01c59e63;
    words[521] = 32'h06c02503;
    words[522] = 32'h00e56533;
    words[523] = 32'h06a02623;
    words[524] = 32'h06802503;
    words[525] = 32'h00a77533;
    words[526] = 32'h00153513;
    words[527] = 32'h02051463;
    words[528] = 32'h06402503;
    words[529] = 32'h00e56533;
    words[530] = 32'h06a02223;
    words[531] = 32'h00800513;
    words[532] = 32'h00a31663;
    words[533] = 32'h00100513;
    words[534] = 32'h00a59e63;
    words[535] = 32'h00000513;
    words[536] = 32'hf99ff06f;
    words[537] = 32'h06002503;
    words[538] = 32'h00e56533;
    words[539] = 32'h06a02023;
    words[540] = 32'hfddff06f;
    words[541] = 32'h00200313;
    words[542] = 32'h00f00513;
    words[543] = 32'hf6658ee3;
    words[544] = 32'h08402503;
    words[545] = 32'h00a77733;
    words[546] = 32'hfc071ae3;
    words[547] = 32'h01100513;
    words[548] = 32'hf69ff06f;
    words[549] = 32'h08802503;
    words[550] = 32'h00900713;
    words[551] = 32'h0ce51a63;
    words[552] = 32'h02059063;
    words[553] = 32'h00020737;
    words[554] = 32'h00472783;
    words[555] = 32'h00178793;
    words[556] = 32'h00f72223;
    words[557] = 32'h02000793;
    words[558] = 32'hc0f02a23;
    words[559] = 32'h00008067;
    words[560] = 32'h0a081863;
    words[561] = 32'h00462603;
    words[562] = 32'h09002703;
    words[563] = 32'h00072703;
    words[564] = 32'h00462583;
    words[565] = 32'h00b77733;
    words[566] = 32'h08070c63;
    words[567] = 32'h0046a583;
    words[568] = 32'h7c000737;
    words[569] = 32'h00b77733;
    words[570] = 32'h000805b7;
    words[571] = 32'h00b7f5b3;
    words[572] = 32'h04059863;
    words[573] = 32'h001005b7;
    words[574] = 32'h00b7f7b3;
    words[575] = 32'h01462583;
    words[576] = 32'h00f59663;
    words[577] = 32'h00c62503;
    words[578] = 32'h04a70263;
    words[579] = 32'h00f59a63;
    words[580] = 32'hfff70713;
    words[581] = 32'h400007b7;
    words[582] = 32'hffe78793;
    words[583] = 32'h04e7ea63;
    words[584] = 32'h01062703;
    words[585] = 32'h00875713;
    words[586] = 32'h000207b7;
    words[587] = 32'h00e7a623;
    words[588] = 32'h0087a703;
    words[589] = 32'h00170713;
    words[590] = 32'h00e7a423;
    words[591] = 32'hf79ff06f;
    words[592] = 32'h002005b7;
    words[593] = 32'hfff58593;
    words[594] = 32'hfb1ff06f;
    words[595] = 32'h00862783;
    words[596] = 32'h0086a703;
    words[597] = 32'h00e7a423;
    words[598] = 32'h00c6a703;
    words[599] = 32'h00e7a623;
    words[600] = 32'hc0402703;
    words[601] = 32'h00e7a223;
    words[602] = 32'hc0c02703;
    words[603] = 32'h00e7a023;
    words[604] = 32'h00008067;
    words[605] = 32'hc0802783;
    words[606] = 32'h0407f693;
    words[607] = 32'h02068263;
    words[608] = 32'h00020737;
    words[609] = 32'h05070613;
    words[610] = 32'h00072023;
    words[611] = 32'h00470713;
    words[612] = 32'hfec71ce3;
    words[613] = 32'h1ac02603;
    words[614] = 32'h00020737;
    words[615] = 32'h04c72623;
    words[616] = 32'h01f7f793;
    words[617] = 32'h18002703;
    words[618] = 32'h18402583;
    words[619] = 32'h00559613;
    words[620] = 32'h00b7f463;
    words[621] = 32'h00579613;
    words[622] = 32'h00c707b3;
    words[623] = 32'h08f02823;
    words[624] = 32'h1d402603;
    words[625] = 32'h08c02623;
    words[626] = 32'h01c7a783;
    words[627] = 32'h0027f793;
    words[628] = 32'h00500513;
    words[629] = 32'h00079663;
    words[630] = 32'h0016b513;
    words[631] = 32'h00650513;
    words[632] = 32'h965ff06f;
    words[633] = 32'hff010113;
    words[634] = 32'h00112623;
    words[635] = 32'hc0002703;
    words[636] = 32'h04077793;
    words[637] = 32'h44078863;
    words[638] = 32'h00277793;
    words[639] = 32'h02078c63;
    words[640] = 32'hc1802783;
    words[641] = 32'h80078513;
    words[642] = 32'h8007a683;
    words[643] = 32'hffe007b7;
    words[644] = 32'h00d7f7b3;
    words[645] = 32'h05802683;
    words[646] = 32'h00d79e63;
    words[647] = 32'h05402783;
    words[648] = 32'h00078a63;
    words[649] = 32'h00e12023;
    words[650] = 32'hcf1ff0ef;
    words[651] = 32'h00012703;
    words[652] = 32'hffd77713;
    words[653] = 32'h04402783;
    words[654] = 32'h14078663;
    words[655] = 32'h01002783;
    words[656] = 32'h00178793;
    words[657] = 32'h00f02823;
    words[658] = 32'h03f00693;
    words[659] = 32'h12f6ec63;
    words[660] = 32'h04802783;
    words[661] = 32'hc0f02c23;
    words[662] = 32'h04002223;
    words[663] = 32'h04002a23;
    words[664] = 32'h08802683;
    words[665] = 32'h00700613;
    words[666] = 32'h54d67663;
    words[667] = 32'h00900613;
    words[668] = 32'h00000793;
    words[669] = 32'h00c69663;
    words[670] = 32'h05c02783;
    words[671] = 32'h0007a783;
    words[672] = 32'h09002603;
    words[673] = 32'h16f61c63;
    words[674] = 32'h00477613;
    words[675] = 32'h00c02c23;
    words[676] = 32'h02078863;
    words[677] = 32'h0007a783;
    words[678] = 32'h01402603;
    words[679] = 32'h01802503;
    words[680] = 32'h16050e63;
    words[681] = 32'h00f667b3;
    words[682] = 32'h00c78c63;
    words[683] = 32'h00f02a23;
    words[684] = 32'h00020637;
    words[685] = 32'h00f62823;
    words[686] = 32'h00800793;
    words[687] = 32'hc0f02a23;
    words[688] = 32'h00002c23;
    words[689] = 32'h10077793;
    words[690] = 32'h00078a63;
    words[691] = 32'h00020637;
    words[692] = 32'h03062683;
    words[693] = 32'h00168693;
    words[694] = 32'h02d62823;
    words[695] = 32'h03002683;
    words[696] = 32'h00068a63;
    words[697] = 32'h08477693;
    words[698] = 32'h14068063;
    words[699] = 32'h12079e63;
    words[700] = 32'h04002023;
    words[701] = 32'h00f12223;
    words[702] = 32'h00e12023;
    words[703] = 32'hf48ff0ef;
    words[704] = 32'h00012703;
    words[705] = 32'h00412783;
    words[706] = 32'h12078a63;
    words[707] = 32'h02802783;
    words[708] = 32'h1007e793;
    words[709] = 32'h02f02423;
    words[710] = 32'h02077793;
    words[711] = 32'h24078063;
    words[712] = 32'h02002803;
    words[713] = 32'hfff80813;
    words[714] = 32'h03002023;
    words[715] = 32'h22081863;
    words[716] = 32'h02802783;
    words[717] = 32'h02002423;
    words[718] = 32'h18802603;
    words[719] = 32'h02c02023;
    words[720] = 32'h0047f693;
    words[721] = 32'h00100613;
    words[722] = 32'h02069063;
    words[723] = 32'h0807f693;
    words[724] = 32'h16068063;
    words[725] = 32'h4007f693;
    words[726] = 32'h00000613;
    words[727] = 32'h00068663;
    words[728] = 32'h17c02603;
    words[729] = 32'h00363613;
    words[730] = 32'h10000693;
    words[731] = 32'h14d79863;
    words[732] = 32'h01100513;
    words[733] = 32'h00e12023;
    words[734] = 32'hfccff0ef;
    words[735] = 32'h00012703;
    words[736] = 32'h1dc0006f;
    words[737] = 32'h00c02683;
    words[738] = 32'h4016d613;
    words[739] = 32'h01f00793;
    words[740] = 32'h04d7c863;
    words[741] = 32'h00261793;
    words[742] = 32'h00020537;
    words[743] = 32'h01050513;
    words[744] = 32'h00a787b3;
    words[745] = 32'h0007a783;
    words[746] = 32'h01f67613;
    words[747] = 32'h02000e13;
    words[748] = 32'hff800513;
    words[749] = 32'h00de4463;
    words[750] = 32'h00168513;
    words[751] = 32'h00a02623;
    words[752] = 32'h0016f693;
    words[753] = 32'h02068263;
    words[754] = 32'h00879793;
    words[755] = 32'h00c7e7b3;
    words[756] = 32'h0407e793;
    words[757] = 32'hc0f02c23;
    words[758] = 32'h00002823;
    words[759] = 32'he7dff06f;
    words[760] = 32'h1e002783;
    words[761] = 32'hfc5ff06f;
    words[762] = 32'h00c7d793;
    words[763] = 32'hf007f793;
    words[764] = 32'h00c7e7b3;
    words[765] = 32'h0607e793;
    words[766] = 32'hfddff06f;
    words[767] = 32'hec0782e3;
    words[768] = 32'h01802603;
    words[769] = 32'he80616e3;
    words[770] = 32'h000205b7;
    words[771] = 32'h0285a603;
    words[772] = 32'h00160613;
    words[773] = 32'h02c5a423;
    words[774] = 32'he79ff06f;
    words[775] = 32'hfff7c793;
    words[776] = 32'h00c7f7b3;
    words[777] = 32'he85ff06f;
    words[778] = 32'h00020637;
    words[779] = 32'h02c62683;
    words[780] = 32'h00168693;
    words[781] = 32'h02d62623;
    words[782] = 32'hebdff06f;
    words[783] = 32'h00477793;
    words[784] = 32'h02078a63;
    words[785] = 32'h02802783;
    words[786] = 32'h00e7e7b3;
    words[787] = 32'h02f02423;
    words[788] = 32'h02002223;
    words[789] = 32'h08802683;
    words[790] = 32'h00800793;
    words[791] = 32'heaf69ee3;
    words[792] = 32'h17c02683;
    words[793] = 32'h00100793;
    words[794] = 32'heaf698e3;
    words[795] = 32'h00f00513;
    words[796] = 32'hf05ff06f;
    words[797] = 32'h08077693;
    words[798] = 32'hea0680e3;
    words[799] = 32'h02802683;
    words[800] = 32'h00e6e6b3;
    words[801] = 32'h02d02423;
    words[802] = 32'h48077693;
    words[803] = 32'h08000593;
    words[804] = 32'h00b69663;
    words[805] = 32'h02402783;
    words[806] = 32'h00178793;
    words[807] = 32'h02f02223;
    words[808] = 32'h00300693;
    words[809] = 32'he6d79ae3;
    words[810] = 32'h00100513;
    words[811] = 32'hec9ff06f;
    words[812] = 32'h06002603;
    words[813] = 32'h00c03633;
    words[814] = 32'heb1ff06f;
    words[815] = 32'h00078663;
    words[816] = 32'h09002783;
    words[817] = 32'h0007a783;
    words[818] = 32'h06402583;
    words[819] = 32'h2a058c63;
    words[820] = 32'h06002683;
    words[821] = 32'h00d7e6b3;
    words[822] = 32'h24068c63;
    words[823] = 32'h00058793;
    words[824] = 32'h00068513;
    words[825] = 32'hfff50e93;
    words[826] = 32'h01d57533;
    words[827] = 32'hfff78e93;
    words[828] = 32'h01d7f7b3;
    words[829] = 32'h22079c63;
    words[830] = 32'h00051c63;
    words[831] = 32'h40b007b3;
    words[832] = 32'h00b7f7b3;
    words[833] = 32'h40d00533;
    words[834] = 32'h00d57533;
    words[835] = 32'h00a7b7b3;
    words[836] = 32'h22079063;
    words[837] = 32'h01002e23;
    words[838] = 32'h06002023;
    words[839] = 32'h06002223;
    words[840] = 32'h06c02503;
    words[841] = 32'h06a02423;
    words[842] = 32'h06002623;
    words[843] = 32'he40792e3;
    words[844] = 32'h26060063;
    words[845] = 32'h1d402683;
    words[846] = 32'h08d02623;
    words[847] = 32'h09802783;
    words[848] = 32'h00078e63;
    words[849] = 32'hfff78793;
    words[850] = 32'h08f02c23;
    words[851] = 32'h00079863;
    words[852] = 32'h000207b7;
    words[853] = 32'h0007a023;
    words[854] = 32'h08002a23;
    words[855] = 32'h08802583;
    words[856] = 32'h00700793;
    words[857] = 32'h08b7f663;
    words[858] = 32'h03800693;
    words[859] = 32'h0046a683;
    words[860] = 32'h03402803;
    words[861] = 32'h03002823;
    words[862] = 32'h02002a23;
    words[863] = 32'h0006a883;
    words[864] = 32'h09002803;
    words[865] = 32'h03800613;
    words[866] = 32'h07089463;
    words[867] = 32'h00900813;
    words[868] = 32'h00000793;
    words[869] = 32'h03059063;
    words[870] = 32'h0086a583;
    words[871] = 32'h00058c63;
    words[872] = 32'h0005a783;
    words[873] = 32'h0017f813;
    words[874] = 32'h3e080663;
    words[875] = 32'h00100793;
    words[876] = 32'h00f5a023;
    words[877] = 32'h00062603;
    words[878] = 32'h0146a583;
    words[879] = 32'h00b66633;
    words[880] = 32'h80c02023;
    words[881] = 32'h0086a603;
    words[882] = 32'h3e078263;
    words[883] = 32'h00c6a783;
    words[884] = 32'h80f02223;
    words[885] = 32'h00862783;
    words[886] = 32'h80f02423;
    words[887] = 32'h00c62783;
    words[888] = 32'h80f02623;
    words[889] = 32'h00100793;
    words[890] = 32'hc0f02423;
    words[891] = 32'h02f02a23;
    words[892] = 32'h18c02603;
    words[893] = 32'h04002783;
    words[894] = 32'h00f66663;
    words[895] = 32'h00178793;
    words[896] = 32'h04f02023;
    words[897] = 32'h04c02783;
    words[898] = 32'h02c7fe63;
    words[899] = 32'h00178793;
    words[900] = 32'h04f02623;
    words[901] = 32'h07402683;
    words[902] = 32'h07802783;
    words[903] = 32'h00f686b3;
    words[904] = 32'h000017b7;
    words[905] = 32'h80078793;
    words[906] = 32'h00f687b3;
    words[907] = 32'hfffff5b7;
    words[908] = 32'h00b7f7b3;
    words[909] = 32'h40f686b3;
    words[910] = 32'h06d02c23;
    words[911] = 32'h00078463;
    words[912] = 32'hc0f02223;
    words[913] = 32'h01a77793;
    words[914] = 32'h0a078e63;
    words[915] = 32'h01077793;
    words[916] = 32'h02078e63;
    words[917] = 32'h08802e83;
    words[918] = 32'h00600793;
    words[919] = 32'h03d7f863;
    words[920] = 32'hc1002683;
    words[921] = 32'h05c02783;
    words[922] = 32'h0007a803;
    words[923] = 32'h0016f513;
    words[924] = 32'h36051463;
    words[925] = 32'h0046f693;
    words[926] = 32'h00068663;
    words[927] = 32'hfff00693;
    words[928] = 32'h06d02223;
    words[929] = 32'h00000513;
    words[930] = 32'h04a02a23;
    words[931] = 32'h00277793;
    words[932] = 32'h00078c63;
    words[933] = 32'h00e12023;
    words[934] = 32'hc1802503;
    words[935] = 32'h80050513;
    words[936] = 32'h879ff0ef;
    words[937] = 32'h00012703;
    words[938] = 32'h00877793;
    words[939] = 32'h04078c63;
    words[940] = 32'h000206b7;
    words[941] = 32'h0206a783;
    words[942] = 32'h00178793;
    words[943] = 32'h02f6a023;
    words[944] = 32'h08802683;
    words[945] = 32'h00600793;
    words[946] = 32'h02d7ee63;
    words[947] = 32'h05002783;
    words[948] = 32'h0017e793;
    words[949] = 32'h04f02823;
    words[950] = 32'h18c02603;
    words[951] = 32'h00161793;
    words[952] = 32'h00c787b3;
    words[953] = 32'h00179793;
    words[954] = 32'h07002603;
    words[955] = 32'h00f67c63;
    words[956] = 32'h00e12023;
    words[957] = 32'h04002823;
    words[958] = 32'h00900513;
    words[959] = 32'hc48ff0ef;
    words[960] = 32'h00012703;
    words[961] = 32'h000027b7;
    words[962] = 32'h00f77733;
    words[963] = 32'h00070e63;
    words[964] = 32'h00020737;
    words[965] = 32'h00472783;
    words[966] = 32'h00178793;
    words[967] = 32'h00f72223;
    words[968] = 32'h02000793;
    words[969] = 32'hc0f02a23;
    words[970] = 32'h30200073;
    words[971] = 32'hda051ce3;
    words[972] = 32'h17c02803;
    words[973] = 32'h00200513;
    words[974] = 32'h00000793;
    words[975] = 32'h01057e63;
    words[976] = 32'h00100793;
    words[977] = 32'h00069a63;
    words[978] = 32'h09002783;
    words[979] = 32'h0107a783;
    words[980] = 32'hfff7c793;
    words[981] = 32'h01f7d793;
    words[982] = 32'h01c02803;
    words[983] = 32'h00180813;
    words[984] = 32'h00200693;
    words[985] = 32'h00078463;
    words[986] = 32'h00600693;
    words[987] = 32'h00100793;
    words[988] = 32'hdad872e3;
    words[989] = 32'hfff58793;
    words[990] = 32'h00b7f7b3;
    words[991] = 32'h00f037b3;
    words[992] = 32'hd95ff06f;
    words[993] = 32'h00000813;
    words[994] = 32'h00000793;
    words[995] = 32'hd89ff06f;
    words[996] = 32'h18c02603;
    words[997] = 32'h08c02683;
    words[998] = 32'h00d67863;
    words[999] = 32'h40c686b3;
    words[1000] = 32'h08d02623;
    words[1001] = 32'hdb9ff06f;
    words[1002] = 32'h08002623;
    words[1003] = 32'h00200513;
    words[1004] = 32'hbc5ff06f;
    words[1005] = 32'h00d12223;
    words[1006] = 32'h00e12023;
    words[1007] = 32'hb10ff0ef;
    words[1008] = 32'h08c02783;
    words[1009] = 32'h00012703;
    words[1010] = 32'h00412683;
    words[1011] = 32'h02078063;
    words[1012] = 32'h09002503;
    words[1013] = 32'h01052503;
    words[1014] = 32'h00055663;
    words[1015] = 32'h00700613;
    words[1016] = 32'h00c69663;
    words[1017] = 32'hfff78793;
    words[1018] = 32'h08f02623;
    words[1019] = 32'h07002783;
    words[1020] = 32'h02c02503;
    words[1021] = 32'h00a7f663;
    words[1022] = 32'h00178793;
    words[1023] = 32'h06f02823;
    words[1024] = 32'h18c02503;
    words[1025] = 32'h07002783;
    words[1026] = 32'h04f57c63;
    words[1027] = 32'h00400793;
    words[1028] = 32'h00f69663;
    words[1029] = 32'h000207b7;
    words[1030] = 32'h0007a023;
    words[1031] = 32'h08802683;
    words[1032] = 32'h00700793;
    words[1033] = 32'h02f69e63;
    words[1034] = 32'h07c02783;
    words[1035] = 32'h02078a63;
    words[1036] = 32'h06002683;
    words[1037] = 32'h06402783;
    words[1038] = 32'h00079863;
    words[1039] = 32'h00e12023;
    words[1040] = 32'h00f00513;
    words[1041] = 32'hb35ff06f;
    words[1042] = 32'h00068c63;
    words[1043] = 32'hfff68513;
    words[1044] = 32'h00a6f6b3;
    words[1045] = 32'hfff78513;
    words[1046] = 32'h00a7f7b3;
    words[1047] = 32'hfddff06f;
    words[1048] = 32'h08802503;
    words[1049] = 32'h07002683;
    words[1050] = 32'h02c02783;
    words[1051] = 32'hcef6e8e3;
    words[1052] = 32'h08002223;
    words[1053] = 32'h04002823;
    words[1054] = 32'h00200793;
    words[1055] = 32'h0cf51063;
    words[1056] = 32'h00477793;
    words[1057] = 32'h00078c63;
    words[1058] = 32'h00177793;
    words[1059] = 32'h00c00513;
    words[1060] = 32'h04078463;
    words[1061] = 32'h01100513;
    words[1062] = 32'h0400006f;
    words[1063] = 32'h48077793;
    words[1064] = 32'h08000693;
    words[1065] = 32'h0ed78063;
    words[1066] = 32'h40077793;
    words[1067] = 32'h00078c63;
    words[1068] = 32'h17c02783;
    words[1069] = 32'h0037b793;
    words[1070] = 32'h00078663;
    words[1071] = 32'h1d402783;
    words[1072] = 32'h08f02623;
    words[1073] = 32'h08c02783;
    words[1074] = 32'h00078863;
    words[1075] = 32'h18077513;
    words[1076] = 32'h00153513;
    words[1077] = 32'h00d50513;
    words[1078] = 32'h00e12023;
    words[1079] = 32'ha68ff0ef;
    words[1080] = 32'h07002683;
    words[1081] = 32'h02c02783;
    words[1082] = 32'h00012703;
    words[1083] = 32'hc6f6e8e3;
    words[1084] = 32'h09002683;
    words[1085] = 32'h0106a603;
    words[1086] = 32'h00000793;
    words[1087] = 32'h00064c63;
    words[1088] = 32'h03802783;
    words[1089] = 32'h00c6a603;
    words[1090] = 32'h00c7c7b3;
    words[1091] = 32'h08000637;
    words[1092] = 32'h00c7b7b3;
    words[1093] = 32'h08802603;
    words[1094] = 32'hc40782e3;
    words[1095] = 32'h00400793;
    words[1096] = 32'h00f61863;
    words[1097] = 32'h01c6a783;
    words[1098] = 32'h0017f793;
    words[1099] = 32'hc20798e3;
    words[1100] = 32'h00e12023;
    words[1101] = 32'h00b00513;
    words[1102] = 32'ha41ff06f;
    words[1103] = 32'h00700793;
    words[1104] = 32'h04f51663;
    words[1105] = 32'h08c02783;
    words[1106] = 32'h00300513;
    words[1107] = 32'hf80786e3;
    words[1108] = 32'h08002583;
    words[1109] = 32'hfff5c793;
    words[1110] = 32'h06402683;
    words[1111] = 32'h00d7f7b3;
    words[1112] = 32'h09002683;
    words[1113] = 32'h0106a683;
    words[1114] = 32'h00079463;
    words[1115] = 32'h0006c463;
    words[1116] = 32'h08b02223;
    words[1117] = 32'hf206c0e3;
    words[1118] = 32'h01000513;
    words[1119] = 32'hf4078ee3;
    words[1120] = 32'hf15ff06f;
    words[1121] = 32'h00100513;
    words[1122] = 32'hf51ff06f;
    words[1123] = 32'h00a00513;
    words[1124] = 32'hf49ff06f;
    words[1125] = 32'h0027f593;
    words[1126] = 32'h00000793;
    words[1127] = 32'hc0058ce3;
    words[1128] = 32'h0106a783;
    words[1129] = 32'h0017f793;
    words[1130] = 32'hc0dff06f;
    words[1131] = 32'h00000793;
    words[1132] = 32'h00060c63;
    words[1133] = 32'h00c6a683;
    words[1134] = 32'h400007b7;
    words[1135] = 32'h00d7e7b3;
    words[1136] = 32'h1a802683;
    words[1137] = 32'h00d7f7b3;
    words[1138] = 32'h80f02223;
    words[1139] = 32'h80002423;
    words[1140] = 32'h80002623;
    words[1141] = 32'hc11ff06f;
    words[1142] = 32'h0026f793;
    words[1143] = 32'h1c079863;
    words[1144] = 32'h1c080663;
    words[1145] = 32'h00482783;
    words[1146] = 32'h09002f03;
    words[1147] = 32'h004f2583;
    words[1148] = 32'h40b78633;
    words[1149] = 32'h00065463;
    words[1150] = 32'h40f58633;
    words[1151] = 32'h07802583;
    words[1152] = 32'hfffff7b7;
    words[1153] = 32'h00f6f7b3;
    words[1154] = 32'h19002883;
    words[1155] = 32'h411787b3;
    words[1156] = 32'h40c787b3;
    words[1157] = 32'h00b787b3;
    words[1158] = 32'h00078893;
    words[1159] = 32'h0007d463;
    words[1160] = 32'h40f008b3;
    words[1161] = 32'h00900613;
    words[1162] = 32'h06ce8863;
    words[1163] = 32'h1d002603;
    words[1164] = 32'h06060463;
    words[1165] = 32'h0026d613;
    words[1166] = 32'h00164613;
    words[1167] = 32'h00167613;
    words[1168] = 32'hc40612e3;
    words[1169] = 32'h19402603;
    words[1170] = 32'h01164463;
    words[1171] = 32'h00200513;
    words[1172] = 32'hc3e80ce3;
    words[1173] = 32'h00100613;
    words[1174] = 32'h04c51663;
    words[1175] = 32'h00700613;
    words[1176] = 32'h04ce8263;
    words[1177] = 32'h0046f693;
    words[1178] = 32'h02069e63;
    words[1179] = 32'h00020637;
    words[1180] = 32'h03462683;
    words[1181] = 32'h00168693;
    words[1182] = 32'h02d62a23;
    words[1183] = 32'hf007f793;
    words[1184] = 32'h0207e793;
    words[1185] = 32'h00882683;
    words[1186] = 32'h00d7e7b3;
    words[1187] = 32'h04f02423;
    words[1188] = 32'h04a02223;
    words[1189] = 32'hbf5ff06f;
    words[1190] = 32'h19802603;
    words[1191] = 32'h01162633;
    words[1192] = 32'hfa1ff06f;
    words[1193] = 32'h04c02683;
    words[1194] = 32'hbe0680e3;
    words[1195] = 32'h00700693;
    words[1196] = 32'h0cde9663;
    words[1197] = 32'h40f00633;
    words[1198] = 32'h00078693;
    words[1199] = 32'h00c585b3;
    words[1200] = 32'h00001637;
    words[1201] = 32'h80060613;
    words[1202] = 32'h00c58633;
    words[1203] = 32'hfffffeb7;
    words[1204] = 32'h01d67633;
    words[1205] = 32'h40c585b3;
    words[1206] = 32'h06b02c23;
    words[1207] = 32'h00060463;
    words[1208] = 32'hc0c02223;
    words[1209] = 32'h08802583;
    words[1210] = 32'h00700613;
    words[1211] = 32'h06b67663;
    words[1212] = 32'h04002583;
    words[1213] = 32'h00100613;
    words[1214] = 32'h06b67063;
    words[1215] = 32'h00159613;
    words[1216] = 32'h17402e03;
    words[1217] = 32'h04ce7a63;
    words[1218] = 32'h18c02603;
    words[1219] = 32'h04b66663;
    words[1220] = 32'h4026d693;
    words[1221] = 32'h0015d613;
    words[1222] = 32'h00b60633;
    words[1223] = 32'h00300593;
    words[1224] = 32'h08c5e063;
    words[1225] = 32'h07402583;
    words[1226] = 32'h00165613;
    words[1227] = 32'h40c6d6b3;
    words[1228] = 32'h40d586b3;
    words[1229] = 32'h08058593;
    words[1230] = 32'h4085d593;
    words[1231] = 32'h40b686b3;
    words[1232] = 32'h1a002603;
    words[1233] = 32'h00d64863;
    words[1234] = 32'h40c00633;
    words[1235] = 32'h00d65463;
    words[1236] = 32'h00068613;
    words[1237] = 32'h06c02a23;
    words[1238] = 32'h04002023;
    words[1239] = 32'h04002623;
    words[1240] = 32'hf007f793;
    words[1241] = 32'h00882683;
    words[1242] = 32'h00f6e7b3;
    words[1243] = 32'h04f02423;
    words[1244] = 32'h00100693;
    words[1245] = 32'h04d02223;
    words[1246] = 32'hb11ff06f;
    words[1247] = 32'h19c02683;
    words[1248] = 32'h00f6c863;
    words[1249] = 32'h40d006b3;
    words[1250] = 32'h00f6d463;
    words[1251] = 32'h00078693;
    words[1252] = 32'h40d00633;
    words[1253] = 32'h1a402e83;
    words[1254] = 32'h41d65633;
    words[1255] = 32'hf21ff06f;
    words[1256] = 32'h4026d693;
    words[1257] = 32'h00265613;
    words[1258] = 32'hf79ff06f;
    words[1259] = 32'h00200513;
    words[1260] = 32'had9ff06f;
    words[1261] = 32'h0000053c;
    words[1262] = 32'h00000560;
    words[1263] = 32'h000005f8;
    words[1264] = 32'h00000588;
    words[1265] = 32'h0000059c;
    words[1266] = 32'h000005f8;
    words[1267] = 32'h000005ac;
    words[1268] = 32'h000005d8;
    words[1269] = 32'h000005d4;
    words[1270] = 32'h05000000;
    words[1271] = 32'h01010600;
    words[1272] = 32'h00000000;
    words[1273] = 32'h00000000;
    words[1274] = 32'h00000000;
    words[1275] = 32'h00000000;
    words[1276] = 32'h01070000;
    words[1277] = 32'h00000200;
    words[1278] = 32'h00000000;
    words[1279] = 32'h00040400;
    words[1280] = 32'h00000000;
    words[1281] = 32'h00000007;
    words[1282] = 32'h00020308;
    words[1283] = 32'h00000100;
    words[1284] = 32'h00000000;
    words[1285] = 32'h01070000;
    words[1286] = 32'h00000200;
    words[1287] = 32'h00000000;
    words[1288] = 32'h00000000;
    words[1289] = 32'h00000000;
    words[1290] = 32'h02000001;
    words[1291] = 32'h00000000;
    words[1292] = 32'h00000000;
    words[1293] = 32'h00050000;
    words[1294] = 32'h00000000;
    words[1295] = 32'h00000001;
    words[1296] = 32'h00000000;
    words[1297] = 32'h00000000;
    words[1298] = 32'h00000000;
    words[1299] = 32'h00000000;
    words[1300] = 32'h00000000;
    words[1301] = 32'h00000000;
    words[1302] = 32'h00050500;
    words[1303] = 32'h00000000;
    words[1304] = 32'h00000000;
    words[1305] = 32'h01080900;
    words[1306] = 32'h00040400;
    words[1307] = 32'h00000005;
    words[1308] = 32'h00000000;
    words[1309] = 32'h09000000;
    words[1310] = 32'h04000100;
    words[1311] = 32'h00050504;
    words[1312] = 32'h00000000;
    words[1313] = 32'h00000000;
    words[1314] = 32'h01000000;
    words[1315] = 32'h02020100;
    words[1316] = 32'h03050505;
    words[1317] = 32'h00000c0a;
    words[1318] = 32'h00000001;
    words[1319] = 32'h00007800;
    words[1320] = 32'h00000000;
    words[1321] = 32'h001a43a8;
    words[1322] = 32'h09080000;
    words[1323] = 32'h00001518;
    words[1324] = 32'h00000000;
    words[1325] = 32'h00000000;
    words[1326] = 32'h00000002;
    words[1327] = 32'h00005000;
    words[1328] = 32'h00000001;
    words[1329] = 32'h081a70d6;
    words[1330] = 32'h00000000;
    words[1331] = 32'h00001518;
    words[1332] = 32'h00000000;
    words[1333] = 32'h00000000;
    words[1334] = 32'h00000004;
    words[1335] = 32'h00000000;
    words[1336] = 32'h00000002;
    words[1337] = 32'h101a4a22;
    words[1338] = 32'h00040000;
    words[1339] = 32'h00001518;
    words[1340] = 32'h00000000;
    words[1341] = 32'h00000000;
    words[1342] = 32'h00000000;
    words[1343] = 32'h00000000;
    words[1344] = 32'h00000000;
    words[1345] = 32'h00000000;
    words[1346] = 32'hffffffff;
    words[1347] = 32'h00001518;
    words[1348] = 32'h00000000;
    words[1349] = 32'h00000002;
    words[1350] = 32'h00000000;
    words[1351] = 32'h00001498;
    words[1352] = 32'h00000006;
    words[1353] = 32'h00020050;
    words[1354] = 32'h08000000;
    words[1355] = 32'h00000040;
    words[1356] = 32'h001a43a8;
    words[1357] = 32'h000014b8;
    words[1358] = 32'h00000005;
    words[1359] = 32'h00020060;
    words[1360] = 32'h10000000;
    words[1361] = 32'h00000140;
    words[1362] = 32'h001a70d6;
    words[1363] = 32'h000014d8;
    words[1364] = 32'h00000003;
    words[1365] = 32'h00020080;
    words[1366] = 32'h10000000;
    words[1367] = 32'h00000340;
    words[1368] = 32'h001a4a22;
    words[1369] = 32'h000014b8;
    words[1370] = 32'h00000001;
    words[1371] = 32'h00020070;
    words[1372] = 32'h20000000;
    words[1373] = 32'h00000240;
    words[1374] = 32'h001a491c;
    words[1375] = 32'h000014d8;
    words[1376] = 32'h00000001;
    words[1377] = 32'h00020090;
    words[1378] = 32'h04000000;
    words[1379] = 32'h00000440;
    words[1380] = 32'h001a0680;
    words[1381] = 32'h000014d8;
    words[1382] = 32'h00000000;
    words[1383] = 32'h00000000;
    words[1384] = 32'h00000000;
    words[1385] = 32'h00000000;
    words[1386] = 32'h001a7778;
    words[1387] = 32'h054d0547;
    words[1388] = 32'h05470553;
    words[1389] = 32'h055f0559;
    words[1390] = 32'h054d0547;
    words[1391] = 32'h05470553;
    words[1392] = 32'h05650559;
    words[1393] = 32'h054d0547;
    words[1394] = 32'h05470553;
    words[1395] = 32'h05650559;
    words[1396] = 32'h054d0547;
    words[1397] = 32'h05470553;
    words[1398] = 32'h05650559;
    words[1399] = 32'h054d0547;
    words[1400] = 32'h05470553;
    words[1401] = 32'h05650559;
    words[1402] = 32'h00030000;
    words[1403] = 32'h00090006;
    words[1404] = 32'h000f000c;
    words[1405] = 32'h00150012;
    words[1406] = 32'h001b0018;
    words[1407] = 32'h00000000;
    words[1408] = 32'h00000000;
    words[1409] = 32'h00000000;
    words[1410] = 32'h00000000;
    words[1411] = 32'h00000000;
    words[1412] = 32'h00000000;
    words[1413] = 32'h00000000;
    words[1414] = 32'h00000000;
    words[1415] = 32'h00000000;
    words[1416] = 32'h00000000;
    words[1417] = 32'h00000000;
    words[1418] = 32'h00000000;
    words[1419] = 32'h00000000;
    words[1420] = 32'h00000000;
    words[1421] = 32'h00000000;
    words[1422] = 32'h00000000;
    words[1423] = 32'h00000000;
    words[1424] = 32'h00000000;
    words[1425] = 32'h00000000;
    words[1426] = 32'h00000000;
    words[1427] = 32'h00000000;
    words[1428] = 32'h00000000;
    words[1429] = 32'h00000000;
    words[1430] = 32'h00000000;
    words[1431] = 32'h00000000;
    words[1432] = 32'h00000000;
    words[1433] = 32'h00000000;
    words[1434] = 32'h00000000;
    words[1435] = 32'h00000000;
    words[1436] = 32'h00000000;
    words[1437] = 32'h00000000;
    words[1438] = 32'h00000000;
    words[1439] = 32'h00000000;
    words[1440] = 32'h00000000;
    words[1441] = 32'h00000000;
    words[1442] = 32'h00000000;
    words[1443] = 32'h00000000;
    words[1444] = 32'h00000000;
    words[1445] = 32'h00000000;
    words[1446] = 32'h00000000;
    words[1447] = 32'h00000000;
    words[1448] = 32'h00000000;
    words[1449] = 32'h00000000;
    words[1450] = 32'h00000000;
    words[1451] = 32'h00000000;
    words[1452] = 32'h00000000;
    words[1453] = 32'h00000000;
    words[1454] = 32'h00000000;
    words[1455] = 32'h00000000;
    words[1456] = 32'h00000000;
    words[1457] = 32'h00000000;
    words[1458] = 32'h00000000;
    words[1459] = 32'h00000000;
    words[1460] = 32'h00000000;
    words[1461] = 32'h00000000;
    words[1462] = 32'h00000000;
    words[1463] = 32'h00000000;
    words[1464] = 32'h00000000;
    words[1465] = 32'h00000000;
    words[1466] = 32'h00000000;
    words[1467] = 32'h00000000;
    words[1468] = 32'h00000000;
    words[1469] = 32'h00000000;
    words[1470] = 32'h00000000;
    words[1471] = 32'h00000000;
    words[1472] = 32'h00000000;
    words[1473] = 32'h00000000;
    words[1474] = 32'h00000000;
    words[1475] = 32'h00000000;
    words[1476] = 32'h00000000;
    words[1477] = 32'h00000000;
    words[1478] = 32'h00000000;
    words[1479] = 32'h00000000;
    words[1480] = 32'h00000000;
    words[1481] = 32'h00000000;
    words[1482] = 32'h00000000;
    words[1483] = 32'h00000000;
    words[1484] = 32'h00000000;
    words[1485] = 32'h00000000;
    words[1486] = 32'h00000000;
    words[1487] = 32'h00000000;
    words[1488] = 32'h00000000;
    words[1489] = 32'h00000000;
    words[1490] = 32'h00000000;
    words[1491] = 32'h00000000;
    words[1492] = 32'h00000000;
    words[1493] = 32'h00000000;
    words[1494] = 32'h00000000;
    words[1495] = 32'h00000000;
    words[1496] = 32'h00000000;
    words[1497] = 32'h00000000;
    words[1498] = 32'h00000000;
    words[1499] = 32'h00000000;
    words[1500] = 32'h00000000;
    words[1501] = 32'h00000000;
    words[1502] = 32'h00000000;
    words[1503] = 32'h00000000;
    words[1504] = 32'h00000000;
    words[1505] = 32'h00000000;
    words[1506] = 32'h00000000;
    words[1507] = 32'h00000000;
    words[1508] = 32'h00000000;
    words[1509] = 32'h00000000;
    words[1510] = 32'h00000000;
    words[1511] = 32'h00000000;
    words[1512] = 32'h00000000;
    words[1513] = 32'h00000000;
    words[1514] = 32'h00000000;
    words[1515] = 32'h00000000;
    words[1516] = 32'h00000000;
    words[1517] = 32'h00000000;
    words[1518] = 32'h00000000;
    words[1519] = 32'h00000000;
    words[1520] = 32'h00000000;
    words[1521] = 32'h00000000;
    words[1522] = 32'h00000000;
    words[1523] = 32'h00000000;
    words[1524] = 32'h00000000;
    words[1525] = 32'h00000000;
    words[1526] = 32'h00000000;
    words[1527] = 32'h00000000;
    words[1528] = 32'h00000000;
    words[1529] = 32'h00000000;
    words[1530] = 32'h00000000;
    words[1531] = 32'h00000000;
    words[1532] = 32'h00000000;
    words[1533] = 32'h00000000;
    words[1534] = 32'h00000000;
    words[1535] = 32'h00000233;
  end
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_program_memory_parity (
  input  wire clk,
  input  wire [10:0] write_address,
  input  wire write_data,
  input  wire write_enable,
  input  wire [10:0] read_address,
  input  wire read_enable,
  output reg  read_data
);
  (* no_rw_check *) reg [0:0] words [0:1535];
  initial begin
    words[0] = 1'h0;
    words[1] = 1'h0;
    words[2] = 1'h0;
    words[3] = 1'h0;
    words[4] = 1'h0;
    words[5] = 1'h0;
    words[6] = 1'h0;
    words[7] = 1'h0;
    words[8] = 1'h0;
    words[9] = 1'h0;
    words[10] = 1'h0;
    words[11] = 1'h0;
    words[12] = 1'h0;
    words[13] = 1'h0;
    words[14] = 1'h0;
    words[15] = 1'h0;
    words[16] = 1'h0;
    words[17] = 1'h0;
    words[18] = 1'h0;
    words[19] = 1'h0;
    words[20] = 1'h0;
    words[21] = 1'h0;
    words[22] = 1'h0;
    words[23] = 1'h0;
    words[24] = 1'h0;
    words[25] = 1'h0;
    words[26] = 1'h0;
    words[27] = 1'h0;
    words[28] = 1'h0;
    words[29] = 1'h0;
    words[30] = 1'h0;
    words[31] = 1'h0;
    words[32] = 1'h0;
    words[33] = 1'h0;
    words[34] = 1'h0;
    words[35] = 1'h0;
    words[36] = 1'h0;
    words[37] = 1'h0;
    words[38] = 1'h0;
    words[39] = 1'h0;
    words[40] = 1'h0;
    words[41] = 1'h0;
    words[42] = 1'h0;
    words[43] = 1'h0;
    words[44] = 1'h0;
    words[45] = 1'h0;
    words[46] = 1'h0;
    words[47] = 1'h0;
    words[48] = 1'h0;
    words[49] = 1'h0;
    words[50] = 1'h0;
    words[51] = 1'h0;
    words[52] = 1'h0;
    words[53] = 1'h0;
    words[54] = 1'h0;
    words[55] = 1'h0;
    words[56] = 1'h0;
    words[57] = 1'h0;
    words[58] = 1'h0;
    words[59] = 1'h0;
    words[60] = 1'h0;
    words[61] = 1'h0;
    words[62] = 1'h0;
    words[63] = 1'h0;
    words[64] = 1'h0;
    words[65] = 1'h0;
    words[66] = 1'h0;
    words[67] = 1'h0;
    words[68] = 1'h0;
    words[69] = 1'h0;
    words[70] = 1'h0;
    words[71] = 1'h0;
    words[72] = 1'h0;
    words[73] = 1'h0;
    words[74] = 1'h0;
    words[75] = 1'h0;
    words[76] = 1'h0;
    words[77] = 1'h0;
    words[78] = 1'h0;
    words[79] = 1'h0;
    words[80] = 1'h0;
    words[81] = 1'h0;
    words[82] = 1'h0;
    words[83] = 1'h0;
    words[84] = 1'h0;
    words[85] = 1'h0;
    words[86] = 1'h0;
    words[87] = 1'h0;
    words[88] = 1'h0;
    words[89] = 1'h1;
    words[90] = 1'h1;
    words[91] = 1'h1;
    words[92] = 1'h1;
    words[93] = 1'h0;
    words[94] = 1'h0;
    words[95] = 1'h0;
    words[96] = 1'h1;
    words[97] = 1'h0;
    words[98] = 1'h1;
    words[99] = 1'h0;
    words[100] = 1'h1;
    words[101] = 1'h1;
    words[102] = 1'h1;
    words[103] = 1'h1;
    words[104] = 1'h0;
    words[105] = 1'h0;
    words[106] = 1'h0;
    words[107] = 1'h0;
    words[108] = 1'h0;
    words[109] = 1'h1;
    words[110] = 1'h0;
    words[111] = 1'h0;
    words[112] = 1'h0;
    words[113] = 1'h1;
    words[114] = 1'h1;
    words[115] = 1'h1;
    words[116] = 1'h1;
    words[117] = 1'h1;
    words[118] = 1'h0;
    words[119] = 1'h1;
    words[120] = 1'h0;
    words[121] = 1'h1;
    words[122] = 1'h0;
    words[123] = 1'h1;
    words[124] = 1'h0;
    words[125] = 1'h1;
    words[126] = 1'h1;
    words[127] = 1'h0;
    words[128] = 1'h0;
    words[129] = 1'h1;
    words[130] = 1'h1;
    words[131] = 1'h1;
    words[132] = 1'h1;
    words[133] = 1'h0;
    words[134] = 1'h1;
    words[135] = 1'h1;
    words[136] = 1'h0;
    words[137] = 1'h0;
    words[138] = 1'h0;
    words[139] = 1'h1;
    words[140] = 1'h0;
    words[141] = 1'h1;
    words[142] = 1'h0;
    words[143] = 1'h0;
    words[144] = 1'h0;
    words[145] = 1'h0;
    words[146] = 1'h1;
    words[147] = 1'h1;
    words[148] = 1'h0;
    words[149] = 1'h1;
    words[150] = 1'h0;
    words[151] = 1'h1;
    words[152] = 1'h1;
    words[153] = 1'h0;
    words[154] = 1'h0;
    words[155] = 1'h1;
    words[156] = 1'h0;
    words[157] = 1'h1;
    words[158] = 1'h1;
    words[159] = 1'h1;
    words[160] = 1'h0;
    words[161] = 1'h0;
    words[162] = 1'h0;
    words[163] = 1'h1;
    words[164] = 1'h0;
    words[165] = 1'h0;
    words[166] = 1'h0;
    words[167] = 1'h1;
    words[168] = 1'h0;
    words[169] = 1'h0;
    words[170] = 1'h0;
    words[171] = 1'h1;
    words[172] = 1'h1;
    words[173] = 1'h0;
    words[174] = 1'h0;
    words[175] = 1'h0;
    words[176] = 1'h0;
    words[177] = 1'h1;
    words[178] = 1'h1;
    words[179] = 1'h0;
    words[180] = 1'h0;
    words[181] = 1'h1;
    words[182] = 1'h1;
    words[183] = 1'h1;
    words[184] = 1'h0;
    words[185] = 1'h0;
    words[186] = 1'h0;
    words[187] = 1'h0;
    words[188] = 1'h1;
    words[189] = 1'h0;
    words[190] = 1'h0;
    words[191] = 1'h1;
    words[192] = 1'h0;
    words[193] = 1'h1;
    words[194] = 1'h1;
    words[195] = 1'h1;
    words[196] = 1'h1;
    words[197] = 1'h1;
    words[198] = 1'h1;
    words[199] = 1'h0;
    words[200] = 1'h0;
    words[201] = 1'h1;
    words[202] = 1'h0;
    words[203] = 1'h1;
    words[204] = 1'h1;
    words[205] = 1'h0;
    words[206] = 1'h1;
    words[207] = 1'h0;
    words[208] = 1'h0;
    words[209] = 1'h1;
    words[210] = 1'h0;
    words[211] = 1'h0;
    words[212] = 1'h1;
    words[213] = 1'h0;
    words[214] = 1'h1;
    words[215] = 1'h1;
    words[216] = 1'h0;
    words[217] = 1'h1;
    words[218] = 1'h0;
    words[219] = 1'h1;
    words[220] = 1'h0;
    words[221] = 1'h1;
    words[222] = 1'h0;
    words[223] = 1'h1;
    words[224] = 1'h1;
    words[225] = 1'h1;
    words[226] = 1'h0;
    words[227] = 1'h0;
    words[228] = 1'h1;
    words[229] = 1'h1;
    words[230] = 1'h0;
    words[231] = 1'h1;
    words[232] = 1'h0;
    words[233] = 1'h0;
    words[234] = 1'h1;
    words[235] = 1'h0;
    words[236] = 1'h0;
    words[237] = 1'h1;
    words[238] = 1'h0;
    words[239] = 1'h0;
    words[240] = 1'h1;
    words[241] = 1'h0;
    words[242] = 1'h0;
    words[243] = 1'h1;
    words[244] = 1'h1;
    words[245] = 1'h0;
    words[246] = 1'h1;
    words[247] = 1'h1;
    words[248] = 1'h1;
    words[249] = 1'h1;
    words[250] = 1'h1;
    words[251] = 1'h0;
    words[252] = 1'h1;
    words[253] = 1'h1;
    words[254] = 1'h1;
    words[255] = 1'h1;
    words[256] = 1'h1;
    words[257] = 1'h0;
    words[258] = 1'h1;
    words[259] = 1'h1;
    words[260] = 1'h0;
    words[261] = 1'h1;
    words[262] = 1'h1;
    words[263] = 1'h1;
    words[264] = 1'h0;
    words[265] = 1'h0;
    words[266] = 1'h0;
    words[267] = 1'h0;
    words[268] = 1'h0;
    words[269] = 1'h1;
    words[270] = 1'h1;
    words[271] = 1'h1;
    words[272] = 1'h0;
    words[273] = 1'h0;
    words[274] = 1'h1;
    words[275] = 1'h0;
    words[276] = 1'h1;
    words[277] = 1'h1;
    words[278] = 1'h0;
    words[279] = 1'h1;
    words[280] = 1'h1;
    words[281] = 1'h0;
    words[282] = 1'h0;
    words[283] = 1'h0;
    words[284] = 1'h1;
    words[285] = 1'h1;
    words[286] = 1'h0;
    words[287] = 1'h1;
    words[288] = 1'h0;
    words[289] = 1'h1;
    words[290] = 1'h0;
    words[291] = 1'h0;
    words[292] = 1'h0;
    words[293] = 1'h0;
    words[294] = 1'h0;
    words[295] = 1'h1;
    words[296] = 1'h1;
    words[297] = 1'h1;
    words[298] = 1'h1;
    words[299] = 1'h0;
    words[300] = 1'h1;
    words[301] = 1'h1;
    words[302] = 1'h1;
    words[303] = 1'h1;
    words[304] = 1'h1;
    words[305] = 1'h1;
    words[306] = 1'h1;
    words[307] = 1'h0;
    words[308] = 1'h0;
    words[309] = 1'h0;
    words[310] = 1'h1;
    words[311] = 1'h0;
    words[312] = 1'h1;
    words[313] = 1'h1;
    words[314] = 1'h0;
    words[315] = 1'h0;
    words[316] = 1'h0;
    words[317] = 1'h1;
    words[318] = 1'h0;
    words[319] = 1'h0;
    words[320] = 1'h1;
    words[321] = 1'h1;
    words[322] = 1'h0;
    words[323] = 1'h0;
    words[324] = 1'h0;
    words[325] = 1'h0;
    words[326] = 1'h1;
    words[327] = 1'h1;
    words[328] = 1'h1;
    words[329] = 1'h1;
    words[330] = 1'h1;
    words[331] = 1'h0;
    words[332] = 1'h0;
    words[333] = 1'h0;
    words[334] = 1'h0;
    words[335] = 1'h0;
    words[336] = 1'h1;
    words[337] = 1'h0;
    words[338] = 1'h1;
    words[339] = 1'h1;
    words[340] = 1'h1;
    words[341] = 1'h0;
    words[342] = 1'h0;
    words[343] = 1'h0;
    words[344] = 1'h1;
    words[345] = 1'h0;
    words[346] = 1'h0;
    words[347] = 1'h1;
    words[348] = 1'h0;
    words[349] = 1'h0;
    words[350] = 1'h1;
    words[351] = 1'h0;
    words[352] = 1'h1;
    words[353] = 1'h0;
    words[354] = 1'h0;
    words[355] = 1'h0;
    words[356] = 1'h0;
    words[357] = 1'h1;
    words[358] = 1'h0;
    words[359] = 1'h1;
    words[360] = 1'h1;
    words[361] = 1'h0;
    words[362] = 1'h0;
    words[363] = 1'h1;
    words[364] = 1'h1;
    words[365] = 1'h0;
    words[366] = 1'h1;
    words[367] = 1'h0;
    words[368] = 1'h1;
    words[369] = 1'h0;
    words[370] = 1'h1;
    words[371] = 1'h1;
    words[372] = 1'h1;
    words[373] = 1'h0;
    words[374] = 1'h0;
    words[375] = 1'h1;
    words[376] = 1'h0;
    words[377] = 1'h0;
    words[378] = 1'h0;
    words[379] = 1'h0;
    words[380] = 1'h1;
    words[381] = 1'h0;
    words[382] = 1'h1;
    words[383] = 1'h0;
    words[384] = 1'h1;
    words[385] = 1'h0;
    words[386] = 1'h0;
    words[387] = 1'h1;
    words[388] = 1'h1;
    words[389] = 1'h1;
    words[390] = 1'h0;
    words[391] = 1'h0;
    words[392] = 1'h1;
    words[393] = 1'h0;
    words[394] = 1'h1;
    words[395] = 1'h1;
    words[396] = 1'h0;
    words[397] = 1'h1;
    words[398] = 1'h0;
    words[399] = 1'h1;
    words[400] = 1'h0;
    words[401] = 1'h0;
    words[402] = 1'h1;
    words[403] = 1'h1;
    words[404] = 1'h0;
    words[405] = 1'h0;
    words[406] = 1'h0;
    words[407] = 1'h0;
    words[408] = 1'h1;
    words[409] = 1'h0;
    words[410] = 1'h1;
    words[411] = 1'h1;
    words[412] = 1'h0;
    words[413] = 1'h0;
    words[414] = 1'h0;
    words[415] = 1'h0;
    words[416] = 1'h0;
    words[417] = 1'h1;
    words[418] = 1'h1;
    words[419] = 1'h0;
    words[420] = 1'h0;
    words[421] = 1'h0;
    words[422] = 1'h0;
    words[423] = 1'h0;
    words[424] = 1'h0;
    words[425] = 1'h1;
    words[426] = 1'h0;
    words[427] = 1'h1;
    words[428] = 1'h1;
    words[429] = 1'h1;
    words[430] = 1'h0;
    words[431] = 1'h0;
    words[432] = 1'h0;
    words[433] = 1'h1;
    words[434] = 1'h1;
    words[435] = 1'h1;
    words[436] = 1'h1;
    words[437] = 1'h0;
    words[438] = 1'h1;
    words[439] = 1'h0;
    words[440] = 1'h0;
    words[441] = 1'h0;
    words[442] = 1'h0;
    words[443] = 1'h0;
    words[444] = 1'h1;
    words[445] = 1'h0;
    words[446] = 1'h0;
    words[447] = 1'h1;
    words[448] = 1'h1;
    words[449] = 1'h0;
    words[450] = 1'h1;
    words[451] = 1'h0;
    words[452] = 1'h0;
    words[453] = 1'h0;
    words[454] = 1'h0;
    words[455] = 1'h0;
    words[456] = 1'h0;
    words[457] = 1'h0;
    words[458] = 1'h0;
    words[459] = 1'h0;
    words[460] = 1'h0;
    words[461] = 1'h0;
    words[462] = 1'h1;
    words[463] = 1'h1;
    words[464] = 1'h1;
    words[465] = 1'h0;
    words[466] = 1'h0;
    words[467] = 1'h1;
    words[468] = 1'h0;
    words[469] = 1'h0;
    words[470] = 1'h1;
    words[471] = 1'h0;
    words[472] = 1'h1;
    words[473] = 1'h1;
    words[474] = 1'h1;
    words[475] = 1'h1;
    words[476] = 1'h1;
    words[477] = 1'h0;
    words[478] = 1'h0;
    words[479] = 1'h1;
    words[480] = 1'h0;
    words[481] = 1'h1;
    words[482] = 1'h1;
    words[483] = 1'h0;
    words[484] = 1'h0;
    words[485] = 1'h1;
    words[486] = 1'h0;
    words[487] = 1'h1;
    words[488] = 1'h1;
    words[489] = 1'h0;
    words[490] = 1'h1;
    words[491] = 1'h1;
    words[492] = 1'h1;
    words[493] = 1'h1;
    words[494] = 1'h0;
    words[495] = 1'h0;
    words[496] = 1'h1;
    words[497] = 1'h1;
    words[498] = 1'h0;
    words[499] = 1'h1;
    words[500] = 1'h0;
    words[501] = 1'h1;
    words[502] = 1'h1;
    words[503] = 1'h1;
    words[504] = 1'h0;
    words[505] = 1'h1;
    words[506] = 1'h1;
    words[507] = 1'h1;
    words[508] = 1'h1;
    words[509] = 1'h1;
    words[510] = 1'h1;
    words[511] = 1'h0;
    words[512] = 1'h0;
    words[513] = 1'h0;
    words[514] = 1'h0;
    words[515] = 1'h1;
    words[516] = 1'h1;
    words[517] = 1'h0;
    words[518] = 1'h1;
    words[519] = 1'h0;
    words[520] = 1'h0;
    words[521] = 1'h1;
    words[522] = 1'h1;
    words[523] = 1'h0;
    words[524] = 1'h0;
    words[525] = 1'h0;
    words[526] = 1'h0;
    words[527] = 1'h1;
    words[528] = 1'h0;
    words[529] = 1'h1;
    words[530] = 1'h1;
    words[531] = 1'h0;
    words[532] = 1'h1;
    words[533] = 1'h0;
    words[534] = 1'h1;
    words[535] = 1'h1;
    words[536] = 1'h0;
    words[537] = 1'h1;
    words[538] = 1'h1;
    words[539] = 1'h0;
    words[540] = 1'h0;
    words[541] = 1'h0;
    words[542] = 1'h1;
    words[543] = 1'h1;
    words[544] = 1'h1;
    words[545] = 1'h1;
    words[546] = 1'h1;
    words[547] = 1'h1;
    words[548] = 1'h0;
    words[549] = 1'h1;
    words[550] = 1'h0;
    words[551] = 1'h0;
    words[552] = 1'h1;
    words[553] = 1'h1;
    words[554] = 1'h1;
    words[555] = 1'h0;
    words[556] = 1'h0;
    words[557] = 1'h0;
    words[558] = 1'h0;
    words[559] = 1'h0;
    words[560] = 1'h1;
    words[561] = 1'h0;
    words[562] = 1'h0;
    words[563] = 1'h1;
    words[564] = 1'h1;
    words[565] = 1'h0;
    words[566] = 1'h0;
    words[567] = 1'h0;
    words[568] = 1'h1;
    words[569] = 1'h0;
    words[570] = 1'h1;
    words[571] = 1'h1;
    words[572] = 1'h0;
    words[573] = 1'h1;
    words[574] = 1'h0;
    words[575] = 1'h0;
    words[576] = 1'h0;
    words[577] = 1'h1;
    words[578] = 1'h1;
    words[579] = 1'h0;
    words[580] = 1'h1;
    words[581] = 1'h0;
    words[582] = 1'h0;
    words[583] = 1'h0;
    words[584] = 1'h1;
    words[585] = 1'h0;
    words[586] = 1'h0;
    words[587] = 1'h1;
    words[588] = 1'h1;
    words[589] = 1'h0;
    words[590] = 1'h0;
    words[591] = 1'h1;
    words[592] = 1'h1;
    words[593] = 1'h1;
    words[594] = 1'h0;
    words[595] = 1'h0;
    words[596] = 1'h0;
    words[597] = 1'h0;
    words[598] = 1'h1;
    words[599] = 1'h1;
    words[600] = 1'h1;
    words[601] = 1'h0;
    words[602] = 1'h0;
    words[603] = 1'h1;
    words[604] = 1'h0;
    words[605] = 1'h0;
    words[606] = 1'h0;
    words[607] = 1'h1;
    words[608] = 1'h1;
    words[609] = 1'h0;
    words[610] = 1'h1;
    words[611] = 1'h0;
    words[612] = 1'h0;
    words[613] = 1'h0;
    words[614] = 1'h1;
    words[615] = 1'h0;
    words[616] = 1'h1;
    words[617] = 1'h0;
    words[618] = 1'h1;
    words[619] = 1'h1;
    words[620] = 1'h1;
    words[621] = 1'h0;
    words[622] = 1'h1;
    words[623] = 1'h0;
    words[624] = 1'h0;
    words[625] = 1'h1;
    words[626] = 1'h0;
    words[627] = 1'h1;
    words[628] = 1'h1;
    words[629] = 1'h1;
    words[630] = 1'h1;
    words[631] = 1'h1;
    words[632] = 1'h0;
    words[633] = 1'h1;
    words[634] = 1'h0;
    words[635] = 1'h0;
    words[636] = 1'h0;
    words[637] = 1'h1;
    words[638] = 1'h0;
    words[639] = 1'h1;
    words[640] = 1'h1;
    words[641] = 1'h0;
    words[642] = 1'h1;
    words[643] = 1'h0;
    words[644] = 1'h0;
    words[645] = 1'h1;
    words[646] = 1'h1;
    words[647] = 1'h0;
    words[648] = 1'h0;
    words[649] = 1'h0;
    words[650] = 1'h0;
    words[651] = 1'h1;
    words[652] = 1'h1;
    words[653] = 1'h1;
    words[654] = 1'h0;
    words[655] = 1'h0;
    words[656] = 1'h0;
    words[657] = 1'h1;
    words[658] = 1'h0;
    words[659] = 1'h1;
    words[660] = 1'h1;
    words[661] = 1'h0;
    words[662] = 1'h0;
    words[663] = 1'h1;
    words[664] = 1'h0;
    words[665] = 1'h0;
    words[666] = 1'h1;
    words[667] = 1'h1;
    words[668] = 1'h1;
    words[669] = 1'h0;
    words[670] = 1'h1;
    words[671] = 1'h1;
    words[672] = 1'h1;
    words[673] = 1'h0;
    words[674] = 1'h0;
    words[675] = 1'h0;
    words[676] = 1'h0;
    words[677] = 1'h1;
    words[678] = 1'h1;
    words[679] = 1'h1;
    words[680] = 1'h0;
    words[681] = 1'h0;
    words[682] = 1'h0;
    words[683] = 1'h0;
    words[684] = 1'h0;
    words[685] = 1'h1;
    words[686] = 1'h0;
    words[687] = 1'h0;
    words[688] = 1'h0;
    words[689] = 1'h0;
    words[690] = 1'h0;
    words[691] = 1'h0;
    words[692] = 1'h0;
    words[693] = 1'h0;
    words[694] = 1'h1;
    words[695] = 1'h0;
    words[696] = 1'h1;
    words[697] = 1'h0;
    words[698] = 1'h1;
    words[699] = 1'h0;
    words[700] = 1'h1;
    words[701] = 1'h0;
    words[702] = 1'h0;
    words[703] = 1'h1;
    words[704] = 1'h1;
    words[705] = 1'h1;
    words[706] = 1'h0;
    words[707] = 1'h1;
    words[708] = 1'h0;
    words[709] = 1'h0;
    words[710] = 1'h0;
    words[711] = 1'h0;
    words[712] = 1'h1;
    words[713] = 1'h1;
    words[714] = 1'h0;
    words[715] = 1'h1;
    words[716] = 1'h1;
    words[717] = 1'h0;
    words[718] = 1'h0;
    words[719] = 1'h1;
    words[720] = 1'h0;
    words[721] = 1'h0;
    words[722] = 1'h1;
    words[723] = 1'h0;
    words[724] = 1'h0;
    words[725] = 1'h0;
    words[726] = 1'h1;
    words[727] = 1'h1;
    words[728] = 1'h1;
    words[729] = 1'h1;
    words[730] = 1'h1;
    words[731] = 1'h1;
    words[732] = 1'h1;
    words[733] = 1'h0;
    words[734] = 1'h1;
    words[735] = 1'h1;
    words[736] = 1'h0;
    words[737] = 1'h0;
    words[738] = 1'h0;
    words[739] = 1'h0;
    words[740] = 1'h0;
    words[741] = 1'h1;
    words[742] = 1'h0;
    words[743] = 1'h0;
    words[744] = 1'h0;
    words[745] = 1'h1;
    words[746] = 1'h1;
    words[747] = 1'h1;
    words[748] = 1'h0;
    words[749] = 1'h0;
    words[750] = 1'h1;
    words[751] = 1'h0;
    words[752] = 1'h1;
    words[753] = 1'h1;
    words[754] = 1'h1;
    words[755] = 1'h0;
    words[756] = 1'h0;
    words[757] = 1'h0;
    words[758] = 1'h1;
    words[759] = 1'h1;
    words[760] = 1'h1;
    words[761] = 1'h0;
    words[762] = 1'h1;
    words[763] = 1'h0;
    words[764] = 1'h0;
    words[765] = 1'h1;
    words[766] = 1'h0;
    words[767] = 1'h1;
    words[768] = 1'h1;
    words[769] = 1'h0;
    words[770] = 1'h1;
    words[771] = 1'h0;
    words[772] = 1'h0;
    words[773] = 1'h1;
    words[774] = 1'h0;
    words[775] = 1'h0;
    words[776] = 1'h1;
    words[777] = 1'h0;
    words[778] = 1'h0;
    words[779] = 1'h1;
    words[780] = 1'h0;
    words[781] = 1'h0;
    words[782] = 1'h1;
    words[783] = 1'h0;
    words[784] = 1'h1;
    words[785] = 1'h1;
    words[786] = 1'h1;
    words[787] = 1'h0;
    words[788] = 1'h0;
    words[789] = 1'h0;
    words[790] = 1'h0;
    words[791] = 1'h1;
    words[792] = 1'h0;
    words[793] = 1'h0;
    words[794] = 1'h1;
    words[795] = 1'h1;
    words[796] = 1'h0;
    words[797] = 1'h1;
    words[798] = 1'h1;
    words[799] = 1'h0;
    words[800] = 1'h1;
    words[801] = 1'h1;
    words[802] = 1'h0;
    words[803] = 1'h1;
    words[804] = 1'h1;
    words[805] = 1'h1;
    words[806] = 1'h0;
    words[807] = 1'h0;
    words[808] = 1'h0;
    words[809] = 1'h0;
    words[810] = 1'h0;
    words[811] = 1'h1;
    words[812] = 1'h1;
    words[813] = 1'h0;
    words[814] = 1'h1;
    words[815] = 1'h0;
    words[816] = 1'h1;
    words[817] = 1'h1;
    words[818] = 1'h1;
    words[819] = 1'h0;
    words[820] = 1'h0;
    words[821] = 1'h0;
    words[822] = 1'h1;
    words[823] = 1'h0;
    words[824] = 1'h0;
    words[825] = 1'h1;
    words[826] = 1'h1;
    words[827] = 1'h1;
    words[828] = 1'h1;
    words[829] = 1'h1;
    words[830] = 1'h1;
    words[831] = 1'h0;
    words[832] = 1'h0;
    words[833] = 1'h0;
    words[834] = 1'h0;
    words[835] = 1'h0;
    words[836] = 1'h1;
    words[837] = 1'h0;
    words[838] = 1'h0;
    words[839] = 1'h1;
    words[840] = 1'h1;
    words[841] = 1'h1;
    words[842] = 1'h0;
    words[843] = 1'h1;
    words[844] = 1'h1;
    words[845] = 1'h1;
    words[846] = 1'h0;
    words[847] = 1'h0;
    words[848] = 1'h1;
    words[849] = 1'h1;
    words[850] = 1'h1;
    words[851] = 1'h0;
    words[852] = 1'h0;
    words[853] = 1'h0;
    words[854] = 1'h1;
    words[855] = 1'h0;
    words[856] = 1'h0;
    words[857] = 1'h1;
    words[858] = 1'h1;
    words[859] = 1'h0;
    words[860] = 1'h1;
    words[861] = 1'h1;
    words[862] = 1'h1;
    words[863] = 1'h0;
    words[864] = 1'h0;
    words[865] = 1'h0;
    words[866] = 1'h1;
    words[867] = 1'h0;
    words[868] = 1'h1;
    words[869] = 1'h0;
    words[870] = 1'h0;
    words[871] = 1'h1;
    words[872] = 1'h0;
    words[873] = 1'h0;
    words[874] = 1'h0;
    words[875] = 1'h0;
    words[876] = 1'h1;
    words[877] = 1'h1;
    words[878] = 1'h1;
    words[879] = 1'h1;
    words[880] = 1'h1;
    words[881] = 1'h1;
    words[882] = 1'h0;
    words[883] = 1'h0;
    words[884] = 1'h0;
    words[885] = 1'h0;
    words[886] = 1'h0;
    words[887] = 1'h1;
    words[888] = 1'h1;
    words[889] = 1'h0;
    words[890] = 1'h1;
    words[891] = 1'h1;
    words[892] = 1'h1;
    words[893] = 1'h0;
    words[894] = 1'h0;
    words[895] = 1'h0;
    words[896] = 1'h1;
    words[897] = 1'h0;
    words[898] = 1'h1;
    words[899] = 1'h0;
    words[900] = 1'h1;
    words[901] = 1'h0;
    words[902] = 1'h1;
    words[903] = 1'h0;
    words[904] = 1'h0;
    words[905] = 1'h0;
    words[906] = 1'h1;
    words[907] = 1'h0;
    words[908] = 1'h0;
    words[909] = 1'h1;
    words[910] = 1'h1;
    words[911] = 1'h1;
    words[912] = 1'h1;
    words[913] = 1'h0;
    words[914] = 1'h1;
    words[915] = 1'h0;
    words[916] = 1'h0;
    words[917] = 1'h1;
    words[918] = 1'h1;
    words[919] = 1'h1;
    words[920] = 1'h1;
    words[921] = 1'h1;
    words[922] = 1'h0;
    words[923] = 1'h0;
    words[924] = 1'h0;
    words[925] = 1'h1;
    words[926] = 1'h1;
    words[927] = 1'h0;
    words[928] = 1'h0;
    words[929] = 1'h1;
    words[930] = 1'h1;
    words[931] = 1'h0;
    words[932] = 1'h0;
    words[933] = 1'h0;
    words[934] = 1'h1;
    words[935] = 1'h0;
    words[936] = 1'h1;
    words[937] = 1'h1;
    words[938] = 1'h0;
    words[939] = 1'h1;
    words[940] = 1'h1;
    words[941] = 1'h1;
    words[942] = 1'h0;
    words[943] = 1'h0;
    words[944] = 1'h0;
    words[945] = 1'h1;
    words[946] = 1'h1;
    words[947] = 1'h1;
    words[948] = 1'h0;
    words[949] = 1'h0;
    words[950] = 1'h1;
    words[951] = 1'h1;
    words[952] = 1'h0;
    words[953] = 1'h1;
    words[954] = 1'h0;
    words[955] = 1'h1;
    words[956] = 1'h0;
    words[957] = 1'h0;
    words[958] = 1'h1;
    words[959] = 1'h1;
    words[960] = 1'h1;
    words[961] = 1'h0;
    words[962] = 1'h1;
    words[963] = 1'h0;
    words[964] = 1'h1;
    words[965] = 1'h1;
    words[966] = 1'h0;
    words[967] = 1'h0;
    words[968] = 1'h0;
    words[969] = 1'h0;
    words[970] = 1'h0;
    words[971] = 1'h1;
    words[972] = 1'h0;
    words[973] = 1'h0;
    words[974] = 1'h1;
    words[975] = 1'h1;
    words[976] = 1'h0;
    words[977] = 1'h0;
    words[978] = 1'h1;
    words[979] = 1'h0;
    words[980] = 1'h0;
    words[981] = 1'h0;
    words[982] = 1'h1;
    words[983] = 1'h0;
    words[984] = 1'h1;
    words[985] = 1'h1;
    words[986] = 1'h0;
    words[987] = 1'h0;
    words[988] = 1'h0;
    words[989] = 1'h0;
    words[990] = 1'h0;
    words[991] = 1'h0;
    words[992] = 1'h1;
    words[993] = 1'h0;
    words[994] = 1'h1;
    words[995] = 1'h0;
    words[996] = 1'h1;
    words[997] = 1'h1;
    words[998] = 1'h1;
    words[999] = 1'h1;
    words[1000] = 1'h0;
    words[1001] = 1'h0;
    words[1002] = 1'h1;
    words[1003] = 1'h0;
    words[1004] = 1'h1;
    words[1005] = 1'h1;
    words[1006] = 1'h0;
    words[1007] = 1'h1;
    words[1008] = 1'h0;
    words[1009] = 1'h1;
    words[1010] = 1'h0;
    words[1011] = 1'h1;
    words[1012] = 1'h1;
    words[1013] = 1'h0;
    words[1014] = 1'h0;
    words[1015] = 1'h0;
    words[1016] = 1'h0;
    words[1017] = 1'h1;
    words[1018] = 1'h1;
    words[1019] = 1'h0;
    words[1020] = 1'h0;
    words[1021] = 1'h1;
    words[1022] = 1'h0;
    words[1023] = 1'h1;
    words[1024] = 1'h1;
    words[1025] = 1'h0;
    words[1026] = 1'h0;
    words[1027] = 1'h0;
    words[1028] = 1'h0;
    words[1029] = 1'h0;
    words[1030] = 1'h0;
    words[1031] = 1'h0;
    words[1032] = 1'h0;
    words[1033] = 1'h0;
    words[1034] = 1'h0;
    words[1035] = 1'h1;
    words[1036] = 1'h0;
    words[1037] = 1'h0;
    words[1038] = 1'h0;
    words[1039] = 1'h0;
    words[1040] = 1'h1;
    words[1041] = 1'h1;
    words[1042] = 1'h1;
    words[1043] = 1'h0;
    words[1044] = 1'h1;
    words[1045] = 1'h1;
    words[1046] = 1'h1;
    words[1047] = 1'h0;
    words[1048] = 1'h1;
    words[1049] = 1'h1;
    words[1050] = 1'h0;
    words[1051] = 1'h0;
    words[1052] = 1'h0;
    words[1053] = 1'h0;
    words[1054] = 1'h0;
    words[1055] = 1'h1;
    words[1056] = 1'h0;
    words[1057] = 1'h0;
    words[1058] = 1'h0;
    words[1059] = 1'h1;
    words[1060] = 1'h0;
    words[1061] = 1'h1;
    words[1062] = 1'h1;
    words[1063] = 1'h1;
    words[1064] = 1'h1;
    words[1065] = 1'h0;
    words[1066] = 1'h0;
    words[1067] = 1'h0;
    words[1068] = 1'h1;
    words[1069] = 1'h1;
    words[1070] = 1'h0;
    words[1071] = 1'h0;
    words[1072] = 1'h1;
    words[1073] = 1'h0;
    words[1074] = 1'h1;
    words[1075] = 1'h1;
    words[1076] = 1'h0;
    words[1077] = 1'h0;
    words[1078] = 1'h0;
    words[1079] = 1'h0;
    words[1080] = 1'h1;
    words[1081] = 1'h0;
    words[1082] = 1'h1;
    words[1083] = 1'h1;
    words[1084] = 1'h0;
    words[1085] = 1'h1;
    words[1086] = 1'h1;
    words[1087] = 1'h1;
    words[1088] = 1'h0;
    words[1089] = 1'h0;
    words[1090] = 1'h1;
    words[1091] = 1'h0;
    words[1092] = 1'h0;
    words[1093] = 1'h1;
    words[1094] = 1'h1;
    words[1095] = 1'h0;
    words[1096] = 1'h0;
    words[1097] = 1'h1;
    words[1098] = 1'h1;
    words[1099] = 1'h0;
    words[1100] = 1'h0;
    words[1101] = 1'h0;
    words[1102] = 1'h0;
    words[1103] = 1'h0;
    words[1104] = 1'h0;
    words[1105] = 1'h0;
    words[1106] = 1'h1;
    words[1107] = 1'h0;
    words[1108] = 1'h1;
    words[1109] = 1'h1;
    words[1110] = 1'h1;
    words[1111] = 1'h0;
    words[1112] = 1'h0;
    words[1113] = 1'h0;
    words[1114] = 1'h0;
    words[1115] = 1'h1;
    words[1116] = 1'h1;
    words[1117] = 1'h0;
    words[1118] = 1'h0;
    words[1119] = 1'h1;
    words[1120] = 1'h1;
    words[1121] = 1'h0;
    words[1122] = 1'h1;
    words[1123] = 1'h1;
    words[1124] = 1'h1;
    words[1125] = 1'h0;
    words[1126] = 1'h1;
    words[1127] = 1'h0;
    words[1128] = 1'h1;
    words[1129] = 1'h1;
    words[1130] = 1'h1;
    words[1131] = 1'h1;
    words[1132] = 1'h0;
    words[1133] = 1'h1;
    words[1134] = 1'h0;
    words[1135] = 1'h1;
    words[1136] = 1'h0;
    words[1137] = 1'h0;
    words[1138] = 1'h0;
    words[1139] = 1'h0;
    words[1140] = 1'h1;
    words[1141] = 1'h0;
    words[1142] = 1'h0;
    words[1143] = 1'h1;
    words[1144] = 1'h0;
    words[1145] = 1'h1;
    words[1146] = 1'h1;
    words[1147] = 1'h1;
    words[1148] = 1'h0;
    words[1149] = 1'h1;
    words[1150] = 1'h0;
    words[1151] = 1'h0;
    words[1152] = 1'h1;
    words[1153] = 1'h0;
    words[1154] = 1'h0;
    words[1155] = 1'h1;
    words[1156] = 1'h1;
    words[1157] = 1'h1;
    words[1158] = 1'h1;
    words[1159] = 1'h1;
    words[1160] = 1'h1;
    words[1161] = 1'h1;
    words[1162] = 1'h1;
    words[1163] = 1'h1;
    words[1164] = 1'h1;
    words[1165] = 1'h1;
    words[1166] = 1'h1;
    words[1167] = 1'h1;
    words[1168] = 1'h0;
    words[1169] = 1'h1;
    words[1170] = 1'h0;
    words[1171] = 1'h0;
    words[1172] = 1'h1;
    words[1173] = 1'h0;
    words[1174] = 1'h0;
    words[1175] = 1'h0;
    words[1176] = 1'h0;
    words[1177] = 1'h1;
    words[1178] = 1'h0;
    words[1179] = 1'h0;
    words[1180] = 1'h1;
    words[1181] = 1'h0;
    words[1182] = 1'h0;
    words[1183] = 1'h0;
    words[1184] = 1'h0;
    words[1185] = 1'h0;
    words[1186] = 1'h1;
    words[1187] = 1'h0;
    words[1188] = 1'h0;
    words[1189] = 1'h1;
    words[1190] = 1'h1;
    words[1191] = 1'h1;
    words[1192] = 1'h1;
    words[1193] = 1'h1;
    words[1194] = 1'h0;
    words[1195] = 1'h1;
    words[1196] = 1'h0;
    words[1197] = 1'h1;
    words[1198] = 1'h0;
    words[1199] = 1'h0;
    words[1200] = 1'h0;
    words[1201] = 1'h0;
    words[1202] = 1'h1;
    words[1203] = 1'h1;
    words[1204] = 1'h1;
    words[1205] = 1'h1;
    words[1206] = 1'h1;
    words[1207] = 1'h1;
    words[1208] = 1'h1;
    words[1209] = 1'h0;
    words[1210] = 1'h0;
    words[1211] = 1'h0;
    words[1212] = 1'h1;
    words[1213] = 1'h0;
    words[1214] = 1'h0;
    words[1215] = 1'h0;
    words[1216] = 1'h1;
    words[1217] = 1'h1;
    words[1218] = 1'h1;
    words[1219] = 1'h0;
    words[1220] = 1'h1;
    words[1221] = 1'h1;
    words[1222] = 1'h1;
    words[1223] = 1'h0;
    words[1224] = 1'h0;
    words[1225] = 1'h0;
    words[1226] = 1'h0;
    words[1227] = 1'h1;
    words[1228] = 1'h0;
    words[1229] = 1'h0;
    words[1230] = 1'h1;
    words[1231] = 1'h0;
    words[1232] = 1'h0;
    words[1233] = 1'h1;
    words[1234] = 1'h1;
    words[1235] = 1'h0;
    words[1236] = 1'h0;
    words[1237] = 1'h0;
    words[1238] = 1'h1;
    words[1239] = 1'h1;
    words[1240] = 1'h0;
    words[1241] = 1'h0;
    words[1242] = 1'h1;
    words[1243] = 1'h0;
    words[1244] = 1'h1;
    words[1245] = 1'h1;
    words[1246] = 1'h1;
    words[1247] = 1'h1;
    words[1248] = 1'h1;
    words[1249] = 1'h1;
    words[1250] = 1'h0;
    words[1251] = 1'h0;
    words[1252] = 1'h0;
    words[1253] = 1'h1;
    words[1254] = 1'h1;
    words[1255] = 1'h0;
    words[1256] = 1'h1;
    words[1257] = 1'h0;
    words[1258] = 1'h1;
    words[1259] = 1'h0;
    words[1260] = 1'h1;
    words[1261] = 1'h0;
    words[1262] = 1'h0;
    words[1263] = 1'h1;
    words[1264] = 1'h0;
    words[1265] = 1'h0;
    words[1266] = 1'h1;
    words[1267] = 1'h0;
    words[1268] = 1'h0;
    words[1269] = 1'h0;
    words[1270] = 1'h0;
    words[1271] = 1'h0;
    words[1272] = 1'h0;
    words[1273] = 1'h0;
    words[1274] = 1'h0;
    words[1275] = 1'h0;
    words[1276] = 1'h0;
    words[1277] = 1'h1;
    words[1278] = 1'h0;
    words[1279] = 1'h0;
    words[1280] = 1'h0;
    words[1281] = 1'h1;
    words[1282] = 1'h0;
    words[1283] = 1'h1;
    words[1284] = 1'h0;
    words[1285] = 1'h0;
    words[1286] = 1'h1;
    words[1287] = 1'h0;
    words[1288] = 1'h0;
    words[1289] = 1'h0;
    words[1290] = 1'h0;
    words[1291] = 1'h0;
    words[1292] = 1'h0;
    words[1293] = 1'h0;
    words[1294] = 1'h0;
    words[1295] = 1'h1;
    words[1296] = 1'h0;
    words[1297] = 1'h0;
    words[1298] = 1'h0;
    words[1299] = 1'h0;
    words[1300] = 1'h0;
    words[1301] = 1'h0;
    words[1302] = 1'h0;
    words[1303] = 1'h0;
    words[1304] = 1'h0;
    words[1305] = 1'h0;
    words[1306] = 1'h0;
    words[1307] = 1'h0;
    words[1308] = 1'h0;
    words[1309] = 1'h0;
    words[1310] = 1'h0;
    words[1311] = 1'h1;
    words[1312] = 1'h0;
    words[1313] = 1'h0;
    words[1314] = 1'h1;
    words[1315] = 1'h1;
    words[1316] = 1'h0;
    words[1317] = 1'h0;
    words[1318] = 1'h1;
    words[1319] = 1'h0;
    words[1320] = 1'h0;
    words[1321] = 1'h1;
    words[1322] = 1'h1;
    words[1323] = 1'h1;
    words[1324] = 1'h0;
    words[1325] = 1'h0;
    words[1326] = 1'h1;
    words[1327] = 1'h0;
    words[1328] = 1'h1;
    words[1329] = 1'h0;
    words[1330] = 1'h0;
    words[1331] = 1'h1;
    words[1332] = 1'h0;
    words[1333] = 1'h0;
    words[1334] = 1'h1;
    words[1335] = 1'h0;
    words[1336] = 1'h1;
    words[1337] = 1'h1;
    words[1338] = 1'h1;
    words[1339] = 1'h1;
    words[1340] = 1'h0;
    words[1341] = 1'h0;
    words[1342] = 1'h0;
    words[1343] = 1'h0;
    words[1344] = 1'h0;
    words[1345] = 1'h0;
    words[1346] = 1'h0;
    words[1347] = 1'h1;
    words[1348] = 1'h0;
    words[1349] = 1'h1;
    words[1350] = 1'h0;
    words[1351] = 1'h1;
    words[1352] = 1'h0;
    words[1353] = 1'h1;
    words[1354] = 1'h1;
    words[1355] = 1'h1;
    words[1356] = 1'h1;
    words[1357] = 1'h0;
    words[1358] = 1'h0;
    words[1359] = 1'h1;
    words[1360] = 1'h1;
    words[1361] = 1'h0;
    words[1362] = 1'h1;
    words[1363] = 1'h0;
    words[1364] = 1'h0;
    words[1365] = 1'h0;
    words[1366] = 1'h1;
    words[1367] = 1'h1;
    words[1368] = 1'h0;
    words[1369] = 1'h0;
    words[1370] = 1'h1;
    words[1371] = 1'h0;
    words[1372] = 1'h1;
    words[1373] = 1'h0;
    words[1374] = 1'h1;
    words[1375] = 1'h0;
    words[1376] = 1'h1;
    words[1377] = 1'h1;
    words[1378] = 1'h1;
    words[1379] = 1'h0;
    words[1380] = 1'h0;
    words[1381] = 1'h0;
    words[1382] = 1'h0;
    words[1383] = 1'h0;
    words[1384] = 1'h0;
    words[1385] = 1'h0;
    words[1386] = 1'h1;
    words[1387] = 1'h0;
    words[1388] = 1'h0;
    words[1389] = 1'h0;
    words[1390] = 1'h0;
    words[1391] = 1'h0;
    words[1392] = 1'h0;
    words[1393] = 1'h0;
    words[1394] = 1'h0;
    words[1395] = 1'h0;
    words[1396] = 1'h0;
    words[1397] = 1'h0;
    words[1398] = 1'h0;
    words[1399] = 1'h0;
    words[1400] = 1'h0;
    words[1401] = 1'h0;
    words[1402] = 1'h0;
    words[1403] = 1'h0;
    words[1404] = 1'h0;
    words[1405] = 1'h1;
    words[1406] = 1'h0;
    words[1407] = 1'h0;
    words[1408] = 1'h0;
    words[1409] = 1'h0;
    words[1410] = 1'h0;
    words[1411] = 1'h0;
    words[1412] = 1'h0;
    words[1413] = 1'h0;
    words[1414] = 1'h0;
    words[1415] = 1'h0;
    words[1416] = 1'h0;
    words[1417] = 1'h0;
    words[1418] = 1'h0;
    words[1419] = 1'h0;
    words[1420] = 1'h0;
    words[1421] = 1'h0;
    words[1422] = 1'h0;
    words[1423] = 1'h0;
    words[1424] = 1'h0;
    words[1425] = 1'h0;
    words[1426] = 1'h0;
    words[1427] = 1'h0;
    words[1428] = 1'h0;
    words[1429] = 1'h0;
    words[1430] = 1'h0;
    words[1431] = 1'h0;
    words[1432] = 1'h0;
    words[1433] = 1'h0;
    words[1434] = 1'h0;
    words[1435] = 1'h0;
    words[1436] = 1'h0;
    words[1437] = 1'h0;
    words[1438] = 1'h0;
    words[1439] = 1'h0;
    words[1440] = 1'h0;
    words[1441] = 1'h0;
    words[1442] = 1'h0;
    words[1443] = 1'h0;
    words[1444] = 1'h0;
    words[1445] = 1'h0;
    words[1446] = 1'h0;
    words[1447] = 1'h0;
    words[1448] = 1'h0;
    words[1449] = 1'h0;
    words[1450] = 1'h0;
    words[1451] = 1'h0;
    words[1452] = 1'h0;
    words[1453] = 1'h0;
    words[1454] = 1'h0;
    words[1455] = 1'h0;
    words[1456] = 1'h0;
    words[1457] = 1'h0;
    words[1458] = 1'h0;
    words[1459] = 1'h0;
    words[1460] = 1'h0;
    words[1461] = 1'h0;
    words[1462] = 1'h0;
    words[1463] = 1'h0;
    words[1464] = 1'h0;
    words[1465] = 1'h0;
    words[1466] = 1'h0;
    words[1467] = 1'h0;
    words[1468] = 1'h0;
    words[1469] = 1'h0;
    words[1470] = 1'h0;
    words[1471] = 1'h0;
    words[1472] = 1'h0;
    words[1473] = 1'h0;
    words[1474] = 1'h0;
    words[1475] = 1'h0;
    words[1476] = 1'h0;
    words[1477] = 1'h0;
    words[1478] = 1'h0;
    words[1479] = 1'h0;
    words[1480] = 1'h0;
    words[1481] = 1'h0;
    words[1482] = 1'h0;
    words[1483] = 1'h0;
    words[1484] = 1'h0;
    words[1485] = 1'h0;
    words[1486] = 1'h0;
    words[1487] = 1'h0;
    words[1488] = 1'h0;
    words[1489] = 1'h0;
    words[1490] = 1'h0;
    words[1491] = 1'h0;
    words[1492] = 1'h0;
    words[1493] = 1'h0;
    words[1494] = 1'h0;
    words[1495] = 1'h0;
    words[1496] = 1'h0;
    words[1497] = 1'h0;
    words[1498] = 1'h0;
    words[1499] = 1'h0;
    words[1500] = 1'h0;
    words[1501] = 1'h0;
    words[1502] = 1'h0;
    words[1503] = 1'h0;
    words[1504] = 1'h0;
    words[1505] = 1'h0;
    words[1506] = 1'h0;
    words[1507] = 1'h0;
    words[1508] = 1'h0;
    words[1509] = 1'h0;
    words[1510] = 1'h0;
    words[1511] = 1'h0;
    words[1512] = 1'h0;
    words[1513] = 1'h0;
    words[1514] = 1'h0;
    words[1515] = 1'h0;
    words[1516] = 1'h0;
    words[1517] = 1'h0;
    words[1518] = 1'h0;
    words[1519] = 1'h0;
    words[1520] = 1'h0;
    words[1521] = 1'h0;
    words[1522] = 1'h0;
    words[1523] = 1'h0;
    words[1524] = 1'h0;
    words[1525] = 1'h0;
    words[1526] = 1'h0;
    words[1527] = 1'h0;
    words[1528] = 1'h0;
    words[1529] = 1'h0;
    words[1530] = 1'h0;
    words[1531] = 1'h0;
    words[1532] = 1'h0;
    words[1533] = 1'h0;
    words[1534] = 1'h0;
    words[1535] = 1'h1;
  end
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_ownership_rom (
  input  wire clk,
  input  wire [5:0] read_address,
  input  wire read_enable,
  output reg  [4:0] read_data
);
  (* no_rw_check *) reg [4:0] words [0:63];
  initial begin
    words[0] = 5'h01;
    words[1] = 5'h09;
    words[2] = 5'h11;
    words[3] = 5'h00;
    words[4] = 5'h01;
    words[5] = 5'h09;
    words[6] = 5'h11;
    words[7] = 5'h00;
    words[8] = 5'h01;
    words[9] = 5'h09;
    words[10] = 5'h11;
    words[11] = 5'h00;
    words[12] = 5'h01;
    words[13] = 5'h09;
    words[14] = 5'h11;
    words[15] = 5'h00;
    words[16] = 5'h01;
    words[17] = 5'h09;
    words[18] = 5'h11;
    words[19] = 5'h00;
    words[20] = 5'h01;
    words[21] = 5'h09;
    words[22] = 5'h11;
    words[23] = 5'h00;
    words[24] = 5'h01;
    words[25] = 5'h09;
    words[26] = 5'h11;
    words[27] = 5'h00;
    words[28] = 5'h01;
    words[29] = 5'h09;
    words[30] = 5'h11;
    words[31] = 5'h00;
    words[32] = 5'h01;
    words[33] = 5'h09;
    words[34] = 5'h11;
    words[35] = 5'h00;
    words[36] = 5'h01;
    words[37] = 5'h09;
    words[38] = 5'h11;
    words[39] = 5'h00;
    words[40] = 5'h00;
    words[41] = 5'h00;
    words[42] = 5'h00;
    words[43] = 5'h00;
    words[44] = 5'h00;
    words[45] = 5'h00;
    words[46] = 5'h00;
    words[47] = 5'h00;
    words[48] = 5'h00;
    words[49] = 5'h00;
    words[50] = 5'h00;
    words[51] = 5'h00;
    words[52] = 5'h00;
    words[53] = 5'h00;
    words[54] = 5'h00;
    words[55] = 5'h00;
    words[56] = 5'h00;
    words[57] = 5'h00;
    words[58] = 5'h00;
    words[59] = 5'h00;
    words[60] = 5'h00;
    words[61] = 5'h00;
    words[62] = 5'h00;
    words[63] = 5'h00;
  end
  always @(posedge clk) begin
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_frame_buffers_outgoing (
  input  wire clk,
  input  wire [2:0] write_address,
  input  wire [31:0] write_data,
  input  wire write_enable,
  input  wire [2:0] read_address,
  input  wire read_enable,
  output reg  [31:0] read_data
);
  (* no_rw_check *) reg [31:0] words [0:7];
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_frame_buffers_incoming (
  input  wire clk,
  input  wire [4:0] write_address,
  input  wire [31:0] write_data,
  input  wire [31:0] write_enable,
  input  wire [4:0] read_address,
  input  wire read_enable,
  output reg  [31:0] read_data
);
  (* no_rw_check *) reg [31:0] words [0:31];
  always @(posedge clk) begin
    if (write_enable[0]) words[write_address][0:0] <= write_data[0:0];
    if (write_enable[1]) words[write_address][1:1] <= write_data[1:1];
    if (write_enable[2]) words[write_address][2:2] <= write_data[2:2];
    if (write_enable[3]) words[write_address][3:3] <= write_data[3:3];
    if (write_enable[4]) words[write_address][4:4] <= write_data[4:4];
    if (write_enable[5]) words[write_address][5:5] <= write_data[5:5];
    if (write_enable[6]) words[write_address][6:6] <= write_data[6:6];
    if (write_enable[7]) words[write_address][7:7] <= write_data[7:7];
    if (write_enable[8]) words[write_address][8:8] <= write_data[8:8];
    if (write_enable[9]) words[write_address][9:9] <= write_data[9:9];
    if (write_enable[10]) words[write_address][10:10] <= write_data[10:10];
    if (write_enable[11]) words[write_address][11:11] <= write_data[11:11];
    if (write_enable[12]) words[write_address][12:12] <= write_data[12:12];
    if (write_enable[13]) words[write_address][13:13] <= write_data[13:13];
    if (write_enable[14]) words[write_address][14:14] <= write_data[14:14];
    if (write_enable[15]) words[write_address][15:15] <= write_data[15:15];
    if (write_enable[16]) words[write_address][16:16] <= write_data[16:16];
    if (write_enable[17]) words[write_address][17:17] <= write_data[17:17];
    if (write_enable[18]) words[write_address][18:18] <= write_data[18:18];
    if (write_enable[19]) words[write_address][19:19] <= write_data[19:19];
    if (write_enable[20]) words[write_address][20:20] <= write_data[20:20];
    if (write_enable[21]) words[write_address][21:21] <= write_data[21:21];
    if (write_enable[22]) words[write_address][22:22] <= write_data[22:22];
    if (write_enable[23]) words[write_address][23:23] <= write_data[23:23];
    if (write_enable[24]) words[write_address][24:24] <= write_data[24:24];
    if (write_enable[25]) words[write_address][25:25] <= write_data[25:25];
    if (write_enable[26]) words[write_address][26:26] <= write_data[26:26];
    if (write_enable[27]) words[write_address][27:27] <= write_data[27:27];
    if (write_enable[28]) words[write_address][28:28] <= write_data[28:28];
    if (write_enable[29]) words[write_address][29:29] <= write_data[29:29];
    if (write_enable[30]) words[write_address][30:30] <= write_data[30:30];
    if (write_enable[31]) words[write_address][31:31] <= write_data[31:31];
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_directory_rom (
  input  wire clk,
  input  wire [3:0] read_address,
  input  wire read_enable,
  output reg  [3:0] read_data
);
  (* no_rw_check *) reg [3:0] words [0:15];
  initial begin
    words[0] = 4'h0;
    words[1] = 4'h0;
    words[2] = 4'h0;
    words[3] = 4'h0;
    words[4] = 4'h0;
    words[5] = 4'h1;
    words[6] = 4'h2;
    words[7] = 4'h2;
    words[8] = 4'h4;
    words[9] = 4'h4;
    words[10] = 4'h0;
    words[11] = 4'h0;
    words[12] = 4'h0;
    words[13] = 4'h0;
    words[14] = 4'h0;
    words[15] = 4'h0;
  end
  always @(posedge clk) begin
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_mailboxes_controls (
  input  wire clk,
  input  wire [3:0] write_address,
  input  wire [15:0] write_data,
  input  wire write_enable,
  input  wire [3:0] read_address,
  input  wire read_enable,
  output reg  [15:0] read_data
);
  (* no_rw_check *) reg [15:0] words [0:15];
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule

module casca_node_mailboxes_ram (
  input  wire clk,
  input  wire [7:0] write_address,
  input  wire [31:0] write_data,
  input  wire write_enable,
  input  wire [7:0] read_address,
  input  wire read_enable,
  output reg  [31:0] read_data
);
  (* no_rw_check *) reg [31:0] words [0:159];
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule
