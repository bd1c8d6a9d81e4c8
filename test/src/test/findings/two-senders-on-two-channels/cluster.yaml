format: 1
name: random_1226
clock: 50 MHz
bitrate: 1M
round: 400 us
drift: 100 ppm
channels: 2
merge: any
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 1 m}
  - {name: logger, position: 1 m}
messages:
  - {name: state0, from: n0, bytes: 15, period: 1600 us}
  - {name: state1, from: n1, bytes: 7, period: 800 us, stale: repeat}
  - {name: voted, from: [n0, n1], bytes: 4, period: 1600 us}
  - {name: notice, from: n0, bytes: 4, min_gap: 3200 us, via: cell}
