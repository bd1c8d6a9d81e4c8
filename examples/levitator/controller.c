/* A PID controller. A wider gap needs more current. */
#include "tasks.h"

#define PERIOD_S (CASCA_INTERVAL_CONTROL * 1e-9 * CASCA_MACROTICK_NS)

/* In amperes, millimetres and seconds. */
static const double HOLDING = 0.1, PROPORTIONAL = 0.35, INTEGRAL = 1.5, DERIVATIVE = 0.005, MOST_CURRENT = 3;

static double pid(double gap, double wanted, unsigned periods)
{
    static double integral, last_gap;
    double error = gap - wanted;
    double speed = last_gap > 0 ? (gap - last_gap) / (periods * PERIOD_S) : 0;
    double current = HOLDING * wanted + PROPORTIONAL * error + integral + DERIVATIVE * speed;
    last_gap = gap;
    if (current < 0 || current > MOST_CURRENT)
        return current < 0 ? 0 : MOST_CURRENT; /* and the integral does not wind up */
    integral += INTEGRAL * error * PERIOD_S;
    return current;
}

static void control(const casca_bus *bus)
{
    static casca_signals_target target = {.wanted = 10};
    static unsigned periods; /* since the last reading */
    casca_signals_gap gap;
    casca_signals_coil coil;
    uint8_t data[8];

    periods++;
    if (casca_receive(bus, CASCA_MSG_TARGET, data) == CASCA_FRESH)
        casca_unpack_target(&target, data);
    if (casca_receive(bus, CASCA_MSG_GAP, data) != CASCA_FRESH)
        return;
    casca_unpack_gap(&gap, data);
    coil.current = pid(gap.measured, target.wanted, periods);
    periods = 0;
    casca_pack_coil(data, &coil);
    casca_send(bus, CASCA_MSG_COIL, data);
}

int casca_main(const casca_bus *bus)
{
    for (;;) {
        if (wait_for(bus, CASCA_TASK_CONTROL))
            control(bus);
    }
}
