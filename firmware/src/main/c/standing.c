#include "startup.h"

/* Noise can hide one SOF from its sender, and now and then two. */
#define UNECHOED_FRAMES_TO_STOP 3

static uint32_t unechoed;
static uint32_t fates; /* of the node's own frames in this count, and IRQ_ERROR after any bad frame */
static uint32_t rounds_left;

void standing_reset(void)
{
    unechoed = 0;
    fates = 0;
    rounds_left = TABLE->silence_rounds + 1; /* the round under way is not whole */
    minority_reset();
}

/* If none of its frames was even begun, because it only listens or others held the bus, hearing the cluster is enough. */
static bool in_touch(uint32_t own_fates)
{
    if (own_fates & IRQ_SENT)
        return true;
    return own_fates & IRQ_FAILED ? may_be_alone(own_fates) : minority_supporters() != 0;
}

static enum event end_of_count(void)
{
    uint32_t bus = fates;
    uint32_t own_fates = fates & ~IRQ_ERROR;
    fates = 0;
    rounds_left = TABLE->silence_rounds;
    bool touching = in_touch(own_fates);

    /* If the guardian lets nothing out, one of the two has lost the time, and only a restart realigns both. */
    if (own_fates == IRQ_REFUSED || minority_outvoted(own_fates ? me->bit : 0, bus))
        return OUTVOTED;
    if (touching) {
        back_off_in_touch();
    } else if (grace > TABLE->silence_slots) {
        grace -= TABLE->silence_slots;
    } else {
        grace = 0;
        return NOT_HEARD;
    }
    return NOTHING;
}

enum event standing_slot(uint32_t pending)
{
    if (pending & IRQ_REFUSED) {
        fates |= IRQ_REFUSED;
    } else if (pending & IRQ_SENT) {
        fates |= pending;
        unechoed = 0;
        /* A plan's only sender will never get more proof of a cluster than an acknowledge bit. */
        if (state == LEAD && TABLE->senders == 1)
            return AGREEMENT;
    } else if (pending & IRQ_FAILED) {
        fates |= pending;
        unechoed = had_no_echo(pending) ? unechoed + 1 : 0;
        if (unechoed == UNECHOED_FRAMES_TO_STOP)
            return NO_ECHO;
    }
    return (pending & IRQ_ROUND) && --rounds_left == 0 ? end_of_count() : NOTHING;
}

void standing_bad_frame(void)
{
    fates |= IRQ_ERROR;
}

enum event standing_frame(uint32_t sender_bit, enum verdict verdict)
{
    if (sender_bit == me->bit)
        return verdict == OTHER_TIME ? NOTHING : ADDRESS_IN_USE;
    minority_count(sender_bit, verdict);
    if (state != LEAD || verdict == BORDERLINE)
        return NOTHING;
    /* A leader has nothing to lose yet, so it gives way at once. */
    return verdict == ON_TIME ? AGREEMENT : sender_bit & suspect ? NOTHING : OUTVOTED;
}
