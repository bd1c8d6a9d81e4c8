# Lattice iCE40-HX8K breakout board. Pins as in the amaranth-boards definition.
name: ice40-hx8k
family: ice40
part: hx8k
package: ct256
oscillator: {frequency: 12 MHz, pin: J3}
max_clock: 66 MHz
loader: {board: ice40_generic, to: flash}
uart_tx: B12
leds: {pins: [C3, B3, C4, C5, A1, A2, B4, B5], active: high}
free_pins:
  - {pin: R15, place: J2 pin 4}
  - {pin: P16, place: J2 pin 5}
  - {pin: P15, place: J2 pin 6}
  - {pin: N16, place: J2 pin 9}
  - {pin: M15, place: J2 pin 10}
  - {pin: M16, place: J2 pin 11}
  - {pin: L16, place: J2 pin 12}
  - {pin: K15, place: J2 pin 13}
  - {pin: K16, place: J2 pin 14}
  - {pin: K14, place: J2 pin 17}
  - {pin: J14, place: J2 pin 18}
  - {pin: G14, place: J2 pin 19}
notes:
  - The jumpers must select the memory that casca flash writes, flash unless told otherwise.
