/* The front axle, for every port of casca_host.h. */
#include <stdio.h>

#include "casca_host.h"

int casca_main(const casca_bus *bus)
{
    uint8_t speed[CASCA_BYTES_FRONT_SPEED] = {1, 2, 3, 4}, demand[CASCA_BYTES_DEMAND];
    uint32_t before, passed;

    casca_enable_irqs(bus, CASCA_IRQ_ROUND);
    printf("before the start: %u\n", (unsigned)casca_wait(bus, 50));
    printf("a round began: %d\n", (casca_wait(bus, 100000) & CASCA_IRQ_ROUND) != 0);
    printf("and is taken: %u\n", (unsigned)casca_wait(bus, 0));

    before = casca_now(bus).macrotick;
    casca_delay_us(bus, 300);
    passed = (casca_now(bus).macrotick - before) * CASCA_MACROTICK_NS / 1000;
    printf("the delay was kept: %d\n", passed >= 300 && passed < 400);

    casca_send(bus, CASCA_MSG_FRONT_SPEED, speed);
    casca_notify(bus, CASCA_MSG_DEMAND, true);
    casca_enable_irqs(bus, CASCA_IRQ_MESSAGE);
    if (!(casca_wait(bus, 100000) & CASCA_IRQ_MESSAGE) || casca_receive(bus, CASCA_MSG_DEMAND, demand) != CASCA_FRESH)
        return 1;
    printf("demand: %02x%02x\n", demand[0], demand[1]);
    casca_delay_us(bus, 3000);
    return 0;
}
