/* The simulated node's SPI and irq pins, and its time, as HostPortsTest serves them. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static uint64_t ask(const char *verb, uint64_t value)
{
    uint64_t answer;
    printf("%s 0 %" PRIx64 " 0\n", verb, value);
    fflush(stdout);
    if (scanf("%" SCNx64, &answer) != 1)
        exit(3);
    return answer;
}

/* Looking at the clock takes a moment. */
static uint64_t nanoseconds(void)
{
    return ask("time", 0);
}

static void exchange(const uint8_t *out, uint8_t *in, size_t count)
{
    for (size_t i = 0; i < count; i++)
        in[i] = (uint8_t)ask("byte", out[i]);
    ask("deselect", 0);
}
