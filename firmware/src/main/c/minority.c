#include "firmware.h"

#define MORE_THAN_ALL_SENDERS 33

static uint32_t agreeing;
static uint32_t disagreeing;
static int32_t lead; /* of those that agree */
static uint32_t borderline;
static uint32_t borderline_before;
static bool refused;
static uint32_t rounds_left;

static void start_counting(uint32_t rounds)
{
    agreeing = 0;
    disagreeing = 0;
    lead = 0;
    borderline_before = borderline;
    borderline = 0;
    refused = false;
    rounds_left = rounds;
}

void minority_reset(bool beside_faulty_sender)
{
    borderline = 0;
    /* The round under way is not whole. And a leader must not be outvoted before the others have had time to join. */
    start_counting((TABLE->silence_rounds << (beside_faulty_sender ? 2 : 0)) + 1);
}

void minority_count(const struct node *sender, enum verdict verdict)
{
    uint32_t bit = sender->bit;
    if (verdict == BORDERLINE) {
        /* Once is chance. A sender that stays outside the receive window will never be followed, nor follow. */
        borderline |= bit;
        if (borderline_before & bit)
            verdict = OTHER_TIME;
    }
    if (verdict == OTHER_TIME) {
        lead -= !(disagreeing & bit);
        disagreeing |= bit;
    } else {
        lead += !(agreeing & bit);
        agreeing |= bit;
    }
}

void minority_refused(void)
{
    refused = true;
}

/* The guardian and another node agree on a slot that the clock does not name. No vote outweighs that. */
void minority_clock_is_wrong(void)
{
    lead = -MORE_THAN_ALL_SENDERS;
}

static uint32_t lowest(uint32_t nodes)
{
    return nodes & -nodes;
}

bool minority_outvoted_this_round(void)
{
    if (--rounds_left != 0)
        return false;
    bool outvoted = lead < 0 || (lead == 0 && lowest(disagreeing) < lowest(agreeing));
    /* If the guardian lets nothing out, one of the two has lost the time, and only a restart realigns both. */
    bool silenced = refused && !(agreeing & me->bit);
    start_counting(TABLE->silence_rounds);
    return outvoted || silenced;
}
