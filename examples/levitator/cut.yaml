# Channel A is cut between the magnet and its controller, and stays so.
time: 450 ms
faults:
  - {at: 200 ms, kind: split, channel: a, nodes: [magnet]}
