format: 1
name: two
clock: 8 MHz
bitrate: 500k
round: 1000 us
drift: 100 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: logger, position: 4 m}
messages:
  - {name: state0, from: n0, bytes: 8, period: 1000 us}
  - {name: state1, from: n1, bytes: 7, period: 1000 us}
