format: 1
name: random_611
clock: 12 MHz
bitrate: 1M
round: 1280 us
drift: 50 ppm
channels: 2
merge: compare
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 0 m}
  - {name: standby, position: 1 m, shadow_of: n1}
messages:
  - {name: state0, from: n0, bytes: 15, period: 5120 us}
  - {name: state1, from: n1, bytes: 5, period: 1280 us, stale: repeat}
  - {name: alarm0, from: n0, bytes: 2, min_gap: 10240 us, via: window}
  - {name: alarm1, from: n0, bytes: 3, min_gap: 10240 us, via: window}
