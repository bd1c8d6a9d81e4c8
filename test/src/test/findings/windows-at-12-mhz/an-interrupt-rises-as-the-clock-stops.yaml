time: 96.629847 ms
seed: 1757980524
nodes:
  n0: {drift: -50 ppm, transceiver_delay: 130 ns, asymmetry: 9 ns}
  n1: {drift: -50 ppm, transceiver_delay: 143 ns, asymmetry: 1 ns}
  n2: {drift: -50 ppm, transceiver_delay: 165 ns, asymmetry: 4 ns}
faults:
  - {at: 8.910978 ms, kind: clock_stop, node: n0, for: 3.346542 ms}
