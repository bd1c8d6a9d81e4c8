/* The schedule table, which the generator puts beside the firmware. Times are microticks with FRACTION_BITS. */
#ifndef TABLE_H
#define TABLE_H

#include "hardware.h"
#include <stddef.h>

struct job;

struct node {
    uint32_t bit;
    int32_t position; /* along the cable, as a delay */
    uint32_t address;
    uint32_t cold_start_header;
    int32_t before_home; /* the slot before the home slot of round 0, as REG_TIME; negative for a listener */
    const struct job *const *events; /* what it sends in event windows, most urgent first, then NULL */
    uint32_t as_shadow; /* what it adds to the header of a frame that it sends for its partner */
    uint32_t flags;
};

/* Of an event with retries: the latest that this node has sent, or delivered. It outlasts a restart. */
struct occurrence {
    uint32_t mark;
    uint32_t since; /* as REG_UPTIME */
};

/* What a cell is for. Cells that carry the same thing share one. */
struct job {
    const struct node *sender; /* NULL in an empty cell and in an event window */
    uint32_t receivers;
    volatile struct mailbox *mailbox; /* NULL for a sync frame */
    uint32_t control;
    uint32_t flags; /* and above them, the message's number */
    uint32_t tag;   /* all of its frames' header but the time bits */

    const struct node *shadow;
    uint32_t takers; /* in the first cell of a message with a note: the nodes that take the host's value */
    uint32_t *note;
    uint32_t piece; /* this cell's first word in a long message's data, or in a replicated message's note */
    uint32_t used_bits[2]; /* of the two words of data; with FD, the first is of the value's last word */

    uint32_t retries;
    struct occurrence *latest;
    uint32_t sent_within; /* of the first try; these two are as REG_UPTIME */
    uint32_t known_for;   /* after its delivery, which is longer */
};

struct table {
    const uint16_t *cells; /* round by round; each is its job's address, in words */
    const uint16_t *cells_end;
    const uint16_t *round_starts; /* in cells: the core cannot multiply */
    uint32_t slots;
    uint32_t rounds;
    uint32_t senders; /* nodes that have a home slot */
    const struct node *nodes;
    uint32_t node_count;
    uint32_t silence_rounds; /* every live sender is heard at least once in this long */
    uint32_t silence_slots;
    int32_t expected_stamp; /* of a sender at the receiver's own position */
    int32_t receive_window;
    int32_t agreement_window;
    int32_t correction_limit;
    int32_t rate_limit; /* a slot; 0 turns rate correction off */
    uint32_t damping;
    uint32_t stale_mask; /* what a stale frame keeps of r0 and the DLC */
    uint32_t clock_khz;
    uint32_t compare_channels;
    const struct job *const *events; /* by rank */
    uint32_t event_count;
    uint32_t *notes;
    uint32_t *notes_end;
    uint32_t all_channels; /* one bit each */
    uint32_t stand_in;     /* the bit of a header that marks an event's or a shadow's frame */
    uint32_t rank_shift;   /* where an event's header has its rank */
    uint32_t guarded; /* START_FITS_GUARDIAN, or 0 without a guardian */
    uint32_t grace; /* these three are in slots */
    uint32_t shortest_rest;
    uint32_t longest_rest;
    uint32_t plan_id;
};

#define TABLE ((const struct table *)MAP_TABLE)

static inline uint32_t message_of(const struct job *job)
{
    return job->flags >> JOB_MESSAGE_SHIFT;
}

#define LIES_AT(type, field, word) _Static_assert(offsetof(struct type, field) == 4 * (word), #field " has moved")
LIES_AT(node, bit, NODE_BIT);
LIES_AT(node, position, NODE_POSITION);
LIES_AT(node, address, NODE_ADDRESS);
LIES_AT(node, cold_start_header, NODE_COLD_START_HEADER);
LIES_AT(node, before_home, NODE_BEFORE_HOME);
LIES_AT(node, events, NODE_EVENTS);
LIES_AT(node, as_shadow, NODE_AS_SHADOW);
LIES_AT(node, flags, NODE_FLAGS);
LIES_AT(job, sender, JOB_SENDER);
LIES_AT(job, receivers, JOB_RECEIVERS);
LIES_AT(job, mailbox, JOB_MAILBOX);
LIES_AT(job, control, JOB_CONTROL);
LIES_AT(job, flags, JOB_FLAGS);
LIES_AT(job, tag, JOB_TAG);
LIES_AT(job, shadow, JOB_SHADOW);
LIES_AT(job, takers, JOB_TAKERS);
LIES_AT(job, note, JOB_NOTE);
LIES_AT(job, piece, JOB_PIECE);
LIES_AT(job, used_bits, JOB_USED_BITS);
LIES_AT(job, retries, JOB_RETRIES);
LIES_AT(job, latest, JOB_LATEST);
LIES_AT(job, sent_within, JOB_SENT_WITHIN);
LIES_AT(job, known_for, JOB_KNOWN_FOR);
LIES_AT(table, cells, TABLE_CELLS);
LIES_AT(table, cells_end, TABLE_CELLS_END);
LIES_AT(table, round_starts, TABLE_ROUND_STARTS);
LIES_AT(table, slots, TABLE_SLOTS);
LIES_AT(table, rounds, TABLE_ROUNDS);
LIES_AT(table, senders, TABLE_SENDERS);
LIES_AT(table, nodes, TABLE_NODES);
LIES_AT(table, node_count, TABLE_NODE_COUNT);
LIES_AT(table, silence_rounds, TABLE_SILENCE_ROUNDS);
LIES_AT(table, silence_slots, TABLE_SILENCE_SLOTS);
LIES_AT(table, expected_stamp, TABLE_EXPECTED_STAMP);
LIES_AT(table, receive_window, TABLE_RECEIVE_WINDOW);
LIES_AT(table, agreement_window, TABLE_AGREEMENT_WINDOW);
LIES_AT(table, correction_limit, TABLE_CORRECTION_LIMIT);
LIES_AT(table, rate_limit, TABLE_RATE_LIMIT);
LIES_AT(table, damping, TABLE_DAMPING);
LIES_AT(table, stale_mask, TABLE_STALE_MASK);
LIES_AT(table, clock_khz, TABLE_CLOCK_KHZ);
LIES_AT(table, compare_channels, TABLE_COMPARE_CHANNELS);
LIES_AT(table, events, TABLE_EVENTS);
LIES_AT(table, event_count, TABLE_EVENT_COUNT);
LIES_AT(table, notes, TABLE_NOTES);
LIES_AT(table, notes_end, TABLE_NOTES_END);
LIES_AT(table, all_channels, TABLE_ALL_CHANNELS);
LIES_AT(table, stand_in, TABLE_STAND_IN);
LIES_AT(table, rank_shift, TABLE_RANK_SHIFT);
LIES_AT(table, guarded, TABLE_GUARDED);
LIES_AT(table, grace, TABLE_GRACE);
LIES_AT(table, shortest_rest, TABLE_SHORTEST_REST);
LIES_AT(table, longest_rest, TABLE_LONGEST_REST);
LIES_AT(table, plan_id, TABLE_PLAN_ID);
_Static_assert(sizeof(struct node) == 4 * NODE_WORDS, "a node's size has changed");
_Static_assert(sizeof(struct occurrence) == 4 * OCCURRENCE_WORDS, "an occurrence's size has changed");
_Static_assert(sizeof(struct job) == 4 * JOB_WORDS, "a job's size has changed");
_Static_assert(sizeof(struct table) == 4 * TABLE_WORDS, "the table's size has changed");

#endif
