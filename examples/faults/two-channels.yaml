# Every frame goes out on two buses at once, and the first good copy is delivered.
format: 2
name: two_channels
clock: 24 MHz
channels: 2
round: 600 us
nodes:
  - {name: a, position: 0 m}
  - {name: b, position: 5 m}
  - {name: c, position: 15 m}
messages:
  - {name: from_a, from: a, bytes: 8, period: 600 us}
  - {name: from_b, from: b, bytes: 2, period: 600 us}
  - {name: from_c, from: c, bytes: 12, period: 1200 us}
