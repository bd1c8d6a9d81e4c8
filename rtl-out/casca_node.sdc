# Timing of casca_node as the top of a design. Inside another design, use your own port names.
# The bit rate and the schedule are right at this clock only: 50 MHz.
create_clock -name clk -period 20.000 [get_ports clk]

# can_rx is asynchronous, and is synchronised inside.
set_false_path -from [get_ports can_rx*]

# So are the SPI pins of casca_node_spi. Remove these two lines if your top has none.
set_false_path -from [get_ports {spi_cs_n spi_sck spi_mosi}]
set_false_path -to [get_ports spi_miso]
