# ULX3S with the LFE5U-25F. Pins as in the maker's constraints.
name: ulx3s-25f
family: ecp5
part: 25k
package: CABGA381
oscillator: {frequency: 25 MHz, pin: G2}
loader: {board: ulx3s, to: ram}
uart_tx: L4
leds: {pins: [B2, C2, C1, D2, D1, E2, E1, H3], active: high}
button: {pin: R1, active: high}
free_pins:
  - {pin: B11, place: J1 GP0}
  - {pin: C11, place: J1 GN0}
  - {pin: A10, place: J1 GP1}
  - {pin: A11, place: J1 GN1}
  - {pin: A9, place: J1 GP2}
  - {pin: B10, place: J1 GN2}
  - {pin: B9, place: J1 GP3}
  - {pin: C10, place: J1 GN3}
  - {pin: A7, place: J1 GP4}
  - {pin: A8, place: J1 GN4}
  - {pin: C8, place: J1 GP5}
  - {pin: B8, place: J1 GN5}
