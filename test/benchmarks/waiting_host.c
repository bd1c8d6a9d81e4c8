/* A host that wakes when a round begins, and does nothing else. */
#include "casca_host.h"

int casca_main(const casca_bus *bus)
{
    casca_enable_irqs(bus, CASCA_IRQ_ROUND);
    for (;;)
        casca_wait(bus, 100000);
}
