/* What the three programs share. */
#ifndef TASKS_H
#define TASKS_H

#include "casca_host.h"

/* Returns at the task's next start. While the node is not synced it returns false instead, every few milliseconds. */
static inline bool wait_for(const casca_bus *bus, unsigned task)
{
    enum { RETRY_US = 2000, TIMEOUT_US = 20000 };
    if (!casca_wake_for(bus, task)) {
        casca_delay_us(bus, RETRY_US);
        return false;
    }
    return casca_wait(bus, TIMEOUT_US) & CASCA_IRQ_ALARM;
}

/* By the node's own oscillator. It starts again from 0 after two minutes or more. */
static inline double uptime_seconds(const casca_bus *bus)
{
    double unit_us = casca_counter(bus, CASCA_REG_UPTIME_UNIT) / (double)(1 << CASCA_UPTIME_UNIT_FRACTION_BITS);
    return (casca_counter(bus, CASCA_REG_UPTIME) >> CASCA_UPTIME_SHIFT) * unit_us * 1e-6;
}

#endif
