#include "startup.h"

/* An event that a state does not list changes nothing. */
static const uint8_t TRANSITIONS[STATES][EVENTS] = {
    [OFF] = {[POWERED_UP] = LISTEN, [REBOOTED] = LISTEN, [KEEPS_RESTARTING] = RESTING, [UNKNOWN_ADDRESS] = BARRED},
    [LISTEN] = {[FRAME] = INTEGRATE, [NOISE] = LISTEN, [MY_TURN] = COLD_START},
    [COLD_START] = {[FRAME] = INTEGRATE, [ACKNOWLEDGED] = LEAD, [UNANSWERED] = RETRY, [BUS_BUSY] = COLD_START,
                    [OUTVOTED] = LISTEN, [NO_ECHO] = WAITING, [NOT_HEARD] = WAITING},
    [RETRY] = {[FRAME] = INTEGRATE, [NOISE] = LISTEN, [MY_TURN] = COLD_START},
    [WAITING] = {[FRAME] = LISTEN, [MY_TURN] = COLD_START},
    [RESTING] = {[TIME_UP] = LISTEN, [ADDRESS_IN_USE] = RESTING},
    [INTEGRATE] = {[AGREEMENT] = NORMAL, [UNCONFIRMED] = LEAD, [OUTVOTED] = LISTEN, [KEEPS_RESTARTING] = RESTING,
                   [ADDRESS_IN_USE] = RESTING},
    [LEAD] = {[AGREEMENT] = NORMAL, [OUTVOTED] = LISTEN, [NO_ECHO] = WAITING, [NOT_HEARD] = WAITING,
              [ADDRESS_IN_USE] = RESTING},
    [NORMAL] = {[OUTVOTED] = LISTEN, [NO_ECHO] = WAITING, [NOT_HEARD] = WAITING, [KEEPS_RESTARTING] = RESTING,
                [ADDRESS_IN_USE] = RESTING},
};

static const uint8_t REPORTED[STATES] = {
    [LISTEN] = STATE_LISTEN,       [COLD_START] = STATE_COLD_START,
    [RETRY] = STATE_COLD_START,    [WAITING] = STATE_PASSIVE,
    [RESTING] = STATE_PASSIVE,     [BARRED] = STATE_PASSIVE,
    [INTEGRATE] = STATE_INTEGRATE, [LEAD] = STATE_COLD_START | STATE_SETTLED,
    [NORMAL] = STATE_NORMAL | STATE_SETTLED,
};

uint32_t state;
uint32_t age;
uint32_t deadline;

static void report(enum event cause)
{
    uint32_t status = REPORTED[state];
    if (status == STATE_PASSIVE)
        status |= cause << STATE_REASON_SHIFT;
    REGISTERS[REG_STATE] = status;
    HEALTH[HEALTH_NODE] = (REGISTERS[REG_NODE] & NODE_ADDRESS_MASK) << HEALTH_NODE_ADDRESS_SHIFT | (status & ~STATE_SETTLED);
}

static void send_first_frame(void)
{
    NEXT_FRAME->header = me->cold_start_header;
    NEXT_FRAME->control = FRAME_WITHOUT_DATA;
    REGISTERS[REG_COLD_START] = (uint32_t)me->before_home;
}

static void enter(enum state previous)
{
    switch (state) {
    case LISTEN:
        deadline = age + 2 * TABLE->silence_slots - 1; /* a frame is prepared a slot ahead */
        break;
    case COLD_START:
        deadline = 2; /* one slot to prepare the frame, and one to send it */
        send_first_frame();
        break;
    case WAITING:
        deadline = grace ? TABLE->shortest_rest : back_off_rest();
        break;
    case RESTING:
        if (previous != RESTING)
            deadline = back_off_rest();
        break;
    case INTEGRATE:
        deadline = 2 * TABLE->silence_slots + 1;
        minority_reset();
        break;
    case NORMAL:
        suspect = 0;
        /* fall through */
    case LEAD:
        if (previous < LEAD)
            standing_reset();
        break;
    default:
        deadline = 0;
    }
}

void startup_raise(enum event event)
{
    enum state previous = state;
    enum state next = TRANSITIONS[previous][event];
    if (next == OFF)
        return;
    bool restarts = previous == NORMAL || event == REBOOTED;
    if (restarts) {
        HEALTH[HEALTH_RESTARTS]++;
        if (back_off_restarts_too_often())
            next = TRANSITIONS[previous][KEEPS_RESTARTING];
    }

    state = next;
    report(event <= UNKNOWN_ADDRESS ? event : KEEPS_RESTARTING);
    if (next < LEAD && (previous >= LEAD || previous == OFF))
        stop_sending();
    if (restarts)
        schedule_drop_waiting_values();
    if (next == LISTEN && REPORTED[previous] == STATE_PASSIVE)
        grace = TABLE->grace;
    /* Noise makes a node listen longer, but its patience is counted from when it began. */
    if (event != NOISE)
        age = 0;
    if (next == LISTEN || REPORTED[next] == STATE_PASSIVE)
        follow_next_frame();
    enter(previous);
}
