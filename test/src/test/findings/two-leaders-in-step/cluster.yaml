format: 2
name: random_1225
clock: 8 MHz
bitrate: 500k
round: 2000 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: n2, position: 2 m}
messages:
  - {name: state0, from: n0, bytes: 16, period: 8000 us, stale: repeat}
  - {name: state1, from: n1, bytes: 6, period: 8000 us, stale: repeat}
  - {name: state2, from: n2, bytes: 11, period: 8000 us, stale: repeat}
