# Events in shared windows and in a cell of their own, beside periodic messages.
name: events
clock: 12 MHz
nodes:
  - {name: a, position: 0 m}
  - {name: b, position: 6 m}
  - {name: c, position: 18 m}
messages:
  - {name: from_a, from: a, bytes: 4, period: 1 ms}
  - {name: from_b, from: b, bytes: 8, period: 2 ms}
  - {name: stop, from: c, bytes: 1, min_gap: 6 ms, via: window, priority: 0}
  - {name: fault, from: a, bytes: 8, min_gap: 8 ms, via: window, priority: 1}
  - {name: button, from: c, bytes: 2, min_gap: 8 ms, via: window, priority: 2}
  - {name: report, from: c, bytes: 16, min_gap: 8 ms}
