# at 102.027 ms, no_restart: n2 left normal operation
time: 577.257106 ms
seed: 1211930989
faults:
  - {at: 35.643046 ms, kind: clock_stop, node: n1, for: 32.179341 ms}
