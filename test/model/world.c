/* What can happen, and what is claimed. The environment says which instance to check; see the script `check`. */
#include "bus.h"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const FAULT_NAMES[FAULTS] = {
    "none", "dead", "reboot", "deaf", "mute", "oscillator", "babble", "twin", "cut", "stuck_dominant", "stuck_recessive"};

enum happening {
    TICK,
    POWER_ON,                       /* one for each board */
    FAIL = POWER_ON + MOST_BOARDS,  /* the same; of the bus, it begins the outage and picks the sides of a cut */
    MEND = FAIL + MOST_BOARDS,      /* the clocks have stayed together, or have not */
    MEND_APART,
    MISDEED,                        /* a babbler sends; or, if it may not, makes its guardian forget */
    SPOILT_MISDEED                  /* it sends a cold-start frame that its guardian cuts off */
};

/* By then a healthy cluster only repeats itself, so a later fault would show nothing new. */
#define ROUNDS_TO_STEADY_STATE 8

struct world world;

static unsigned bound, spread, longest_outage, most_misdeeds; /* all but the last in ticks */
static unsigned latest_unsettled;
static bool from_the_start; /* the fault is there before anything has power */

static struct board *faulty_board(void)
{
    return &world.boards[__builtin_ctz(world.faulty)];
}

/* What a babbler's guardian would let out now. */
static enum planned permitted(const struct board *board)
{
    if (board->on_air || home_of(board) >= TABLE->senders)
        return NO_FRAME;
    if (may_send(board, COLD_START_FRAME))
        return COLD_START_FRAME;
    bool own_slot_is_next = (board->clock.tick + 1u) % round_ticks() == home_of(board) * TICKS_IN_A_SLOT;
    return own_slot_is_next && may_send(board, SCHEDULED_FRAME) ? SCHEDULED_FRAME : NO_FRAME;
}

static void misbehave(struct board *board, bool spoilt)
{
    world.misdeeds++;
    enum planned frame = permitted(board);
    if (frame == NO_FRAME) {
        board_forgets(board);
    } else if (frame == SCHEDULED_FRAME) {
        board->next_frame = SCHEDULED_FRAME;
    } else {
        board->clock.tick = (uint8_t)(home_of(board) * TICKS_IN_A_SLOT);
        board->following = true;
        part_from_the_others(board);
        try_to_send(board, frame, spoilt);
    }
}

static bool is_settled(void)
{
    struct board *first = NULL;
    unsigned twins_sending = 0;
    EACH(board) {
        if (suffers(board, TWIN))
            twins_sending += is_normal(board);
        if (world.faulty & bit_of(board))
            continue;
        first = first ? first : board;
        if (!is_normal(board) || !same_time(board, first))
            return false;
    }
    return twins_sending <= 1;
}

static bool is_judged(void)
{
    return powered_boards() == boards && world.outage != UNDER_WAY;
}

static void report(void)
{
    unsigned ticks = latest_unsettled + TICKS_IN_A_SLOT; /* `synced` rises with the next slot */
    printf("one cluster after %.2f rounds at most\n", (double)ticks / round_ticks());
}

void world_begin(void)
{
    for (fault = NONE; strcmp(FAULT_NAMES[fault], getenv("FAULT")); fault++) {
        if (fault == FAULTS - 1)
            abort();
    }
    boards = setting("BOARDS");
    boards_begin(setting("SENDERS"), fault == TWIN, setting("OUTAGE") + setting("SPREAD") > 20);
    bound = setting("BOUND") * round_ticks() - TICKS_IN_A_SLOT;
    spread = setting("SPREAD") * round_ticks();
    longest_outage = setting("OUTAGE") * round_ticks();
    from_the_start = setting("FROM_THE_START");
    most_misdeeds = setting("MISDEEDS");
    world.late_first = (uint8_t)setting("LATE_FIRST");
    world.faulty = fault == TWIN ? (uint8_t)(1 | 1 << TABLE->senders) : 0;
    rename_origins();
    atexit(report);
}

/* It goes on beyond the bound, to see that the cluster lasts. */
int world_is_over(void)
{
    return is_judged() && world.since > bound + 4 * round_ticks();
}

