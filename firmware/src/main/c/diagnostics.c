#include "firmware.h"

/* A node that takes a reading in every slot would never tell its health, so one reading in this many gives way. */
#define MOST_READINGS_IN_A_ROW 64
#define VALUE_MASK (~0u << RECORD_VALUE_SHIFT)
#define HIGH_HALF_SHIFT 20

static uint32_t reading;
static uint32_t has_reading;
static uint32_t readings_in_a_row;
static int32_t health_record; /* twice the word, and 1 for its low half; the plan's id follows the last word */

void diagnostics_reading(uint32_t kind, const struct node *sender, int32_t skew)
{
    reading = ((uint32_t)skew & VALUE_MASK) | kind | sender->address;
    has_reading = true;
}

static uint32_t next_health_record(void)
{
    int32_t record = health_record;
    uint32_t value = record < 2 * HEALTH_WORDS ? HEALTH[record >> 1] : TABLE->plan_id;
    uint32_t index = (uint32_t)(record >> 1) & RECORD_INDEX_MASK;
    health_record = record > 2 * HEALTH_WORDS ? 2 * HEALTH_FIRST : record + 1;
    if (record & 1)
        return value << RECORD_VALUE_SHIFT | RECORD_HEALTH_LOW | index;
    return (value >> (HIGH_HALF_SHIFT - RECORD_VALUE_SHIFT) & VALUE_MASK) | RECORD_HEALTH_HIGH | index;
}

void diagnostics_slot(void)
{
    if (has_reading && ++readings_in_a_row < MOST_READINGS_IN_A_ROW) {
        REGISTERS[REG_UART] = reading;
    } else {
        REGISTERS[REG_UART] = next_health_record();
        readings_in_a_row = 0;
    }
    has_reading = false;
}
