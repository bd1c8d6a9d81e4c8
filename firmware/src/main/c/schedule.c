#include "firmware.h"

#define FRAME_SLOT_MASK (31u << FRAME_SLOT_SHIFT)
#define FRAME_ROUND_MASK (63u << FRAME_ROUND_SHIFT)

struct place now, next;

static const uint16_t *next_cell;
static uint32_t next_slot;

static const struct job *job_of(const uint16_t *cell)
{
    return (const struct job *)(*cell * 4u);
}

static const uint16_t *cell_at(uint32_t round, uint32_t slot)
{
    return TABLE->cells + TABLE->round_starts[round] + slot;
}

void schedule_advance(void)
{
    uint32_t identifier = next.identifier;
    uint32_t slot = next_slot + 1;
    const uint16_t *cell = next_cell + 1;
    now = next;
    if (slot < TABLE->slots) {
        identifier += 1u << FRAME_SLOT_SHIFT;
    } else if (cell < TABLE->cells_end) {
        slot = 0;
        identifier = (identifier & FRAME_ROUND_MASK) + (1u << FRAME_ROUND_SHIFT);
    } else {
        slot = 0;
        identifier = 0;
        cell = TABLE->cells;
    }
    next_slot = slot;
    next_cell = cell;
    next = (struct place){identifier, job_of(cell)};
}

/* For use after the clock has been set. */
void schedule_find_now(void)
{
    uint32_t time = REGISTERS[REG_TIME] >> TIME_SLOT_SHIFT;
    uint32_t round = time >> (TIME_ROUND_SHIFT - TIME_SLOT_SHIFT);
    next_slot = time & 31;
    if (round >= TABLE->rounds || next_slot >= TABLE->slots) /* a flipped bit; the clock soon counts out of it */
        round = next_slot = 0;
    next.identifier = (next_slot << (FRAME_SLOT_SHIFT - FRAME_ROUND_SHIFT) | round) << FRAME_ROUND_SHIFT;
    next_cell = cell_at(round, next_slot);
    next.job = job_of(next_cell);
    schedule_advance();
}

/*
 * A value that waited through a restart would go out late, and look fresh. Events are kept, since late is better than
 * never; but not those that a shadow sends meanwhile, or they would come twice.
 */
void schedule_drop_waiting_values(void)
{
    for (const uint16_t *cell = TABLE->cells; cell < TABLE->cells_end; cell++) {
        const struct job *job = job_of(cell);
        if (job->mailbox && (!(job->flags & JOB_EVENT) || (FULL && job->shadow))) {
            while ((job->mailbox->control & (MAILBOX_OURS | MAILBOX_WAITING)) == (MAILBOX_OURS | MAILBOX_WAITING))
                job->mailbox->control = MAILBOX_SWAP;
        }
        (void)REGISTERS[REG_PENDING]; /* keeps the watchdog quiet */
    }
}

bool home_slot_is_next(void)
{
    return is_sender(me) && !((next.identifier ^ me->cold_start_header) & FRAME_SLOT_MASK);
}

/* The node that may send under this identifier, or NULL. The hardware passes on only cells that the plan has. */
const struct node *schedule_sender_of(uint32_t header)
{
    uint32_t identifier = header >> FRAME_ROUND_SHIFT;
    __asm__("" : "+r"(identifier)); /* or GCC shifts the header again, a clock for each place */
    uint32_t slot = identifier >> (FRAME_SLOT_SHIFT - FRAME_ROUND_SHIFT);
    uint32_t round = identifier & 63;
    return job_of(cell_at(round, slot))->sender;
}
