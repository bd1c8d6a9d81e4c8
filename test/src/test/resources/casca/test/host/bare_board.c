/* What a board without an operating system supplies. Its clock is about to wrap around. */
#include "casca_host.h"
#include "casca_spi.h"
#include "pins.h"

bool casca_board_irq(void)
{
    return ask("irq", 0);
}

uint32_t casca_board_micros(void)
{
    return (uint32_t)(nanoseconds() / 1000) - 1000u;
}

static void transfer(void *unused, uint8_t *bytes, size_t count)
{
    (void)unused;
    exchange(bytes, bytes, count);
}

int main(void)
{
    uint32_t registers[8] = {CASCA_IDENTITY};
    casca_bus mapped = casca_mapped_bus(registers);
    casca_spi spi = {transfer, NULL};
    casca_bus bus = casca_spi_bus(&spi);

    casca_enable_irqs(&mapped, CASCA_IRQ_ALARM);
    if (!casca_matches(&mapped) || registers[CASCA_REG_IRQ_ENABLE / 4] != CASCA_IRQ_ALARM)
        puts("the mapped bus is wrong");
    return casca_main(&bus);
}
