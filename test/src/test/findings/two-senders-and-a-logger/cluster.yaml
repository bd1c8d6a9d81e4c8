format: 1
name: random_1211
clock: 24 MHz
bitrate: 500k
round: 720 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: logger, position: 4 m}
messages:
  - {name: state0, from: n0, bytes: 3, period: 2880 us, stale: repeat}
  - {name: state1, from: n1, bytes: 11, period: 2880 us, stale: repeat}
