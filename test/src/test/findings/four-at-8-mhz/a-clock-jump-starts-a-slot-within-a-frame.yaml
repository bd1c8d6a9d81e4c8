# at 20.913 ms, integrity: state1: n0 read 84d198daf6465680, which was never sent
time: 62.662997 ms
seed: 735649343
nodes:
  n0: {drift: 50 ppm, power_on: 6.483 us}
  n1: {drift: 50 ppm, power_on: 3.422 us}
  n2: {drift: 50 ppm, power_on: 7.278 us}
  n3: {drift: -50 ppm, power_on: 3.419 us}
faults:
  - {at: 20.662997 ms, kind: clock_jump, node: n1, size: -4.592281 ms}
