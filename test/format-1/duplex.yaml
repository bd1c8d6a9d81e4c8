# Two controllers compute the same command, and the actuator's node compares the copies.
name: duplex
clock: 12 MHz
nodes:
  - {name: left, position: 0 m}
  - {name: right, position: 1 m}
  - {name: actuator, position: 5 m}
messages:
  - {name: order, from: actuator, bytes: 3, period: 2 ms}   # what to do, and the set point
  - {name: command, from: [left, right], to: [actuator], bytes: 2, period: 2 ms}
  - {name: left_report, from: left, bytes: 3, period: 2 ms}   # the controller's health, and its state
  - {name: right_report, from: right, bytes: 3, period: 2 ms}
