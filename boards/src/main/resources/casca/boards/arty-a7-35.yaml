# Digilent Arty A7-35. Pins as in the amaranth-boards and litex-boards definitions.
name: arty-a7-35
family: xilinx
part: xc7a35ticsg324-1L
oscillator: {frequency: 100 MHz, pin: E3}
loader: {board: arty_a7_35t, to: ram}
uart_tx: D10
leds: {pins: [H5, J5, T9, T10], active: high}
button: {pin: D9, active: high}
power: {supply: JA pin 6, ground: JA pin 5}
free_pins:
  - {pin: G13, place: JA pin 1}
  - {pin: B11, place: JA pin 2}
  - {pin: A11, place: JA pin 3}
  - {pin: D12, place: JA pin 4}
  - {pin: D13, place: JA pin 7}
  - {pin: B18, place: JA pin 8}
  - {pin: A18, place: JA pin 9}
  - {pin: K16, place: JA pin 10}
  - {pin: D4, place: JD pin 1}
  - {pin: D3, place: JD pin 2}
  - {pin: F4, place: JD pin 3}
  - {pin: F3, place: JD pin 4}
