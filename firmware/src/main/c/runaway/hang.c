#include "runaway.h"

static void run_wild(void)
{
    for (;;)
        (void)REGISTERS[REG_PENDING];
}
