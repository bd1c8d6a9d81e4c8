/* What each part of the firmware offers the others. */
#ifndef FIRMWARE_H
#define FIRMWARE_H

#include "table.h"

/* Where a frame lies: outside both windows, in the agreement window alone, or in the receive window too. */
enum verdict { OTHER_TIME, BORDERLINE, ON_TIME };

/* main.c: passes each interrupt to the part that handles it. */
extern const struct node *me;
void boot(void);
void handle_interrupt(void);

/* schedule.c: where the node is in the table. */
struct place {
    uint32_t identifier; /* as in a frame's header */
    const struct job *job;
};
extern struct place now, next;
void schedule_advance(void);
void schedule_find_now(void);
const struct node *schedule_sender_of(uint32_t header);

/* startup.c: listen, cold start, integrate. */
extern uint32_t state;
void startup_restart(void);
void startup_slot(uint32_t pending);
void startup_frame(const struct frame *frame, enum verdict verdict);
void startup_bad_frame(unsigned channel);
bool startup_ignores(const struct node *sender);

/* daisy_chain.c: offset and rate correction. */
void daisy_chain_reset(void);
enum verdict daisy_chain_read(uint32_t start);
void daisy_chain_own_frame(void);
void daisy_chain_slot(void);

/* minority.c: whether the node is in the wrong group. */
void minority_reset(bool beside_faulty_sender);
void minority_count(const struct node *sender, enum verdict verdict);
void minority_refused(void);
void minority_clock_is_wrong(void);
bool minority_outvoted_this_round(void);

/* membership.c */
void membership_reset(void);
void membership_heard(void);
void membership_slot_ends(uint32_t pending);

/* sending.c: from the host's mailboxes to the bus. */
void sending_reset(void);
void sending_prepare(void);
void sending_slot_ends(uint32_t pending);

/* receiving.c: from the bus to the host's mailboxes. */
void receiving_frame(const struct frame *frame, unsigned channel);
void receiving_slot_ends(void);
void receiving_deliver(volatile struct mailbox *mailbox, const uint32_t *data);

/* replicas.c */
void replicas_keep(const struct job *job, const struct frame *frame);
void replicas_vote(const struct job *job);

/* diagnostics.c: one record a slot on the UART. */
void diagnostics_reading(uint32_t kind, const struct node *sender, int32_t skew);
void diagnostics_slot(void);

#endif
