# Channel A is cut between the magnet and its controller, and stays so.
time: 600 ms
faults:
  - {at: 300 ms, kind: split, channel: a, nodes: [magnet]}
