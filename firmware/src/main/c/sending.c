#include "startup.h"
#include "values.h"

/*
 * Of the node's own frames in this slot and the next: whether it owns the cell, and the event carried or NULL.
 * They are no struct, so that the plain image, which has no events, spends no code on them.
 */
static uint32_t owns_now, owns_next;
static const struct job *event_now, *event_next;

void sending_reset(void)
{
    owns_now = owns_next = false;
    event_now = event_next = NULL;
}

/* Makes the host's next value, or the next try of its last event, the one to send. False if there is none. */
INLINE bool take(const struct job *job)
{
    if (RETRIES && retries_left(job)) {
        retries_next_try(job);
        return true;
    }
    uint32_t status = job->mailbox->control;
    if (status & MAILBOX_WAITING) {
        job->mailbox->control = MAILBOX_SWAP;
        if (is_retried(job))
            retries_first_try(job);
        return true;
    }
    /* While this node was away, the other may have sent newer values. The note says that it has taken one since. */
    if (FULL && (job->flags & JOB_REPEATS_SHARED))
        return *job->note;
    return (status & MAILBOX_EVER) && (job->flags & JOB_REPEATS);
}

INLINE uint32_t header_of(const struct job *job, bool fresh)
{
    return next.identifier | job->tag | (fresh && is_retried(job) ? retries_mark(job) : 0);
}

static void fill(const struct job *job, bool fresh)
{
    if (fresh) {
        const volatile uint32_t *data = job->mailbox->data + (PIECES && (job->flags & JOB_LONG) ? job->piece : 0);
        NEXT_FRAME->control = job->control;
        copy_value(NEXT_FRAME->data, data, size_of_value(job));
        if (FD)
            clear_padding(NEXT_FRAME->data, job);
    } else if (FD) {
        NEXT_FRAME->control = FRAME_WITHOUT_DATA;
    } else {
        NEXT_FRAME->control = job->mailbox ? (job->control | FRAME_R0) & TABLE->stale_mask : 0;
        NEXT_FRAME->data[0] = 0;
        NEXT_FRAME->data[1] = 0;
    }
}

INLINE void send(uint32_t how)
{
    if (!minority_holds_back())
        REGISTERS[REG_SEND] = how;
}

static void report_failure(const struct job *event)
{
    HEALTH[HEALTH_FAILED_EVENT] = message_of(event);
    HEALTH[HEALTH_EVENT_FAILURES]++;
    REGISTERS[REG_NOTIFY] = HOST_IRQ_EVENT_FAILED;
}

/* An event's note says that it has been taken from its mailbox and has not won a window yet. */
static void contend(void)
{
    const struct job *event;
    for (const struct job *const *entry = me->events; (event = *entry); entry++) {
        if (!*event->note && !(event->mailbox->control & MAILBOX_WAITING) && !(RETRIES && retries_left(event)))
            continue;
        if (!*event->note || !(event->flags & JOB_QUEUED))
            take(event);
        if (is_retried(event) && retries_too_late(event)) {
            *event->note = false;
            if (retries_give_up(event))
                report_failure(event);
            return; /* one a slot keeps the work short */
        }
        *event->note = true;
        NEXT_FRAME->header = header_of(event, true);
        fill(event, true);
        send(SEND_ON_TIME | SEND_JOINING);
        event_next = event;
        return;
    }
}

/* These are taken by their `takers`, before the first of their cells; the note says whether there was a value. */
static bool has_value(const struct job *job)
{
    if (!FULL || !(job->flags & (JOB_LONG | JOB_REPLICA | JOB_REPEATS_SHARED)))
        return job->mailbox && take(job);
    return *job->note;
}

void sending_prepare(void)
{
    const struct job *job = next.job;
    owns_now = owns_next;
    owns_next = false;
    if (FULL) {
        event_now = event_next;
        event_next = NULL;
    }
    if (RETRIES)
        retries_slot();

    /* Until a second sender is heard, nobody may be listening, so the host's values wait. */
    bool has_cluster = state == NORMAL;
    if (FULL && has_cluster && (job->takers & me->bit))
        *job->note = take(job);
    if (job->sender == me) {
        bool fresh = has_cluster && has_value(job);
        NEXT_FRAME->header = header_of(job, fresh);
        fill(job, fresh);
        send(SEND_ON_TIME);
        owns_next = true;
        if (FULL && fresh && (job->flags & JOB_EVENT))
            event_next = job;
    } else if (FULL && has_cluster && job->shadow == me) {
        NEXT_FRAME->header = next.identifier | job->tag | me->as_shadow;
        fill(job, has_value(job));
        send(SEND_AS_SHADOW);
    } else if (FULL && has_cluster && (job->flags & JOB_WINDOW)) {
        contend();
    }
}

static void settle_event(const struct job *event, uint32_t pending)
{
    if (now.job->flags & JOB_WINDOW) {
        bool surely_unheard = (pending & IRQ_ARBITRATION_LOST) || !(pending & IRQ_FAILED);
        if (!(pending & IRQ_SENT) && surely_unheard)
            return; /* it waits for the next window */
        *event->note = false;
    }
    bool failed = !(pending & IRQ_SENT);
    if (is_retried(event) ? retries_settle(event, failed) : failed)
        report_failure(event);
}

void sending_slot_ends(uint32_t pending)
{
    if (pending & IRQ_REFUSED)
        HEALTH[HEALTH_REFUSED]++;
    if (owns_now) {
        if ((pending & (IRQ_SENT | IRQ_FAILED)) && !(pending & IRQ_REFUSED))
            daisy_chain_own_frame();
        else
            HEALTH[HEALTH_UNSENT]++;
    }
    if (FULL && event_now)
        settle_event(event_now, pending);
}
