format: 1
name: random_1212
clock: 12 MHz
bitrate: 1M
round: 1280 us
drift: 50 ppm
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 1 m}
  - {name: n2, position: 3 m}
messages:
  - {name: state0, from: n0, bytes: 3, period: 1280 us}
  - {name: state1, from: n1, bytes: 7, period: 2560 us}
  - {name: state2, from: n2, bytes: 3, period: 5120 us}
  - {name: alarm0, from: n0, bytes: 4, min_gap: 10240 us, via: window}
  - {name: alarm1, from: n0, bytes: 5, min_gap: 10240 us, via: window}
