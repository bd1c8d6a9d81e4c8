#include "firmware.h"

const struct node *me;

/* What each channel's latest SOF and identifier showed, until its frame or its slot ends. */
static enum verdict verdicts[CHANNELS];

void boot(void)
{
    uint32_t node = REGISTERS[REG_NODE];
    if (node & NODE_POWERED_UP) {
        for (unsigned word = 0; word < HEALTH_WORDS; word++)
            HEALTH[word] = 0;
        HEALTH[HEALTH_CLOCK_KHZ] = TABLE->clock_khz;
    } else {
        HEALTH[HEALTH_RESTARTS]++;
    }
    /* The table ends with a node that sends and receives nothing, for an address that the cluster does not have. */
    uint32_t address = node & NODE_ADDRESS_MASK;
    me = &TABLE->nodes[address < TABLE->node_count ? address : TABLE->node_count];
    startup_restart();
}

static bool belongs_to_this_slot(const struct frame *frame, unsigned channel)
{
    return verdicts[channel] != OTHER_TIME && (frame->header & FRAME_TIME_MASK) == now.identifier;
}

static void frame_ends(const struct frame *frame, unsigned channel)
{
    enum verdict verdict = belongs_to_this_slot(frame, channel) ? verdicts[channel] : OTHER_TIME;
    bool standard = !(frame->header & FRAME_IDE);
    verdicts[channel] = OTHER_TIME;
    HEALTH[HEALTH_FRAMES_A + channel]++;

    if (state != STATE_NORMAL) {
        if (standard)
            startup_frame(frame, verdict);
    } else if (verdict == OTHER_TIME) {
        const struct node *sender = standard ? schedule_sender_of(frame->header) : NULL;
        if (sender && sender != me)
            minority_count(sender, OTHER_TIME);
    } else {
        if (standard) {
            minority_count(now.job->sender, verdict);
            membership_heard();
        }
        receiving_frame(frame, channel);
    }
}

static void slot_starts(uint32_t pending)
{
    diagnostics_slot();
    for (unsigned channel = 0; channel < CHANNELS; channel++)
        verdicts[channel] = OTHER_TIME;

    if (state == STATE_NORMAL) {
        sending_slot_ends(pending);
        membership_slot_ends(pending);
        receiving_slot_ends();
        schedule_advance();
        if ((pending & IRQ_ROUND) && minority_outvoted_this_round()) {
            HEALTH[HEALTH_RESTARTS]++;
            startup_restart();
        }
    } else {
        startup_slot(pending);
    }
    if (state == STATE_NORMAL)
        sending_prepare();
    daisy_chain_slot();
}

static uint32_t of_channel(uint32_t sources, unsigned channel)
{
    return channel ? sources << IRQ_CHANNEL_B_SHIFT : sources;
}

void handle_interrupt(void)
{
    uint32_t pending = REGISTERS[REG_PENDING];

    /* A frame that waits beside a slot's start may be from either side of it. */
    if (pending & IRQ_SLOT) {
        for (unsigned channel = 0; channel < CHANNELS; channel++) {
            uint32_t received = pending & of_channel(IRQ_RECEIVED, channel);
            if (received && belongs_to_this_slot(latest_frame(channel), channel)) {
                frame_ends(latest_frame(channel), channel);
                pending &= ~received;
            }
        }
        slot_starts(pending);
    }
    for (unsigned channel = 0; channel < CHANNELS; channel++) {
        uint32_t sources = channel ? pending >> IRQ_CHANNEL_B_SHIFT : pending;
        if ((sources & IRQ_START) && state >= STATE_INTEGRATE)
            verdicts[channel] = daisy_chain_read(REGISTERS[REG_START + channel]);
        if (sources & IRQ_RECEIVED)
            frame_ends(latest_frame(channel), channel);
        if (sources & IRQ_ERROR) {
            HEALTH[HEALTH_ERRORS_A + channel]++;
            startup_bad_frame(channel);
        }
    }
}
