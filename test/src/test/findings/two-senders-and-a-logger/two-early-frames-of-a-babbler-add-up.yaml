time: 1325 ms
seed: 1994695929
nodes:
  logger: {drift: -50 ppm, transceiver_delay: 170 ns, asymmetry: 0 ns}
  n0: {drift: 50 ppm, transceiver_delay: 130 ns, asymmetry: 12 ns}
  n1: {drift: -50 ppm, transceiver_delay: 133 ns, asymmetry: 32 ns}
faults:
  - {at: 5.456549 ms, kind: babble, node: n0}
