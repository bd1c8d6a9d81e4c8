time: 530 ms
seed: 1971942542
delay_error: -20 ns
nodes:
  logger: {drift: -100 ppm}
  n0: {drift: 100 ppm}
  n1: {drift: -100 ppm}
faults:
  - {at: 2.863313 ms, kind: babble, node: n0}
