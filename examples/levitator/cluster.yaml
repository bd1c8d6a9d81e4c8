# A steel ball hangs under an electromagnet. Without its control loop it falls, or sticks, within a tenth of a second.
format: 2
name: levitator
clock: 12 MHz
channels: 2
nodes:
  - {name: magnet, position: 0 m}
  - {name: controller, position: 2 m}
  - {name: panel, position: 5 m}
messages:
  - name: gap
    from: magnet
    to: [controller]
    period: 2 ms
    signals: [{name: measured, bits: 16, scale: 0.001, unit: mm}]
  - name: coil
    from: controller
    to: [magnet]
    period: 2 ms
    signals: [{name: current, bits: 16, scale: 0.0001, unit: A}]
  - name: target
    from: panel
    to: [controller]
    period: 10 ms
    signals: [{name: wanted, bits: 16, scale: 0.001, unit: mm}]
tasks:
  - {name: sense, node: magnet, takes: 200 us, writes: [gap]}
  - {name: control, node: controller, takes: 400 us, reads: [gap, target], writes: [coil]}
  - {name: drive, node: magnet, takes: 200 us, reads: [coil]}
  - {name: choose, node: panel, takes: 200 us, writes: [target]}
chains:
  - {name: hover, tasks: [sense, control, drive], deadline: 3 ms}
