/*
 * Host driver for the CASCA cluster three_nodes. Generated; do not edit.
 *
 * A value is sent once: write each periodic message in every period, or its frame goes out stale.
 * Calls for different messages may interrupt each other, if the bus functions allow it.
 */
#ifndef CASCA_H
#define CASCA_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

/* Whole words, at byte offsets from the node's base address. */
typedef struct {
    uint32_t (*read)(void *ctx, uint32_t offset);
    void (*write)(void *ctx, uint32_t offset, uint32_t value);
    void *ctx;
} casca_bus;

/* FRESH: arrived since the last call. */
typedef enum { CASCA_NEVER, CASCA_OLD, CASCA_FRESH } casca_freshness;

typedef enum { CASCA_STATE_INIT, CASCA_STATE_LISTEN, CASCA_STATE_COLD_START, CASCA_STATE_INTEGRATE, CASCA_STATE_NORMAL } casca_node_state;

/* Global time. Macroticks count from the start of the round. */
typedef struct {
    uint32_t round;
    uint32_t macrotick;
} casca_time;

/* As an alarm's round: ring in every round. */
#define CASCA_EVERY_ROUND 0xFFFFFFFFu

/* The schedule. */
#define CASCA_IDENTITY 0x1771u
#define CASCA_MACROTICK_NS 1000u
#define CASCA_SLOT_MACROTICKS 333u
#define CASCA_ROUND_MACROTICKS 1000u
#define CASCA_SLOTS 3u
#define CASCA_ROUNDS 10u

/* Node addresses. */
#define CASCA_NODE_PEDAL 0u
#define CASCA_NODE_FRONT 1u
#define CASCA_NODE_REAR 2u

/* Messages, and the size of each one's data. */
#define CASCA_MESSAGE_COUNT 5u
#define CASCA_MSG_DEMAND 0u
#define CASCA_BYTES_DEMAND 2u
#define CASCA_MSG_FRONT_SPEED 1u
#define CASCA_BYTES_FRONT_SPEED 4u
#define CASCA_MSG_FRONT_PRESSURE 2u
#define CASCA_BYTES_FRONT_PRESSURE 8u
#define CASCA_MSG_REAR_SPEED 3u
#define CASCA_BYTES_REAR_SPEED 4u
#define CASCA_MSG_REAR_TEMPERATURE 4u
#define CASCA_BYTES_REAR_TEMPERATURE 1u

/* Interrupt sources. */
#define CASCA_IRQ_ROUND 0x01u
#define CASCA_IRQ_ALARM 0x02u
#define CASCA_IRQ_MESSAGE 0x04u
#define CASCA_IRQ_MEMBERSHIP 0x08u
#define CASCA_IRQ_EVENT_FAILED 0x10u

/* Registers and their fields, as registers.md describes them. */
#define CASCA_REG_IDENTITY 0x00u
#define CASCA_REG_STATUS 0x04u
#define CASCA_REG_TIME 0x08u
#define CASCA_REG_ALARM 0x0Cu
#define CASCA_REG_IRQ_PENDING 0x10u
#define CASCA_REG_IRQ_ENABLE 0x14u
#define CASCA_REG_MEMBERSHIP 0x4000u
#define CASCA_REG_RESTARTS 0x4004u
#define CASCA_REG_FRAMES_A 0x4008u
#define CASCA_REG_FRAMES_B 0x400Cu
#define CASCA_REG_ERRORS_A 0x4010u
#define CASCA_REG_ERRORS_B 0x4014u
#define CASCA_REG_MISSED 0x4018u
#define CASCA_REG_UNSENT 0x401Cu
#define CASCA_REG_REFUSED 0x4020u
#define CASCA_REG_REJECTED 0x4024u
#define CASCA_REG_OVERRUNS 0x4028u
#define CASCA_REG_MISMATCHES 0x402Cu
#define CASCA_REG_EVENT_FAILURES 0x4030u
#define CASCA_REG_FAILED_EVENT 0x4034u
#define CASCA_STATUS_STATE_MASK 0x07u
#define CASCA_STATUS_SYNCED 0x08u
#define CASCA_STATUS_ADDRESS_SHIFT 8u
#define CASCA_TIME_SLOT_SHIFT 18u
#define CASCA_TIME_ROUND_SHIFT 24u
#define CASCA_ALARM_EVERY_ROUND 0x40000000u
#define CASCA_MAILBOX_ARRIVAL 4u
#define CASCA_MAILBOX_DATA 8u
#define CASCA_MAILBOX_WAITING 0x01u
#define CASCA_MAILBOX_EVER 0x02u
#define CASCA_MAILBOX_OURS 0x04u
#define CASCA_MAILBOX_FULL 0x08u
#define CASCA_MAILBOX_DISPUTED 0x10u
#define CASCA_MAILBOX_SWAP 0x01u
#define CASCA_MAILBOX_NOTIFY_ON 0x02u
#define CASCA_MAILBOX_NOTIFY_OFF 0x04u

