#include "firmware.h"

/* In a long message's note, beside the next word expected: a shadow sent the pieces so far. */
#define FROM_SHADOW 0x100

/* What each channel has carried in this slot, and what has been accepted of it. */
static struct copy {
    const struct job *job;
    const struct frame *frame;
} copies[CHANNELS];
static const struct job *accepted;

static bool has_room(const struct job *job)
{
    if (!FULL || !(job->flags & JOB_QUEUED) || !(job->mailbox->control & MAILBOX_FULL))
        return true;
    HEALTH[HEALTH_OVERRUNS]++;
    return false;
}

static void commit(volatile struct mailbox *mailbox)
{
    mailbox->arrival = REGISTERS[REG_TIME];
    mailbox->control = MAILBOX_SWAP;
}

void receiving_deliver(volatile struct mailbox *mailbox, const uint32_t *data)
{
    mailbox->data[0] = data[0];
    mailbox->data[1] = data[1];
    commit(mailbox);
}

/* The pieces must come in order and from one node, or two values would be mixed. */
static void assemble(const struct job *job, const struct frame *frame)
{
    uint32_t source = frame->header & FRAME_IDE ? FROM_SHADOW : 0;
    bool follows = job->piece == 0 ? has_room(job) : *job->note == (job->piece | source);
    *job->note = 0;
    if (!follows)
        return;
    job->mailbox->data[job->piece] = frame->data[0];
    job->mailbox->data[job->piece + 1] = frame->data[1];
    if (job->flags & JOB_LAST_PIECE)
        commit(job->mailbox);
    else
        *job->note = (job->piece + 2) | source;
}

/* The job that an extended frame belongs to, or NULL. */
static const struct job *job_of_extended(const struct frame *frame)
{
    uint32_t extension = (frame->header & FRAME_EXTENSION_MASK) >> FRAME_EXTENSION_SHIFT;
    if (now.job->flags & JOB_WINDOW)
        return extension < TABLE->event_count ? TABLE->events[extension] : NULL;
    return now.job->shadow && now.job->shadow->address == extension ? now.job : NULL;
}

static bool both_channels_agree(const struct job *job, const struct frame *frame, unsigned channel)
{
    const struct copy *other = &copies[CHANNELS - 1 - channel];
    copies[channel] = (struct copy){job, frame};
    if (!other->job)
        return false;
    if (other->job == job && !((other->frame->data[0] ^ frame->data[0]) & job->used_bits[0]) &&
        !((other->frame->data[1] ^ frame->data[1]) & job->used_bits[1]))
        return true;
    HEALTH[HEALTH_MISMATCHES]++;
    return false;
}

void receiving_frame(const struct frame *frame, unsigned channel)
{
    const struct job *job = now.job;
    uint32_t remote = FRAME_SRR; /* where a standard frame has its RTR */
    if (frame->header & FRAME_IDE) {
        job = FULL ? job_of_extended(frame) : NULL;
        remote = FRAME_EXTENDED_RTR;
    }
    if (!job || job == accepted || !(job->receivers & me->bit))
        return;
    if ((frame->header & remote) || (frame->control & FRAME_CONTROL_MASK) != job->control)
        return; /* stale */
    if (FULL && TABLE->compare_channels && !both_channels_agree(job, frame, channel))
        return;

    accepted = job;
    if (FULL && (job->flags & JOB_REPLICA))
        replicas_keep(job, frame);
    else if (FULL && (job->flags & JOB_LONG))
        assemble(job, frame);
    else if (has_room(job))
        receiving_deliver(job->mailbox, frame->data);
}

void receiving_slot_ends(void)
{
    const struct job *job = now.job;
    if (FULL && (job->receivers & me->bit)) {
        if ((job->flags & JOB_LONG) && !accepted)
            *job->note = 0;
        if ((job->flags & JOB_REPLICA) && (job->flags & JOB_LAST_PIECE))
            replicas_vote(job);
    }
    accepted = NULL;
    for (unsigned channel = 0; FULL && channel < CHANNELS; channel++)
        copies[channel].job = NULL;
}
