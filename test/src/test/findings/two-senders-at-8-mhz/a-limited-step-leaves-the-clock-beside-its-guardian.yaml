time: 1.697228797 s
seed: 1268149861
nodes:
  logger: {drift: -100 ppm, transceiver_delay: 133 ns, asymmetry: 28 ns}
  n0: {drift: 100 ppm, transceiver_delay: 145 ns, asymmetry: 16 ns}
  n1: {drift: -100 ppm, transceiver_delay: 130 ns, asymmetry: 27 ns}
faults:
  - {at: 6.927804 ms, kind: babble, node: n0}
