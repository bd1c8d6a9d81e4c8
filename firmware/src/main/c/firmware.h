/* What each part of the firmware offers the others. */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include "table.h"

/* For the work of every slot: around a call, the compiler moves registers to the stack and back, at ten clocks each. */
#define INLINE static inline __attribute__((always_inline))

/* An FD frame holds any message whole. */
#define PIECES (FULL && !FD)

/* Where a frame lies: outside both windows, in the agreement window alone, or in the receive window too. */
enum verdict { OTHER_TIME, BORDERLINE, ON_TIME };

static inline bool is_sender(const struct node *node)
{
    return node->before_home >= 0;
}

/* main.c: passes each interrupt to the part that handles it. */
extern const struct node *me;
void boot(void);
_Noreturn void handle_interrupt(void);
void stop_sending(void);
void follow_next_frame(void); /* has the hardware set the clock, and the guardian's, from the next valid frame */

/* schedule.c: where the node is in the table. */
struct place {
    uint32_t identifier; /* as in a frame's header */
    const struct job *job;
};
extern struct place now, next;
void schedule_advance(void);
void schedule_find_now(void);
const struct node *schedule_sender_of(uint32_t header);
void schedule_drop_waiting_values(void);
bool home_slot_is_next(void);

/* daisy_chain.c: offset and rate correction. */
void daisy_chain_reset(void);
enum verdict daisy_chain_read(uint32_t start);
void daisy_chain_own_frame(void);
void daisy_chain_slot(void);

/* minority.c: whether the node is in the wrong group. */
void minority_reset(void);
void minority_count(uint32_t sender_bit, enum verdict verdict);
void minority_clock_is_wrong(void);
uint32_t minority_supporters(void);
uint32_t minority_dissenters(void);
bool minority_outnumbered(void);
bool minority_outvoted(uint32_t own_vote, uint32_t bus); /* ends a count, in which the bus raised these interrupts */
bool minority_holds_back(void);

/* membership.c */
void membership_reset(void);
void membership_heard(void);
void membership_slot_ends(uint32_t pending);

/* sending.c: from the host's mailboxes to the bus. */
void sending_reset(void);
void sending_prepare(void);
void sending_slot_ends(uint32_t pending);

/* receiving.c: from the bus to the host's mailboxes. */
void receiving_frame(const struct frame *frame, unsigned channel, bool stands_in);
void receiving_foreign_frame(void);
void receiving_slot_ends(void);
void receiving_deliver(volatile struct mailbox *mailbox, const uint32_t *data, uint32_t size);

/* retries.c: only for a job that is_retried, but for the first two. */
void retries_slot(void);
bool retries_left(const struct job *event);
void retries_first_try(const struct job *event);
void retries_next_try(const struct job *event);
uint32_t retries_mark(const struct job *event);            /* for the header of the try that is being filled */
bool retries_settle(const struct job *event, bool failed); /* true once all tries have failed */
bool retries_too_late(const struct job *event);            /* receivers would take this try for a new event */
bool retries_give_up(const struct job *event);             /* true if no try has got through */
bool retries_is_repeat(const struct job *event, const struct frame *frame);
void retries_delivered(const struct job *event, const struct frame *frame);

INLINE bool is_retried(const struct job *job)
{
    return RETRIES && job->retries;
}

/* replicas.c */
void replicas_keep(const struct job *job, const struct frame *frame);
void replicas_vote(const struct job *job);

/* diagnostics.c: one record a slot on the UART. */
void diagnostics_reading(uint32_t kind, const struct node *sender, int32_t skew);
void diagnostics_slot(void);

#endif
