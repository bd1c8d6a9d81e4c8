# at 16.663 ms, start_up: n0 is not in normal operation, 16 ms after the last power-on and with all time to recover gone
time: 20.765205 ms
seed: 837392210
delay_error: -20 ns
nodes:
  n0: {drift: -50 ppm}
  n1: {drift: -50 ppm}
  n2: {drift: 50 ppm}
faults:
  - {at: 2.365205 ms, kind: foreign, channel: b, id: 0x083, every: 754.329 us, bytes: 0}
