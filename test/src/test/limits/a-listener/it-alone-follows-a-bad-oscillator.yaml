time: 23.24179 ms
seed: 1408666837
nodes:
  logger: {drift: -50 ppm, transceiver_delay: 137 ns, asymmetry: 9 ns}
  n0: {drift: 50 ppm, transceiver_delay: 162 ns, asymmetry: 5 ns}
  n1: {drift: -50 ppm, transceiver_delay: 150 ns, asymmetry: 19 ns}
  n2: {drift: -50 ppm, transceiver_delay: 130 ns, asymmetry: 9 ns}
faults:
  - {at: 1.16179 ms, kind: oscillator, node: n1, size: -2231 ppm}
