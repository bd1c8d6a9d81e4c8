#include "firmware.h"

/* Bad frames can put a cold start off by this many listening times in all. */
#define PATIENCE 4

uint32_t state;

static uint32_t slots_left;
static uint32_t slots_in_state;
static uint32_t noisy_channels;
static uint32_t slots_put_off;
static const struct node *integrating_on;
static const struct node *failed_on;
static uint32_t ignored;
static bool confirmed;

static void enter(uint32_t new_state)
{
    state = new_state;
    slots_in_state = 0;
    HEALTH[HEALTH_NODE] = me->address << HEALTH_NODE_ADDRESS_SHIFT | new_state;
    REGISTERS[REG_STATE] = new_state;
}

static uint32_t listening_slots(void)
{
    return 2 * TABLE->silence_slots;
}

/* Has the hardware set the clock, and the guardian's, from the next valid frame. */
static void follow_next_frame(void)
{
    REGISTERS[REG_FOLLOW] = 1;
}

static void listen(void)
{
    enter(STATE_LISTEN);
    confirmed = false;
    noisy_channels = 0;
    slots_left = listening_slots() - 1; /* a cold-start frame is prepared a slot ahead */
    daisy_chain_reset();
    follow_next_frame();
}

void startup_restart(void)
{
    membership_reset();
    enter(STATE_LISTEN);
    sending_reset();
    for (uint32_t *note = TABLE->notes; FULL && note < TABLE->notes_end; note++) {
        *note = 0;
        (void)REGISTERS[REG_PENDING]; /* keeps the watchdog quiet */
    }
    ignored = 0;
    failed_on = NULL;
    slots_put_off = 0;
    listen();
}

bool startup_ignores(const struct node *sender)
{
    return ignored & sender->bit;
}

/* A bad frame may be all that this node saw of a cluster, so it listens anew. But a noisy bus must start too. */
static bool listens_anew(void)
{
    bool all_noisy = FULL ? noisy_channels == TABLE->all_channels : noisy_channels;
    if (!all_noisy || slots_put_off >= PATIENCE * listening_slots())
        return false;
    slots_put_off += listening_slots() - (state == STATE_LISTEN ? slots_left : 0);
    noisy_channels = 0;
    if (state == STATE_COLD_START)
        listen();
    slots_left = listening_slots();
    return true;
}

void startup_bad_frame(unsigned channel)
{
    noisy_channels |= 1u << channel;
    /* In the slot of its own attempt, the node must first learn whose frame that was. */
    if (state == STATE_LISTEN || (state == STATE_COLD_START && slots_in_state != 1))
        listens_anew();
}

static void cold_start(void)
{
    if (me->before_home < 0) {
        /* A listener cannot start a cluster of its own, so it gives every sender another chance. */
        ignored = 0;
        slots_left = listening_slots();
        return;
    }
    /* The clock has followed a sender that seems faulty, not dead. Keeping its slots leaves its frames in its own. */
    if (failed_on && slots_put_off && ((REGISTERS[REG_TIME] ^ (uint32_t)me->before_home) & TIME_SLOT_MASK)) {
        slots_left = 1;
        return;
    }
    enter(STATE_COLD_START);
    NEXT_FRAME->header = me->cold_start_identifier;
    NEXT_FRAME->control = 0;
    REGISTERS[REG_COLD_START] = (uint32_t)me->before_home;
    slots_left = TABLE->slots > 1 ? TABLE->slots : 2; /* an attempt's fate is known after two slots */
}

static void integration_failed(void)
{
    if (failed_on == integrating_on) {
        ignored |= integrating_on->bit;
        slots_put_off = UINT32_MAX; /* a faulty sender explains the bad frames too */
    }
    failed_on = integrating_on;
    listen();
}

static void go_normal(void)
{
    schedule_find_now();
    minority_reset(ignored != 0);
    ignored = 0;
    enter(STATE_NORMAL);
}

void startup_slot(uint32_t pending)
{
    slots_in_state++;
    if (state == STATE_INTEGRATE) {
        if (confirmed)
            go_normal();
        else if (--slots_left == 0)
            integration_failed();
        else
            schedule_find_now();
    } else if (state == STATE_COLD_START && (pending & IRQ_SENT)) {
        daisy_chain_own_frame();
        if (FULL && (pending & IRQ_ARBITRATION_LOST)) /* on the other channel, whose winner leads */
            listen();
        else
            go_normal();
    } else {
        /* A frame that never went out is tried again at once, lest it meet the same obstacle a round later. */
        bool held_back = state == STATE_COLD_START && slots_in_state == 2 && !(pending & IRQ_FAILED);
        if (pending & IRQ_FAILED)
            noisy_channels = 0;
        if (!listens_anew() && (--slots_left == 0 || held_back))
            cold_start();
    }
}

void startup_frame(const struct frame *frame, enum verdict verdict)
{
    if (state == STATE_INTEGRATE) {
        /* A borderline frame has set the clock, but a glitch may have moved its SOF, so the next must bear it out. */
        if (verdict == ON_TIME)
            confirmed = true;
    } else if (REGISTERS[REG_NODE] & NODE_FOLLOWED) {
        integrating_on = schedule_sender_of(frame->header);
        if (!integrating_on || integrating_on == me || startup_ignores(integrating_on)) {
            follow_next_frame();
            return;
        }
        enter(STATE_INTEGRATE);
        slots_left = listening_slots() + 1;
        schedule_find_now();
    }
}
