/* Both hosts of bursts.yaml, over SPI. It checks what bursts do, and prints the time of each call as a table's rows. */
#include <assert.h>
#include <stdio.h>

#include "casca_spi.h"

static unsigned nodes[2] = {CASCA_NODE_A, CASCA_NODE_B};
static unsigned transfers;
static size_t cut_after = CASCA_SPI_MOST_BYTES;
static bool knows_bursts = true;

static unsigned long ask(const char *verb, unsigned node, unsigned long value)
{
    printf("%s %u %lx 0\n", verb, node, value);
    fflush(stdout);
    assert(scanf("%lx", &value) == 1);
    return value;
}

static unsigned long micros_after(unsigned long micros) { return ask("wait", 0, micros); }

static void transfer(void *node, uint8_t *bytes, size_t count)
{
    if (!knows_bursts && bytes[0] >= CASCA_SPI_SEND)
        bytes[0] = 0;
    for (size_t i = 0; i < count && i < cut_after; i++)
        bytes[i] = (uint8_t)ask("byte", *(unsigned *)node, bytes[i]);
    ask("deselect", *(unsigned *)node, 0);
    transfers++;
}

static casca_spi spi_a = {transfer, &nodes[0]}, spi_b = {transfer, &nodes[1]};
static casca_bus a, b, a_words, b_words;
static uint8_t sent[64], got[65];

static void fill(uint8_t first)
{
    for (unsigned i = 0; i < sizeof sent; i++)
        sent[i] = (uint8_t)(first + 37 * i);
    memset(got, 0xEE, sizeof got);
}

static void a_mailbox_takes_one_transfer(unsigned message, size_t bytes)
{
    casca_time by_burst = {0, 0}, by_word = {1, 1};
    fill((uint8_t)bytes);
    transfers = 0;
    assert(casca_receive(&b, message, got) == CASCA_NEVER && got[0] == 0xEE);
    assert(casca_send(&a, message, sent));
    micros_after(34000);
    assert(!casca_send(&b, message, sent));
    assert(casca_receive_timed(&b, message, got, &by_burst) == CASCA_FRESH);
    assert(transfers == 4 && memcmp(got, sent, bytes) == 0 && got[bytes] == 0xEE);
    assert(casca_receive_timed(&b_words, message, got, &by_word) == CASCA_OLD && memcmp(got, sent, bytes) == 0);
    assert(by_burst.round == by_word.round && by_burst.macrotick == by_word.macrotick);
}

static void a_full_queue_refuses_and_keeps_its_order(void)
{
    uint8_t accepted = 0;
    for (fill(0); casca_send(&a, CASCA_MSG_ALARM, sent); fill(++accepted))
        assert(accepted < 5);
    assert(accepted >= 3 && casca_receive(&a, CASCA_MSG_ALARM, got) == CASCA_NEVER);
    for (uint8_t next = 0; next < accepted; next++) {
        micros_after(8000);
        fill(next);
        assert(casca_receive(&b, CASCA_MSG_ALARM, got) == CASCA_FRESH && memcmp(got, sent, 5) == 0);
    }
    micros_after(16000);
    assert(casca_receive(&b, CASCA_MSG_ALARM, got) == CASCA_OLD);
}

static void a_send_that_is_cut_short_sends_nothing(void)
{
    for (cut_after = 4; cut_after < 14; cut_after++)
        casca_send(&a, CASCA_MSG_FULL, sent);
    cut_after = CASCA_SPI_MOST_BYTES;
    micros_after(16000);
    assert(casca_receive(&b, CASCA_MSG_FULL, got) == CASCA_OLD);
}

static void a_node_without_bursts_is_served_word_by_word(void)
{
    knows_bursts = false;
    fill(99);
    assert(casca_send(&a, CASCA_MSG_FULL, sent));
    micros_after(16000);
    assert(casca_receive(&b, CASCA_MSG_FULL, got) == CASCA_FRESH && memcmp(got, sent, 8) == 0);
    knows_bursts = true;
}

#define MICROS(call) (start = micros_after(0), (void)(call), micros_after(0) - start)

static void print_times(unsigned message, unsigned bytes)
{
    unsigned long start, times[4];
    for (unsigned words = 0; words < 2; words++) {
        times[words] = MICROS(casca_send(words ? &a_words : &a, message, sent));
        micros_after(34000);
        times[2 + words] = MICROS(casca_receive(words ? &b_words : &b, message, got));
    }
    printf("| `casca_send`, %u bytes | %lu | %lu |\n", bytes, times[0], times[1]);
    printf("| `casca_receive`, %u bytes | %lu | %lu |\n", bytes, times[2], times[3]);
}

static void print_other_times(void)
{
    unsigned long start, each[7], two = MICROS(casca_take_irqs(&a));
    each[0] = MICROS(casca_now(&a));
    each[1] = MICROS(casca_synced(&a));
    each[2] = MICROS(casca_set_alarm(&a, casca_time_of(0)));
    each[3] = MICROS(casca_counter(&a, CASCA_REG_FRAMES_A));
    each[4] = MICROS(casca_notify(&b, CASCA_MSG_FULL, false));
    each[5] = MICROS(casca_enable_irqs(&a, 0));
    each[6] = MICROS(casca_disputed(&b, CASCA_MSG_FULL));
    assert(MICROS(casca_membership(&a)) == two);
    for (unsigned i = 0; i < 7; i++)
        assert(each[i] == each[0]);
    printf("| `casca_take_irqs`, `casca_membership` | %lu | %lu |\n", two, two);
    printf("| `casca_now`, `casca_set_alarm` and the other calls on one register | %lu | %lu |\n", each[0], each[0]);
}

int main(int argc, char **argv)
{
    (void)argv;
    a = casca_spi_bus(&spi_a);
    b = casca_spi_bus(&spi_b);
    a_words = casca_spi_word_bus(&spi_a);
    b_words = casca_spi_word_bus(&spi_b);
    while (!casca_synced(&a) || !casca_synced(&b))
        assert(micros_after(5000) < 500000);
    if (argc > 1) {
        print_times(CASCA_MSG_BRIEF, CASCA_BYTES_BRIEF);
        print_times(CASCA_MSG_FULL, CASCA_BYTES_FULL);
        print_times(CASCA_MSG_LONGEST, CASCA_BYTES_LONGEST);
        print_other_times();
        return 0;
    }
    a_mailbox_takes_one_transfer(CASCA_MSG_BRIEF, CASCA_BYTES_BRIEF);
    a_mailbox_takes_one_transfer(CASCA_MSG_FULL, CASCA_BYTES_FULL);
    a_mailbox_takes_one_transfer(CASCA_MSG_LONGEST, CASCA_BYTES_LONGEST);
    a_full_queue_refuses_and_keeps_its_order();
    a_send_that_is_cut_short_sends_nothing();
    a_node_without_bursts_is_served_word_by_word();
    puts("passed");
    return 0;
}
