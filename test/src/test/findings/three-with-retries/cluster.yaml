format: 2
name: random_905
clock: 27 MHz
bitrate: 1M
round: 600 us
drift: 100 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 1 m}
  - {name: n2, position: 3 m}
messages:
  - {name: state0, from: n0, bytes: 7, period: 2400 us}
  - {name: state1, from: n1, bytes: 1, period: 2400 us}
  - {name: state2, from: n2, bytes: 7, period: 2400 us}
  - {name: notice, from: n0, bytes: 2, min_gap: 4800 us, via: cell, retries: 1}
