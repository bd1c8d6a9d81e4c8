#ifndef BUS_H
#define BUS_H

#include "board.h"

/* From CUT on, they are faults of the bus. */
enum fault { NONE, DEAD, REBOOT, DEAF, MUTE, OSCILLATOR, BABBLE, TWIN, CUT, STUCK_DOMINANT, STUCK_RECESSIVE, FAULTS };
enum outage { NOT_YET, UNDER_WAY, OVER };

extern enum fault fault;
extern unsigned boards;

#define EACH(one) for (struct board *one = world.boards; one < world.boards + boards; one++)

unsigned bit_of(const struct board *board);
unsigned powered_boards(void);
bool suffers(const struct board *board, enum fault kind);
bool same_time(const struct board *a, const struct board *b);
void part_from_the_others(struct board *board);
void rename_origins(void);
void spoil_all_frames(void);
void try_to_send(struct board *sender, enum planned frame, bool cut_off);
void frame_ends(struct board *sender);
void tick(void);

#endif
