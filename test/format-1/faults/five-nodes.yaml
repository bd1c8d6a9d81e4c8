# Four senders and a node that only listens, on one channel. Slots are as short as a 12 MHz core allows.
name: five_nodes
clock: 12 MHz
round: 720 us
nodes:
  - {name: a, position: 0 m}
  - {name: logger, position: 3 m}
  - {name: b, position: 7 m}
  - {name: c, position: 12 m}
  - {name: d, position: 20 m}
messages:
  - {name: from_a, from: a, bytes: 8, period: 720 us}
  - {name: from_b, from: b, bytes: 3, period: 720 us}
  - {name: from_c, from: c, bytes: 5, period: 1440 us}
  - {name: from_d, from: d, bytes: 1, period: 720 us, stale: repeat}
