time: 8 ms
seed: 1658235058
nodes:
  a: {drift: 50 ppm, power_on: 1.237 us}
  b: {drift: -50 ppm, power_on: 1.182 us}
  c: {drift: 50 ppm, power_on: 1.538 us}
faults:
  - {at: 517.357 us, kind: split, nodes: [c], for: 2.501217 ms, channel: b}
