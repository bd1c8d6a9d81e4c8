time: 25.054345 ms
seed: 1628543555
nodes:
  n0: {transceiver_delay: 49 ns, asymmetry: 13 ns}
  n1: {transceiver_delay: 81 ns, asymmetry: 36 ns}
  n2: {transceiver_delay: 250 ns, asymmetry: 26 ns}
  standby: {transceiver_delay: 117 ns, asymmetry: 47 ns}
faults:
  - {at: 2.054345 ms, kind: oscillator, node: n2, size: -2691 ppm}
