/* The start-up state machine. docs/start-up.md describes it, and test/model checks these very files with SPIN. */
#ifndef STARTUP_H
#define STARTUP_H

#include "firmware.h"

/* The order matters: up to WAITING the next frame sets the clock, and from LEAD on the node sends by its schedule. */
enum state {
    OFF,
    LISTEN,     /* for a cluster to join */
    COLD_START, /* its own first frame is on the way */
    RETRY,      /* nobody acknowledged that; it will try again in a round */
    WAITING,    /* passive on a bus that seems dead: any frame of the cluster wakes it */
    RESTING,    /* passive until its back-off is over */
    BARRED,     /* passive for good */
    INTEGRATE,  /* has its time from one frame, and waits for others to bear it out */
    LEAD,       /* sends empty frames, and waits for a second sender */
    NORMAL,
    STATES
};

/* The five with a reason are also what the host is told when they make the node passive. */
enum event {
    NOTHING,
    NO_ECHO = REASON_NO_ECHO,                   /* its own frames do not come back on can_rx */
    NOT_HEARD = REASON_NOT_HEARD,               /* the grace ran out with no frame acknowledged */
    KEEPS_RESTARTING = REASON_KEEPS_RESTARTING, /* it lost the cluster's time too often, or cannot get it */
    ADDRESS_IN_USE = REASON_ADDRESS_IN_USE,     /* another board sends in its cells */
    UNKNOWN_ADDRESS = REASON_UNKNOWN_ADDRESS,
    POWERED_UP,
    REBOOTED,     /* by the watchdog */
    FRAME,        /* a frame of the cluster has set the clock */
    NOISE,        /* a bad frame on every channel */
    TIME_UP,      /* the state has lasted as long as it should */
    MY_TURN,      /* that, and the next slot is the node's home slot */
    ACKNOWLEDGED, /* these three are the fate of a cold-start frame */
    UNANSWERED,
    BUS_BUSY,
    AGREEMENT,   /* another sender keeps the same time */
    UNCONFIRMED, /* nobody bore its time out, and nobody but the first sender spoke against it */
    OUTVOTED,
    EVENTS
};

extern uint32_t state;

/* startup.c: the transitions, and what is done on entering each state. */
extern uint32_t age;      /* slots in this state, up to the deadline */
extern uint32_t deadline; /* slots until TIME_UP */
void startup_raise(enum event event);

/* joining.c and standing.c: which event has happened, before and after the node has begun to send by its schedule. */
extern uint32_t suspect; /* a sender whose time was not borne out: not followed, nor given way to, for a while */
void joining_slot(uint32_t pending);
void joining_follows(uint32_t sender_bit);
void joining_frame(uint32_t sender_bit, enum verdict verdict);
void joining_bad_frame(unsigned channel);
void standing_reset(void);
enum event standing_slot(uint32_t pending);
enum event standing_frame(uint32_t sender_bit, enum verdict verdict);
void standing_bad_frame(void);

/* back_off.c: how long a node stays passive. */
extern uint32_t grace; /* slots for which trouble may still be a passing fault of the bus */
bool back_off_restarts_too_often(void);
uint32_t back_off_rest(void);
void back_off_in_touch(void);
void back_off_blame_the_bus(void);

static inline bool had_no_echo(uint32_t pending)
{
    return (pending & (IRQ_FAILED | IRQ_ECHOED)) == IRQ_FAILED;
}

/* With two senders or one, a node that hears only itself may simply be the last one left. */
static inline bool may_be_alone(uint32_t pending)
{
    return (pending & IRQ_ECHOED) && TABLE->senders <= 2;
}

#endif
