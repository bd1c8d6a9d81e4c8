/* The blocks around the core, as C sees them. */
#ifndef HARDWARE_H
#define HARDWARE_H

#include "layout.h"
#include <stdbool.h>
#include <stdint.h>

#define CHANNELS (FULL ? 2 : 1)

struct frame {
    uint32_t header;
    uint32_t control;
#if FD
    uint32_t unused[FD_FRAME_DATA_WORD - 2];
#endif
    uint32_t data[FD ? 16 : 2];
};

#define FRAME_TIME_MASK (~0u << FRAME_ROUND_SHIFT)
#define FRAME_EXTENSION_MASK (FRAME_IDE - (1u << FRAME_EXTENSION_SHIFT))
#define FRAME_WITHOUT_DATA (FD ? (uint32_t)FD_FRAME_FAST << FD_FRAME_FAST_SHIFT : 0)
#define FRAME_CONTROL_MASK (FD ? FRAME_WITHOUT_DATA | 15u << FD_FRAME_LENGTH_SHIFT : FRAME_R0 | 15u << FRAME_LENGTH_SHIFT)

struct mailbox {
    uint32_t control;
    uint32_t arrival;
    uint32_t data[];
};

#define REGISTERS ((volatile uint32_t *)MAP_REGISTERS)
#define NEXT_FRAME ((volatile struct frame *)MAP_NEXT_FRAME)
#define HEALTH ((volatile uint32_t *)MAP_MAILBOXES - HEALTH_FIRST)

/* All of a header but its time bits. A standard frame has ended before most of them. */
static inline uint32_t tag_of(const struct frame *frame)
{
    return frame->header & (frame->header & FRAME_IDE ? ~FRAME_TIME_MASK : FRAME_SRR);
}

/* Received frames go round a ring, so each stays whole for longer than a slot's work lasts. */
static inline const struct frame *frame_at(uint32_t place)
{
    return (const struct frame *)((FD ? MAP_RECEIVED_FD_FRAMES : MAP_RECEIVED_FRAMES) + place);
}

static inline uint32_t place_after(uint32_t place)
{
    uint32_t step = FD ? FD_RING_PLACE_BYTES : RING_PLACE_BYTES;
    uint32_t within_ring = (step << RING_BITS) - 1;
    return (FULL ? place & ~within_ring : 0) | ((place + step) & within_ring);
}

#endif
