events:
  demand: {id: 0x000, mask: 0x7C0}
  front: {id: 0x040, mask: 0x7C0, extended: false}
rules:
  steady: CYCLIC demand [1 ms, 10 us]
  prompt: demand BEFORE front [0 ms, 1 ms] OR front AFTER demand@-1 [0 ms, 2 ms]
