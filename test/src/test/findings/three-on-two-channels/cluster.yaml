format: 2
name: random_703
clock: 50 MHz
bitrate: 1M
round: 800 us
drift: 50 ppm
channels: 2
merge: any
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 1 m}
  - {name: n2, position: 2 m}
messages:
  - {name: state0, from: n0, bytes: 10, period: 3200 us, stale: repeat}
  - {name: state1, from: n1, bytes: 8, period: 1600 us}
  - {name: state2, from: n2, bytes: 1, period: 1600 us}