typedef struct {
    uint16_t offset;
    uint8_t bytes;
} casca_mailbox;

/* NULL for a number that is no message. */
static inline const casca_mailbox *casca_mailbox_of(unsigned message)
{
    static const casca_mailbox mailboxes[] = {
        {0x4040, 2}, /* demand */
        {0x4050, 4}, /* front_speed */
        {0x4060, 8}, /* front_pressure */
        {0x4070, 4}, /* rear_speed */
        {0x4080, 1}, /* rear_temperature */
        {0, 0},
    };
    const casca_mailbox *end = &mailboxes[CASCA_MESSAGE_COUNT];
    return message < (unsigned)(end - mailboxes) ? &mailboxes[message] : NULL;
}

/* The node was generated from the same cluster as this header. */
static inline bool casca_matches(const casca_bus *bus)
{
    return bus->read(bus->ctx, CASCA_REG_IDENTITY) == CASCA_IDENTITY;
}

static inline bool casca_synced(const casca_bus *bus)
{
    return (bus->read(bus->ctx, CASCA_REG_STATUS) & CASCA_STATUS_SYNCED) != 0;
}

static inline casca_node_state casca_state(const casca_bus *bus)
{
    return (casca_node_state)(bus->read(bus->ctx, CASCA_REG_STATUS) & CASCA_STATUS_STATE_MASK);
}

static inline unsigned casca_address(const casca_bus *bus)
{
    return bus->read(bus->ctx, CASCA_REG_STATUS) >> CASCA_STATUS_ADDRESS_SHIFT;
}

/* One bit an address: that node was heard in its latest cell. */
static inline uint32_t casca_membership(const casca_bus *bus)
{
    return bus->read(bus->ctx, CASCA_REG_MEMBERSHIP);
}

/* One of the health registers, such as CASCA_REG_ERRORS_A. Counters wrap and are never cleared. */
static inline uint32_t casca_counter(const casca_bus *bus, uint32_t reg)
{
    return bus->read(bus->ctx, reg);
}

static inline casca_time casca_time_of(uint32_t word)
{
    casca_time time;
    uint32_t in_round = word & ((UINT32_C(1) << CASCA_TIME_ROUND_SHIFT) - 1);
    uint32_t in_slot = word & ((UINT32_C(1) << CASCA_TIME_SLOT_SHIFT) - 1);
    time.round = word >> CASCA_TIME_ROUND_SHIFT;
    time.macrotick = (in_round >> CASCA_TIME_SLOT_SHIFT) * CASCA_SLOT_MACROTICKS + in_slot;
    return time;
}

/* Meaningful while the node is synced. */
static inline casca_time casca_now(const casca_bus *bus)
{
    return casca_time_of(bus->read(bus->ctx, CASCA_REG_TIME));
}

/* Raises CASCA_IRQ_ALARM whenever global time reaches `at`. False: there is no such time. */
static inline bool casca_set_alarm(const casca_bus *bus, casca_time at)
{
    uint32_t slot = at.macrotick / CASCA_SLOT_MACROTICKS;
    uint32_t word = at.round == CASCA_EVERY_ROUND ? CASCA_ALARM_EVERY_ROUND : at.round << CASCA_TIME_ROUND_SHIFT;
    if (at.macrotick >= CASCA_ROUND_MACROTICKS || (at.round >= CASCA_ROUNDS && at.round != CASCA_EVERY_ROUND))
        return false;
    if (slot >= CASCA_SLOTS) /* the idle tail counts as part of the last slot */
        slot = CASCA_SLOTS - 1;
    word |= slot << CASCA_TIME_SLOT_SHIFT | (at.macrotick - slot * CASCA_SLOT_MACROTICKS);
    bus->write(bus->ctx, CASCA_REG_ALARM, word);
    return true;
}

