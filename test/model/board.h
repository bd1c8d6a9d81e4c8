/* One board: the shipped start-up code, on a model of the hardware around it. */
#ifndef BOARD_H
#define BOARD_H

#include "startup.h"
#include "world.h"

#define TICKS_IN_A_SLOT 2
#define ROUNDS 2

enum planned { NO_FRAME, COLD_START_FRAME, SCHEDULED_FRAME };
enum lock { NO_TIME, SET, RUNNING, CONTESTED };

unsigned setting(const char *name); /* from the environment */

void boards_begin(unsigned senders, bool twins, bool counts_grace);
unsigned round_ticks(void);
unsigned home_of(const struct board *board);
unsigned slot_of(const struct board *board);
bool is_normal(const struct board *board);
bool is_passive(const struct board *board);
bool may_send(const struct board *board, enum planned frame);

void board_powers_on(struct board *board);
void board_forgets(struct board *board);
void board_sets_cold_start(struct board *board);
void board_sends(struct board *board);
void board_notes(struct board *board, uint32_t fate);
void board_was_acknowledged(struct board *board);

/* With `runs` false, only its hardware takes part. */
void board_slot_starts(struct board *board, bool runs);
void board_hears(struct board *board, bool runs, struct clock frame, bool agrees);
void board_hears_noise(struct board *board, bool runs);

#endif
