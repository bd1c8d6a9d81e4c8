/*
 * Makes casca.h work over SPI. Generated; do not edit.
 *
 *     casca_spi spi = {my_transfer, NULL};
 *     casca_bus bus = casca_spi_bus(&spi);
 *
 * Use mode 0, high bit first, at up to an eighth of the node's clock.
 */
#ifndef CASCA_SPI_H
#define CASCA_SPI_H

#include "casca.h"

#define CASCA_SPI_WRITE 2
#define CASCA_SPI_READ 3

typedef struct {
    /* Selects the node, sends `bytes`, replaces them with what came back, and deselects for at least one SPI clock. */
    void (*transfer)(void *ctx, uint8_t *bytes, size_t count);
    void *ctx;
} casca_spi;

static inline uint32_t casca_spi_access(const casca_spi *spi, uint8_t command, uint32_t offset, uint32_t value)
{
    uint8_t bytes[8] = {0};
    unsigned i;
    bytes[0] = command;
    bytes[1] = (uint8_t)(offset >> 8);
    bytes[2] = (uint8_t)offset;
    for (i = 4; i < 8; i++)
        bytes[i] = (uint8_t)(value >> 8 * (7 - i));
    spi->transfer(spi->ctx, bytes, sizeof bytes);
    for (i = 4; i < 8; i++)
        value = value << 8 | bytes[i];
    return value;
}

static inline uint32_t casca_spi_read(void *spi, uint32_t offset)
{
    return casca_spi_access((const casca_spi *)spi, CASCA_SPI_READ, offset, 0);
}

static inline void casca_spi_write(void *spi, uint32_t offset, uint32_t value)
{
    casca_spi_access((const casca_spi *)spi, CASCA_SPI_WRITE, offset, value);
}

/* `spi` must outlive the bus. */
static inline casca_bus casca_spi_bus(casca_spi *spi)
{
    casca_bus bus;
    bus.read = casca_spi_read;
    bus.write = casca_spi_write;
    bus.ctx = spi;
    return bus;
}

#endif
