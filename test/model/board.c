#include "board.h"
#include <assert.h>
#include <stdlib.h>

#define LONGEST_CONTEST 5
#define CALM_ROUNDS 3
#define UNWRITTEN UINT32_MAX

extern uint32_t __start_node_ram[], __stop_node_ram[];

struct table model_table;
struct frame model_next_frame;
uint32_t model_registers[8];
uint32_t model_health[HEALTH_WORDS - HEALTH_FIRST];
const struct node *me;

static struct node nodes[MOST_BOARDS];
static struct board *running;
static bool last_is_a_twin;
static bool grace_runs_out;

unsigned setting(const char *name)
{
    const char *value = getenv(name);
    assert(value);
    return (unsigned)atoi(value);
}

void boards_begin(unsigned senders, bool twins, bool counts_grace)
{
    assert(__stop_node_ram - __start_node_ram <= RAM_WORDS);
    last_is_a_twin = twins;
    grace_runs_out = counts_grace;
    model_table = (struct table){.senders = senders,
                                 .silence_rounds = 1,
                                 .silence_slots = senders,
                                 .all_channels = 1,
                                 .grace = setting("GRACE") * senders,
                                 .shortest_rest = (setting("QUICK_TRIES_APART") - 1) * senders,
                                 .longest_rest = UINT16_MAX};
    for (unsigned address = 0; address < MOST_BOARDS; address++)
        nodes[address] = (struct node){.bit = 1u << address, .before_home = address < senders ? 0 : -1};
}

unsigned round_ticks(void)
{
    return TICKS_IN_A_SLOT * TABLE->senders;
}

/* Also its address. A board beyond the senders only listens, unless it is the twin of board 0. */
unsigned home_of(const struct board *board)
{
    unsigned index = (unsigned)(board - world.boards);
    return last_is_a_twin && index == TABLE->senders ? 0 : index;
}

unsigned slot_of(const struct board *board)
{
    return board->clock.tick % round_ticks() / TICKS_IN_A_SLOT;
}

bool is_normal(const struct board *board)
{
    return board->status == (STATE_NORMAL | STATE_SETTLED);
}

bool is_passive(const struct board *board)
{
    return board->status % STATE_SETTLED == STATE_PASSIVE;
}

/* The guardian, as TimeKeeper.java and Permissions.java have it. Its time is the clock's, unless it is apart. */

static unsigned listening_slots(void)
{
    return 2 * TABLE->silence_slots;
}

static unsigned patience(const struct board *board)
{
    return board->lock == CONTESTED ? LONGEST_CONTEST * TABLE->silence_slots : listening_slots();
}

static void lock(struct board *board, enum lock next)
{
    board->lock = next;
    board->waited = board->calm = 0;
}

bool may_send(const struct board *board, enum planned frame)
{
    if (frame == COLD_START_FRAME)
        return board->lock == NO_TIME && board->waited == listening_slots();
    return board->lock >= RUNNING && board->admitted && !board->guardian_apart;
}

void board_forgets(struct board *board)
{
    if (board->lock != NO_TIME)
        lock(board, NO_TIME);
    board->guardian_apart = false;
    board->following = true;
    board->followed = false;
    board->next_frame = board->due_frame = NO_FRAME;
}

void board_sets_cold_start(struct board *board)
{
    unsigned cycle = ROUNDS * round_ticks();
    board->clock.tick = (uint8_t)((home_of(board) * TICKS_IN_A_SLOT + cycle - TICKS_IN_A_SLOT) % cycle);
    board->next_frame = COLD_START_FRAME;
}

void board_sends(struct board *board)
{
    if (board->lock == NO_TIME)
        board->waited = (uint8_t)(listening_slots() - TABLE->senders);
}

void board_notes(struct board *board, uint32_t fate)
{
    board->fate_low |= (uint8_t)fate;
    board->fate_high |= (uint8_t)(fate >> 8);
}

void board_was_acknowledged(struct board *board)
{
    board_notes(board, IRQ_SENT | IRQ_ECHOED);
    board->following = false;
    if (board->lock == NO_TIME) {
        lock(board, RUNNING);
        board->admitted = true;
    }
}

static void guardian_slot_ends(struct board *board)
{
    if (board->lock != NO_TIME && slot_of(board) == (home_of(board) + 1) % TABLE->senders)
        board->admitted = true;
    if (board->lock != RUNNING && board->waited < patience(board))
        board->waited++;
    if (board->lock == SET && board->waited == listening_slots())
        lock(board, RUNNING);
    if (board->lock == CONTESTED && slot_of(board) == 0 && ++board->calm == CALM_ROUNDS)
        lock(board, RUNNING);
}

