/* Boards on one bus, in ticks of half a slot. Everything that SPIN must remember is in `world`. */
#ifndef WORLD_H
#define WORLD_H

#include <stdint.h>

#define MOST_BOARDS 4
#define RAM_WORDS 24

/* Two clocks agree if both fields do. The second stands for all that is finer than a tick. */
struct clock {
    uint8_t tick; /* in the cycle */
    uint8_t origin;
};

struct board {
    uint8_t powered;
    uint16_t ram[RAM_WORDS];
    uint8_t recent_restarts;
    uint8_t status;

    struct clock clock;
    uint8_t following, followed;
    uint8_t next_frame, due_frame;
    uint8_t fate_low, fate_high;

    uint8_t on_air, spoilt, audience, cell; /* of the frame that it is sending */
    uint8_t lock, waited, calm, admitted, guardian_apart;
};

struct world {
    struct board boards[MOST_BOARDS];
    uint8_t faulty;     /* one bit a board */
    uint8_t cut_off;    /* the boards on one side of a cut */
    uint8_t outage;     /* not yet, under way, or over */
    uint8_t misdeeds;   /* of a babbler */
    uint8_t late_first; /* who is first of two boards that start in one tick */
    uint8_t restarted;
    uint8_t unprotected; /* boards that faced the faulty one before the others had power, with no majority to help */
    uint16_t since; /* ticks since the latest power-on, fault or repair */
};

extern struct world world;

void world_begin(void);
int world_is_over(void);
int world_allows(unsigned happening);
void world_step(unsigned happening);
int world_is_right(void);

#endif
