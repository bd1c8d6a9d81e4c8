time: 8 ms
seed: 389079549
nodes:
  a: {drift: -50 ppm, power_on: 906 ns}
  b: {drift: 50 ppm, power_on: 865 ns}
  c: {drift: -50 ppm, power_on: 213 ns}
faults:
  - {at: 1.204472 ms, kind: split, nodes: [a], for: 69.891 us, channel: a}
