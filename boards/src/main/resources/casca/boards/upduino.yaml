# UPduino v3. Pins as in the amaranth-boards definition and the maker's constraints.
name: upduino
family: ice40
part: up5k
package: sg48
oscillator: {frequency: 12 MHz, pin: 20}
max_clock: 27 MHz
loader: {board: ice40_generic, cable: ft232, to: flash}
uart_tx: 14
leds: {pins: [39, 41, 40], active: low}
hold_high: [16]  # the flash's select, since the UART shares its pins
power: {supply: "left row, 9th pin from USB", ground: "left row, 10th pin from USB"}
free_pins:
  - {pin: 23, place: left row}
  - {pin: 25, place: left row}
  - {pin: 26, place: left row}
  - {pin: 27, place: left row}
  - {pin: 32, place: left row}
  - {pin: 31, place: left row}
  - {pin: 34, place: left row}
  - {pin: 43, place: left row}
  - {pin: 36, place: left row}
  - {pin: 42, place: left row}
  - {pin: 38, place: left row}
  - {pin: 28, place: left row}
notes:
  - Solder jumper R16 (OSC), or the 12 MHz oscillator does not reach the FPGA.
  - Its one USB port serves both the flash and the UART. After casca flash, plug it in again to get the serial port back.
