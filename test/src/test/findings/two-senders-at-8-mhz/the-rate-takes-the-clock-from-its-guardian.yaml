time: 446.113721 ms
seed: 1846466491
nodes:
  logger: {drift: -100 ppm, transceiver_delay: 170 ns, asymmetry: 0 ns}
  n0: {drift: 100 ppm, transceiver_delay: 130 ns, asymmetry: 8 ns}
  n1: {drift: -100 ppm, transceiver_delay: 162 ns, asymmetry: 1 ns}
faults:
  - {at: 7.031905 ms, kind: babble, node: n0}
