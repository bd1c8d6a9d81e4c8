/* Asks for another gap every 150 ms. */
#include <stdio.h>

#include "tasks.h"

int casca_main(const casca_bus *bus)
{
    puts("ms,wanted");
    for (;;) {
        if (wait_for(bus, CASCA_TASK_CHOOSE)) {
            double now = uptime_seconds(bus);
            casca_signals_target target = {.wanted = (int)(now / 0.15) % 2 ? 9 : 10};
            uint8_t data[CASCA_BYTES_TARGET];
            casca_pack_target(data, &target);
            casca_send(bus, CASCA_MSG_TARGET, data);
            printf("%.2f,%.3f\n", now * 1e3, target.wanted);
        }
    }
}
