format: 2
name: random_9
clock: 8 MHz
bitrate: 500k
round: 2000 us
drift: 50 ppm
channels: 2
merge: any
nodes:
  - {name: n0, position: 0 m}
  - {name: n1, position: 1 m}
  - {name: n2, position: 3 m}
messages:
  - {name: state0, from: n0, bytes: 16, period: 8000 us, stale: repeat}
  - {name: state1, from: n1, bytes: 12, period: 8000 us}
  - {name: state2, from: n2, bytes: 8, period: 2000 us}
  - {name: alarm0, from: n0, bytes: 1, min_gap: 16000 us, via: window}
  - {name: alarm1, from: n1, bytes: 2, min_gap: 16000 us, via: window}
