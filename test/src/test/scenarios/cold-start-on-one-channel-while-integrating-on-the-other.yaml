time: 8 ms
seed: 1328371141
faults:
  - {at: 865.936 us, kind: split, nodes: [b], for: 563.243 us, channel: a}
