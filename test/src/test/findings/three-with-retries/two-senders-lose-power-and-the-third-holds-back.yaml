# at 6.094 ms, schedule: n0 got no frame out in slot 0 of round 0
time: 14.598025 ms
seed: 1804010594
faults:
  - {at: 4.297142 ms, kind: power_off, node: n1, for: 397.755 us}
  - {at: 4.509221 ms, kind: power_off, node: n2, for: 2.288804 ms}
