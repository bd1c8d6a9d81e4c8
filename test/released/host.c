/* Two hosts of three-nodes.yaml, for ReleasedHeaderTest. Each bus access is a line, which the test answers. */
#include "casca.h"
#include <stdio.h>

static uint32_t ask(const char *verb, const void *node, uint32_t offset, uint32_t value)
{
    unsigned answer = 0;
    printf("%s %u %x %x\n", verb, *(const unsigned *)node, (unsigned)offset, (unsigned)value);
    fflush(stdout);
    return scanf("%x", &answer) == 1 ? answer : 0;
}

static uint32_t read_word(void *node, uint32_t offset)
{
    return ask("read", node, offset, 0);
}

static void write_word(void *node, uint32_t offset, uint32_t value)
{
    ask("write", node, offset, value);
}

int main(void)
{
    unsigned pedal_address = CASCA_NODE_PEDAL, front_address = CASCA_NODE_FRONT;
    casca_bus pedal = {read_word, write_word, &pedal_address}, front = {read_word, write_word, &front_address};
    const uint8_t demand[CASCA_BYTES_DEMAND] = {0x12, 0x34};
    uint8_t data[CASCA_BYTES_DEMAND] = {0};
    const uint32_t wanted = CASCA_IRQ_ALARM | CASCA_IRQ_MESSAGE;

    printf("matches %d, synced %d, normal %d, address %u\n", casca_matches(&front), casca_synced(&front),
           casca_state(&front) == CASCA_STATE_NORMAL, casca_address(&front));

    bool never = casca_receive(&front, CASCA_MSG_DEMAND, data) == CASCA_NEVER;
    casca_notify(&front, CASCA_MSG_DEMAND, true);
    casca_set_alarm(&front, (casca_time){CASCA_EVERY_ROUND, 100});
    casca_enable_irqs(&front, wanted);
    bool sent = casca_send(&pedal, CASCA_MSG_DEMAND, demand);
    ask("wait", &pedal_address, 0, 3);
    bool fresh = casca_receive(&front, CASCA_MSG_DEMAND, data) == CASCA_FRESH;
    bool old = casca_receive(&front, CASCA_MSG_DEMAND, data) == CASCA_OLD;
    printf("never %d, sent %d, fresh %d, old %d, data %02x%02x\n", never, sent, fresh, old, data[0], data[1]);

    printf("members %u, restarts %u, frames %d, alarm and message %d\n", (unsigned)casca_membership(&front),
           (unsigned)casca_counter(&front, CASCA_REG_RESTARTS), casca_counter(&front, CASCA_REG_FRAMES_A) > 5,
           (casca_take_irqs(&front) & wanted) == wanted);
    return 0;
}
