# Each kind of signal in each kind of cell, with names and texts that could break C or DBC.
name: signals
nodes: [sender, receiver]
messages:
  - name: mixed
    from: sender
    period: 2 ms
    comment: "*/ #error comment \\\n\"; BO_ 1 Fake: 8 sender ??/"
    signals:
      - {name: class, bits: 3}
      - {name: heat, start: 12, bits: 11, byte_order: big, signed: true, scale: 0.25, offset: -40, unit: "°C\" */"}
      - {name: delta, start: 27, bits: 13, signed: true, comment: "/* nested"}
      - {name: clamped, start: 40, bits: 7}
      - {name: rounded, start: 48, bits: 8, scale: -0.1}
  - name: long_one
    from: sender
    period: 4 ms
    signals:
      - {name: lowest, bits: 64, signed: true}
      - {name: ratio, bits: 32, float: true, byte_order: big}
      - {name: crossing, bits: 48}
      - {name: exact, start: 192, bits: 64, float: true}
  - {name: alarm, from: sender, min_gap: 20 ms, via: window, signals: [{name: code, bits: 16, byte_order: big}]}
signals:
  - {name: speed, from: sender, bits: 12, period: 2 ms}
  - {name: torque, from: sender, bits: 10, signed: true, byte_order: big, period: 2 ms}
