time: 8 ms
seed: 1720291485
nodes:
  a: {drift: 50 ppm, power_on: 1.384 us}
  b: {drift: 50 ppm, power_on: 750 ns}
  logger: {drift: 50 ppm, power_on: 786 ns}
faults:
  - {at: 996.562 us, kind: power_off, node: b, for: 1 ns}
  - {at: 1.792297 ms, kind: power_off, node: a, for: 1 ns}
