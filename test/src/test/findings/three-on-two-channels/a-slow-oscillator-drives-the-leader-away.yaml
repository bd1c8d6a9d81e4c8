# at 7.458 ms, schedule: n1 got no frame out in slot 1 of round 3 (channel a)
time: 19008958 ns
seed: 853421924
faults:
  - {at: 608958 ns, kind: oscillator, node: n2, size: -1869 ppm}
