format: 2
name: random_4
clock: 27 MHz
bitrate: 1M
round: 1000 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: n2, position: 4 m}
  - {name: standby, position: 5 m, shadow_of: n2}
messages:
  - {name: state0, from: n0, bytes: 10, period: 4000 us}
  - {name: state1, from: n1, bytes: 6, period: 1000 us}
  - {name: state2, from: n2, bytes: 3, period: 1000 us}
  - {name: voted, from: [n0, n1], bytes: 6, period: 4000 us}
  - {name: notice, from: n1, bytes: 6, min_gap: 8000 us, via: cell}
  - {name: alarm0, from: n0, bytes: 4, min_gap: 8000 us, via: window}
  - {name: alarm1, from: n0, bytes: 1, min_gap: 8000 us, via: window}
