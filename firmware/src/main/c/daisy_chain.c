#include "startup.h"

#define HALF_MICROTICK (1 << (FRACTION_BITS - 1))
#define WHOLE_MICROTICKS (-(1 << FRACTION_BITS))
#define RATE_LEAK_SHIFT 8

static int32_t owed; /* the part of past corrections that was too small for the clock */
static int32_t rate; /* the correction for each slot */
static uint32_t gap; /* slots since the last scheduled frame, the node's own included */
static uint32_t coasted; /* slots since the last reading */
static int32_t strayed; /* how far the clock is ahead of the guardian */

void daisy_chain_reset(void)
{
    owed = 0;
    rate = 0;
    strayed = 0;
}

static int32_t magnitude(int32_t value)
{
    if (value < 0) {
        __asm__(""); /* keeps the branch: GCC would shift by 31 places, a clock each */
        return -value;
    }
    return value;
}

static int32_t clamp(int32_t value, int32_t limit)
{
    return value > limit ? limit : value < -limit ? -limit : value;
}

INLINE void advance_clock(int32_t by)
{
    int32_t due = owed + by;
    int32_t whole = (due + HALF_MICROTICK) & WHOLE_MICROTICKS;
    owed = due - whole;
    if (whole)
        REGISTERS[REG_CORRECT] = (uint32_t)whole;
}

/*
 * Only a long gap tells of the rate. A short one shows mostly the error in the sender's delay, and every node would
 * learn that from its neighbour, round and round. At most one gap in a round is longer than half of it, so the node
 * that ends it sets the rate for all.
 */
static void learn_rate(int32_t skew)
{
    if (gap < 2 || 2 * gap <= TABLE->slots || gap > TABLE->silence_slots)
        return;
    /* The core cannot divide. The power of two nearest to the gap does as well: it only sets the loop's gain. */
    int32_t step = skew >> 2;
    uint32_t divisor = gap + (gap >> 1);
    for (; divisor >= 4; divisor >>= 2)
        step >>= 2;
    step >>= divisor >> 1;
    rate = clamp(rate - step - ((rate + (1 << (RATE_LEAK_SHIFT - 1))) >> RATE_LEAK_SHIFT), TABLE->rate_limit);
}

static void correct(int32_t skew, bool unshared)
{
    int32_t limited = skew;
    int32_t step = -skew;
    if (state >= LEAD) {
        limited = clamp(skew, TABLE->correction_limit);
        step = -limited >> TABLE->damping;
    }
    if (unshared) {
        /* Any further from the guardian, by steps or by the rate, and that would refuse the node's own frames. */
        int32_t before = strayed;
        strayed = clamp(before + step, TABLE->correction_limit);
        rate = 0;
        advance_clock(strayed - before);
    } else {
        strayed = skew + step; /* the guardian has taken the whole step */
        advance_clock(step);
        if (state >= LEAD)
            learn_rate(limited);
    }
    gap = 0;
    coasted = 0;
}

enum verdict daisy_chain_read(uint32_t start)
{
    const struct node *sender = now.job->sender;
    if (!(start & START_NAMES_THIS_SLOT)) {
        if (start & START_FITS_GUARDIAN)
            minority_clock_is_wrong();
        return OTHER_TIME;
    }
    /* The SOF of an event or a shadow tells nothing, nor that of a node which a later plan has put in a free cell. */
    if ((start & START_STAND_IN) || !sender)
        return ON_TIME;

    int32_t delay = magnitude(sender->position - me->position);
    int32_t skew = ((int32_t)start & WHOLE_MICROTICKS) - TABLE->expected_stamp - delay + owed;
    int32_t distance = magnitude(skew);
    uint32_t unshared = TABLE->guarded & ~start;
    /*
     * Until it is synced, a node takes the very frames that its guardian takes, so that both arrive at one time.
     * But a leader must not give way to a frame that its followers accept.
     */
    if (state != NORMAL && TABLE->guarded ? unshared : distance > TABLE->agreement_window)
        return state == LEAD && distance <= TABLE->receive_window ? BORDERLINE : OTHER_TIME;

    enum verdict verdict = distance > TABLE->receive_window ? BORDERLINE : ON_TIME;
    if (sender == me)
        return verdict;
    /* If the guardian expected the frame, it is this node's clock that has jumped. */
    if (verdict == BORDERLINE && state >= LEAD && !(start & START_FITS_GUARDIAN)) {
        HEALTH[HEALTH_REJECTED]++;
        diagnostics_reading(RECORD_REJECTED_READING, sender, skew);
    } else if (coasted != 0) { /* or the other channel has given this slot's reading */
        correct(skew, unshared);
        diagnostics_reading(RECORD_READING, sender, skew);
    }
    return verdict;
}

void daisy_chain_own_frame(void)
{
    gap = 0;
}

void daisy_chain_slot(void)
{
    if (gap <= TABLE->silence_slots)
        gap++;
    /* A node that hears nobody returns to its oscillator's rate, or it would drift away from its own guardian. */
    if (coasted < TABLE->silence_slots) {
        coasted++;
        advance_clock(rate);
    }
}
