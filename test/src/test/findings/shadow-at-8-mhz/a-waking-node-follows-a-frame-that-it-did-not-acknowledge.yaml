# at 31.410 ms, start_up: n0 is not in normal operation, 30 ms after the last power-on and with all time to recover gone
time: 71.810571 ms
seed: 93402792
nodes:
  n0: {drift: -100 ppm}
  n1: {drift: 100 ppm}
  standby: {drift: -100 ppm}
faults:
  - {at: 9.335927 ms, kind: stuck_recessive, for: 9.524229 ms}
