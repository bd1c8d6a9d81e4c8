# at 23.689 ms, schedule: n1 got no frame out in slot 1 of round 0 (channel a)
time: 37.217917 ms
seed: 1282599009
nodes:
  n0: {drift: 50 ppm, transceiver_delay: 159 ns, asymmetry: 9 ns}
  n1: {drift: 50 ppm, transceiver_delay: 170 ns, asymmetry: 0 ns}
  standby: {drift: 50 ppm, transceiver_delay: 158 ns, asymmetry: 7 ns}
faults:
  - {at: 7.777917 ms, kind: foreign, id: 0x080, every: 621.091 us, bytes: 0}