static void guardian_hears(struct board *board, bool agrees)
{
    board->calm = 0;
    if (board->lock == NO_TIME) {
        lock(board, SET);
        board->admitted = false;
    } else if (agrees) {
        lock(board, RUNNING);
    } else if (board->lock == RUNNING) {
        lock(board, CONTESTED);
    } else if (board->lock == CONTESTED && board->waited == patience(board)) {
        lock(board, NO_TIME);
    }
}

/* The firmware's other parts, and the calls that its main.c makes. */

void stop_sending(void)
{
}

void schedule_drop_waiting_values(void)
{
}

void follow_next_frame(void)
{
    board_forgets(running);
}

bool home_slot_is_next(void)
{
    return is_sender(me) && (slot_of(running) + 1) % TABLE->senders == home_of(running);
}

static void resume(struct board *board)
{
    running = board;
    me = &nodes[home_of(board)];
    for (uint32_t *word = __start_node_ram; word < __stop_node_ram; word++)
        *word = board->ram[word - __start_node_ram];
    if (!grace_runs_out) /* the whole run is shorter, and states that differ only in this become one */
        grace = TABLE->grace;
    HEALTH[HEALTH_RECENT_RESTARTS] = board->recent_restarts;
    REGISTERS[REG_STATE] = board->status;
    REGISTERS[REG_COLD_START] = UNWRITTEN;
}

static uint16_t packed(uint32_t word)
{
    assert(word <= UINT16_MAX);
    return (uint16_t)word;
}

static void suspend(struct board *board)
{
    if (!grace_runs_out)
        grace = 0;
    for (uint32_t *word = __start_node_ram; word < __stop_node_ram; word++)
        board->ram[word - __start_node_ram] = packed(*word);
    board->recent_restarts = (uint8_t)HEALTH[HEALTH_RECENT_RESTARTS];
    board->status = (uint8_t)REGISTERS[REG_STATE];
    if (REGISTERS[REG_COLD_START] != UNWRITTEN && board->following)
        board_sets_cold_start(board);
}

void board_powers_on(struct board *board)
{
    board->powered = true;
    board->clock.tick = 1; /* the first slot is spent booting */
    resume(board);
    grace = TABLE->grace;
    startup_raise(POWERED_UP);
    suspend(board);
}

void board_slot_starts(struct board *board, bool runs)
{
    uint32_t pending = (uint32_t)(board->fate_high << 8 | board->fate_low) | (slot_of(board) == 0 ? IRQ_ROUND : 0);
    board->fate_low = board->fate_high = 0;
    board->due_frame = board->next_frame;
    board->next_frame = NO_FRAME;
    guardian_slot_ends(board);
    if (!runs)
        return;

    resume(board);
    if (state >= LEAD)
        startup_raise(standing_slot(pending));
    else
        joining_slot(pending);
    if (state >= LEAD && home_slot_is_next() && !minority_holds_back())
        board->next_frame = SCHEDULED_FRAME;
    suspend(board);
}

void board_hears(struct board *board, bool runs, struct clock frame, bool agrees)
{
    bool sets_clock = runs ? board->following : board->lock == NO_TIME; /* without a core, the clock is the guardian's */
    bool fits_guardian = agrees && board->lock != NO_TIME && !board->guardian_apart;
    if (board->lock == NO_TIME)
        board->guardian_apart = !sets_clock && !agrees;
    guardian_hears(board, fits_guardian);
    if (sets_clock) {
        board->clock = frame;
        board->following = false;
        board->followed = true;
        board->next_frame = board->due_frame = NO_FRAME;
    }
    if (!runs)
        return;

    uint32_t sender_bit = 1u << frame.tick % round_ticks() / TICKS_IN_A_SLOT;
    resume(board);
    enum verdict verdict = (state == NORMAL ? agrees : fits_guardian) ? ON_TIME : state == LEAD && agrees ? BORDERLINE : OTHER_TIME;
    if (state >= LEAD)
        startup_raise(standing_frame(sender_bit, verdict));
    else if (state > WAITING)
        joining_frame(sender_bit, state == INTEGRATE ? verdict : OTHER_TIME);
    else if (board->followed)
        joining_follows(sender_bit);
    suspend(board);
}

void board_hears_noise(struct board *board, bool runs)
{
    if (!runs)
        return;
    resume(board);
    if (state < INTEGRATE)
        joining_bad_frame(0);
    standing_bad_frame();
    suspend(board);
}
