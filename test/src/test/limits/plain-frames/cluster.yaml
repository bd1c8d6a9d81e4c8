format: 1
name: random_1233
clock: 24 MHz
bitrate: 500k
round: 1080 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: n2, position: 3 m}
messages:
  - {name: state0, from: n0, bytes: 3, period: 2160 us}
  - {name: state1, from: n1, bytes: 1, period: 4320 us, stale: repeat}
  - {name: state2, from: n2, bytes: 4, period: 2160 us, stale: repeat}
