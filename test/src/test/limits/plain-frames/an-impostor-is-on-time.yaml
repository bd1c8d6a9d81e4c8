time: 26.549394 ms
seed: 53906887
nodes:
  n0: {drift: 50 ppm}
  n1: {drift: -50 ppm}
  n2: {drift: 50 ppm}
faults:
  - {at: 1.709394 ms, kind: foreign, id: 0x040, every: 1.731897 ms, bytes: 1}
