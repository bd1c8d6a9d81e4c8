# The SAE electric-car benchmark, as mapped in Figure 5.10 of F. C. Carvalho, "Uma Extensão do Protocolo CAN para
# Aplicações Críticas em Sistemas Distribuídos", master's thesis, UFRGS, 2006. Some entries join two of the benchmark's
# signals. The periods are those of that mapping. Assumed here: 8 bits where the figure gives no size, and 50 ms as the
# gap and deadline of each event (20 ms for the brake switch).
name: sae_car
bitrate: 1 Mbit/s
nodes:
  - {name: battery}
  - {name: vehicle_controller}
  - {name: inverter}
  - {name: transmission_control}
  - {name: driver_inputs}
  - {name: brakes}
signals:
  - {name: traction_battery_ground_fault, from: battery, bits: 1, period: 50 ms}
  - {name: high_and_low_contactor_control, from: battery, bits: 16, period: 10 ms}
  - {name: dc_dc_converter, from: battery, bits: 1, period: 50 ms}
  - {name: traction_battery_voltage_and_current, from: battery, bits: 16, period: 50 ms}
  - {name: traction_battery_ground_fault_test, from: battery, bits: 2, period: 50 ms}
  - {name: hi_and_lo_contactor_open_close, from: battery, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: auxiliary_battery_voltage_and_current, from: battery, bits: 16, period: 50 ms}
  - {name: power_12v_ack_inverter, from: battery, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: power_12v_ack_i_m_contr, from: battery, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: traction_battery_average_and_max_temperature, from: battery, bits: 16, period: 50 ms}
  - {name: interlock, from: battery, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: dc_dc_converter_current_control, from: battery, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: power_12v_relay, from: battery, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: clutch_pressure_control_and_torque_command, from: vehicle_controller, bits: 16, period: 5 ms}
  - {name: reverse_and_2nd_gear_clutches, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: brake_solenoid, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: backup_alarm, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: warning_lights, from: vehicle_controller, bits: 7, min_gap: 50 ms, deadline: 50 ms}
  - {name: key_switch, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: fwd_rev, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: idle, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: shift_in_progress, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: main_contactor_acknowledge, from: vehicle_controller, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: main_contactor_close, from: inverter, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: torque_measured_and_processed_motor_speed, from: inverter, bits: 16, period: 5 ms}
  - {name: fwd_rev_ack, from: inverter, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: inhibit, from: inverter, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: status_malfunction, from: inverter, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: shutdown, from: inverter, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: inverter_temperature_status, from: inverter, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: transmission_clutch_line_pressure, from: transmission_control, bits: 8, period: 5 ms}
  - {name: transaxle_lubrication_pressure, from: transmission_control, bits: 8, period: 50 ms}
  - {name: motor_trans_over_temperature, from: transmission_control, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: key_switch_run, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: accelerator_position, from: driver_inputs, bits: 8, period: 5 ms}
  - {name: key_switch_start, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: accelerator_switch, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: emergency_brake, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: shift_lever, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: speed_control, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: brake_mode, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: soc_reset, from: driver_inputs, bits: 8, min_gap: 50 ms, deadline: 50 ms}
  - {name: cylinder_and_line_brake_pressure, from: brakes, bits: 16, period: 5 ms}
  - {name: vehicle_speed, from: brakes, bits: 8, period: 50 ms}
  - {name: brake_switch, from: brakes, bits: 8, min_gap: 20 ms, deadline: 20 ms}
