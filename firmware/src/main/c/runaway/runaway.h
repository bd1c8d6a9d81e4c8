/* What the fault injector's programs share. Each defines run_wild, and is entered from wherever the core was. */
#ifndef RUNAWAY_H
#define RUNAWAY_H

#include "../table.h"

static void run_wild(void);

void boot(void)
{
    run_wild();
}

void handle_interrupt(void)
{
    run_wild();
}

static inline uint32_t next_random(uint32_t value)
{
    value ^= value << 13;
    value ^= value >> 17;
    return value ^ value << 5;
}

static inline uint32_t first_random(void)
{
    uint32_t random = next_random(REGISTERS[REG_TIME] | 1u << 31);
    for (unsigned word = 0; word < HEALTH_WORDS; word++)
        random = next_random(random + HEALTH[word]);
    return random | 1u << 31;
}

/* The identifier that the clock will name in the next slot. */
static inline uint32_t next_identifier(void)
{
    uint32_t time = REGISTERS[REG_TIME];
    uint32_t slot = (time >> TIME_SLOT_SHIFT & 31) + 1;
    uint32_t round = time >> TIME_ROUND_SHIFT;
    if (slot == TABLE->slots) {
        slot = 0;
        round = round + 1 == TABLE->rounds ? 0 : round + 1;
    }
    return slot << FRAME_SLOT_SHIFT | round << FRAME_ROUND_SHIFT;
}

#endif
