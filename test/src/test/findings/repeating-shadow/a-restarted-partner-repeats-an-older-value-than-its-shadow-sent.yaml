# at 16.135 ms, order: state1: n0 read value 6 after value 8
time: 111.405746 ms
seed: 1766407449
nodes:
  n0: {drift: 50 ppm, transceiver_delay: 156 ns, asymmetry: 13 ns}
  n1: {drift: 50 ppm, transceiver_delay: 136 ns, asymmetry: 12 ns}
  standby: {drift: -50 ppm, transceiver_delay: 139 ns, asymmetry: 21 ns}
faults:
  - {at: 9.247222 ms, kind: oscillator, node: n1, for: 4.950948 ms, size: 2952 ppm}
