/* The sensor and the actuator: two tasks of one host. */
#include "rig.h"
#include "tasks.h"

enum { OLDEST_CURRENT_US = 10000 };

static void sense(const casca_bus *bus)
{
    casca_signals_gap gap = {.measured = rig_gap_mm()};
    uint8_t data[CASCA_BYTES_GAP];
    casca_pack_gap(data, &gap);
    casca_send(bus, CASCA_MSG_GAP, data);
}

/* Without a controller the coil is switched off, and the ball drops onto its stand. */
static void drive(const casca_bus *bus)
{
    casca_signals_coil coil = {.current = 0};
    uint8_t data[CASCA_BYTES_COIL];
    casca_freshness freshness = casca_receive(bus, CASCA_MSG_COIL, data);
    if (freshness == CASCA_FRESH || (freshness == CASCA_OLD && casca_age_us(bus, CASCA_MSG_COIL) < OLDEST_CURRENT_US))
        casca_unpack_coil(&coil, data);
    rig_set_current(coil.current);
}

int casca_main(const casca_bus *bus)
{
    rig_start(bus);
    for (;;) {
        if (wait_for(bus, CASCA_TASK_SENSE))
            sense(bus);
        wait_for(bus, CASCA_TASK_DRIVE); /* out of sync too, so that the coil is switched off */
        drive(bus);
    }
}
