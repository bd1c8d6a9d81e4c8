# Two senders and a node that only listens, so that a faulty sender leaves no majority.
format: 2
name: two_senders
clock: 16 MHz
round: 500 us
nodes:
  - {name: a, position: 0 m}
  - {name: logger, position: 4 m}
  - {name: b, position: 9 m}
messages:
  - {name: from_a, from: a, bytes: 2, period: 500 us}
  - {name: from_b, from: b, bytes: 8, period: 500 us}
