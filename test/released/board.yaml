# iCEBreaker. Pins as in the amaranth-boards and litex-boards definitions.
name: icebreaker
family: ice40
part: up5k
package: sg48
oscillator: {frequency: 12 MHz, pin: 35, pll_pad: true}
max_clock: 27 MHz
loader: {board: ice40_generic, to: flash}
uart_tx: 9
leds: {pins: [37, 11], active: low}
button: {pin: 10, active: low}
free_pins:
  - {pin: 4, place: PMOD1A pin 1}
  - {pin: 2, place: PMOD1A pin 2}
  - {pin: 47, place: PMOD1A pin 3}
  - {pin: 45, place: PMOD1A pin 4}
  - {pin: 3, place: PMOD1A pin 7}
  - {pin: 48, place: PMOD1A pin 8}
  - {pin: 46, place: PMOD1A pin 9}
  - {pin: 44, place: PMOD1A pin 10}
  - {pin: 43, place: PMOD1B pin 1}
  - {pin: 38, place: PMOD1B pin 2}
  - {pin: 34, place: PMOD1B pin 3}
  - {pin: 31, place: PMOD1B pin 4}
