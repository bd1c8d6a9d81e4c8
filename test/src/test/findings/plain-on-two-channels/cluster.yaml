format: 1
name: random_810
clock: 27 MHz
bitrate: 1M
round: 800 us
drift: 50 ppm
channels: 2
merge: any
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 1 m}
  - {name: n2, position: 1 m}
messages:
  - {name: state0, from: n0, bytes: 3, period: 800 us}
  - {name: state1, from: n1, bytes: 5, period: 1600 us, stale: repeat}
  - {name: state2, from: n2, bytes: 5, period: 3200 us}
  - {name: notice, from: n0, bytes: 1, min_gap: 6400 us, via: cell}
  - {name: alarm0, from: n2, bytes: 3, min_gap: 6400 us, via: window}
  - {name: alarm1, from: n2, bytes: 1, min_gap: 6400 us, via: window}
