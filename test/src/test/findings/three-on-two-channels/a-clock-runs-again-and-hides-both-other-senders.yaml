# at 14.032 ms, no_restart: n1 left normal operation
time: 73.572426 ms
seed: 1854737699
nodes:
  n0: {drift: -50 ppm}
  n1: {drift: 50 ppm}
  n2: {drift: 50 ppm}
faults:
  - {at: 5.432066 ms, kind: clock_stop, node: n0, for: 3.571152 ms}
