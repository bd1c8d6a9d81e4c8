#include "startup.h"

/* Bad frames put a cold start off only during this many silences, since a noisy bus must start too. */
#define PATIENCE_WITH_NOISE 6

uint32_t suspect;

static uint32_t followed; /* the sender whose frame set the clock */
static uint32_t confirmed;
static uint32_t noisy_channels;
static uint32_t just_woken; /* it went from WAITING to a cold start in this slot */

static enum event fate_of_cold_start(uint32_t pending)
{
    /* If it lost on the other channel, the winner there leads. But what ended in an error was a fault, and no winner. */
    if (pending & IRQ_SENT)
        return FULL && (pending & IRQ_ARBITRATION_LOST) && !noisy_channels ? OUTVOTED : ACKNOWLEDGED;
    if (had_no_echo(pending))
        return NO_ECHO;
    if (may_be_alone(pending))
        grace = TABLE->grace;
    if (!grace)
        return NOT_HEARD;
    return pending & (IRQ_FAILED | IRQ_REFUSED) ? UNANSWERED : BUS_BUSY;
}

static enum event end_of_integration(void)
{
    if (!grace)
        return KEEPS_RESTARTING;
    bool contradicted = minority_dissenters() & ~followed;
    if (contradicted || is_sender(me))
        suspect = followed;
    /* If nobody else spoke, the sender is dead or faulty. All that followed it go on in its slots, and so agree. */
    return is_sender(me) && !contradicted ? UNCONFIRMED : OUTVOTED;
}

/* A slot's SOF may come before its interrupt is served, so the guardian must know a slot ahead that long steps end. */
static void settle_if_ready(void)
{
    if (state == INTEGRATE)
        REGISTERS[REG_STATE] = confirmed && age >= TABLE->silence_slots ? STATE_INTEGRATE | STATE_SETTLED : STATE_INTEGRATE;
}

void joining_slot(uint32_t pending)
{
    just_woken = false;
    /* A listener that hears nothing is in no trouble. */
    if (grace && (is_sender(me) || state == INTEGRATE))
        grace--;
    if (age < deadline)
        age++;

    if (age > TABLE->silence_slots) {
        if (state == WAITING)
            back_off_blame_the_bus();
        /* By now every sender has had a cell, this node included. */
        if (state == INTEGRATE && confirmed && !minority_outnumbered()) {
            startup_raise(AGREEMENT);
            return;
        }
    }
    if (age < deadline) {
        settle_if_ready();
        return;
    }

    suspect = 0;
    enum event event = state == COLD_START ? fate_of_cold_start(pending) : state == INTEGRATE ? end_of_integration() : TIME_UP;
    noisy_channels = 0;
    startup_raise(event);
    /* A frame without an echo would spoil the frame of this node's shadow, so it leaves the trying to the shadow. */
    if (age >= deadline && home_slot_is_next() && !(state == WAITING && (me->flags & NODE_IS_SHADOWED))) {
        just_woken = state == WAITING;
        startup_raise(MY_TURN);
    }
}

void joining_follows(uint32_t sender_bit)
{
    if (sender_bit & suspect) {
        follow_next_frame();
        return;
    }
    followed = sender_bit;
    confirmed = false;
    /* It may have been too late to acknowledge this frame. Its sender would then start again, with another time. */
    enum event event = just_woken ? OUTVOTED : FRAME;
    just_woken = false;
    startup_raise(event);
}

void joining_frame(uint32_t sender_bit, enum verdict verdict)
{
    if (state == INTEGRATE && age == 0) /* the other channel's copy of the first frame */
        return;
    if (sender_bit != me->bit) {
        minority_count(sender_bit, verdict);
        /* A borderline frame has set the clock, but a glitch may have moved its SOF, so the next must bear it out. */
        if (verdict != OTHER_TIME)
            confirmed = verdict == ON_TIME;
        if (verdict == BORDERLINE)
            followed = sender_bit;
        settle_if_ready();
    } else if (verdict != OTHER_TIME || state == RESTING) {
        startup_raise(ADDRESS_IN_USE);
    }
}

/* A bad frame may be all that this node saw of a cluster. */
void joining_bad_frame(unsigned channel)
{
    noisy_channels |= 1u << channel;
    if ((!FULL || noisy_channels == TABLE->all_channels) && age < PATIENCE_WITH_NOISE * TABLE->silence_slots) {
        noisy_channels = 0;
        startup_raise(NOISE);
    }
}
