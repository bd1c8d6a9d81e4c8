#include "startup.h"

/* A mended cable or a clock that jumped costs one restart, and seldom two. */
#define RESTARTS_FORGIVEN 2
#define GOOD_COUNTS_TO_FORGET 64
#define GROWTH_SHIFT 3

uint32_t grace;

static uint32_t latest_rest;
static uint32_t good_counts_to_go;

/* The count is a health word, so that it outlasts a restart of the core. */
bool back_off_restarts_too_often(void)
{
    good_counts_to_go = GOOD_COUNTS_TO_FORGET;
    if (HEALTH[HEALTH_RECENT_RESTARTS] >= RESTARTS_FORGIVEN)
        return true;
    HEALTH[HEALTH_RECENT_RESTARTS]++;
    return false;
}

uint32_t back_off_rest(void)
{
    good_counts_to_go = GOOD_COUNTS_TO_FORGET;
    latest_rest = (latest_rest ? latest_rest : TABLE->shortest_rest) << GROWTH_SHIFT;
    if (latest_rest > TABLE->longest_rest)
        latest_rest = TABLE->longest_rest;
    return latest_rest;
}

void back_off_in_touch(void)
{
    grace = TABLE->grace;
    if (good_counts_to_go && --good_counts_to_go == 0) {
        HEALTH[HEALTH_RECENT_RESTARTS] = 0;
        latest_rest = 0;
    }
}

/* Nobody else gets a frame through either, so the restart says nothing against this node. */
void back_off_blame_the_bus(void)
{
    HEALTH[HEALTH_RECENT_RESTARTS] = 0;
}
