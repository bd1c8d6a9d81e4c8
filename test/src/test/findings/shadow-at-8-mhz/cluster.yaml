format: 1
name: random_979
clock: 8 MHz
bitrate: 500k
round: 1500 us
drift: 100 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: standby, position: 2 m, shadow_of: n1}
messages:
  - {name: state0, from: n0, bytes: 6, period: 6000 us}
  - {name: state1, from: n1, bytes: 7, period: 3000 us, stale: repeat}
