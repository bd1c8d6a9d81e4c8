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
  wire       [31:0]   core_read_data;
  wire                core_ready;
  wire                firmware_write;
  wire       [9:0]    firmware_address;
  wire       [2:0]    registers_address;
  wire                registers_read;
  wire                registers_write;
  wire       [2:0]    registers_write_data;
  wire                bus_side_normal;
  wire       [5:0]    bus_side_frame_address;
  wire                bus_side_frame_read;
  wire                bus_side_frame_write;
  wire                mailboxes_core_read;
  wire                mailboxes_core_write;
  wire       [5:0]    mailboxes_core_address;
  wire       [4:0]    host_firmware_irqs;
  wire       [27:0]   uart_data;
  wire                watchdog_restart;
  wire                core_read;
  wire                core_write;
  wire       [31:0]   core_write_data;
  wire       [3:0]    core_write_mask;
  wire                core_fault;
  wire                core_sleeping;
  wire       [18:0]   core_address;
  wire       [11:0]   core_pc;
  wire       [31:0]   firmware_read_data;
  wire       [31:0]   registers_read_data;
  wire                registers_irq;
  wire                registers_alive;
  wire       [2:0]    registers_node_state;
  wire                registers_powered_up;
  wire                registers_correct;
  wire                registers_send;
  wire                registers_follow;
  wire                registers_cold_start;
  wire                registers_notify;
  wire                registers_uart;
  wire       [31:0]   bus_side_frame_read_data;
  wire       [31:0]   bus_side_sources;
  wire                bus_side_followed;
  wire       [29:0]   bus_side_global_time;
  wire                bus_side_synced;
  wire                bus_side_macrotick_starts;
  wire                bus_side_slot_starts;
  wire                bus_side_slot_pulse;
  wire                bus_side_round_pulse;
  wire                bus_side_can_tx;
  wire       [31:0]   bus_side_starts_0;
  wire       [31:0]   bus_side_latest_frames_0;
  wire                mailboxes_host_served;
  wire       [31:0]   mailboxes_host_read_data;
  wire                mailboxes_core_waits;
  wire       [31:0]   mailboxes_core_read_data;
  wire                mailboxes_notifies;
  wire       [31:0]   host_wb_dat_r;
  wire                host_wb_ack;
  wire                host_irq;
  wire                host_mailbox_request;
  wire       [5:0]    host_mailbox_address;
  wire                uart_tx_1;
  reg                 firmware_answers;
  wire       [16:0]   word;
  wire                tmp_to_firmware;
  wire                tmp_to_firmware_1;
  wire                tmp_to_registers;
  wire                to_firmware;
  wire                to_mailboxes;
  wire                to_registers;
  wire                to_frames;
  wire       [48:0]   unused;

  casca_node_watchdog watchdog (
    .clk         (clk                 ), //i
    .rst         (rst                 ), //i
    .fault       (core_fault          ), //i
    .slot_starts (bus_side_slot_starts), //i
    .alive       (registers_alive     ), //i
    .restart     (watchdog_restart    )  //o
  );
  casca_node_core core (
    .clk        (clk                  ), //i
    .rst        (core_rst             ), //i
    .read       (core_read            ), //o
    .write      (core_write           ), //o
    .write_data (core_write_data[31:0]), //o
    .write_mask (core_write_mask[3:0] ), //o
    .read_data  (core_read_data[31:0] ), //i
    .ready      (core_ready           ), //i
    .irq        (registers_irq        ), //i
    .fault      (core_fault           ), //o
    .sleeping   (core_sleeping        ), //o
    .address    (core_address[18:0]   ), //o
    .pc         (core_pc[11:0]        )  //o
  );
  casca_node_program_memory firmware (
    .clk        (clk                     ), //i
    .rst        (rst                     ), //i
    .read       (core_read               ), //i
    .write      (firmware_write          ), //i
    .write_data (core_write_data[31:0]   ), //i
    .write_mask (core_write_mask[3:0]    ), //i
    .read_data  (firmware_read_data[31:0]), //o
    .address    (firmware_address[9:0]   )  //i
  );
  casca_node_core_registers_1 registers (
    .clk             (clk                           ), //i
    .rst             (rst                           ), //i
    .address         (registers_address[2:0]        ), //i
    .read            (registers_read                ), //i
    .write           (registers_write               ), //i
    .write_data      (registers_write_data[2:0]     ), //i
    .read_data       (registers_read_data[31:0]     ), //o
    .restart         (watchdog_restart              ), //i
    .node_id         (node_id[4:0]                  ), //i
    .followed        (bus_side_followed             ), //i
    .global_time     (bus_side_global_time[29:0]    ), //i
    .sources         (bus_side_sources[31:0]        ), //i
    .irq             (registers_irq                 ), //o
    .alive           (registers_alive               ), //o
    .node_state      (registers_node_state[2:0]     ), //o
    .powered_up      (registers_powered_up          ), //o
    .correct         (registers_correct             ), //o
    .send            (registers_send                ), //o
    .follow          (registers_follow              ), //o
    .cold_start      (registers_cold_start          ), //o
    .notify          (registers_notify              ), //o
    .uart            (registers_uart                ), //o
    .starts_0        (bus_side_starts_0[31:0]       ), //i
    .latest_frames_0 (bus_side_latest_frames_0[31:0])  //i
  );
  casca_node_bus_side bus_side (
    .clk              (clk                           ), //i
    .rst              (rst                           ), //i
    .node_id          (node_id[4:0]                  ), //i
    .normal           (bus_side_normal               ), //i
    .restart          (watchdog_restart              ), //i
    .correct          (registers_correct             ), //i
    .send             (registers_send                ), //i
    .follow           (registers_follow              ), //i
    .cold_start       (registers_cold_start          ), //i
    .write_data       (core_write_data[31:0]         ), //i
    .frame_address    (bus_side_frame_address[5:0]   ), //i
    .frame_read       (bus_side_frame_read           ), //i
    .frame_write      (bus_side_frame_write          ), //i
    .frame_read_data  (bus_side_frame_read_data[31:0]), //o
    .sources          (bus_side_sources[31:0]        ), //o
    .followed         (bus_side_followed             ), //o
    .global_time      (bus_side_global_time[29:0]    ), //o
    .synced           (bus_side_synced               ), //o
    .macrotick_starts (bus_side_macrotick_starts     ), //o
    .slot_starts      (bus_side_slot_starts          ), //o
    .slot_pulse       (bus_side_slot_pulse           ), //o
    .round_pulse      (bus_side_round_pulse          ), //o
    .can_rx           (can_rx                        ), //i
    .can_tx           (bus_side_can_tx               ), //o
    .starts_0         (bus_side_starts_0[31:0]       ), //o
    .latest_frames_0  (bus_side_latest_frames_0[31:0])  //o
  );
  casca_node_mailboxes mailboxes (
    .clk             (clk                           ), //i
    .rst             (rst                           ), //i
    .node_id         (node_id[4:0]                  ), //i
    .powered_up      (registers_powered_up          ), //i
    .host_request    (host_mailbox_request          ), //i
    .host_writes     (wb_we                         ), //i
    .host_write_data (wb_dat_w[31:0]                ), //i
    .host_served     (mailboxes_host_served         ), //o
    .host_read_data  (mailboxes_host_read_data[31:0]), //o
    .core_read       (mailboxes_core_read           ), //i
    .core_write      (mailboxes_core_write          ), //i
    .core_write_data (core_write_data[31:0]         ), //i
    .core_waits      (mailboxes_core_waits          ), //o
    .core_read_data  (mailboxes_core_read_data[31:0]), //o
    .notifies        (mailboxes_notifies            ), //o
    .host_address    (host_mailbox_address[5:0]     ), //i
    .core_address    (mailboxes_core_address[5:0]   )  //i
  );
  casca_node_host_port host (
    .clk               (clk                           ), //i
    .rst               (rst                           ), //i
    .wb_cyc            (wb_cyc                        ), //i
    .wb_stb            (wb_stb                        ), //i
    .wb_we             (wb_we                         ), //i
    .wb_adr            (wb_adr[15:0]                  ), //i
    .wb_dat_w          (wb_dat_w[31:0]                ), //i
    .wb_dat_r          (host_wb_dat_r[31:0]           ), //o
    .wb_ack            (host_wb_ack                   ), //o
    .irq               (host_irq                      ), //o
    .mailbox_request   (host_mailbox_request          ), //o
    .mailbox_served    (mailboxes_host_served         ), //i
    .mailbox_read_data (mailboxes_host_read_data[31:0]), //i
    .mailbox_notifies  (mailboxes_notifies            ), //i
    .node_id           (node_id[4:0]                  ), //i
    .node_state        (registers_node_state[2:0]     ), //i
    .synced            (bus_side_synced               ), //i
    .global_time       (bus_side_global_time[29:0]    ), //i
    .macrotick_starts  (bus_side_macrotick_starts     ), //i
    .round_pulse       (bus_side_round_pulse          ), //i
    .firmware_irqs     (host_firmware_irqs[4:0]       ), //i
    .mailbox_address   (host_mailbox_address[5:0]     )  //o
  );
  casca_node_uart uart (
    .clk   (clk            ), //i
    .rst   (rst            ), //i
    .write (registers_uart ), //i
    .data  (uart_data[27:0]), //i
    .tx    (uart_tx_1      )  //o
  );
  assign core_rst = (rst || watchdog_restart);
  assign word = core_address[18 : 2];
  assign tmp_to_firmware = core_address[18];
  assign tmp_to_firmware_1 = core_address[17];
  assign tmp_to_registers = core_address[10];
  assign to_firmware = (! (tmp_to_firmware || tmp_to_firmware_1));
  assign to_mailboxes = (tmp_to_firmware_1 && (! tmp_to_firmware));
  assign to_registers = (tmp_to_firmware && tmp_to_registers);
  assign to_frames = (tmp_to_firmware && (! tmp_to_registers));
  assign firmware_address = core_address[11 : 2];
  assign firmware_write = (core_write && to_firmware);
  assign registers_address = core_address[4 : 2];
  assign registers_read = (core_read && to_registers);
  assign registers_write = (core_write && to_registers);
  assign registers_write_data = core_write_data[2 : 0];
  assign bus_side_frame_address = core_address[7 : 2];
  assign bus_side_frame_read = (core_read && to_frames);
  assign bus_side_frame_write = (core_write && to_frames);
  assign mailboxes_core_address = core_address[7 : 2];
  assign mailboxes_core_read = (core_read && to_mailboxes);
  assign mailboxes_core_write = (core_write && to_mailboxes);
  assign core_read_data = ((((firmware_read_data & {32{firmware_answers}}) | registers_read_data) | bus_side_frame_read_data) | mailboxes_core_read_data);
  assign core_ready = (! mailboxes_core_waits);
  assign can_tx = bus_side_can_tx;
  assign synced = bus_side_synced;
  assign slot_pulse = bus_side_slot_pulse;
  assign round_pulse = bus_side_round_pulse;
  assign bus_side_normal = (registers_node_state == 3'b100);
  assign wb_dat_r = host_wb_dat_r;
  assign wb_ack = host_wb_ack;
  assign irq = host_irq;
  assign host_firmware_irqs = ((core_write_data[4 : 0] & 5'h18) & {5{registers_notify}});
  assign uart_data = core_write_data[27 : 0];
  assign uart_tx = uart_tx_1;
  assign unused = {{{core_address,word},core_sleeping},core_pc};
  always @(posedge clk) begin
    if(rst) begin
      firmware_answers <= 1'b0;
    end else begin
      firmware_answers <= (core_read && to_firmware);
    end
  end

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

module casca_node_host_port (
  input  wire          clk,
  input  wire          rst,
  input  wire          wb_cyc,
  input  wire          wb_stb,
  input  wire          wb_we,
  input  wire [15:0]   wb_adr,
  input  wire [31:0]   wb_dat_w,
  output wire [31:0]   wb_dat_r,
  output reg           wb_ack,
  output reg           irq,
  output wire          mailbox_request,
  input  wire          mailbox_served,
  input  wire [31:0]   mailbox_read_data,
  input  wire          mailbox_notifies,
  input  wire [4:0]    node_id,
  input  wire [2:0]    node_state,
  input  wire          synced,
  input  wire [29:0]   global_time,
  input  wire          macrotick_starts,
  input  wire          round_pulse,
  input  wire [4:0]    firmware_irqs,
  output wire [5:0]    mailbox_address
);

  wire       [31:0]   tmp_register_data;
  wire       [31:0]   tmp_register_data_1;
  wire       [4:0]    tmp_pending;
  wire       [4:0]    tmp_pending_1;
  wire       [4:0]    tmp_pending_2;
  reg        [31:0]   register_data;
  reg        [4:0]    pending;
  reg        [4:0]    enabled;
  reg        [29:0]   alarm;
  reg                 alarm_set;
  reg                 alarm_every_round;
  wire                request;
  wire       [15:0]   offset;
  wire                in_memory;
  wire       [15:0]   tmp_mailbox_address;
  wire       [29:0]   differs;
  wire       [63:0]   unused;

  assign tmp_register_data = ({31'h0,synced} <<< 3);
  assign tmp_register_data_1 = ({27'h0,node_id} <<< 8);
  assign tmp_pending = ({4'b0000,round_pulse} <<< 0);
  assign tmp_pending_1 = ({4'b0000,((((alarm_set && synced) && macrotick_starts) && (differs[23 : 0] == 24'h0)) && ((differs[29 : 24] == 6'h0) || alarm_every_round))} <<< 1);
  assign tmp_pending_2 = ({4'b0000,mailbox_notifies} <<< 2);
  assign offset = (wb_adr - 16'h4000);
  assign in_memory = (offset < 16'h0090);
  assign request = ((wb_cyc && wb_stb) && (! wb_ack));
  assign mailbox_request = (request && in_memory);
  assign tmp_mailbox_address = (offset >>> 2);
  assign mailbox_address = tmp_mailbox_address[5 : 0];
  assign wb_dat_r = (register_data | mailbox_read_data);
  assign differs = (global_time ^ alarm);
  assign unused = {{wb_adr,wb_dat_w},tmp_mailbox_address};
  always @(posedge clk) begin
    if(rst) begin
      wb_ack <= 1'b0;
      irq <= 1'b0;
      register_data <= 32'h0;
      pending <= 5'h0;
      enabled <= 5'h0;
      alarm <= 30'h0;
      alarm_set <= 1'b0;
      alarm_every_round <= 1'b0;
    end else begin
      wb_ack <= (mailbox_served || (request && (! in_memory)));
      register_data <= (((((32'h00001771 & {32{(wb_adr[15 : 2] == 14'h0)}}) | ((({29'h0,node_state} | tmp_register_data) | tmp_register_data_1) & {32{(wb_adr[15 : 2] == 14'h0001)}})) | ({2'b00,global_time} & {32{(wb_adr[15 : 2] == 14'h0002)}})) | ({27'h0,pending} & {32{(wb_adr[15 : 2] == 14'h0004)}})) | ({27'h0,enabled} & {32{(wb_adr[15 : 2] == 14'h0005)}}));
      if(((request && wb_we) && (wb_adr[15 : 2] == 14'h0005))) begin
        enabled <= wb_dat_w[4 : 0];
      end
      if(((request && wb_we) && (wb_adr[15 : 2] == 14'h0003))) begin
        alarm <= (wb_dat_w[29 : 0] & 30'h0f0c01ff);
        alarm_every_round <= wb_dat_w[30];
        alarm_set <= 1'b1;
      end
      pending <= (((((pending & (~ (wb_dat_w[4 : 0] & {5{((request && wb_we) && (wb_adr[15 : 2] == 14'h0004))}}))) | tmp_pending) | tmp_pending_1) | tmp_pending_2) | firmware_irqs);
      irq <= (|(pending & enabled));
    end
  end

endmodule

module casca_node_mailboxes (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          powered_up,
  input  wire          host_request,
  input  wire          host_writes,
  input  wire [31:0]   host_write_data,
  output wire          host_served,
  output wire [31:0]   host_read_data,
  input  wire          core_read,
  input  wire          core_write,
  input  wire [31:0]   core_write_data,
  output reg           core_waits,
  output wire [31:0]   core_read_data,
  output reg           notifies,
  input  wire [5:0]    host_address,
  input  wire [5:0]    core_address
);
  localparam MailboxesStep_CLEAR = 3'd0;
  localparam MailboxesStep_IDLE = 3'd1;
  localparam MailboxesStep_LOOK_UP = 3'd2;
  localparam MailboxesStep_FETCH = 3'd3;
  localparam MailboxesStep_DECIDE = 3'd4;
  localparam MailboxesStep_ACCESS_1 = 3'd5;

  wire       [3:0]    controls_write_address;
  wire       [7:0]    controls_write_data;
  wire                controls_write_enable;
  wire                controls_read_enable;
  wire                ram_write_enable;
  wire                ram_read_enable;
  wire                directory_ours;
  wire                directory_queued;
  wire       [3:0]    directory_first;
  wire       [7:0]    controls_read_data;
  wire       [31:0]   ram_read_data;
  wire       [1:0]    tmp_changed_1;
  wire       [1:0]    tmp_changed_2;
  wire       [1:0]    tmp_changed_3;
  wire       [4:0]    tmp_status;
  wire       [4:0]    tmp_status_1;
  wire       [4:0]    tmp_status_2;
  wire       [4:0]    tmp_status_3;
  wire       [4:0]    tmp_status_4;
  reg        [2:0]    step;
  reg                 for_host;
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
  wire       [7:0]    control;
  wire       [1:0]    reader_bank;
  wire       [1:0]    writer_bank;
  wire                waiting;
  wire                ever;
  wire                notifying;
  wire                disputed;
  wire                full;
  wire                tmp_for_host;
  wire                live;
  wire                commands;
  wire                commits;
  wire                takes;
  wire                tmp_notifies;
  wire       [1:0]    tmp_changed;
  wire       [7:0]    changed;
  wire       [7:0]    place;
  wire       [31:0]   tmp_host_read_data;
  wire       [4:0]    status;
  wire                tmp_word_for_core;
  wire       [7:0]    unused;

  assign tmp_changed_1 = (reader_bank + 2'b10);
  assign tmp_changed_2 = (writer_bank + 2'b01);
  assign tmp_changed_3 = (reader_bank + 2'b01);
  assign tmp_status = ({4'b0000,waiting} <<< 0);
  assign tmp_status_1 = ({4'b0000,ever} <<< 1);
  assign tmp_status_2 = ({4'b0000,directory_ours} <<< 2);
  assign tmp_status_3 = ({4'b0000,full} <<< 3);
  assign tmp_status_4 = ({4'b0000,disputed} <<< 4);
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
    .write_data    (controls_write_data[7:0]   ), //i
    .write_enable  (controls_write_enable      ), //i
    .read_address  (directory_first[3:0]       ), //i
    .read_enable   (controls_read_enable       ), //i
    .read_data     (controls_read_data[7:0]    )  //o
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
  assign is_health = (granule < 4'b0100);
  assign is_control = (((address[1 : 0] == 2'b00) && (directory_first == granule)) && (! is_health));
  assign tmp_for_host = (host_request && (! (core_waits && for_host)));
  assign live = (((step == MailboxesStep_ACCESS_1) && (! abandoned)) && (host_request || (! for_host)));
  assign commands = ((live && writes) && is_control);
  assign commits = ((write_data[0] && is_writer) && (! full));
  assign takes = ((write_data[0] && (! is_writer)) && waiting);
  assign tmp_notifies = ((write_data[3] && is_writer) && (! for_host));
  assign tmp_changed = (~ (reader_bank ^ writer_bank));
  assign changed = {{{{{((disputed || tmp_notifies) && (! commits)),((notifying || (write_data[1] && for_host)) && (! (write_data[2] && for_host)))},(ever || commits)},(commits || (takes ? (directory_queued && (tmp_changed_1 != writer_bank)) : waiting))},(commits ? (directory_queued ? tmp_changed_2 : tmp_changed) : writer_bank)},(takes ? (directory_queued ? tmp_changed_3 : tmp_changed) : reader_bank)};
  assign place = {{granule,bank},address[1 : 0]};
  assign status = ((((tmp_status | tmp_status_1) | tmp_status_2) | tmp_status_3) | tmp_status_4);
  assign tmp_word_for_core = (live && (! for_host));
  assign host_served = (live && for_host);
  assign host_read_data = ((tmp_host_read_data & {32{word_for_host}}) | {27'h0,status_for_host});
  assign core_read_data = ((tmp_host_read_data & {32{word_for_core}}) | {27'h0,status_for_core});
  assign controls_write_address = ((step == MailboxesStep_CLEAR) ? granule : directory_first);
  assign controls_write_data = ((step == MailboxesStep_CLEAR) ? 8'h04 : changed);
  assign controls_write_enable = (commands || (step == MailboxesStep_CLEAR));
  assign controls_read_enable = (step == MailboxesStep_FETCH);
  assign control = controls_read_data;
  assign ram_write_enable = (live && stores_word);
  assign ram_read_enable = (step == MailboxesStep_ACCESS_1);
  assign tmp_host_read_data = ram_read_data;
  assign unused = control;
  always @(posedge clk) begin
    if(rst) begin
      core_waits <= 1'b0;
      notifies <= 1'b0;
      step <= MailboxesStep_CLEAR;
      for_host <= 1'b0;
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
          if((for_host && (! host_request))) begin
            abandoned <= 1'b1;
          end
          address <= (address + 6'h04);
          if((&granule)) begin
            step <= MailboxesStep_IDLE;
          end
        end
        MailboxesStep_IDLE : begin
          if((for_host && (! host_request))) begin
            abandoned <= 1'b1;
          end
          abandoned <= 1'b0;
          if((host_request || core_waits)) begin
            for_host <= tmp_for_host;
            writes <= (tmp_for_host ? host_writes : core_writes);
            address <= (tmp_for_host ? host_address : core_address);
            step <= MailboxesStep_LOOK_UP;
          end
        end
        MailboxesStep_LOOK_UP : begin
          if((for_host && (! host_request))) begin
            abandoned <= 1'b1;
          end
          step <= MailboxesStep_FETCH;
        end
        MailboxesStep_FETCH : begin
          if((for_host && (! host_request))) begin
            abandoned <= 1'b1;
          end
          step <= MailboxesStep_DECIDE;
        end
        MailboxesStep_DECIDE : begin
          if((for_host && (! host_request))) begin
            abandoned <= 1'b1;
          end
          bank <= ((is_writer ? writer_bank : reader_bank) & {2{(! is_health)}});
          stores_word <= (((writes && is_writer) && (! is_control)) && (! full));
          step <= MailboxesStep_ACCESS_1;
        end
        default : begin
          if((for_host && (! host_request))) begin
            abandoned <= 1'b1;
          end
          if((! for_host)) begin
            core_waits <= 1'b0;
          end
          step <= MailboxesStep_IDLE;
        end
      endcase
      if((core_read || core_write)) begin
        core_waits <= 1'b1;
        core_writes <= core_write;
      end
      notifies <= (((commands && (! for_host)) && notifying) && (commits || tmp_notifies));
      word_for_host <= (((host_served && (! writes)) && (! is_control)) && (! (is_health && powered_up)));
      word_for_core <= (tmp_word_for_core && (! is_control));
      status_for_host <= (status & {5{(host_served && is_control)}});
      status_for_core <= (status & {5{(tmp_word_for_core && is_control)}});
    end
  end

endmodule

module casca_node_bus_side (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          normal,
  input  wire          restart,
  input  wire          correct,
  input  wire          send,
  input  wire          follow,
  input  wire          cold_start,
  input  wire [31:0]   write_data,
  input  wire [5:0]    frame_address,
  input  wire          frame_read,
  input  wire          frame_write,
  output wire [31:0]   frame_read_data,
  output wire [31:0]   sources,
  output wire          followed,
  output wire [29:0]   global_time,
  output wire          synced,
  output wire          macrotick_starts,
  output wire          slot_starts,
  output wire          slot_pulse,
  output wire          round_pulse,
  input  wire          can_rx,
  output wire          can_tx,
  output wire [31:0]   starts_0,
  output wire [31:0]   latest_frames_0
);

  wire       [10:0]   clock_cold_start_cell;
  wire       [7:0]    clock_correction;
  wire                guardian_confirmed;
  wire       [4:0]    buffers_0_address;
  wire                dispatcher_0_cancel;
  wire                clock_set_by_frame;
  wire                clock_followed;
  wire                clock_set_for_cold_start;
  wire                clock_synced;
  wire                clock_slot_pulse;
  wire                clock_round_pulse;
  wire                clock_macrotick_starts;
  wire                clock_slot_starts;
  wire                clock_round_starts;
  wire                clock_send_now;
  wire                clock_shadow_now;
  wire       [29:0]   clock_global_time;
  wire       [10:0]   clock_cell_name;
  wire       [7:0]    clock_stamp;
  wire                guardian_permits;
  wire       [10:0]   guardian_cell_name;
  wire                guardian_sof_expected;
  wire       [10:0]   guardian_own_identifier;
  wire                guardian_own_extended;
  wire       [3:0]    guardian_own_longest;
  wire                guardian_in_window;
  wire                guardian_cut_off;
  wire                bsp_0_can_tx;
  wire                bsp_0_accepted;
  wire                bsp_0_bit_end;
  wire       [6:0]    bsp_0_fetch_position;
  wire                bsp_0_store;
  wire       [6:0]    bsp_0_position;
  wire                bsp_0_level;
  wire                bsp_0_transmitting;
  wire                bsp_0_acknowledging;
  wire       [10:0]   bsp_0_identifier;
  wire                bsp_0_extended;
  wire       [3:0]    bsp_0_length;
  wire                bsp_0_started;
  wire                bsp_0_identified;
  wire                bsp_0_sized;
  wire                bsp_0_received;
  wire                bsp_0_sent;
  wire                bsp_0_arbitration_lost;
  wire       [2:0]    bsp_0_error;
  wire                bsp_0_failed;
  wire                buffers_0_fetched;
  wire       [31:0]   buffers_0_read_data;
  wire       [2:0]    buffers_0_latest;
  wire                dispatcher_0_send;
  wire                dispatcher_0_adopt;
  wire       [31:0]   dispatcher_0_fate;
  wire       [31:0]   stamp_0_reading;
  wire       [14:0]   timer_0_phase;
  wire                gate_0_can_tx;
  wire                gate_0_passing;
  wire                gate_0_stops;
  wire                gate_0_agrees;
  wire       [31:0]   tmp_sources;
  wire       [31:0]   tmp_sources_1;
  wire       [31:0]   tmp_sources_2;
  wire       [31:0]   tmp_sources_3;
  wire       [31:0]   tmp_sources_4;
  wire       [31:0]   tmp_sources_5;
  reg                 answers0;
  wire       [10:0]   frame_cell;
  wire       [14:0]   frame_phase;
  wire                frame_heard;
  wire                own_frame_sent;
  wire       [31:0]   tmp_unused;
  wire       [31:0]   tmp_unused_1;
  wire       [31:0]   tmp_unused_2;
  wire       [141:0]  unused;

  assign tmp_sources = ({31'h0,clock_slot_starts} <<< 6);
  assign tmp_sources_1 = ({31'h0,clock_round_starts} <<< 5);
  assign tmp_sources_2 = (((tmp_sources_3 | tmp_sources_4) | tmp_sources_5) <<< 0);
  assign tmp_sources_3 = ({31'h0,bsp_0_identified} <<< 4);
  assign tmp_sources_4 = ({31'h0,bsp_0_received} <<< 1);
  assign tmp_sources_5 = ({31'h0,(|bsp_0_error)} <<< 3);
  casca_node_tdma_clock clock (
    .clk                (clk                        ), //i
    .rst                (rst                        ), //i
    .normal             (normal                     ), //i
    .correct            (correct                    ), //i
    .follow             (follow                     ), //i
    .frame_heard        (frame_heard                ), //i
    .frame_cell         (frame_cell[10:0]           ), //i
    .cold_start         (cold_start                 ), //i
    .cold_start_cell    (clock_cold_start_cell[10:0]), //i
    .own_frame_sent     (own_frame_sent             ), //i
    .set_by_frame       (clock_set_by_frame         ), //o
    .followed           (clock_followed             ), //o
    .set_for_cold_start (clock_set_for_cold_start   ), //o
    .synced             (clock_synced               ), //o
    .slot_pulse         (clock_slot_pulse           ), //o
    .round_pulse        (clock_round_pulse          ), //o
    .macrotick_starts   (clock_macrotick_starts     ), //o
    .slot_starts        (clock_slot_starts          ), //o
    .round_starts       (clock_round_starts         ), //o
    .send_now           (clock_send_now             ), //o
    .shadow_now         (clock_shadow_now           ), //o
    .global_time        (clock_global_time[29:0]    ), //o
    .cell_name          (clock_cell_name[10:0]      ), //o
    .correction         (clock_correction[7:0]      ), //i
    .frame_phase        (frame_phase[14:0]          ), //i
    .stamp              (clock_stamp[7:0]           )  //o
  );
  casca_node_guardian guardian (
    .clk              (clk                          ), //i
    .rst              (rst                          ), //i
    .node_id          (node_id[4:0]                 ), //i
    .forget           (follow                       ), //i
    .confirmed        (guardian_confirmed           ), //i
    .frame_heard      (frame_heard                  ), //i
    .frame_agrees     (gate_0_agrees                ), //i
    .frame_cell       (frame_cell[10:0]             ), //i
    .own_frame_starts (bsp_0_accepted               ), //i
    .own_frame_sent   (own_frame_sent               ), //i
    .permits          (guardian_permits             ), //o
    .cell_name        (guardian_cell_name[10:0]     ), //o
    .sof_expected     (guardian_sof_expected        ), //o
    .own_identifier   (guardian_own_identifier[10:0]), //o
    .own_extended     (guardian_own_extended        ), //o
    .own_longest      (guardian_own_longest[3:0]    ), //o
    .in_window        (guardian_in_window           ), //o
    .cut_off          (guardian_cut_off             ), //o
    .clock_stamp      (clock_stamp[7:0]             ), //i
    .frame_phase      (frame_phase[14:0]            )  //i
  );
  casca_node_bit_stream_processor bsp_0 (
    .clk              (clk                      ), //i
    .rst              (rst                      ), //i
    .can_rx           (can_rx                   ), //i
    .can_tx           (bsp_0_can_tx             ), //o
    .send             (dispatcher_0_send        ), //i
    .adopt            (dispatcher_0_adopt       ), //i
    .accepted         (bsp_0_accepted           ), //o
    .bit_end          (bsp_0_bit_end            ), //o
    .fetch_position   (bsp_0_fetch_position[6:0]), //o
    .fetched          (buffers_0_fetched        ), //i
    .store            (bsp_0_store              ), //o
    .position         (bsp_0_position[6:0]      ), //o
    .level            (bsp_0_level              ), //o
    .transmitting     (bsp_0_transmitting       ), //o
    .acknowledging    (bsp_0_acknowledging      ), //o
    .identifier       (bsp_0_identifier[10:0]   ), //o
    .extended         (bsp_0_extended           ), //o
    .length           (bsp_0_length[3:0]        ), //o
    .started          (bsp_0_started            ), //o
    .identified       (bsp_0_identified         ), //o
    .sized            (bsp_0_sized              ), //o
    .received         (bsp_0_received           ), //o
    .sent             (bsp_0_sent               ), //o
    .arbitration_lost (bsp_0_arbitration_lost   ), //o
    .error            (bsp_0_error[2:0]         ), //o
    .failed           (bsp_0_failed             )  //o
  );
  casca_node_frame_buffers buffers_0 (
    .clk            (clk                      ), //i
    .rst            (rst                      ), //i
    .slot_starts    (clock_slot_starts        ), //i
    .fetch_position (bsp_0_fetch_position[6:0]), //i
    .fetched        (buffers_0_fetched        ), //o
    .store          (bsp_0_store              ), //i
    .position       (bsp_0_position[6:0]      ), //i
    .level          (bsp_0_level              ), //i
    .received       (bsp_0_received           ), //i
    .address        (buffers_0_address[4:0]   ), //i
    .read           (frame_read               ), //i
    .read_data      (buffers_0_read_data[31:0]), //o
    .write          (frame_write              ), //i
    .write_data     (write_data[31:0]         ), //i
    .latest         (buffers_0_latest[2:0]    )  //o
  );
  casca_node_dispatcher dispatcher_0 (
    .clk              (clk                     ), //i
    .rst              (rst                     ), //i
    .prepare          (send                    ), //i
    .order            (write_data[31:0]        ), //i
    .cold_start       (clock_set_for_cold_start), //i
    .cancel           (dispatcher_0_cancel     ), //i
    .slot_starts      (clock_slot_starts       ), //i
    .send_now         (clock_send_now          ), //i
    .shadow_now       (clock_shadow_now        ), //i
    .permitted        (guardian_permits        ), //i
    .stopped          (gate_0_stops            ), //i
    .send             (dispatcher_0_send       ), //o
    .adopt            (dispatcher_0_adopt      ), //o
    .accepted         (bsp_0_accepted          ), //i
    .identified       (bsp_0_identified        ), //i
    .sent             (bsp_0_sent              ), //i
    .arbitration_lost (bsp_0_arbitration_lost  ), //i
    .failed           (bsp_0_failed            ), //i
    .fate             (dispatcher_0_fate[31:0] )  //o
  );
  casca_node_sof_stamp stamp_0 (
    .clk           (clk                   ), //i
    .rst           (rst                   ), //i
    .cell_name     (clock_cell_name[10:0] ), //i
    .started       (bsp_0_started         ), //i
    .identified    (bsp_0_identified      ), //i
    .identifier    (bsp_0_identifier[10:0]), //i
    .extended      (bsp_0_extended        ), //i
    .fits_guardian (gate_0_agrees         ), //i
    .reading       (stamp_0_reading[31:0] ), //o
    .now           (clock_stamp[7:0]      )  //i
  );
  casca_node_frame_timer timer_0 (
    .clk     (clk                ), //i
    .rst     (rst                ), //i
    .started (bsp_0_started      ), //i
    .own     (bsp_0_transmitting ), //i
    .phase   (timer_0_phase[14:0])  //o
  );
  casca_node_gate gate_0 (
    .clk            (clk                          ), //i
    .rst            (rst                          ), //i
    .permits        (guardian_permits             ), //i
    .cell_name      (guardian_cell_name[10:0]     ), //i
    .sof_expected   (guardian_sof_expected        ), //i
    .own_identifier (guardian_own_identifier[10:0]), //i
    .own_extended   (guardian_own_extended        ), //i
    .own_longest    (guardian_own_longest[3:0]    ), //i
    .cut_off        (guardian_cut_off             ), //i
    .wanted         (bsp_0_can_tx                 ), //i
    .accepted       (bsp_0_accepted               ), //i
    .transmitting   (bsp_0_transmitting           ), //i
    .acknowledging  (bsp_0_acknowledging          ), //i
    .started        (bsp_0_started                ), //i
    .identified     (bsp_0_identified             ), //i
    .sized          (bsp_0_sized                  ), //i
    .identifier     (bsp_0_identifier[10:0]       ), //i
    .extended       (bsp_0_extended               ), //i
    .length         (bsp_0_length[3:0]            ), //i
    .foreign_event  (1'b0                         ), //i
    .can_tx         (gate_0_can_tx                ), //o
    .passing        (gate_0_passing               ), //o
    .stops          (gate_0_stops                 ), //o
    .agrees         (gate_0_agrees                )  //o
  );
  assign dispatcher_0_cancel = ((restart || follow) || clock_set_by_frame);
  assign starts_0 = stamp_0_reading;
  assign buffers_0_address = frame_address[4 : 0];
  assign latest_frames_0 = {24'h0,{{1'b0,buffers_0_latest},4'b0000}};
  assign can_tx = (gate_0_can_tx || rst);
  assign sources = (((tmp_sources | tmp_sources_1) | dispatcher_0_fate) | tmp_sources_2);
  assign frame_read_data = (buffers_0_read_data & {32{answers0}});
  assign frame_cell = bsp_0_identifier;
  assign frame_phase = timer_0_phase;
  assign frame_heard = (bsp_0_received && (! bsp_0_extended));
  assign own_frame_sent = bsp_0_sent;
  assign tmp_unused = (write_data >>> 12);
  assign clock_correction = tmp_unused[7 : 0];
  assign tmp_unused_1 = (write_data >>> 18);
  assign tmp_unused_2 = (write_data >>> 24);
  assign clock_cold_start_cell = {tmp_unused_1[4 : 0],tmp_unused_2[5 : 0]};
  assign followed = clock_followed;
  assign global_time = clock_global_time;
  assign synced = clock_synced;
  assign macrotick_starts = clock_macrotick_starts;
  assign slot_starts = clock_slot_starts;
  assign slot_pulse = clock_slot_pulse;
  assign round_pulse = clock_round_pulse;
  assign guardian_confirmed = (((bsp_0_identified && (! bsp_0_extended)) && (! bsp_0_transmitting)) && gate_0_agrees);
  assign unused = {{{{{{{{guardian_in_window,gate_0_passing},bsp_0_bit_end},node_id},write_data},frame_address},tmp_unused},tmp_unused_1},tmp_unused_2};
  always @(posedge clk) begin
    if(rst) begin
      answers0 <= 1'b0;
    end else begin
      answers0 <= frame_read;
    end
  end

endmodule

module casca_node_core_registers_1 (
  input  wire          clk,
  input  wire          rst,
  input  wire [2:0]    address,
  input  wire          read,
  input  wire          write,
  input  wire [2:0]    write_data,
  output reg  [31:0]   read_data,
  input  wire          restart,
  input  wire [4:0]    node_id,
  input  wire          followed,
  input  wire [29:0]   global_time,
  input  wire [31:0]   sources,
  output reg           irq,
  output reg           alive,
  output reg  [2:0]    node_state,
  output reg           powered_up,
  output reg           correct,
  output reg           send,
  output reg           follow,
  output reg           cold_start,
  output reg           notify,
  output reg           uart,
  input  wire [31:0]   starts_0,
  input  wire [31:0]   latest_frames_0
);

  wire       [31:0]   tmp_read_data;
  wire       [31:0]   tmp_read_data_1;
  reg        [8:0]    pending;
  wire                reads_pending;
  wire       [31:0]   unused;

  assign tmp_read_data = ({31'h0,followed} <<< 5);
  assign tmp_read_data_1 = ({31'h0,powered_up} <<< 6);
  assign reads_pending = (read && (address == 3'b000));
  assign unused = sources;
  always @(posedge clk) begin
    if(rst) begin
      read_data <= 32'h0;
      irq <= 1'b0;
      alive <= 1'b0;
      node_state <= 3'b000;
      powered_up <= 1'b1;
      correct <= 1'b0;
      send <= 1'b0;
      follow <= 1'b0;
      cold_start <= 1'b0;
      notify <= 1'b0;
      uart <= 1'b0;
      pending <= 9'h0;
    end else begin
      correct <= (write && (address == 3'b001));
      send <= (write && (address == 3'b010));
      follow <= (write && (address == 3'b011));
      cold_start <= (write && (address == 3'b100));
      notify <= (write && (address == 3'b101));
      uart <= (write && (address == 3'b110));
      pending <= ((pending & {9{(! reads_pending)}}) | sources[8 : 0]);
      irq <= (|pending);
      alive <= reads_pending;
      if((write && (address == 3'b000))) begin
        node_state <= write_data;
        powered_up <= 1'b0;
      end
      if(restart) begin
        node_state <= 3'b000;
      end
      read_data <= (((((({23'h0,pending} & {32{(address == 3'b000)}}) | ({2'b00,global_time} & {32{(address == 3'b001)}})) | ((({27'h0,node_id} | tmp_read_data) | tmp_read_data_1) & {32{(address == 3'b010)}})) | (starts_0 & {32{(address == 3'b100)}})) | (latest_frames_0 & {32{(address == 3'b110)}})) & {32{read}});
    end
  end

endmodule

module casca_node_program_memory (
  input  wire          clk,
  input  wire          rst,
  input  wire          read,
  input  wire          write,
  input  wire [31:0]   write_data,
  input  wire [3:0]    write_mask,
  output wire [31:0]   read_data,
  input  wire [9:0]    address
);

  wire       [3:0]    ram_write_enable;
  wire       [31:0]   ram_read_data;
  wire                unused;

  casca_node_program_memory_ram ram (
    .clk           (clk                  ), //i
    .write_address (address[9:0]         ), //i
    .write_data    (write_data[31:0]     ), //i
    .write_enable  (ram_write_enable[3:0]), //i
    .read_address  (address[9:0]         ), //i
    .read_enable   (read                 ), //i
    .read_data     (ram_read_data[31:0]  )  //o
  );
  assign read_data = ram_read_data;
  assign ram_write_enable = (write_mask & {4{(write && (address < 10'h044))}});
  assign unused = rst;

endmodule

module casca_node_core (
  input  wire          clk,
  input  wire          rst,
  output reg           read,
  output reg           write,
  output wire [31:0]   write_data,
  output wire [3:0]    write_mask,
  input  wire [31:0]   read_data,
  input  wire          ready,
  input  wire          irq,
  output reg           fault,
  output reg           sleeping,
  output reg  [18:0]   address,
  output wire [11:0]   pc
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
  wire       [9:0]    tmp_address_2;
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
  reg        [9:0]    pc_word;
  wire                tmp_inverts_rs1;
  wire                tmp_alu_operation;
  wire                tmp_enable;
  wire       [9:0]    tmp_address;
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

  assign tmp_address_2 = (tmp_address + 10'h001);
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
  assign alu_addend = {register_value[31 : 12],(adds_pc ? pc : register_value[11 : 0])};
  assign alu_is_signed = (! (is_branch ? funct3[1] : funct3[0]));
  assign tmp_address = address[11 : 2];
  assign tmp_address_1 = (execute && is_memory);
  assign tmp_write_data = funct3[1];
  assign tmp_lanes = (funct3[1 : 0] == 2'b00);
  assign write_mask = lanes;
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
      address <= 19'h00110;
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
        address <= (tmp_address_1 ? alu_sum[18 : 0] : {7'h0,(decode ? {tmp_address_2,2'b00} : {alu_sum[11 : 1],1'b0})});
      end
      if(trap) begin
        address <= 19'h00114;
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
      pc_word <= alu_sum[11 : 2];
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

module casca_node_gate (
  input  wire          clk,
  input  wire          rst,
  input  wire          permits,
  input  wire [10:0]   cell_name,
  input  wire          sof_expected,
  input  wire [10:0]   own_identifier,
  input  wire          own_extended,
  input  wire [3:0]    own_longest,
  input  wire          cut_off,
  input  wire          wanted,
  input  wire          accepted,
  input  wire          transmitting,
  input  wire          acknowledging,
  input  wire          started,
  input  wire          identified,
  input  wire          sized,
  input  wire [10:0]   identifier,
  input  wire          extended,
  input  wire [3:0]    length,
  input  wire          foreign_event,
  output wire          can_tx,
  output reg           passing,
  output wire          stops,
  output wire          agrees
);

  reg                 punctual;

  assign stops = ((passing && transmitting) && (((identified && ((identifier != own_identifier) || (extended != own_extended))) || foreign_event) || (sized && (own_longest < length))));
  assign can_tx = (wanted || (! (passing || acknowledging)));
  assign agrees = (punctual && (identifier == cell_name));
  always @(posedge clk) begin
    if(rst) begin
      passing <= 1'b0;
      punctual <= 1'b0;
    end else begin
      if((((! transmitting) || stops) || cut_off)) begin
        passing <= 1'b0;
      end
      if((accepted && permits)) begin
        passing <= 1'b1;
      end
      if(started) begin
        punctual <= sof_expected;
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
        microtick <= 6'h2a;
        macrotick <= 9'h002;
      end else begin
        if(started) begin
          microtick <= 6'h2e;
          macrotick <= 9'h002;
        end
      end
    end
  end

endmodule

module casca_node_sof_stamp (
  input  wire          clk,
  input  wire          rst,
  input  wire [10:0]   cell_name,
  input  wire          started,
  input  wire          identified,
  input  wire [10:0]   identifier,
  input  wire          extended,
  input  wire          fits_guardian,
  output wire [31:0]   reading,
  input  wire [7:0]    now
);

  wire       [31:0]   tmp_reading;
  wire       [31:0]   tmp_reading_1;
  wire       [31:0]   tmp_reading_2;
  wire       [31:0]   tmp_reading_3;
  reg                 names_this_slot;
  reg                 was_extended;
  reg                 fitted_guardian;
  reg        [7:0]    latest;
  reg        [7:0]    stamp;

  assign tmp_reading = ({24'h0,stamp} <<< 12);
  assign tmp_reading_1 = ({31'h0,names_this_slot} <<< 0);
  assign tmp_reading_2 = ({31'h0,was_extended} <<< 1);
  assign tmp_reading_3 = ({31'h0,fitted_guardian} <<< 2);
  assign reading = (((tmp_reading | tmp_reading_1) | tmp_reading_2) | tmp_reading_3);
  always @(posedge clk) begin
    if(rst) begin
      names_this_slot <= 1'b0;
      was_extended <= 1'b0;
      fitted_guardian <= 1'b0;
      latest <= 8'h0;
      stamp <= 8'h0;
    end else begin
      if(started) begin
        latest <= now;
      end
      if(identified) begin
        stamp <= latest;
        names_this_slot <= (identifier == cell_name);
        was_extended <= extended;
        fitted_guardian <= fits_guardian;
      end
    end
  end

endmodule

module casca_node_dispatcher (
  input  wire          clk,
  input  wire          rst,
  input  wire          prepare,
  input  wire [31:0]   order,
  input  wire          cold_start,
  input  wire          cancel,
  input  wire          slot_starts,
  input  wire          send_now,
  input  wire          shadow_now,
  input  wire          permitted,
  input  wire          stopped,
  output wire          send,
  output wire          adopt,
  input  wire          accepted,
  input  wire          identified,
  input  wire          sent,
  input  wire          arbitration_lost,
  input  wire          failed,
  output wire [31:0]   fate
);

  wire       [31:0]   tmp_fate;
  wire       [31:0]   tmp_fate_1;
  wire       [31:0]   tmp_fate_2;
  wire       [31:0]   tmp_fate_3;
  reg                 was_sent;
  reg                 was_beaten;
  reg                 was_broken;
  reg                 was_refused;
  reg                 on_time_next;
  reg                 on_time;
  wire                tmp_send;
  wire       [33:0]   unused;

  assign tmp_fate = ({31'h0,was_sent} <<< 2);
  assign tmp_fate_1 = ({31'h0,was_beaten} <<< 0);
  assign tmp_fate_2 = ({31'h0,was_broken} <<< 7);
  assign tmp_fate_3 = ({31'h0,was_refused} <<< 8);
  assign tmp_send = (on_time && send_now);
  assign send = (tmp_send && permitted);
  assign adopt = 1'b0;
  assign fate = ((((tmp_fate | tmp_fate_1) | tmp_fate_2) | tmp_fate_3) & {32{slot_starts}});
  assign unused = {{order,shadow_now},identified};
  always @(posedge clk) begin
    if(rst) begin
      was_sent <= 1'b0;
      was_beaten <= 1'b0;
      was_broken <= 1'b0;
      was_refused <= 1'b0;
      on_time_next <= 1'b0;
      on_time <= 1'b0;
    end else begin
      if(accepted) begin
        on_time <= 1'b0;
      end
      if(slot_starts) begin
        on_time <= on_time_next;
        on_time_next <= 1'b0;
      end
      if(((order[0] && prepare) || cold_start)) begin
        on_time_next <= 1'b1;
      end
      if(cancel) begin
        on_time <= 1'b0;
        on_time_next <= 1'b0;
      end
      was_sent <= ((was_sent && (! slot_starts)) || sent);
      was_beaten <= ((was_beaten && (! slot_starts)) || arbitration_lost);
      was_broken <= ((was_broken && (! slot_starts)) || failed);
      was_refused <= ((was_refused && (! slot_starts)) || ((tmp_send && (! permitted)) || stopped));
    end
  end

endmodule

module casca_node_frame_buffers (
  input  wire          clk,
  input  wire          rst,
  input  wire          slot_starts,
  input  wire [6:0]    fetch_position,
  output reg           fetched,
  input  wire          store,
  input  wire [6:0]    position,
  input  wire          level,
  input  wire          received,
  input  wire [4:0]    address,
  input  wire          read,
  output wire [31:0]   read_data,
  input  wire          write,
  input  wire [31:0]   write_data,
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
  reg                 on_the_wire;
  reg        [4:0]    fetched_bit;
  wire       [2:0]    filling;

  assign tmp_write_enable = (32'h00000001 <<< {(position[4 : 3] ^ {2{(! position[6])}}),(~ position[2 : 0])});
  casca_node_frame_buffers_outgoing outgoing (
    .clk           (clk                        ), //i
    .write_address (outgoing_write_address[2:0]), //i
    .write_data    (write_data[31:0]           ), //i
    .write_enable  (write                      ), //i
    .read_address  (outgoing_read_address[2:0] ), //i
    .read_enable   (1'b1                       ), //i
    .read_data     (outgoing_read_data[31:0]   )  //o
  );
  casca_node_frame_buffers_incoming incoming (
    .clk           (clk                        ), //i
    .write_address (incoming_write_address[4:0]), //i
    .write_data    (incoming_write_data[31:0]  ), //i
    .write_enable  (incoming_write_enable[31:0]), //i
    .read_address  (address[4:0]               ), //i
    .read_enable   (read                       ), //i
    .read_data     (incoming_read_data[31:0]   )  //o
  );
  assign filling = (latest + 3'b001);
  assign read_data = incoming_read_data;
  assign outgoing_write_address = {(! on_the_wire),address[1 : 0]};
  assign outgoing_read_address = {on_the_wire,fetch_position[6 : 5]};
  assign incoming_write_address = {filling,position[6 : 5]};
  assign incoming_write_data = {32{level}};
  assign incoming_write_enable = (tmp_write_enable & {32{store}});
  always @(posedge clk) begin
    if(rst) begin
      fetched <= 1'b0;
      latest <= 3'b000;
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
  output wire          accepted,
  output wire          bit_end,
  output reg  [6:0]    fetch_position,
  input  wire          fetched,
  output wire          store,
  output reg  [6:0]    position,
  output wire          level,
  output reg           transmitting,
  output reg           acknowledging,
  output reg  [10:0]   identifier,
  output reg           extended,
  output reg  [3:0]    length,
  output reg           started,
  output reg           identified,
  output reg           sized,
  output reg           received,
  output reg           sent,
  output reg           arbitration_lost,
  output reg  [2:0]    error,
  output reg           failed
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
  wire                tmp_sends;
  wire                sends;
  wire                joins;
  wire       [14:0]   unused;

  casca_node_crc15 crc (
    .clk       (clk                ), //i
    .rst       (rst                ), //i
    .clear     (crc_clear          ), //i
    .shift     (crc_shift          ), //i
    .data      (level              ), //i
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
  assign btl_hard_sync = (((field == BitStreamProcessorField_AWAIT_IDLE) || (field == BitStreamProcessorField_IDLE)) && (! transmitting));
  assign btl_sending_dominant = (! can_tx);
  assign level = btl_level;
  assign bit_end = btl_bit_end;
  assign stuff_bit = ((equal_bits == 4'b0101) && (((field == BitStreamProcessorField_BODY_1) || (field == BitStreamProcessorField_CRC)) || ((field == BitStreamProcessorField_TAIL) && (position[3 : 0] == 4'b0000))));
  assign store = ((btl_sample && (! stuff_bit)) && (field == BitStreamProcessorField_BODY_1));
  assign crc_clear = (field == BitStreamProcessorField_IDLE);
  assign crc_shift = (btl_sample && (! stuff_bit));
  always @(*) begin
    fetch_position = (position + 7'h01);
    if((((field == BitStreamProcessorField_BODY_1) && (position == 7'h0c)) && (! (btl_sample ? level : upcoming)))) begin
      fetch_position = 7'h21;
    end
    if((position == 7'h25)) begin
      fetch_position = 7'h40;
    end
    if((field == BitStreamProcessorField_IDLE)) begin
      fetch_position = 7'h0;
    end
  end

  assign tmp_can_tx = ((((field == BitStreamProcessorField_TAIL) && (position[3 : 0] == 4'b0001)) && (! transmitting)) && (! crc_wrong));
  assign tmp_1 = position[6];
  assign tmp_2 = ((transmitting && (level != can_tx)) && (! ((field == BitStreamProcessorField_TAIL) && (position[3 : 0] == 4'b0001))));
  assign tmp_sends = ((field == BitStreamProcessorField_IDLE) && (! transmitting));
  assign sends = ((send && tmp_sends) && ((4'b1010 < equal_bits) || (! level)));
  assign joins = (((adopt && tmp_sends) && btl_sample) && (! level));
  assign accepted = (sends || joins);
  assign btl_restart = (sends && level);
  assign unused = crc_remainder;
  always @(posedge clk) begin
    if(rst) begin
      can_tx <= 1'b1;
      position <= 7'h0;
      transmitting <= 1'b0;
      acknowledging <= 1'b0;
      identifier <= 11'h0;
      extended <= 1'b0;
      length <= 4'b0000;
      started <= 1'b0;
      identified <= 1'b0;
      sized <= 1'b0;
      received <= 1'b0;
      sent <= 1'b0;
      arbitration_lost <= 1'b0;
      error <= 3'b000;
      failed <= 1'b0;
      field <= BitStreamProcessorField_AWAIT_IDLE;
      last_bit <= 1'b1;
      equal_bits <= 4'b0000;
      upcoming <= 1'b0;
      remote <= 1'b0;
      crc_wrong <= 1'b0;
    end else begin
      started <= 1'b0;
      identified <= 1'b0;
      sized <= 1'b0;
      received <= 1'b0;
      sent <= 1'b0;
      arbitration_lost <= 1'b0;
      error <= 3'b000;
      failed <= 1'b0;
      if(btl_bit_end) begin
        acknowledging <= tmp_can_tx;
        can_tx <= (! tmp_can_tx);
        if(transmitting) begin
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
        last_bit <= level;
        if((level != last_bit)) begin
          equal_bits <= 4'b0001;
        end else begin
          if((equal_bits <= 4'b1010)) begin
            equal_bits <= (equal_bits + 4'b0001);
          end
        end
        if((! stuff_bit)) begin
          position <= fetch_position;
          upcoming <= fetched;
          case(field)
            BitStreamProcessorField_AWAIT_IDLE : begin
              if(((level && last_bit) && (4'b1001 <= equal_bits))) begin
                field <= BitStreamProcessorField_IDLE;
              end
            end
            BitStreamProcessorField_IDLE : begin
              if((! level)) begin
                started <= 1'b1;
                crc_wrong <= 1'b0;
                field <= BitStreamProcessorField_BODY_1;
              end
            end
            BitStreamProcessorField_BODY_1 : begin
              if((position <= 7'h0a)) begin
                identifier <= {identifier[9 : 0],level};
              end
              if(((position == 7'h0b) || (position == 7'h1f))) begin
                remote <= level;
              end
              if((position == 7'h0c)) begin
                extended <= level;
                identified <= 1'b1;
              end
              if((position[5] && (! tmp_1))) begin
                length <= {length[2 : 0],level};
              end
              if((position == 7'h25)) begin
                sized <= 1'b1;
                if((remote || ({length[2 : 0],level} == 4'b0000))) begin
                  field <= BitStreamProcessorField_CRC;
                  position <= 7'h0;
                end
              end
              if(((tmp_1 && (&position[2 : 0])) && (fetch_position[5 : 3] == (length[2 : 0] & {3{(! length[3])}})))) begin
                field <= BitStreamProcessorField_CRC;
                position <= 7'h0;
              end
            end
            BitStreamProcessorField_CRC : begin
              if((level != crc_remainder[14])) begin
                crc_wrong <= 1'b1;
              end
              if((position[3 : 0] == 4'b1110)) begin
                field <= BitStreamProcessorField_TAIL;
                position <= 7'h0;
              end
            end
            default : begin
              if(((field == BitStreamProcessorField_TAIL) && (position[3 : 0] == 4'b0001))) begin
                equal_bits <= 4'b0000;
                if(crc_wrong) begin
                  error <= 3'b011;
                  failed <= transmitting;
                  transmitting <= 1'b0;
                  can_tx <= 1'b1;
                  field <= BitStreamProcessorField_AWAIT_IDLE;
                end else begin
                  if((transmitting && level)) begin
                    error <= 3'b101;
                    failed <= transmitting;
                    transmitting <= 1'b0;
                    can_tx <= 1'b1;
                    field <= BitStreamProcessorField_AWAIT_IDLE;
                  end
                end
              end else begin
                if((! level)) begin
                  error <= 3'b100;
                  failed <= transmitting;
                  transmitting <= 1'b0;
                  can_tx <= 1'b1;
                  field <= BitStreamProcessorField_AWAIT_IDLE;
                end else begin
                  if((((field == BitStreamProcessorField_TAIL) && (position[3 : 0] == 4'b1000)) && (! transmitting))) begin
                    received <= 1'b1;
                    transmitting <= 1'b0;
                    field <= BitStreamProcessorField_AWAIT_IDLE;
                  end else begin
                    if(((field == BitStreamProcessorField_TAIL) && (position[3 : 0] == 4'b1001))) begin
                      sent <= 1'b1;
                      transmitting <= 1'b0;
                      field <= BitStreamProcessorField_AWAIT_IDLE;
                    end
                  end
                end
              end
            end
          endcase
        end
        if(((tmp_2 && ((field == BitStreamProcessorField_BODY_1) && (position <= 7'h1f))) && can_tx)) begin
          transmitting <= 1'b0;
          arbitration_lost <= 1'b1;
        end else begin
          if(tmp_2) begin
            error <= 3'b001;
            failed <= transmitting;
            transmitting <= 1'b0;
            can_tx <= 1'b1;
            field <= BitStreamProcessorField_AWAIT_IDLE;
          end
        end
        if((stuff_bit && (level == last_bit))) begin
          arbitration_lost <= 1'b0;
          error <= 3'b010;
          failed <= transmitting;
          transmitting <= 1'b0;
          can_tx <= 1'b1;
          field <= BitStreamProcessorField_AWAIT_IDLE;
        end
      end
      if(accepted) begin
        transmitting <= 1'b1;
        can_tx <= 1'b0;
      end
    end
  end

endmodule

module casca_node_guardian (
  input  wire          clk,
  input  wire          rst,
  input  wire [4:0]    node_id,
  input  wire          forget,
  input  wire          confirmed,
  input  wire          frame_heard,
  input  wire          frame_agrees,
  input  wire [10:0]   frame_cell,
  input  wire          own_frame_starts,
  input  wire          own_frame_sent,
  output wire          permits,
  output wire [10:0]   cell_name,
  output wire          sof_expected,
  output wire [10:0]   own_identifier,
  output wire          own_extended,
  output wire [3:0]    own_longest,
  output wire          in_window,
  output wire          cut_off,
  input  wire [7:0]    clock_stamp,
  input  wire [14:0]   frame_phase
);
  localparam GuardianLock_NONE = 3'd0;
  localparam GuardianLock_JUST_SET = 3'd1;
  localparam GuardianLock_SET = 3'd2;
  localparam GuardianLock_RUNNING = 3'd3;
  localparam GuardianLock_CONTESTED = 3'd4;

  wire                counter_load_phase;
  wire                counter_load_cell;
  wire       [10:0]   counter_cell_name;
  wire                counter_adjustable;
  wire                counter_macrotick_ends;
  wire                counter_slot_ends;
  wire                counter_round_ends;
  wire       [14:0]   counter_phase;
  wire                ownership_own;
  wire                ownership_window;
  wire                ownership_shadowed;
  wire       [3:0]    ownership_longest;
  wire                ownership_has_home;
  wire       [4:0]    ownership_home_slot;
  reg        [2:0]    lock;
  wire                running;
  reg                 cold_starting;
  wire                waited_enough;
  reg                 cold_start_before;
  reg        [2:0]    waited;
  reg        [1:0]    slot_before;
  reg                 on_time;
  reg                 near;
  reg                 far;
  wire                leads;
  wire                first;
  wire                second;
  wire                step;
  wire                dissent;
  wire       [5:0]    tmp_cold_start_before;
  wire       [2:0]    unused;

  casca_node_slot_counter counter (
    .clk            (clk                    ), //i
    .rst            (rst                    ), //i
    .hold           (1'b0                   ), //i
    .skip           (1'b0                   ), //i
    .load_phase     (counter_load_phase     ), //i
    .load_cell      (counter_load_cell      ), //i
    .new_cell       (frame_cell[10:0]       ), //i
    .cell_name      (counter_cell_name[10:0]), //o
    .adjustable     (counter_adjustable     ), //o
    .macrotick_ends (counter_macrotick_ends ), //o
    .slot_ends      (counter_slot_ends      ), //o
    .round_ends     (counter_round_ends     ), //o
    .new_phase      (frame_phase[14:0]      ), //i
    .phase          (counter_phase[14:0]    )  //o
  );
  casca_node_ownership ownership (
    .clk       (clk                     ), //i
    .rst       (rst                     ), //i
    .node_id   (node_id[4:0]            ), //i
    .cell_name (counter_cell_name[10:0] ), //i
    .own       (ownership_own           ), //o
    .window    (ownership_window        ), //o
    .shadowed  (ownership_shadowed      ), //o
    .longest   (ownership_longest[3:0]  ), //o
    .has_home  (ownership_has_home      ), //o
    .home_slot (ownership_home_slot[4:0])  //o
  );
  assign cell_name = counter_cell_name;
  assign running = ((lock == GuardianLock_RUNNING) || (lock == GuardianLock_CONTESTED));
  assign waited_enough = (waited == 3'b110);
  assign permits = (running ? (on_time && (ownership_own || ownership_window)) : (waited_enough && ownership_has_home));
  assign own_identifier = (cold_starting ? {ownership_home_slot,6'h0} : counter_cell_name);
  assign own_extended = ((ownership_window || ownership_shadowed) && (! cold_starting));
  assign in_window = ownership_window;
  assign own_longest = (ownership_longest & {4{(! cold_starting)}});
  assign cut_off = (counter_slot_ends && (! cold_starting));
  assign sof_expected = (near || (far && ((! running) || ((lock == GuardianLock_CONTESTED) && ((8'h79 <= clock_stamp) && (clock_stamp <= 8'ha7))))));
  assign leads = ((own_frame_sent && cold_starting) && (lock == GuardianLock_NONE));
  assign first = (frame_heard && (lock == GuardianLock_NONE));
  assign second = ((frame_heard && frame_agrees) && (lock == GuardianLock_SET));
  assign step = (confirmed && running);
  assign counter_load_cell = (first || leads);
  assign counter_load_phase = (((first || leads) || second) || step);
  assign dissent = ((frame_heard && (! frame_agrees)) && running);
  assign tmp_cold_start_before = frame_cell[5 : 0];
  assign unused = {{counter_adjustable,counter_macrotick_ends},counter_round_ends};
  always @(posedge clk) begin
    if(rst) begin
      lock <= GuardianLock_NONE;
      cold_starting <= 1'b0;
      cold_start_before <= 1'b0;
      waited <= 3'b000;
      slot_before <= 2'b00;
      on_time <= 1'b0;
      near <= 1'b0;
      far <= 1'b0;
    end else begin
      if((counter_slot_ends && (! waited_enough))) begin
        waited <= (waited + 3'b001);
      end
      if((lock == GuardianLock_RUNNING)) begin
        waited <= 3'b000;
      end
      if((counter_phase == 15'h0047)) begin
        on_time <= 1'b1;
      end
      if(((counter_phase == 15'h00aa) || counter_load_phase)) begin
        on_time <= 1'b0;
      end
      if((counter_phase == 15'h0094)) begin
        near <= 1'b1;
      end
      if(((counter_phase == 15'h00d1) || counter_load_phase)) begin
        near <= 1'b0;
      end
      if((counter_phase == 15'h0052)) begin
        far <= 1'b1;
      end
      if(((counter_phase == 15'h0113) || counter_load_phase)) begin
        far <= 1'b0;
      end
      if((counter_slot_ends && (lock == GuardianLock_JUST_SET))) begin
        lock <= GuardianLock_SET;
      end
      if(first) begin
        lock <= GuardianLock_JUST_SET;
      end
      if(((leads || second) || step)) begin
        lock <= GuardianLock_RUNNING;
      end
      if(dissent) begin
        lock <= GuardianLock_CONTESTED;
      end
      if((forget || (dissent && waited_enough))) begin
        lock <= GuardianLock_NONE;
        if(running) begin
          waited <= 3'b000;
        end
      end
      if(running) begin
        cold_start_before <= 1'b0;
      end
      if((frame_heard && ((frame_cell[10 : 6] <= 5'h02) && (tmp_cold_start_before <= 6'h09)))) begin
        slot_before <= frame_cell[7 : 6];
        cold_start_before <= (tmp_cold_start_before == 6'h0);
        if(((((! cold_start_before) || (|tmp_cold_start_before)) || (frame_cell[7 : 6] != slot_before)) && (! running))) begin
          waited <= 3'b000;
        end
      end
      if(forget) begin
        cold_starting <= 1'b0;
      end
      if(own_frame_starts) begin
        cold_starting <= (! running);
        if((! running)) begin
          waited <= 3'b011;
        end
      end
    end
  end

endmodule

module casca_node_tdma_clock (
  input  wire          clk,
  input  wire          rst,
  input  wire          normal,
  input  wire          correct,
  input  wire          follow,
  input  wire          frame_heard,
  input  wire [10:0]   frame_cell,
  input  wire          cold_start,
  input  wire [10:0]   cold_start_cell,
  input  wire          own_frame_sent,
  output wire          set_by_frame,
  output reg           followed,
  output wire          set_for_cold_start,
  output reg           synced,
  output reg           slot_pulse,
  output reg           round_pulse,
  output reg           macrotick_starts,
  output reg           slot_starts,
  output reg           round_starts,
  output reg           send_now,
  output reg           shadow_now,
  output wire [29:0]   global_time,
  output wire [10:0]   cell_name,
  input  wire [7:0]    correction,
  input  wire [14:0]   frame_phase,
  output reg  [7:0]    stamp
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
  reg        [7:0]    owed;
  wire                past_the_window;
  wire                adjusts;
  wire                settable;
  wire                leads;

  casca_node_slot_counter counter (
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
  assign cell_name = counter_cell_name;
  assign global_time = {{cell_name[5 : 0],{1'b0,cell_name[10 : 6]}},{9'h0,counter_phase[14 : 6]}};
  assign past_the_window = (stamp == 8'he6);
  assign adjusts = (((adjusting && past_the_window) && counter_adjustable) && (! correct));
  assign counter_hold = (adjusts && owed[7]);
  assign counter_skip = (adjusts && (! owed[7]));
  assign settable = (following && (! synced));
  assign set_by_frame = (settable && frame_heard);
  assign set_for_cold_start = ((settable && cold_start) && (! frame_heard));
  assign leads = ((settable && cold_starting) && own_frame_sent);
  assign counter_load_phase = (set_by_frame || leads);
  assign counter_load_cell = (set_by_frame || set_for_cold_start);
  assign counter_new_cell = (frame_heard ? frame_cell : cold_start_cell);
  always @(posedge clk) begin
    if(rst) begin
      followed <= 1'b0;
      synced <= 1'b0;
      slot_pulse <= 1'b0;
      round_pulse <= 1'b0;
      macrotick_starts <= 1'b0;
      slot_starts <= 1'b0;
      round_starts <= 1'b0;
      send_now <= 1'b0;
      shadow_now <= 1'b0;
      following <= 1'b0;
      cold_starting <= 1'b0;
      adjusting <= 1'b0;
      stamp <= 8'h0;
      owed <= 8'h0;
    end else begin
      synced <= (normal && (synced || counter_slot_ends));
      slot_pulse <= (normal && counter_slot_ends);
      round_pulse <= (normal && counter_round_ends);
      macrotick_starts <= counter_macrotick_ends;
      slot_starts <= counter_slot_ends;
      round_starts <= counter_round_ends;
      send_now <= (counter_phase == 15'h0070);
      shadow_now <= (counter_phase == 15'h0170);
      if(set_by_frame) begin
        stamp <= 8'he6;
      end else begin
        if(counter_slot_ends) begin
          stamp <= 8'h0;
        end else begin
          if((! past_the_window)) begin
            stamp <= (stamp + 8'h01);
          end
        end
      end
      adjusting <= ((((|owed) && past_the_window) && (! adjusting)) && (! correct));
      if((correct || adjusts)) begin
        owed <= (owed + (correct ? correction : {{7{(! owed[7])}},1'b1}));
      end
      if(set_for_cold_start) begin
        cold_starting <= 1'b1;
      end
      if((normal || leads)) begin
        following <= 1'b0;
      end
      if(set_by_frame) begin
        following <= 1'b0;
        followed <= 1'b1;
      end
      if(follow) begin
        following <= 1'b1;
        followed <= 1'b0;
        cold_starting <= 1'b0;
        owed <= 8'h0;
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
  reg        [3:0]    history;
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
  assign tmp_phase_1 = (phase - 6'h0c);
  assign level = (((&history[3 : 2]) || (&history[2 : 1])) || (history[3] && history[1]));
  assign falling = (level_before && (! level));
  assign hard_edge = (falling && hard_sync);
  assign soft_edge = ((falling && last_bit) && (! synchronised));
  assign after_sample = (6'h27 < phase);
  assign early = (after_sample || (phase < 6'h03));
  assign late = ((soft_edge && (! early)) && (! sending_dominant));
  assign sample = ((phase == 6'h27) && (! (hard_edge || late)));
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
            phase <= ((phase <= 6'h10) ? 6'h04 : tmp_phase_1);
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

//casca_node_slot_counter_1 replaced by casca_node_slot_counter

module casca_node_slot_counter (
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
  input  wire [9:0] write_address,
  input  wire [31:0] write_data,
  input  wire [3:0] write_enable,
  input  wire [9:0] read_address,
  input  wire read_enable,
  output reg  [31:0] read_data
);
  (* no_rw_check *) reg [31:0] words [0:1023];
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
    words[68] = 32'h0600006f;
    words[69] = 32'h0800006f;
    words[70] = 32'h00000f4c;
    words[71] = 32'h00000f88;
    words[72] = 32'h00000003;
    words[73] = 32'h0000000a;
    words[74] = 32'h00000ee8;
    words[75] = 32'h00000003;
    words[76] = 32'h00000001;
    words[77] = 32'h00000003;
    words[78] = 32'h0008c333;
    words[79] = 32'h0001f000;
    words[80] = 32'h0004b000;
    words[81] = 32'h0000f000;
    words[82] = 32'h00001d4e;
    words[83] = 32'h00000000;
    words[84] = 32'h00000000;
    words[85] = 32'h0000c350;
    words[86] = 32'h00000000;
    words[87] = 32'h00000f48;
    words[88] = 32'h00000000;
    words[89] = 32'h00001000;
    words[90] = 32'h00001000;
    words[91] = 32'h00000001;
    words[92] = 32'h11000113;
    words[93] = 32'h00010513;
    words[94] = 32'hffc50513;
    words[95] = 32'h00052023;
    words[96] = 32'hfe051ce3;
    words[97] = 32'h594000ef;
    words[98] = 32'h30046073;
    words[99] = 32'h10500073;
    words[100] = 32'hffdff06f;
    words[101] = 32'h5f8000ef;
    words[102] = 32'h30200073;
    words[103] = 32'h09402703;
    words[104] = 32'h00e50533;
    words[105] = 32'h08a02a23;
    words[106] = 32'h00001737;
    words[107] = 32'h80070713;
    words[108] = 32'h00e50533;
    words[109] = 32'hfffff737;
    words[110] = 32'h00e57533;
    words[111] = 32'h00050a63;
    words[112] = 32'hc0a02223;
    words[113] = 32'h09402703;
    words[114] = 32'h40a70733;
    words[115] = 32'h08e02a23;
    words[116] = 32'h00008067;
    words[117] = 32'h02002623;
    words[118] = 32'h02002823;
    words[119] = 32'h04002e23;
    words[120] = 32'h01002683;
    words[121] = 32'h00d02623;
    words[122] = 32'h00002823;
    words[123] = 32'h02000423;
    words[124] = 32'h02a02a23;
    words[125] = 32'h00008067;
    words[126] = 32'h00050793;
    words[127] = 32'h00159593;
    words[128] = 32'h11802503;
    words[129] = 32'h00b50533;
    words[130] = 32'h12002703;
    words[131] = 32'h00079463;
    words[132] = 32'h00008067;
    words[133] = 32'h0017f693;
    words[134] = 32'h00171713;
    words[135] = 32'h00068463;
    words[136] = 32'h00e50533;
    words[137] = 32'h0017d793;
    words[138] = 32'hfe5ff06f;
    words[139] = 32'h07800693;
    words[140] = 32'h05400613;
    words[141] = 32'h00062783;
    words[142] = 32'h00f6a023;
    words[143] = 32'h00462603;
    words[144] = 32'h00c6a223;
    words[145] = 32'h00802683;
    words[146] = 32'h00168693;
    words[147] = 32'h00d02423;
    words[148] = 32'h12002583;
    words[149] = 32'h05400713;
    words[150] = 32'h04b6f263;
    words[151] = 32'h080006b7;
    words[152] = 32'h00d787b3;
    words[153] = 32'h00f72023;
    words[154] = 32'h00402683;
    words[155] = 32'h00268693;
    words[156] = 32'h00d02223;
    words[157] = 32'h11c02603;
    words[158] = 32'h00c6e863;
    words[159] = 32'h11802683;
    words[160] = 32'h00d02223;
    words[161] = 32'h00072023;
    words[162] = 32'h00402783;
    words[163] = 32'h0007d783;
    words[164] = 32'h00279793;
    words[165] = 32'h00f72223;
    words[166] = 32'h00008067;
    words[167] = 32'h00002423;
    words[168] = 32'h07e006b7;
    words[169] = 32'h00d7f7b3;
    words[170] = 32'h002006b7;
    words[171] = 32'hfb5ff06f;
    words[172] = 32'hff410113;
    words[173] = 32'h00112423;
    words[174] = 32'h00812223;
    words[175] = 32'hc0402583;
    words[176] = 32'h0185d513;
    words[177] = 32'h0125d593;
    words[178] = 32'h01f5f593;
    words[179] = 32'h00b02423;
    words[180] = 32'h05400413;
    words[181] = 32'h00659793;
    words[182] = 32'h00a7e7b3;
    words[183] = 32'h01579793;
    words[184] = 32'h00f42023;
    words[185] = 32'hf15ff0ef;
    words[186] = 32'h00a02223;
    words[187] = 32'h00055783;
    words[188] = 32'h00279793;
    words[189] = 32'h00f42223;
    words[190] = 32'h00812083;
    words[191] = 32'h00412403;
    words[192] = 32'h00c10113;
    words[193] = 32'hf29ff06f;
    words[194] = 32'h01b55593;
    words[195] = 32'h12002783;
    words[196] = 32'h04f5f063;
    words[197] = 32'h01555513;
    words[198] = 32'h03f57513;
    words[199] = 32'h12402703;
    words[200] = 32'h00000793;
    words[201] = 32'h02e57863;
    words[202] = 32'hff410113;
    words[203] = 32'h00112423;
    words[204] = 32'hec9ff0ef;
    words[205] = 32'h00055783;
    words[206] = 32'h00279793;
    words[207] = 32'h0007a783;
    words[208] = 32'h00078513;
    words[209] = 32'h00812083;
    words[210] = 32'h00c10113;
    words[211] = 32'h00008067;
    words[212] = 32'h00000793;
    words[213] = 32'h00078513;
    words[214] = 32'h00008067;
    words[215] = 32'h08a02623;
    words[216] = 32'h08002023;
    words[217] = 32'h09002783;
    words[218] = 32'h0087a783;
    words[219] = 32'h00879793;
    words[220] = 32'h00a7e7b3;
    words[221] = 32'h00020737;
    words[222] = 32'h02f72c23;
    words[223] = 32'hc0a02023;
    words[224] = 32'h00008067;
    words[225] = 32'hff410113;
    words[226] = 32'h00112423;
    words[227] = 32'h00100513;
    words[228] = 32'hfcdff0ef;
    words[229] = 32'h04000423;
    words[230] = 32'h08002223;
    words[231] = 32'h13402783;
    words[232] = 32'h00179793;
    words[233] = 32'hfff78793;
    words[234] = 32'h04f02223;
    words[235] = 32'h08002a23;
    words[236] = 32'h06002223;
    words[237] = 32'h00100793;
    words[238] = 32'hc0f02623;
    words[239] = 32'h00812083;
    words[240] = 32'h00c10113;
    words[241] = 32'h00008067;
    words[242] = 32'hff410113;
    words[243] = 32'h00112423;
    words[244] = 32'h000207b7;
    words[245] = 32'h0007a683;
    words[246] = 32'h00d02e23;
    words[247] = 32'h02000023;
    words[248] = 32'h00068a63;
    words[249] = 32'h00002e23;
    words[250] = 32'h0007a023;
    words[251] = 32'h00800793;
    words[252] = 32'hc0f02a23;
    words[253] = 32'h00100513;
    words[254] = 32'hf65ff0ef;
    words[255] = 32'h040008a3;
    words[256] = 32'h04000823;
    words[257] = 32'h04002623;
    words[258] = 32'h06002023;
    words[259] = 32'h04002023;
    words[260] = 32'h02002e23;
    words[261] = 32'h00812083;
    words[262] = 32'h00c10113;
    words[263] = 32'hf69ff06f;
    words[264] = 32'h08402783;
    words[265] = 32'h00000513;
    words[266] = 32'h06078a63;
    words[267] = 32'h13402783;
    words[268] = 32'h03c02303;
    words[269] = 32'h00379713;
    words[270] = 32'h06e37263;
    words[271] = 32'hff410113;
    words[272] = 32'h00112423;
    words[273] = 32'h00812223;
    words[274] = 32'h08c02703;
    words[275] = 32'h00100513;
    words[276] = 32'h00000593;
    words[277] = 32'h00a71463;
    words[278] = 32'h04402583;
    words[279] = 32'h00179793;
    words[280] = 32'h006787b3;
    words[281] = 32'h40b787b3;
    words[282] = 32'h02f02e23;
    words[283] = 32'h08002223;
    words[284] = 32'h00200793;
    words[285] = 32'h00f71463;
    words[286] = 32'hf0dff0ef;
    words[287] = 32'h13402783;
    words[288] = 32'h00179793;
    words[289] = 32'h04f02223;
    words[290] = 32'h00100513;
    words[291] = 32'h00812083;
    words[292] = 32'h00412403;
    words[293] = 32'h00c10113;
    words[294] = 32'h00008067;
    words[295] = 32'h00008067;
    words[296] = 32'hff410113;
    words[297] = 32'h00112423;
    words[298] = 32'h00812223;
    words[299] = 32'he05ff0ef;
    words[300] = 32'h06002783;
    words[301] = 32'h00002823;
    words[302] = 32'h00f037b3;
    words[303] = 32'h00179793;
    words[304] = 32'h13002503;
    words[305] = 32'h00f51533;
    words[306] = 32'h00150513;
    words[307] = 32'hd09ff0ef;
    words[308] = 32'h06002023;
    words[309] = 32'h00400513;
    words[310] = 32'h00812083;
    words[311] = 32'h00412403;
    words[312] = 32'h00c10113;
    words[313] = 32'he79ff06f;
    words[314] = 32'h00100793;
    words[315] = 32'h00f59e63;
    words[316] = 32'h01002783;
    words[317] = 32'h00a7e7b3;
    words[318] = 32'h00f02823;
    words[319] = 32'h00c02583;
    words[320] = 32'h00b575b3;
    words[321] = 32'h0015b593;
    words[322] = 32'h05c02303;
    words[323] = 32'h02059263;
    words[324] = 32'h03002703;
    words[325] = 32'h00a777b3;
    words[326] = 32'h0017b793;
    words[327] = 32'h40f307b3;
    words[328] = 32'h04f02e23;
    words[329] = 32'h00a76733;
    words[330] = 32'h02e02823;
    words[331] = 32'h00008067;
    words[332] = 32'h02c02703;
    words[333] = 32'h00a777b3;
    words[334] = 32'h0017b793;
    words[335] = 32'h006787b3;
    words[336] = 32'h04f02e23;
    words[337] = 32'h00a76733;
    words[338] = 32'h02e02623;
    words[339] = 32'h00008067;
    words[340] = 32'hff410113;
    words[341] = 32'h00112423;
    words[342] = 32'h00812223;
    words[343] = 32'h00912023;
    words[344] = 32'h00050413;
    words[345] = 32'h08802583;
    words[346] = 32'h00052783;
    words[347] = 32'h00058a63;
    words[348] = 32'hffe00737;
    words[349] = 32'h00e7f733;
    words[350] = 32'h07802603;
    words[351] = 32'h00c70463;
    words[352] = 32'h00000593;
    words[353] = 32'h00080737;
    words[354] = 32'h00e7f7b3;
    words[355] = 32'h08002423;
    words[356] = 32'h000206b7;
    words[357] = 32'h0086a703;
    words[358] = 32'h00170713;
    words[359] = 32'h00e6a423;
    words[360] = 32'h08c02703;
    words[361] = 32'h00400693;
    words[362] = 32'h0ad70063;
    words[363] = 32'h00079e63;
    words[364] = 32'h00300793;
    words[365] = 32'h02f71463;
    words[366] = 32'h00200793;
    words[367] = 32'h00f59663;
    words[368] = 32'h00100713;
    words[369] = 32'h04e00423;
    words[370] = 32'h00812083;
    words[371] = 32'h00412403;
    words[372] = 32'h00012483;
    words[373] = 32'h00c10113;
    words[374] = 32'h00008067;
    words[375] = 32'hc0802783;
    words[376] = 32'h0207f793;
    words[377] = 32'hfe0782e3;
    words[378] = 32'h00042503;
    words[379] = 32'hd1dff0ef;
    words[380] = 32'h02a02c23;
    words[381] = 32'h00050e63;
    words[382] = 32'h09002783;
    words[383] = 32'h00f50a63;
    words[384] = 32'h00052783;
    words[385] = 32'h06002703;
    words[386] = 32'h00e7f7b3;
    words[387] = 32'h00078863;
    words[388] = 32'h00100793;
    words[389] = 32'hc0f02623;
    words[390] = 32'hfb1ff06f;
    words[391] = 32'h00300513;
    words[392] = 32'hd3dff0ef;
    words[393] = 32'h13402783;
    words[394] = 32'h00179793;
    words[395] = 32'h00178793;
    words[396] = 32'h04f02223;
    words[397] = 32'h00812083;
    words[398] = 32'h00412403;
    words[399] = 32'h00012483;
    words[400] = 32'h00c10113;
    words[401] = 32'hc6dff06f;
    words[402] = 32'h02059c63;
    words[403] = 32'hf6079ee3;
    words[404] = 32'h00042503;
    words[405] = 32'hcb5ff0ef;
    words[406] = 32'hf60508e3;
    words[407] = 32'h09002783;
    words[408] = 32'hf6f504e3;
    words[409] = 32'h00000593;
    words[410] = 32'h00052503;
    words[411] = 32'h00812083;
    words[412] = 32'h00412403;
    words[413] = 32'h00012483;
    words[414] = 32'h00c10113;
    words[415] = 32'he6dff06f;
    words[416] = 32'h07c02483;
    words[417] = 32'h00079c63;
    words[418] = 32'h0004a783;
    words[419] = 32'h0007a503;
    words[420] = 32'he59ff0ef;
    words[421] = 32'h00100713;
    words[422] = 32'h02e00023;
    words[423] = 32'h00042783;
    words[424] = 32'h00080737;
    words[425] = 32'h00e7f733;
    words[426] = 32'hf20710e3;
    words[427] = 32'hf0048ee3;
    words[428] = 32'h02402703;
    words[429] = 32'hf0e48ae3;
    words[430] = 32'h09002703;
    words[431] = 32'h00072703;
    words[432] = 32'h0044a603;
    words[433] = 32'h00c77733;
    words[434] = 32'hf00700e3;
    words[435] = 32'h00100737;
    words[436] = 32'h00e7f7b3;
    words[437] = 32'hee079ae3;
    words[438] = 32'h00442703;
    words[439] = 32'h7c0007b7;
    words[440] = 32'h00e7f7b3;
    words[441] = 32'h00c4a703;
    words[442] = 32'heee790e3;
    words[443] = 32'h02902223;
    words[444] = 32'h0084a783;
    words[445] = 32'h00842703;
    words[446] = 32'h00e7a423;
    words[447] = 32'h00c42703;
    words[448] = 32'h00e7a623;
    words[449] = 32'hc0402703;
    words[450] = 32'h00e7a223;
    words[451] = 32'h00100713;
    words[452] = 32'h00e7a023;
    words[453] = 32'heb5ff06f;
    words[454] = 32'hc0802703;
    words[455] = 32'h04077793;
    words[456] = 32'h04078663;
    words[457] = 32'h000207b7;
    words[458] = 32'h04078693;
    words[459] = 32'h0007a023;
    words[460] = 32'h00478793;
    words[461] = 32'hfed79ce3;
    words[462] = 32'h15402683;
    words[463] = 32'h000207b7;
    words[464] = 32'h02d7ae23;
    words[465] = 32'h01f77713;
    words[466] = 32'h12802683;
    words[467] = 32'h12c02603;
    words[468] = 32'h02c77863;
    words[469] = 32'h00171793;
    words[470] = 32'h00e787b3;
    words[471] = 32'h00379793;
    words[472] = 32'h00f687b3;
    words[473] = 32'h08f02823;
    words[474] = 32'hc61ff06f;
    words[475] = 32'h000206b7;
    words[476] = 32'h0046a783;
    words[477] = 32'h00178793;
    words[478] = 32'h00f6a223;
    words[479] = 32'hfc9ff06f;
    words[480] = 32'h00161793;
    words[481] = 32'h00c787b3;
    words[482] = 32'hfd5ff06f;
    words[483] = 32'hfe810113;
    words[484] = 32'h00112a23;
    words[485] = 32'h00812823;
    words[486] = 32'h00912623;
    words[487] = 32'hc0002403;
    words[488] = 32'h04047793;
    words[489] = 32'h2a079a63;
    words[490] = 32'h00000713;
    words[491] = 32'h01047793;
    words[492] = 32'h4c070e63;
    words[493] = 32'h01412083;
    words[494] = 32'h01012403;
    words[495] = 32'h00c12483;
    words[496] = 32'h01810113;
    words[497] = 32'h00008067;
    words[498] = 32'h04078c63;
    words[499] = 32'hc1802683;
    words[500] = 32'h00000793;
    words[501] = 32'h00058c63;
    words[502] = 32'h8006a683;
    words[503] = 32'hffe007b7;
    words[504] = 32'h00d7f7b3;
    words[505] = 32'h40c787b3;
    words[506] = 32'h0017b793;
    words[507] = 32'h00100693;
    words[508] = 32'h02078863;
    words[509] = 32'h00d12023;
    words[510] = 32'hc1802503;
    words[511] = 32'h80050513;
    words[512] = 32'hd51ff0ef;
    words[513] = 32'hffd47413;
    words[514] = 32'h00012683;
    words[515] = 32'h08802583;
    words[516] = 32'h07802603;
    words[517] = 32'h07800713;
    words[518] = 32'h00247793;
    words[519] = 32'hfa0686e3;
    words[520] = 32'h06c04783;
    words[521] = 32'h22078e63;
    words[522] = 32'h01802783;
    words[523] = 32'h00178793;
    words[524] = 32'h00f02c23;
    words[525] = 32'h03f00593;
    words[526] = 32'h22f5e463;
    words[527] = 32'h07002783;
    words[528] = 32'hc0f02c23;
    words[529] = 32'h06000623;
    words[530] = 32'h08002423;
    words[531] = 32'h08c02683;
    words[532] = 32'h00400793;
    words[533] = 32'h2af69263;
    words[534] = 32'h10047613;
    words[535] = 32'h00060e63;
    words[536] = 32'h000206b7;
    words[537] = 32'h0206a783;
    words[538] = 32'h00178793;
    words[539] = 32'h02f6a023;
    words[540] = 32'h00100693;
    words[541] = 32'h02d00423;
    words[542] = 32'h05004783;
    words[543] = 32'h02078463;
    words[544] = 32'h08447793;
    words[545] = 32'h22078a63;
    words[546] = 32'h22061863;
    words[547] = 32'h09002783;
    words[548] = 32'h00200593;
    words[549] = 32'h0007a503;
    words[550] = 32'hc51ff0ef;
    words[551] = 32'h06002423;
    words[552] = 32'h07800713;
    words[553] = 32'h00472783;
    words[554] = 32'h0007a783;
    words[555] = 32'h09002603;
    words[556] = 32'h20c79e63;
    words[557] = 32'h00245613;
    words[558] = 32'h00167613;
    words[559] = 32'h02c00023;
    words[560] = 32'h02078863;
    words[561] = 32'h0007a783;
    words[562] = 32'h01c02603;
    words[563] = 32'h02004503;
    words[564] = 32'h20050e63;
    words[565] = 32'h00c7e7b3;
    words[566] = 32'h00c78c63;
    words[567] = 32'h00f02e23;
    words[568] = 32'h00020637;
    words[569] = 32'h00f62023;
    words[570] = 32'h00800793;
    words[571] = 32'hc0f02a23;
    words[572] = 32'h02000023;
    words[573] = 32'h02002223;
    words[574] = 32'h935ff0ef;
    words[575] = 32'h02047793;
    words[576] = 32'h0a078063;
    words[577] = 32'h03402783;
    words[578] = 32'hfff78793;
    words[579] = 32'h02f02a23;
    words[580] = 32'h08079863;
    words[581] = 32'h05c02703;
    words[582] = 32'h00100793;
    words[583] = 32'h02074463;
    words[584] = 32'h00000793;
    words[585] = 32'h02071063;
    words[586] = 32'h03002703;
    words[587] = 32'h02c02603;
    words[588] = 32'h40e007b3;
    words[589] = 32'h00e7f7b3;
    words[590] = 32'h40c00733;
    words[591] = 32'h00c77733;
    words[592] = 32'h00e7b7b3;
    words[593] = 32'h02804603;
    words[594] = 32'h00000713;
    words[595] = 32'h00060c63;
    words[596] = 32'h09002703;
    words[597] = 32'h00072703;
    words[598] = 32'h02c02683;
    words[599] = 32'h00d77733;
    words[600] = 32'h00173713;
    words[601] = 32'h00e12223;
    words[602] = 32'h00f12023;
    words[603] = 32'h13002503;
    words[604] = 32'h865ff0ef;
    words[605] = 32'h00012783;
    words[606] = 32'h00079663;
    words[607] = 32'h00412703;
    words[608] = 32'h00070793;
    words[609] = 32'h0017f793;
    words[610] = 32'h00078c63;
    words[611] = 32'h00020737;
    words[612] = 32'h00472783;
    words[613] = 32'h00178793;
    words[614] = 32'h00f72223;
    words[615] = 32'ha2dff0ef;
    words[616] = 32'h08c02703;
    words[617] = 32'h00400793;
    words[618] = 32'h08f71063;
    words[619] = 32'h05400793;
    words[620] = 32'h0047a703;
    words[621] = 32'h05104583;
    words[622] = 32'h04b00823;
    words[623] = 32'h040008a3;
    words[624] = 32'h04002623;
    words[625] = 32'h00072583;
    words[626] = 32'h09002783;
    words[627] = 32'h05400613;
    words[628] = 32'h04f59c63;
    words[629] = 32'h00872583;
    words[630] = 32'h00000793;
    words[631] = 32'h00058c63;
    words[632] = 32'h0005a783;
    words[633] = 32'h0017f513;
    words[634] = 32'h26050063;
    words[635] = 32'h00100793;
    words[636] = 32'h00f5a023;
    words[637] = 32'h00062603;
    words[638] = 32'h80c02023;
    words[639] = 32'h00872603;
    words[640] = 32'h26078063;
    words[641] = 32'h00c72783;
    words[642] = 32'h80f02223;
    words[643] = 32'h00862783;
    words[644] = 32'h80f02423;
    words[645] = 32'h00c62783;
    words[646] = 32'h80f02623;
    words[647] = 32'h00100793;
    words[648] = 32'hc0f02423;
    words[649] = 32'h04f008a3;
    words[650] = 32'h13402683;
    words[651] = 32'h06802783;
    words[652] = 32'h00f6e663;
    words[653] = 32'h00178793;
    words[654] = 32'h06f02423;
    words[655] = 32'h07402783;
    words[656] = 32'hd6d7f4e3;
    words[657] = 32'h00178793;
    words[658] = 32'h06f02a23;
    words[659] = 32'h06402503;
    words[660] = 32'hf4cff0ef;
    words[661] = 32'hd55ff06f;
    words[662] = 32'h00000693;
    words[663] = 32'hdb1ff06f;
    words[664] = 32'h01402583;
    words[665] = 32'h0015d513;
    words[666] = 32'h00f57513;
    words[667] = 32'h00251293;
    words[668] = 32'h000207b7;
    words[669] = 32'h005787b3;
    words[670] = 32'h0007a783;
    words[671] = 32'h00158293;
    words[672] = 32'h00502a23;
    words[673] = 32'h0015f593;
    words[674] = 32'h00058e63;
    words[675] = 32'h00879793;
    words[676] = 32'h00a7e7b3;
    words[677] = 32'h0407e793;
    words[678] = 32'hc0f02c23;
    words[679] = 32'h00002c23;
    words[680] = 32'hda5ff06f;
    words[681] = 32'h00c7d793;
    words[682] = 32'hf007f793;
    words[683] = 32'h00a7e7b3;
    words[684] = 32'h0607e793;
    words[685] = 32'hfe5ff06f;
    words[686] = 32'h00020637;
    words[687] = 32'h01c62783;
    words[688] = 32'h00178793;
    words[689] = 32'h00f62e23;
    words[690] = 32'hdddff06f;
    words[691] = 32'he20782e3;
    words[692] = 32'h02004603;
    words[693] = 32'hde0616e3;
    words[694] = 32'h000205b7;
    words[695] = 32'h0185a603;
    words[696] = 32'h00160613;
    words[697] = 32'h00c5ac23;
    words[698] = 32'hdd9ff06f;
    words[699] = 32'hfff7c793;
    words[700] = 32'h00c7f7b3;
    words[701] = 32'hde5ff06f;
    words[702] = 32'h08002783;
    words[703] = 32'h00178793;
    words[704] = 32'h08f02023;
    words[705] = 32'h00300713;
    words[706] = 32'h04e69e63;
    words[707] = 32'h04804783;
    words[708] = 32'h00078663;
    words[709] = 32'h98dff0ef;
    words[710] = 32'he89ff06f;
    words[711] = 32'h04402783;
    words[712] = 32'hfff78793;
    words[713] = 32'h04f02223;
    words[714] = 32'h02079a63;
    words[715] = 32'h03802783;
    words[716] = 32'h04002703;
    words[717] = 32'h00f71e63;
    words[718] = 32'h0007a703;
    words[719] = 32'h06002583;
    words[720] = 32'h00b76733;
    words[721] = 32'h06e02023;
    words[722] = 32'hfff00613;
    words[723] = 32'h02c02e23;
    words[724] = 32'h04f02023;
    words[725] = 32'h831ff0ef;
    words[726] = 32'he49ff06f;
    words[727] = 32'hf54ff0ef;
    words[728] = 32'he41ff06f;
    words[729] = 32'h00200713;
    words[730] = 32'h00e69a63;
    words[731] = 32'h00447713;
    words[732] = 32'h00070663;
    words[733] = 32'h06002423;
    words[734] = 32'hf9dff06f;
    words[735] = 32'h08047713;
    words[736] = 32'h00200593;
    words[737] = 32'h00000613;
    words[738] = 32'h00b69663;
    words[739] = 32'h00d79463;
    words[740] = 32'h00173613;
    words[741] = 32'h00070463;
    words[742] = 32'h08002223;
    words[743] = 32'h00c12023;
    words[744] = 32'h881ff0ef;
    words[745] = 32'hde051ee3;
    words[746] = 32'h04402783;
    words[747] = 32'hfff78793;
    words[748] = 32'h04f02223;
    words[749] = 32'h00078663;
    words[750] = 32'h00012603;
    words[751] = 32'hde0602e3;
    words[752] = 32'h09002603;
    words[753] = 32'h01062783;
    words[754] = 32'h0007dc63;
    words[755] = 32'h06002023;
    words[756] = 32'h13402783;
    words[757] = 32'h00179793;
    words[758] = 32'h04f02223;
    words[759] = 32'hdc5ff06f;
    words[760] = 32'h04002583;
    words[761] = 32'h02058463;
    words[762] = 32'h03c02583;
    words[763] = 32'h02058063;
    words[764] = 32'hc0402583;
    words[765] = 32'h00b7c7b3;
    words[766] = 32'h007c05b7;
    words[767] = 32'h00b7f7b3;
    words[768] = 32'h00078663;
    words[769] = 32'h00100793;
    words[770] = 32'hfd1ff06f;
    words[771] = 32'h00c12023;
    words[772] = 32'h00200513;
    words[773] = 32'hf48ff0ef;
    words[774] = 32'h00012603;
    words[775] = 32'h00c62783;
    words[776] = 32'h80f02023;
    words[777] = 32'h80002223;
    words[778] = 32'h09002783;
    words[779] = 32'h0107a783;
    words[780] = 32'hc0f02823;
    words[781] = 32'h12002783;
    words[782] = 32'h00200693;
    words[783] = 32'hf8d7fee3;
    words[784] = 32'h00200793;
    words[785] = 32'hf95ff06f;
    words[786] = 32'h0027f593;
    words[787] = 32'h00000793;
    words[788] = 32'hda0582e3;
    words[789] = 32'h01072783;
    words[790] = 32'h0017f793;
    words[791] = 32'hd99ff06f;
    words[792] = 32'h00000793;
    words[793] = 32'h00060c63;
    words[794] = 32'h00c72703;
    words[795] = 32'h400007b7;
    words[796] = 32'h00e7e7b3;
    words[797] = 32'h15002703;
    words[798] = 32'h00e7f7b3;
    words[799] = 32'h80f02223;
    words[800] = 32'h80002423;
    words[801] = 32'h80002623;
    words[802] = 32'hd95ff06f;
    words[803] = 32'h02078e63;
    words[804] = 32'h08c02603;
    words[805] = 32'h00200793;
    words[806] = 32'h02c7f863;
    words[807] = 32'hc1002703;
    words[808] = 32'h07c02783;
    words[809] = 32'h0007a583;
    words[810] = 32'h00177493;
    words[811] = 32'h06049e63;
    words[812] = 32'h00477713;
    words[813] = 32'h00070663;
    words[814] = 32'hfdf00713;
    words[815] = 32'h04e02e23;
    words[816] = 32'h00000493;
    words[817] = 32'h08902423;
    words[818] = 32'h00247793;
    words[819] = 32'h00078863;
    words[820] = 32'hc1802503;
    words[821] = 32'h80050513;
    words[822] = 32'h879ff0ef;
    words[823] = 32'h00100713;
    words[824] = 32'h00847793;
    words[825] = 32'hac0788e3;
    words[826] = 32'h000206b7;
    words[827] = 32'h0106a783;
    words[828] = 32'h00178793;
    words[829] = 32'h00f6a823;
    words[830] = 32'h08402783;
    words[831] = 32'h0017e793;
    words[832] = 32'h08f02223;
    words[833] = 32'h08c02783;
    words[834] = 32'h00e78a63;
    words[835] = 32'h00200693;
    words[836] = 32'h00d79863;
    words[837] = 32'h08002783;
    words[838] = 32'h00e78463;
    words[839] = 32'hf04ff0ef;
    words[840] = 32'h00100713;
    words[841] = 32'ha89ff06f;
    words[842] = 32'h00277793;
    words[843] = 32'h1a079a63;
    words[844] = 32'hf80588e3;
    words[845] = 32'h09002503;
    words[846] = 32'hf8a584e3;
    words[847] = 32'h0005a783;
    words[848] = 32'h06002303;
    words[849] = 32'h0067f7b3;
    words[850] = 32'hf6079ce3;
    words[851] = 32'h0045a783;
    words[852] = 32'h00452303;
    words[853] = 32'h40678533;
    words[854] = 32'h00055463;
    words[855] = 32'h40f30533;
    words[856] = 32'hfffff7b7;
    words[857] = 32'h00f777b3;
    words[858] = 32'h13802303;
    words[859] = 32'h406787b3;
    words[860] = 32'h40a787b3;
    words[861] = 32'h09402503;
    words[862] = 32'h00a787b3;
    words[863] = 32'h00078513;
    words[864] = 32'h0007d463;
    words[865] = 32'h40f00533;
    words[866] = 32'h14002303;
    words[867] = 32'hf2a34ae3;
    words[868] = 32'h13c02303;
    words[869] = 32'h00a34463;
    words[870] = 32'h00200493;
    words[871] = 32'h00100513;
    words[872] = 32'h04a49063;
    words[873] = 32'h00400513;
    words[874] = 32'h02a61c63;
    words[875] = 32'h00477713;
    words[876] = 32'h02071863;
    words[877] = 32'h00020637;
    words[878] = 32'h02462703;
    words[879] = 32'h00170713;
    words[880] = 32'h02e62223;
    words[881] = 32'hf007f793;
    words[882] = 32'h0207e793;
    words[883] = 32'h0085a703;
    words[884] = 32'h00e7e7b3;
    words[885] = 32'h06f02823;
    words[886] = 32'h06900623;
    words[887] = 32'hee9ff06f;
    words[888] = 32'h07402703;
    words[889] = 32'hee0700e3;
    words[890] = 32'h00400713;
    words[891] = 32'h0ce61c63;
    words[892] = 32'h14402703;
    words[893] = 32'h00f74863;
    words[894] = 32'h40e00733;
    words[895] = 32'h00f75463;
    words[896] = 32'h00078713;
    words[897] = 32'h00f12423;
    words[898] = 32'h00b12223;
    words[899] = 32'h40e00533;
    words[900] = 32'h00e12023;
    words[901] = 32'h14c02603;
    words[902] = 32'h40c55533;
    words[903] = 32'hb80ff0ef;
    words[904] = 32'h06802503;
    words[905] = 32'h00100613;
    words[906] = 32'h00412583;
    words[907] = 32'h00812783;
    words[908] = 32'h06a67263;
    words[909] = 32'h00151613;
    words[910] = 32'h12002283;
    words[911] = 32'h04c2fc63;
    words[912] = 32'h13402603;
    words[913] = 32'h04a66863;
    words[914] = 32'h00012703;
    words[915] = 32'h40275713;
    words[916] = 32'h00155613;
    words[917] = 32'h00a60633;
    words[918] = 32'h00100513;
    words[919] = 32'h04c56e63;
    words[920] = 32'h06402283;
    words[921] = 32'h40e28733;
    words[922] = 32'h41f2d613;
    words[923] = 32'h0ff67613;
    words[924] = 32'h00560633;
    words[925] = 32'h40865613;
    words[926] = 32'h40c70733;
    words[927] = 32'h14802603;
    words[928] = 32'h00e64863;
    words[929] = 32'h40c00633;
    words[930] = 32'h00e65463;
    words[931] = 32'h00070613;
    words[932] = 32'h06c02223;
    words[933] = 32'h06002423;
    words[934] = 32'h06002a23;
    words[935] = 32'hf007f793;
    words[936] = 32'h0085a703;
    words[937] = 32'h00f767b3;
    words[938] = 32'h06f02823;
    words[939] = 32'h00100713;
    words[940] = 32'h06e00623;
    words[941] = 32'he11ff06f;
    words[942] = 32'h40175713;
    words[943] = 32'h00165613;
    words[944] = 32'hf9dff06f;
    words[945] = 32'h00b12223;
    words[946] = 32'h40f00533;
    words[947] = 32'h00f12023;
    words[948] = 32'haccff0ef;
    words[949] = 32'h00412583;
    words[950] = 32'h00012783;
    words[951] = 32'hfb9ff06f;
    words[952] = 32'h00200493;
    words[953] = 32'hde1ff06f;
    words[954] = 32'h00000001;
    words[955] = 32'h00007800;
    words[956] = 32'h00000000;
    words[957] = 32'h00000000;
    words[958] = 32'h09080000;
    words[959] = 32'h00000f48;
    words[960] = 32'h00000002;
    words[961] = 32'h00005000;
    words[962] = 32'h00000001;
    words[963] = 32'h08000000;
    words[964] = 32'h00000000;
    words[965] = 32'h00000f48;
    words[966] = 32'h00000004;
    words[967] = 32'h00000000;
    words[968] = 32'h00000002;
    words[969] = 32'h10000000;
    words[970] = 32'h00040000;
    words[971] = 32'h00000f48;
    words[972] = 32'h00000000;
    words[973] = 32'h00000000;
    words[974] = 32'h00000000;
    words[975] = 32'h00000000;
    words[976] = 32'hffffffff;
    words[977] = 32'h00000f48;
    words[978] = 32'h00000000;
    words[979] = 32'h03e703e2;
    words[980] = 32'h03e203ec;
    words[981] = 32'h03f603f1;
    words[982] = 32'h03e703e2;
    words[983] = 32'h03e203ec;
    words[984] = 32'h03fb03f1;
    words[985] = 32'h03e703e2;
    words[986] = 32'h03e203ec;
    words[987] = 32'h03fb03f1;
    words[988] = 32'h03e703e2;
    words[989] = 32'h03e203ec;
    words[990] = 32'h03fb03f1;
    words[991] = 32'h03e703e2;
    words[992] = 32'h03e203ec;
    words[993] = 32'h03fb03f1;
    words[994] = 32'h00000ee8;
    words[995] = 32'h00000006;
    words[996] = 32'h00020040;
    words[997] = 32'h08000000;
    words[998] = 32'h00000040;
    words[999] = 32'h00000f00;
    words[1000] = 32'h00000005;
    words[1001] = 32'h00020050;
    words[1002] = 32'h10000000;
    words[1003] = 32'h00000040;
    words[1004] = 32'h00000f18;
    words[1005] = 32'h00000003;
    words[1006] = 32'h00020070;
    words[1007] = 32'h10000000;
    words[1008] = 32'h00000040;
    words[1009] = 32'h00000f00;
    words[1010] = 32'h00000001;
    words[1011] = 32'h00020060;
    words[1012] = 32'h20000000;
    words[1013] = 32'h00000040;
    words[1014] = 32'h00000f18;
    words[1015] = 32'h00000001;
    words[1016] = 32'h00020080;
    words[1017] = 32'h04000000;
    words[1018] = 32'h00000040;
    words[1019] = 32'h00000f18;
    words[1020] = 32'h00000000;
    words[1021] = 32'h00000000;
    words[1022] = 32'h00000000;
    words[1023] = 32'h00000000;
  end
  always @(posedge clk) begin
    if (write_enable[0]) words[write_address][7:0] <= write_data[7:0];
    if (write_enable[1]) words[write_address][15:8] <= write_data[15:8];
    if (write_enable[2]) words[write_address][23:16] <= write_data[23:16];
    if (write_enable[3]) words[write_address][31:24] <= write_data[31:24];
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
    words[4] = 4'h1;
    words[5] = 4'h2;
    words[6] = 4'h2;
    words[7] = 4'h4;
    words[8] = 4'h4;
    words[9] = 4'h0;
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
  input  wire [7:0] write_data,
  input  wire write_enable,
  input  wire [3:0] read_address,
  input  wire read_enable,
  output reg  [7:0] read_data
);
  (* no_rw_check *) reg [7:0] words [0:15];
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
  (* no_rw_check *) reg [31:0] words [0:143];
  always @(posedge clk) begin
    if (write_enable) words[write_address] <= write_data;
    if (read_enable) read_data <= words[read_address];
  end
endmodule
