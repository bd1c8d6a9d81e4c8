#include "startup.h"

static uint32_t members;
static uint32_t heard;

static void publish(uint32_t new_members)
{
    if (new_members != members) {
        members = new_members;
        HEALTH[HEALTH_MEMBERSHIP] = new_members;
        REGISTERS[REG_NOTIFY] = HOST_IRQ_MEMBERSHIP;
    }
}

void membership_reset(void)
{
    members = HEALTH[HEALTH_MEMBERSHIP]; /* it outlasts a restart of the core */
    heard = false;
    publish(0);
}

void membership_heard(void)
{
    heard = true;
}

void membership_slot_ends(uint32_t pending)
{
    const struct node *sender = state == NORMAL ? now.job->sender : NULL;
    if (sender == me)
        heard = pending & IRQ_SENT;
    else if (sender && !heard)
        HEALTH[HEALTH_MISSED]++;
    if (sender)
        publish(heard ? members | sender->bit : members & ~sender->bit);
    heard = false;
}