/* Chooses the CASCA_IRQ_ sources that raise the irq pin. */
static inline void casca_enable_irqs(const casca_bus *bus, uint32_t sources)
{
    bus->write(bus->ctx, CASCA_REG_IRQ_ENABLE, sources);
}

/* Returns the sources that have fired, enabled or not, and clears them. */
static inline uint32_t casca_take_irqs(const casca_bus *bus)
{
    uint32_t sources = bus->read(bus->ctx, CASCA_REG_IRQ_PENDING);
    bus->write(bus->ctx, CASCA_REG_IRQ_PENDING, sources);
    return sources;
}

/* Whether this message's arrival raises CASCA_IRQ_MESSAGE. */
static inline void casca_notify(const casca_bus *bus, unsigned message, bool on)
{
    const casca_mailbox *box = casca_mailbox_of(message);
    if (box)
        bus->write(bus->ctx, box->offset, on ? CASCA_MAILBOX_NOTIFY_ON : CASCA_MAILBOX_NOTIFY_OFF);
}

/* Replaces a periodic message's value, or queues an event. False: not ours, or the queue is full. */
static inline bool casca_send(const casca_bus *bus, unsigned message, const uint8_t *data)
{
    const casca_mailbox *box = casca_mailbox_of(message);
    uint32_t word = 0;
    unsigned i;
    if (!box || (bus->read(bus->ctx, box->offset) & (CASCA_MAILBOX_OURS | CASCA_MAILBOX_FULL)) != CASCA_MAILBOX_OURS)
        return false;
    for (i = 0; i < box->bytes; i++) {
        word |= (uint32_t)data[i] << 8 * (i % 4);
        if (i % 4 == 3 || i + 1 == box->bytes) {
            bus->write(bus->ctx, box->offset + CASCA_MAILBOX_DATA + i / 4 * 4, word);
            word = 0;
        }
    }
    bus->write(bus->ctx, box->offset, CASCA_MAILBOX_SWAP);
    return true;
}

/* As casca_receive, and also says when the value arrived unless `arrival` is NULL. */
static inline casca_freshness casca_receive_timed(const casca_bus *bus, unsigned message, uint8_t *data,
                                                  casca_time *arrival)
{
    const casca_mailbox *box = casca_mailbox_of(message);
    uint32_t status = box ? bus->read(bus->ctx, box->offset) : 0;
    uint32_t word = 0;
    unsigned i;
    if ((status & (CASCA_MAILBOX_OURS | CASCA_MAILBOX_EVER)) != CASCA_MAILBOX_EVER)
        return CASCA_NEVER;
    if (status & CASCA_MAILBOX_WAITING)
        bus->write(bus->ctx, box->offset, CASCA_MAILBOX_SWAP);
    for (i = 0; i < box->bytes; i++) {
        word = i % 4 == 0 ? bus->read(bus->ctx, box->offset + CASCA_MAILBOX_DATA + i) : word >> 8;
        data[i] = (uint8_t)word;
    }
    if (arrival)
        *arrival = casca_time_of(bus->read(bus->ctx, box->offset + CASCA_MAILBOX_ARRIVAL));
    return status & CASCA_MAILBOX_WAITING ? CASCA_FRESH : CASCA_OLD;
}

/* Copies the latest value, or the next queued event. With CASCA_NEVER, `data` is left alone. */
static inline casca_freshness casca_receive(const casca_bus *bus, unsigned message, uint8_t *data)
{
    return casca_receive_timed(bus, message, data, NULL);
}

/* The replicas' latest copies had no majority, so casca_receive still gives the last value that had one. */
static inline bool casca_disputed(const casca_bus *bus, unsigned message)
{
    const casca_mailbox *box = casca_mailbox_of(message);
    return box && (bus->read(bus->ctx, box->offset) & CASCA_MAILBOX_DISPUTED) != 0;
}

#endif
