#include "startup.h"

#define CHANNEL_SOURCES (IRQ_START | IRQ_RECEIVED | IRQ_ERROR)
#define OF_CHANNEL_B(sources) ((sources) << IRQ_CHANNEL_B_SHIFT)

const struct node *me;

/* What each channel's latest SOF and identifier showed, until its frame or its slot ends. */
static uint32_t verdicts[CHANNELS];

static uint32_t handled[CHANNELS]; /* as REG_LATEST_FRAME */

void boot(void)
{
    uint32_t node = REGISTERS[REG_NODE];
    if (node & NODE_POWERED_UP) {
        for (int word = HEALTH_FIRST; word < HEALTH_WORDS; word++)
            HEALTH[word] = 0;
        HEALTH[HEALTH_CLOCK_KHZ] = TABLE->clock_khz;
    }

    for (unsigned channel = 0; channel < CHANNELS; channel++)
        handled[channel] = REGISTERS[REG_LATEST_FRAME + channel];

    /* The table ends with a node that sends and receives nothing, for an address that the cluster does not have. */
    uint32_t address = node & NODE_ADDRESS_MASK;
    me = &TABLE->nodes[address < TABLE->node_count ? address : TABLE->node_count];
    grace = TABLE->grace;
    startup_raise(me->flags & NODE_IS_BARRED ? UNKNOWN_ADDRESS : node & NODE_POWERED_UP ? POWERED_UP : REBOOTED);
}

void stop_sending(void)
{
    membership_reset();
    sending_reset();
    for (uint32_t *note = TABLE->notes; FULL && note < TABLE->notes_end; note++) {
        *note = 0;
        (void)REGISTERS[REG_PENDING]; /* keeps the watchdog quiet */
    }
}

void follow_next_frame(void)
{
    daisy_chain_reset();
    REGISTERS[REG_FOLLOW] = 1;
}

INLINE enum verdict verdict_on(const struct frame *frame, unsigned channel)
{
    return (frame->header & FRAME_TIME_MASK) == now.identifier ? verdicts[channel] : OTHER_TIME;
}

static __attribute__((noinline)) void frame_while_joining(const struct node *sender, enum verdict verdict)
{
    if (state > WAITING) {
        if (sender)
            joining_frame(sender->bit, verdict);
    } else if (REGISTERS[REG_NODE] & NODE_FOLLOWED) {
        schedule_find_now();
        joining_follows(sender ? sender->bit : 0);
    }
}

static void frame_ends(const struct frame *frame, unsigned channel)
{
    enum verdict verdict = verdict_on(frame, channel);
    verdicts[channel] = OTHER_TIME;
    HEALTH[HEALTH_FRAMES_A + channel]++;

    /* Only a frame in the name of a cell's owner tells of that node's time. */
    bool stands_in = frame->header & TABLE->stand_in;
    if (!stands_in) {
        const struct node *sender = verdict == OTHER_TIME ? schedule_sender_of(frame->header) : now.job->sender;
        if (state < LEAD) {
            frame_while_joining(sender, verdict);
            return;
        }
        /* Only its exact twin makes a running node give way, not a board that has its cell from another plan. */
        bool counts = sender && (sender != me || tag_of(frame) == now.job->tag);
        enum event event = counts ? standing_frame(sender->bit, verdict) : NOTHING;
        if (verdict != OTHER_TIME)
            membership_heard();
        if (event != NOTHING) {
            startup_raise(event);
            return;
        }
    }
    if (state != NORMAL)
        return;
    if (verdict == OTHER_TIME)
        receiving_foreign_frame();
    else
        receiving_frame(frame, channel, stands_in);
}

static void slot_starts(uint32_t pending)
{
    diagnostics_slot();
    verdicts[0] = OTHER_TIME;
    verdicts[CHANNELS - 1] = OTHER_TIME;

    if (state >= LEAD) {
        membership_slot_ends(pending);
        receiving_slot_ends();
        sending_slot_ends(pending);
        schedule_advance();
        enum event event = standing_slot(pending);
        if (event != NOTHING)
            startup_raise(event);
    } else {
        schedule_find_now();
        joining_slot(pending);
    }
    if (state >= LEAD)
        sending_prepare();
    daisy_chain_slot();
}

/* The latest frame, unless it has overtaken this slot's own while the core was busy. */
static __attribute__((noinline)) const struct frame *waiting_frame(unsigned channel)
{
    uint32_t latest = REGISTERS[REG_LATEST_FRAME + channel];
    uint32_t before = handled[channel];
    uint32_t oldest = place_after(before);
    handled[channel] = latest;
    bool overtaken = oldest != latest && before != latest && verdict_on(frame_at(oldest), channel) != OTHER_TIME;
    return frame_at(overtaken ? oldest : latest);
}

/* A frame that waits beside a slot's start may be from either side of it. True if it was from before. */
INLINE bool ends_late_frame(unsigned channel)
{
    const struct frame *frame = waiting_frame(channel);
    if (verdict_on(frame, channel) == OTHER_TIME)
        return false;
    frame_ends(frame, channel);
    return true;
}

INLINE void serve_channel(uint32_t sources, unsigned channel)
{
    if ((sources & IRQ_START) && state >= INTEGRATE)
        verdicts[channel] = daisy_chain_read(REGISTERS[REG_START + channel]);
    if (sources & IRQ_RECEIVED)
        frame_ends(waiting_frame(channel), channel);
    if (sources & IRQ_ERROR) {
        HEALTH[HEALTH_ERRORS_A + channel]++;
        if (state < INTEGRATE)
            joining_bad_frame(channel);
        standing_bad_frame();
    }
}

void handle_interrupt(void)
{
    uint32_t pending = REGISTERS[REG_PENDING];
    if (pending & IRQ_SLOT) {
        if ((pending & IRQ_RECEIVED) && ends_late_frame(0))
            pending &= ~IRQ_RECEIVED;
        if (FULL && (pending & OF_CHANNEL_B(IRQ_RECEIVED)) && ends_late_frame(1))
            pending &= ~OF_CHANNEL_B(IRQ_RECEIVED);
        slot_starts(pending);
    }
    if (pending & CHANNEL_SOURCES)
        serve_channel(pending, 0);
    if (FULL && (pending & OF_CHANNEL_B(CHANNEL_SOURCES)))
        serve_channel(pending >> IRQ_CHANNEL_B_SHIFT, 1);
    if (pending & IRQ_FOREIGN)
        receiving_foreign_frame();
    __asm__ volatile("mret" ::: "memory");
    __builtin_unreachable();
}
