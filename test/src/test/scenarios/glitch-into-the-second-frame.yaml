time: 8 ms
seed: 998522662
faults:
  - {at: 1.970869 ms, kind: glitch, for: 1.482 us, seen_by: [c, a]}
