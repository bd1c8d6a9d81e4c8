# Two nodes alone, so that a cut cable leaves one against one.
name: two_nodes
clock: 12 MHz
round: 400 us
nodes: [{name: a}, {name: b, position: 20 m}]
messages:
  - {name: from_a, from: a, bytes: 4, period: 400 us}
  - {name: from_b, from: b, bytes: 8, period: 400 us}
