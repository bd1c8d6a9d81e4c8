# Two leaders have the same slots and different rounds, and the third node follows the earlier one.
time: 64.38098 ms
seed: 1439101675
nodes:
  n0: {transceiver_delay: 238 ns, asymmetry: 0 ns}
  n1: {transceiver_delay: 115 ns, asymmetry: 1 ns}
  n2: {transceiver_delay: 146 ns, asymmetry: 27 ns}
faults:
  - {at: 5.315865 ms, kind: stuck_recessive, for: 152.392 us}
  - {at: 5.853673 ms, kind: power_off, node: n0, for: 1.679793 ms}
