time: 70 ms
seed: 250729153
nodes:
  n0: {transceiver_delay: 100 ns, asymmetry: 47 ns}
  n1: {transceiver_delay: 139 ns, asymmetry: 28 ns}
  n2: {transceiver_delay: 139 ns, asymmetry: 21 ns}
faults:
  - {at: 14.125577 ms, kind: clock_stop, node: n0, for: 5.216026 ms}
