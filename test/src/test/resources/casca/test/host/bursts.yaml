format: 1
clock: 12 MHz
bitrate: 500k
nodes: [a, b]
messages:
  - {name: brief, from: a, bytes: 2, period: 8 ms}
  - {name: full, from: a, bytes: 8, period: 8 ms}
  - {name: longest, from: a, bytes: 64, period: 16 ms}
  - {name: alarm, from: a, bytes: 5, min_gap: 8 ms, via: cell}
  - {name: reply, from: b, bytes: 1, period: 8 ms}
