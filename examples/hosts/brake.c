/*
 * One program for all nodes of three-nodes.yaml. The pedal sends a rising demand; each axle answers with its speed.
 *
 *     casca sim examples/three-nodes.yaml -o out --host pedal=examples/hosts/brake.c --host rear=examples/hosts/brake.c
 */
#include <stdio.h>

#include "casca_host.h"

enum { TIMEOUT_US = 100000, ROUNDS_IN_A_SPEED_PERIOD = 2 };

static unsigned rounds;

static void pedal(const casca_bus *bus)
{
    uint8_t demand[CASCA_BYTES_DEMAND] = {(uint8_t)rounds, (uint8_t)(rounds >> 8)};
    uint8_t speed[CASCA_BYTES_REAR_SPEED];
    casca_send(bus, CASCA_MSG_DEMAND, demand);
    if (casca_receive(bus, CASCA_MSG_REAR_SPEED, speed) == CASCA_FRESH && rounds % 10 < ROUNDS_IN_A_SPEED_PERIOD)
        printf("round %u: the rear axle reports %u\n", rounds, speed[0]);
}

static void axle(const casca_bus *bus, unsigned message)
{
    uint8_t demand[CASCA_BYTES_DEMAND] = {0}, speed[CASCA_BYTES_REAR_SPEED] = {0};
    casca_receive(bus, CASCA_MSG_DEMAND, demand);
    casca_delay_us(bus, 50); /* stands for the control law */
    speed[0] = (uint8_t)(255 - demand[0]);
    if (rounds % ROUNDS_IN_A_SPEED_PERIOD == 0)
        casca_send(bus, message, speed);
}

int casca_main(const casca_bus *bus)
{
    unsigned node = casca_address(bus);
    casca_enable_irqs(bus, CASCA_IRQ_ROUND);
    for (;; rounds++) {
        while (!(casca_wait(bus, TIMEOUT_US) & CASCA_IRQ_ROUND))
            puts("not synced");
        if (node == CASCA_NODE_PEDAL)
            pedal(bus);
        else
            axle(bus, node == CASCA_NODE_FRONT ? CASCA_MSG_FRONT_SPEED : CASCA_MSG_REAR_SPEED);
    }
}
