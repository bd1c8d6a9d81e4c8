# at 5.168 ms, no_restart: n1 left normal operation
time: 20.752968 ms
seed: 1016941343
faults:
  - {at: 2.352968 ms, kind: oscillator, node: n2, size: 1371 ppm}
