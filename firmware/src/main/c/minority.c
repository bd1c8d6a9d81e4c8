#include "firmware.h"

/*
 * A single dissenter may have met a glitch, so it must win this many counts in a row. It may also be the faulty one. If
 * the plan has a third sender, that one is given time to join and settle the matter.
 */
#define PATIENCE 2
#define PATIENCE_FOR_A_THIRD 6

/*
 * A third sender that has fallen quiet may be unable to send, because this node's frames or the dissenter's lie over its
 * cells. So after this many counts without any supporter, one of the two holds its frames back for a count, and then the
 * other. They take turns because the third may instead have restarted, and then needs frames to join by.
 */
#define LONELY_COUNTS_TO_HOLD_BACK 2

/* A dissenter's vote stands through both turns and one more count, since the third's frame may end only in that. */
#define COUNTS_THAT_A_VOTE_STANDS 3

static uint32_t agreeing;
static uint32_t disagreeing;
static uint32_t borderline;
static uint32_t borderline_before;
static uint32_t counts_lost;
static uint32_t friends; /* the senders that agreed when they were last heard */
static uint32_t lonely_counts;

INLINE void start_counting(void)
{
    agreeing = 0;
    disagreeing = 0;
    borderline_before = borderline;
    borderline = 0;
}

void minority_reset(void)
{
    borderline = 0;
    counts_lost = 0;
    friends = 0;
    lonely_counts = 0;
    start_counting();
}

inline __attribute__((always_inline)) void minority_count(uint32_t sender_bit, enum verdict verdict)
{
    if (verdict == BORDERLINE) {
        /* Once is chance. A sender that stays outside the receive window will never be followed, nor follow. */
        borderline |= sender_bit;
        if (borderline_before & sender_bit)
            verdict = OTHER_TIME;
    }
    if (verdict == OTHER_TIME)
        disagreeing |= sender_bit;
    else
        agreeing |= sender_bit;
}

/* The guardian and another node agree on a slot that the clock does not name. No vote outweighs that. */
void minority_clock_is_wrong(void)
{
    disagreeing = UINT32_MAX;
}

uint32_t minority_supporters(void)
{
    return agreeing;
}

uint32_t minority_dissenters(void)
{
    return disagreeing;
}

/* Whether the dissenters are more than these supporters. A tie gives `on_a_tie`. */
INLINE bool outnumber(uint32_t supporters, bool on_a_tie)
{
    for (uint32_t dissenters = disagreeing; dissenters; dissenters &= dissenters - 1) {
        if (!supporters)
            return true;
        supporters &= supporters - 1;
    }
    return !supporters && on_a_tie;
}

bool minority_outnumbered(void)
{
    return outnumber(agreeing, false);
}

static uint32_t lowest(uint32_t nodes)
{
    return nodes & -nodes;
}

/* A count without a supporter is lonely only if nothing but this node's or a dissenter's frames can explain it. */
INLINE void count_loneliness(uint32_t bus)
{
    /* After an outage, a sender that stays quiet has probably restarted. */
    friends = agreeing | disagreeing | (bus & IRQ_ECHOED) ? (friends | agreeing) & ~disagreeing : 0;
    uint32_t before = lonely_counts;
    lonely_counts = 0;
    if (agreeing || !friends)
        return;
    bool clean = (bus & (IRQ_SENT | IRQ_FAILED | IRQ_ERROR)) == IRQ_SENT;
    if (disagreeing || (clean && (before || (me->flags & NODE_COULD_HIDE_ALL))))
        lonely_counts = before + 1;
}

bool minority_outvoted(uint32_t own_vote, uint32_t bus)
{
    bool outvoted = false;
    uint32_t supporters = agreeing | own_vote;
    if (disagreeing && outnumber(supporters, lowest(disagreeing) < lowest(supporters))) {
        /* A listener's only supporter may be holding back for this one count. */
        bool third_may_help = TABLE->senders > 2 && (supporters || is_sender(me) || (friends && !lonely_counts));
        outvoted = ++counts_lost >= (third_may_help ? PATIENCE_FOR_A_THIRD : PATIENCE) || disagreeing != lowest(disagreeing);
    } else {
        counts_lost = 0;
    }
    count_loneliness(bus);
    uint32_t standing_votes = lonely_counts - LONELY_COUNTS_TO_HOLD_BACK < COUNTS_THAT_A_VOTE_STANDS ? disagreeing : 0;
    start_counting();
    disagreeing = standing_votes;
    return outvoted;
}

bool minority_holds_back(void)
{
    return lonely_counts == LONELY_COUNTS_TO_HOLD_BACK + (me->bit < disagreeing) && !agreeing;
}
