#include "firmware.h"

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
    const uint16_t *cell = TABLE->cells + slot;
    for (uint32_t stride = TABLE->slots; round; round >>= 1, stride <<= 1)
        if (round & 1)
            cell += stride;
    return cell;
}

void schedule_advance(void)
{
    now = next;
    if (++next_slot < TABLE->slots) {
        next.identifier += 1u << FRAME_SLOT_SHIFT;
    } else {
        next_slot = 0;
        next.identifier = (next.identifier & FRAME_ROUND_MASK) + (1u << FRAME_ROUND_SHIFT);
    }
    if (++next_cell >= TABLE->cells_end) {
        next_cell = TABLE->cells;
        next.identifier = 0;
    }
    next.job = job_of(next_cell);
}

/* For use after the clock has been set. */
void schedule_find_now(void)
{
    uint32_t time = REGISTERS[REG_TIME] >> TIME_SLOT_SHIFT;
    uint32_t round = time >> (TIME_ROUND_SHIFT - TIME_SLOT_SHIFT);
    next_slot = time & 31;
    next.identifier = (next_slot << (FRAME_SLOT_SHIFT - FRAME_ROUND_SHIFT) | round) << FRAME_ROUND_SHIFT;
    next_cell = cell_at(round, next_slot);
    next.job = job_of(next_cell);
    schedule_advance();
}

/* The node that may send under this identifier, or NULL. */
const struct node *schedule_sender_of(uint32_t header)
{
    uint32_t identifier = header >> FRAME_ROUND_SHIFT;
    uint32_t slot = identifier >> (FRAME_SLOT_SHIFT - FRAME_ROUND_SHIFT);
    uint32_t round = identifier & 63;
    return slot < TABLE->slots && round < TABLE->rounds ? job_of(cell_at(round, slot))->sender : NULL;
}
