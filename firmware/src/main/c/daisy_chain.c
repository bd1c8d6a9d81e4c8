#include "firmware.h"

#define HALF_MICROTICK (1 << (FRACTION_BITS - 1))
#define WHOLE_MICROTICKS (-(1 << FRACTION_BITS))
#define RATE_LEAK 256

static int32_t owed; /* the part of past corrections that was too small for the clock */
static int32_t rate; /* the correction for each slot */
static uint32_t gap; /* slots since the last scheduled frame, the node's own included */
static uint32_t coasted; /* slots since the last reading */

void daisy_chain_reset(void)
{
    owed = 0;
    rate = 0;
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

static void advance_clock(int32_t by)
{
    owed += by;
    int32_t whole = (owed + HALF_MICROTICK) & WHOLE_MICROTICKS;
    if (whole) {
        REGISTERS[REG_CORRECT] = (uint32_t)whole;
        owed -= whole;
    }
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
    for (uint32_t divisor = gap + (gap >> 1); divisor > 1; divisor >>= 1)
        step >>= 1;
    rate = clamp(rate - step - rate / RATE_LEAK, TABLE->rate_limit);
}

static void correct(int32_t skew)
{
    if (state == STATE_NORMAL) {
        skew = clamp(skew, TABLE->correction_limit);
        advance_clock(-skew >> TABLE->damping);
        learn_rate(skew);
    } else {
        advance_clock(-skew);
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
    if (start & START_EXTENDED) /* an event or a shadow: its SOF tells nothing */
        return ON_TIME;
    if (!sender || sender == me || startup_ignores(sender))
        return OTHER_TIME;

    int32_t delay = magnitude(sender->position - me->position);
    int32_t skew = ((int32_t)start & WHOLE_MICROTICKS) - TABLE->expected_stamp - delay + owed;
    int32_t distance = magnitude(skew);
    if (distance > TABLE->agreement_window)
        return OTHER_TIME;
    enum verdict verdict = distance > TABLE->receive_window ? BORDERLINE : ON_TIME;
    /* If the guardian expected the frame, it is this node's clock that has jumped. */
    if (verdict == BORDERLINE && state == STATE_NORMAL && !(start & START_FITS_GUARDIAN)) {
        HEALTH[HEALTH_REJECTED]++;
        diagnostics_reading(RECORD_REJECTED_READING, sender, skew);
    } else if (coasted != 0) { /* or the other channel has given this slot's reading */
        correct(skew);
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
