#include "firmware.h"

struct ballot {
    uint32_t cast;
    uint32_t data[2];
};
_Static_assert(sizeof(struct ballot) == 4 * NOTE_COPY_WORDS, "a replica's copy has changed in size");

void replicas_keep(const struct job *job, const struct frame *frame)
{
    struct ballot *ballot = (struct ballot *)(job->note + job->piece);
    ballot->cast = true;
    ballot->data[0] = frame->data[0] & job->used_bits[0];
    ballot->data[1] = frame->data[1] & job->used_bits[1];
}

INLINE bool agree(const struct ballot *a, const struct ballot *b)
{
    return a->cast && b->cast && a->data[0] == b->data[0] && a->data[1] == b->data[1];
}

/* Two equal copies are a majority of two replicas and of three. Without one, the host keeps its last value. */
void replicas_vote(const struct job *job)
{
    struct ballot *a = (struct ballot *)(job->note + 1), *b = a + 1, *c = a + 2;
    if (agree(a, b) || agree(a, c))
        receiving_deliver(job->mailbox, a->data);
    else if (agree(b, c))
        receiving_deliver(job->mailbox, b->data);
    else if (a->cast || b->cast || c->cast)
        job->mailbox->control = MAILBOX_DISPUTE;
    a->cast = b->cast = c->cast = false;
}
