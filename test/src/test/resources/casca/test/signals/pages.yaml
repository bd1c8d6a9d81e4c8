nodes: [a, b]
messages:
  - name: diag
    from: a
    period: 10 ms
    signals:
      - {name: hours, start: 16, bits: 16, multiplexer: sub, when: [2, 5-7]}
      - {name: mode, start: 0, bits: 8, values: {0: "Off", 1: "run */ fast", 2: "OFF", 3: ""}}
      - {name: sub, start: 8, bits: 8, multiplexer: mode, when: 1}
      - {name: heat, start: 8, bits: 8, offset: -40, multiplexer: mode, when: 0, values: {255: no sensor}}
  - name: status
    from: a
    period: 10 ms
    signals:
      - {name: flags, bits: 16}
      - {name: hot, start: 0, bits: 1, overlaps: true}
      - {name: level, start: 8, bits: 8, offset: -3, overlaps: true}
      - {name: total, bits: 64, signed: true, values: {-9223372036854775808: lowest}}
