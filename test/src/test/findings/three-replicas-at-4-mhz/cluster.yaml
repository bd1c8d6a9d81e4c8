format: 2
name: random_1115
clock: 4 MHz
bitrate: 125k
round: 5600 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 0 m}
  - {name: n2, position: 2 m}
messages:
  - {name: state0, from: n0, bytes: 7, period: 11200 us}
  - {name: state1, from: n1, bytes: 14, period: 22400 us}
  - {name: state2, from: n2, bytes: 16, period: 22400 us}
  - {name: voted, from: [n0, n1, n2], bytes: 1, period: 22400 us}
  - {name: notice, from: n1, bytes: 8, min_gap: 44800 us, via: cell}
