# For three-nodes.yaml: a node is switched off and on, a glitch is seen by one node, and the bus sticks.
time: 100 ms
seed: 1
nodes:
  pedal: {drift: +50 ppm, power_on: 0 ms}
  front: {drift: -50 ppm, drift_to: +20 ppm, ramp: 80 ms}
faults:
  - {at: 20 ms, kind: power_off, node: rear, for: 10 ms}
  - {at: 50 ms, kind: glitch, for: 200 ns, seen_by: [front]}
  - {at: 70 ms, kind: stuck_dominant, for: 5 ms}