int world_allows(unsigned happening)
{
    bool may_fail = (from_the_start ? powered_boards() == 0 : world.since <= ROUNDS_TO_STEADY_STATE * round_ticks()) &&
                    !world.faulty && world.outage == NOT_YET;
    if (happening == TICK) {
        if (world.outage == UNDER_WAY)
            return world.since < longest_outage;
        return powered_boards() == boards || (powered_boards() > 0 && world.since < spread);
    }
    if (happening < FAIL)
        return happening - POWER_ON < boards && !world.boards[happening - POWER_ON].powered;
    if (happening < MEND) {
        bool of_the_bus = fault >= CUT;
        if (fault == REBOOT && powered_boards() < boards)
            return false;
        return fault != NONE && may_fail && happening - FAIL < (fault > CUT ? 1 : boards) &&
               (!of_the_bus || powered_boards() == boards);
    }
    if (happening < MISDEED)
        return world.outage == UNDER_WAY;
    if (!world.faulty || !faulty_board()->powered || faulty_board()->on_air || world.misdeeds >= most_misdeeds)
        return false;
    return fault == BABBLE && (happening == MISDEED || permitted(faulty_board()) == COLD_START_FRAME);
}

/* Board 0 against the rest, and so on; with four boards, also board 0 and another against the other two. */
static void begin_fault(unsigned index)
{
    if (fault == REBOOT) {
        world.boards[index].spoilt = world.boards[index].on_air;
        if (world.boards[index].on_air)
            frame_ends(&world.boards[index]);
        world.boards[index] = (struct board){0};
        world.outage = OVER;
        rename_origins();
        return;
    }
    if (fault < CUT) {
        world.faulty = (uint8_t)(1 << index);
        world.boards[index].spoilt = world.boards[index].on_air;
        world.boards[index].next_frame = fault == BABBLE ? NO_FRAME : world.boards[index].next_frame;
        if (fault == DEAD && world.boards[index].on_air)
            frame_ends(&world.boards[index]);
        return;
    }
    world.outage = UNDER_WAY;
    world.cut_off = fault == CUT ? (uint8_t)(1 << index | setting("BESIDE")) : 0;
    spoil_all_frames();
}

static void mend(bool apart)
{
    EACH(board) {
        if (apart && fault != CUT)
            part_from_the_others(board);
        else if (apart && (world.cut_off & bit_of(board)))
            board->clock.origin += MOST_BOARDS;
    }
    rename_origins();
    unsigned senders = 0;
    EACH(board)
        senders += board->on_air;
    if (senders > 1)
        spoil_all_frames();
    world.outage = OVER;
    world.cut_off = 0;
}

static void power_on(struct board *board)
{
    unsigned healthy = 0;
    world.unprotected = 0;
    EACH(other) {
        healthy += other->powered && !(world.faulty & bit_of(other)) && home_of(other) < TABLE->senders;
        world.unprotected |= is_normal(other) && world.faulty ? (uint8_t)bit_of(other) : 0;
    }
    if (healthy >= 2)
        world.unprotected = 0;
    board_powers_on(board);
}

void world_step(unsigned happening)
{
    if (happening == TICK) {
        tick();
        return;
    }
    if (happening >= MISDEED) {
        misbehave(faulty_board(), happening == SPOILT_MISDEED);
        return;
    }
    if (happening < FAIL)
        power_on(&world.boards[happening - POWER_ON]);
    else if (happening < MEND)
        begin_fault(happening - FAIL);
    else
        mend(happening == MEND_APART);
    world.since = 0;
}

static void describe(void)
{
    printf("%4u:", world.since);
    EACH(board) {
        printf("  %c%c %02x at %2u.%u lock %u%c", board->powered ? '+' : '-', world.faulty & bit_of(board) ? '!' : ' ',
               board->status, board->clock.tick, board->clock.origin, board->lock, board->on_air ? '>' : ' ');
    }
    printf("%s\n", world.outage == UNDER_WAY ? "  outage" : "");
}

/* Healthy nodes are one cluster from the bound on, and no faulty node restarts one of them. */
int world_is_right(void)
{
    static int tracing = -1;
    if (tracing < 0)
        tracing = getenv("TRACE") != NULL;
    if (tracing)
        describe();
    bool unsettled = is_judged() && !is_settled();
    if (unsettled && world.since >= latest_unsettled)
        latest_unsettled = world.since + 1u;
    return !world.restarted && !(unsettled && world.since >= bound);
}
