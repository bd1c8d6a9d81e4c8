/*
 * A host program for the three-node example, written against casca.h alone. Its three buses are lines on standard
 * output, answered on standard input by a simulator. argv[1] is the address of the node behind SPI; with a further
 * argument, that uses no bursts.
 */
#include <stdio.h>
#include <stdlib.h>

#include "casca_spi.h"

#define CHECK(condition) ((condition) ? (void)0 : fail(__LINE__, #condition))
#define CYCLE_MICROS (CASCA_ROUNDS * CASCA_ROUND_MACROTICKS * CASCA_MACROTICK_NS / 1000)

static unsigned addresses[3] = {CASCA_NODE_PEDAL, CASCA_NODE_FRONT, CASCA_NODE_REAR};
static casca_bus buses[3];
static const casca_bus *const pedal = &buses[CASCA_NODE_PEDAL];
static const casca_bus *const front = &buses[CASCA_NODE_FRONT];
static const casca_bus *const rear = &buses[CASCA_NODE_REAR];

static void fail(int line, const char *condition)
{
    printf("failed host.c:%d: %s\n", line, condition);
    exit(1);
}

static uint64_t ask(const char *verb, unsigned address, uint64_t first, uint64_t second)
{
    unsigned long long answer;
    printf("%s %u %llx %llx\n", verb, address, (unsigned long long)first, (unsigned long long)second);
    fflush(stdout);
    if (scanf("%llx", &answer) != 1)
        exit(2);
    return answer;
}

static uint32_t read_word(void *address, uint32_t offset) { return (uint32_t)ask("read", *(unsigned *)address, offset, 0); }
static void write_word(void *address, uint32_t offset, uint32_t value) { ask("write", *(unsigned *)address, offset, value); }
static void wait_micros(unsigned micros) { ask("wait", 0, micros, 0); }
static bool irq_of(unsigned address) { return ask("irq", address, 0, 0) != 0; }

static void transfer(void *address, uint8_t *bytes, size_t count)
{
    size_t i;
    for (i = 0; i < count; i++)
        bytes[i] = (uint8_t)ask("byte", *(unsigned *)address, bytes[i], 0);
    ask("deselect", *(unsigned *)address, 0, 0);
}

static void the_cluster_starts(void)
{
    unsigned node;
    for (node = 0; node < 3; node++) {
        CHECK(casca_matches(&buses[node]));
        CHECK(casca_address(&buses[node]) == node);
        CHECK(!casca_synced(&buses[node]) && casca_state(&buses[node]) < CASCA_STATE_NORMAL);
    }
    wait_micros(8000);
    for (node = 0; node < 3; node++) {
        CHECK(casca_synced(&buses[node]) && casca_state(&buses[node]) == CASCA_STATE_NORMAL);
        CHECK(casca_membership(&buses[node]) == 7);
    }
}

static void a_value_is_never_then_fresh_then_old(const casca_bus *from, const casca_bus *to, unsigned message, size_t bytes)
{
    const uint8_t sent[8] = {(uint8_t)(0x81 + message), 0x02, 0xF3, 0x44, 0x55, 0xA6, 0x07, 0xFF};
    uint8_t got[9];
    memset(got, 0xEE, sizeof got);
    CHECK(casca_receive(to, message, got) == CASCA_NEVER && got[0] == 0xEE);
    CHECK(!casca_send(to, message, sent));
    CHECK(casca_send(from, message, sent));
    wait_micros(CYCLE_MICROS + 1000);
    CHECK(casca_receive(from, message, got) == CASCA_NEVER);
    CHECK(casca_receive(to, message, got) == CASCA_FRESH && memcmp(got, sent, bytes) == 0 && got[bytes] == 0xEE);
    memset(got, 0, sizeof got);
    CHECK(casca_receive(to, message, got) == CASCA_OLD && memcmp(got, sent, bytes) == 0);
    CHECK(!casca_disputed(to, message));
}

static uint32_t macroticks_between(casca_time earlier, casca_time later)
{
    const uint32_t cycle = CASCA_ROUNDS * CASCA_ROUND_MACROTICKS;
    return (cycle + (later.round - earlier.round) * CASCA_ROUND_MACROTICKS + later.macrotick - earlier.macrotick) % cycle;
}

