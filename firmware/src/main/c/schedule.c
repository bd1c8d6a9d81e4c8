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
