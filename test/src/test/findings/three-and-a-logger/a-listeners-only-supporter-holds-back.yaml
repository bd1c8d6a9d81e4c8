# at 19.277 ms, no_restart: logger left normal operation
time: 118.322124 ms
seed: 1721937329
nodes:
  logger: {drift: -50 ppm, power_on: 414 ns, transceiver_delay: 130 ns, asymmetry: 20 ns}
  n0: {drift: 50 ppm, power_on: 1.736 us, transceiver_delay: 136 ns, asymmetry: 1 ns}
  n1: {drift: 50 ppm, power_on: 652 ns, transceiver_delay: 130 ns, asymmetry: 40 ns}
  n2: {drift: -50 ppm, power_on: 1.722 us, transceiver_delay: 130 ns, asymmetry: 40 ns}
faults:
  - {at: 9.330431 ms, kind: clock_stop, node: n0, for: 5.710189 ms}