static void a_message_interrupts_and_tells_when_it_came(void)
{
    uint8_t data[2] = {1, 2};
    casca_time sent, arrival = {0, 0};
    casca_notify(rear, CASCA_MSG_DEMAND, true);
    casca_take_irqs(rear);
    casca_enable_irqs(rear, CASCA_IRQ_MESSAGE);
    wait_micros(2000);
    CHECK(!irq_of(CASCA_NODE_REAR));
    sent = casca_now(pedal);
    CHECK(casca_send(pedal, CASCA_MSG_DEMAND, data));
    wait_micros(2000);
    CHECK(irq_of(CASCA_NODE_REAR) && !irq_of(CASCA_NODE_FRONT));
    CHECK(casca_take_irqs(rear) == (CASCA_IRQ_MESSAGE | CASCA_IRQ_ROUND));
    wait_micros(5);
    CHECK(!irq_of(CASCA_NODE_REAR));
    CHECK(casca_receive_timed(rear, CASCA_MSG_DEMAND, data, &arrival) == CASCA_FRESH);
    CHECK(macroticks_between(sent, arrival) > 100 && macroticks_between(sent, arrival) < 2000);

    casca_notify(rear, CASCA_MSG_DEMAND, false);
    CHECK(casca_send(pedal, CASCA_MSG_DEMAND, data));
    wait_micros(2000);
    CHECK(!irq_of(CASCA_NODE_REAR));
}

static void alarms_ring_together(void)
{
    casca_time at = casca_now(front);
    casca_time never = {CASCA_ROUNDS, 0};
    unsigned node, waited;
    at.round = (at.round + 2) % CASCA_ROUNDS;
    at.macrotick = 777;
    CHECK(!casca_set_alarm(front, never));
    for (node = 0; node < 3; node++) {
        CHECK(casca_set_alarm(&buses[node], at));
        casca_take_irqs(&buses[node]);
        casca_enable_irqs(&buses[node], CASCA_IRQ_ALARM);
    }
    for (waited = 0; !irq_of(0) && !irq_of(1) && !irq_of(2); waited++) {
        CHECK(waited < 3000);
        wait_micros(1);
    }
    wait_micros(1);
    CHECK(irq_of(0) && irq_of(1) && irq_of(2));
    CHECK(macroticks_between(at, casca_now(front)) < 30);
}

static void counters_count(void)
{
    uint32_t frames = casca_counter(front, CASCA_REG_FRAMES_A);
    wait_micros(CYCLE_MICROS);
    frames = casca_counter(front, CASCA_REG_FRAMES_A) - frames;
    CHECK(frames >= 2 * CASCA_ROUNDS && frames <= 2 * CASCA_ROUNDS + 1);
    CHECK(casca_counter(front, CASCA_REG_ERRORS_A) == 0 && casca_counter(front, CASCA_REG_RESTARTS) == 0);
}

int main(int argc, char **argv)
{
    uint8_t data[8] = {0};
    casca_spi spi;
    unsigned node, behind_spi = argc > 1 ? (unsigned)atoi(argv[1]) : 0;
    for (node = 0; node < 3; node++) {
        buses[node].read = read_word;
        buses[node].write = write_word;
        buses[node].ctx = &addresses[node];
    }
    spi.transfer = transfer;
    spi.ctx = &addresses[behind_spi];
    buses[behind_spi] = argc > 2 ? casca_spi_word_bus(&spi) : casca_spi_bus(&spi);

    the_cluster_starts();
    a_value_is_never_then_fresh_then_old(pedal, front, CASCA_MSG_DEMAND, CASCA_BYTES_DEMAND);
    a_value_is_never_then_fresh_then_old(front, pedal, CASCA_MSG_FRONT_PRESSURE, CASCA_BYTES_FRONT_PRESSURE);
    a_value_is_never_then_fresh_then_old(rear, pedal, CASCA_MSG_REAR_TEMPERATURE, CASCA_BYTES_REAR_TEMPERATURE);
    CHECK(!casca_send(pedal, CASCA_MESSAGE_COUNT, data) && casca_receive(pedal, CASCA_MESSAGE_COUNT, data) == CASCA_NEVER);
    a_message_interrupts_and_tells_when_it_came();
    alarms_ring_together();
    counters_count();
    puts("passed");
    return 0;
}
