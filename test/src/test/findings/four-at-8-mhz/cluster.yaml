format: 2
name: random_813
clock: 8 MHz
bitrate: 250k
round: 2800 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 2 m}
  - {name: n2, position: 3 m}
  - {name: n3, position: 5 m}
messages:
  - {name: state0, from: n0, bytes: 11, period: 11200 us}
  - {name: state1, from: n1, bytes: 8, period: 2800 us}
  - {name: state2, from: n2, bytes: 7, period: 11200 us}
  - {name: state3, from: n3, bytes: 4, period: 5600 us}
