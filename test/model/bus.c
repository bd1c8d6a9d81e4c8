/* Frames on one bus, a tick at a time, as the faults of the moment let them through. */
#include "bus.h"
#include <string.h>

enum fault fault;
unsigned boards;

unsigned bit_of(const struct board *board)
{
    return 1u << (board - world.boards);
}


bool suffers(const struct board *board, enum fault kind)
{
    return fault == kind && (world.faulty & bit_of(board));
}

static bool bus_is(enum fault kind)
{
    return fault == kind && world.outage == UNDER_WAY;
}

static bool runs(const struct board *board)
{
    return !suffers(board, BABBLE);
}

static bool is_alive(const struct board *board)
{
    return board->powered && !suffers(board, DEAD);
}

static bool are_joined(const struct board *a, const struct board *b)
{
    return !(world.cut_off & bit_of(a)) == !(world.cut_off & bit_of(b));
}

static bool can_hear(const struct board *listener, const struct board *sender)
{
    return listener != sender && is_alive(listener) && !suffers(listener, DEAF) && are_joined(listener, sender);
}

bool same_time(const struct board *a, const struct board *b)
{
    return a->clock.tick == b->clock.tick && a->clock.origin == b->clock.origin;
}

void part_from_the_others(struct board *board)
{
    board->clock.origin = (uint8_t)(MOST_BOARDS + (board - world.boards));
}

/* Only which origins are equal matters, so each is renamed after the first board that has it. */
void rename_origins(void)
{
    uint8_t names[2 * MOST_BOARDS];
    memset(names, UINT8_MAX, sizeof names);
    EACH(board) {
        uint8_t *name = &names[board->clock.origin];
        if (!board->powered || *name == UINT8_MAX)
            *(board->powered ? name : &board->clock.origin) = (uint8_t)(board - world.boards);
        if (board->powered)
            board->clock.origin = *name;
    }
}

void spoil_all_frames(void)
{
    EACH(board)
        board->spoilt = board->on_air;
}

/* A frame takes its whole slot, so it holds back every sender whose slot begins meanwhile. */
void try_to_send(struct board *sender, enum planned frame, bool cut_off)
{
    if (!may_send(sender, frame)) {
        board_notes(sender, IRQ_REFUSED);
        return;
    }
    EACH(other) {
        if (other->on_air && can_hear(sender, other)) {
            bool is_twin = other->cell == sender->clock.tick && same_time(other, sender);
            if (is_twin && !is_normal(sender)) { /* neither has data yet, so the two frames are one */
                board_sends(sender);
                sender->on_air = true;
                sender->cell = other->cell;
                other->audience &= (uint8_t)~bit_of(sender);
                sender->audience = other->audience;
            } else if (is_twin) {
                board_notes(sender, IRQ_FAILED | IRQ_ECHOED);
            }
            return;
        }
    }
    if (bus_is(STUCK_DOMINANT))
        return;
    board_sends(sender);
    if (suffers(sender, MUTE) || bus_is(STUCK_RECESSIVE)) {
        board_notes(sender, IRQ_FAILED);
        return;
    }
    sender->on_air = true;
    sender->cell = sender->clock.tick;
    sender->spoilt = cut_off || suffers(sender, DEAF);
    EACH(other)
        sender->audience |= can_hear(other, sender) ? (uint8_t)bit_of(other) : 0;
}

void frame_ends(struct board *sender)
{
    bool acknowledged = false;
    bool echo_of_a_twin = false;
    EACH(other) /* two frames that are one are heard once */
        echo_of_a_twin |= other > sender && other->on_air && home_of(other) == home_of(sender) && same_time(other, sender);
    EACH(other) {
        if (!(sender->audience & bit_of(other)) || !can_hear(other, sender))
            continue;
        acknowledged |= !sender->spoilt && !suffers(other, MUTE) && !(runs(other) && is_passive(other));
        if (echo_of_a_twin)
            continue;
        if (sender->spoilt)
            board_hears_noise(other, runs(other));
        else
            board_hears(other, runs(other), sender->clock, same_time(other, sender));
    }
    if (acknowledged)
        board_was_acknowledged(sender);
    else
        board_notes(sender, suffers(sender, DEAF) ? IRQ_FAILED : IRQ_FAILED | IRQ_ECHOED);
    sender->on_air = sender->spoilt = sender->audience = sender->cell = 0;
}

unsigned powered_boards(void)
{
    unsigned count = 0;
    EACH(board)
        count += board->powered;
    return count;
}

static void note_restart(struct board *board, bool was_normal)
{
    if (was_normal && !is_normal(board) && fault < CUT) {
        bool lost_its_leader = fault == REBOOT && home_of(board) >= TABLE->senders;
        world.restarted |= !((world.faulty | world.unprotected) & bit_of(board)) && powered_boards() == boards && !lost_its_leader;
        world.unprotected &= (uint8_t)~bit_of(board);
    }
}

void tick(void)
{
    struct world before = world;
    for (unsigned turn = 0; turn < boards; turn++) {
        struct board *board = &world.boards[world.late_first ? boards - 1 - turn : turn];
        if (!is_alive(board) || board->clock.tick % TICKS_IN_A_SLOT)
            continue;
        board_slot_starts(board, runs(board));
        if (board->due_frame != NO_FRAME)
            try_to_send(board, board->due_frame, false);
        board->due_frame = NO_FRAME;
    }
    EACH(deaf) { /* it cannot see that the bus is busy */
        EACH(other)
            other->spoilt |= deaf->on_air && suffers(deaf, DEAF) && other->on_air;
    }
    EACH(board) {
        if (board->on_air && board->clock.tick % TICKS_IN_A_SLOT)
            frame_ends(board);
    }
    EACH(board) {
        note_restart(board, is_normal(&before.boards[board - world.boards]));
        if (is_alive(board))
            board->clock.tick = (uint8_t)((board->clock.tick + 1u) % (ROUNDS * round_ticks()));
    }
    rename_origins();
    EACH(board) {
        if (suffers(board, OSCILLATOR))
            part_from_the_others(board);
    }
    world.since++;
}
