/* Stands in for the system calls of casca_host_linux.c, through the linker's --wrap, and is as strict as the kernel. */
#define _GNU_SOURCE
#include <errno.h>
#include <linux/gpio.h>
#include <linux/spi/spidev.h>
#include <poll.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>

#include "pins.h"

enum { SPI = 100, CHIP, LINE, IRQ_OFFSET = 25 };

static bool mode_is_set, wants_edges, was_interrupted;

static int refuse(int why)
{
    errno = why;
    return -1;
}

int __wrap_open(const char *path, int flags, ...)
{
    (void)flags;
    return strcmp(path, "/dev/spidev0.0") == 0 ? SPI : strcmp(path, "/dev/gpiochip0") == 0 ? CHIP : refuse(ENOENT);
}

int __wrap_close(int file)
{
    return file == CHIP ? 0 : refuse(EBADF);
}

int __wrap_ioctl(int file, unsigned long request, void *argument)
{
    if (file == SPI && request == SPI_IOC_WR_MODE) {
        mode_is_set = *(uint8_t *)argument == SPI_MODE_0;
        return 0;
    }
    if (file == SPI && request == SPI_IOC_MESSAGE(1)) {
        const struct spi_ioc_transfer *message = argument;
        if (!mode_is_set || message->bits_per_word != 8 || message->speed_hz != 1500000 || message->cs_change)
            return refuse(EINVAL);
        exchange((uint8_t *)(uintptr_t)message->tx_buf, (uint8_t *)(uintptr_t)message->rx_buf, message->len);
        return (int)message->len;
    }
    if (file == CHIP && request == GPIO_V2_GET_LINE_IOCTL) {
        struct gpio_v2_line_request *line = argument;
        if (line->num_lines != 1 || line->offsets[0] != IRQ_OFFSET || !(line->config.flags & GPIO_V2_LINE_FLAG_INPUT))
            return refuse(EINVAL);
        wants_edges = line->config.flags & GPIO_V2_LINE_FLAG_EDGE_RISING;
        line->fd = LINE;
        return 0;
    }
    if (file == LINE && request == GPIO_V2_LINE_GET_VALUES_IOCTL) {
        struct gpio_v2_line_values *values = argument;
        values->bits = ask("irq", 0) & values->mask;
        return values->mask ? 0 : refuse(EINVAL);
    }
    return refuse(ENOTTY);
}

int __wrap_clock_gettime(clockid_t clock, struct timespec *time)
{
    uint64_t now = nanoseconds();
    time->tv_sec = (time_t)(now / 1000000000);
    time->tv_nsec = (long)(now % 1000000000);
    return clock == CLOCK_MONOTONIC ? 0 : refuse(EINVAL);
}

/* Every other sleep is cut short by a signal. */
int __wrap_ppoll(struct pollfd *watched, nfds_t count, const struct timespec *wait, const sigset_t *mask)
{
    bool edges = count == 1 && watched->fd == LINE && (watched->events & POLLIN) && wants_edges;
    (void)mask;
    if ((was_interrupted = !was_interrupted))
        return refuse(EINTR);
    return (int)ask(edges ? "poll" : "sleep", (uint64_t)wait->tv_sec * 1000000000 + (uint64_t)wait->tv_nsec);
}

ssize_t __wrap_read(int file, void *events, size_t bytes)
{
    if (file != LINE || bytes < sizeof(struct gpio_v2_line_event))
        return refuse(EINVAL);
    memset(events, 0, sizeof(struct gpio_v2_line_event));
    return ask("edge", 0) ? (ssize_t)sizeof(struct gpio_v2_line_event) : refuse(EDEADLK);
}
