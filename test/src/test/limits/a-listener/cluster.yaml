format: 1
name: random_1244
clock: 12 MHz
bitrate: 1M
round: 960 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 0 m}
  - {name: n2, position: 2 m}
  - {name: logger, position: 2 m}
messages:
  - {name: state0, from: n0, bytes: 10, period: 3840 us, stale: repeat}
  - {name: state1, from: n1, bytes: 4, period: 960 us}
  - {name: state2, from: n2, bytes: 2, period: 1920 us}
  - {name: voted, from: [n0, n1], bytes: 6, period: 3840 us}
  - {name: notice, from: n1, bytes: 8, min_gap: 7680 us, via: cell}
