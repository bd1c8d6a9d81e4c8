/*
 * Events that are sent several times. Two bits of the identifier make a frame's mark: one flips from each event to the
 * next, and the other is set in all tries but the first.
 */
#include "firmware.h"

#define MARK (FRAME_AGAIN | FRAME_TURN)

/* Behind the event's note, so a restart drops the tries that are left. */
struct tries {
    uint32_t note;
    uint32_t left;
    uint32_t failed; /* a bit for each try, numbered by how many were left */
};
_Static_assert(sizeof(struct tries) == 4 * NOTE_TRIES_WORDS, "the tries' size has changed");

/* The tries that were left when this slot's frame was filled, and the next one's. */
static uint32_t left_now, left_next;

INLINE struct tries *tries_of(const struct job *event)
{
    return (struct tries *)event->note;
}

INLINE uint32_t age(const struct job *event)
{
    return REGISTERS[REG_UPTIME] - event->latest->since;
}

INLINE bool all_failed(const struct job *event)
{
    return tries_of(event)->failed == (2u << event->retries) - 1;
}

void retries_slot(void)
{
    left_now = left_next;
}

bool retries_left(const struct job *event)
{
    return event->retries && tries_of(event)->left;
}

void retries_first_try(const struct job *event)
{
    tries_of(event)->left = event->retries;
    event->latest->mark = ~event->latest->mark & FRAME_TURN;
}

void retries_next_try(const struct job *event)
{
    tries_of(event)->left--;
    event->latest->mark |= FRAME_AGAIN;
}

uint32_t retries_mark(const struct job *event)
{
    left_next = tries_of(event)->left;
    if (!(event->latest->mark & FRAME_AGAIN))
        event->latest->since = REGISTERS[REG_UPTIME];
    return event->latest->mark;
}

bool retries_settle(const struct job *event, bool failed)
{
    if (left_now == event->retries && event->piece == 0)
        tries_of(event)->failed = 0;
    tries_of(event)->failed |= (uint32_t)failed << left_now;
    return failed && all_failed(event);
}

bool retries_too_late(const struct job *event)
{
    return (event->latest->mark & FRAME_AGAIN) && age(event) > event->sent_within;
}

bool retries_give_up(const struct job *event)
{
    tries_of(event)->failed |= (2u << tries_of(event)->left) - 1;
    tries_of(event)->left = 0;
    return all_failed(event);
}

/* The age tells a repeat from a later event with the same mark, as after its sender has been switched off and on. */
bool retries_is_repeat(const struct job *event, const struct frame *frame)
{
    return (frame->header & FRAME_AGAIN) && (frame->header & MARK) == event->latest->mark &&
           age(event) <= event->known_for;
}

void retries_delivered(const struct job *event, const struct frame *frame)
{
    event->latest->mark = (frame->header & MARK) | FRAME_AGAIN;
    event->latest->since = REGISTERS[REG_UPTIME];
}
