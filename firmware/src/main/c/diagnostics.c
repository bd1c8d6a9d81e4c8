#include "firmware.h"

/* A node that takes a reading in every slot would never tell its health, so one reading in this many gives way. */
#define MOST_READINGS_IN_A_ROW 64
#define VALUE_MASK (~0u << RECORD_VALUE_SHIFT)
#define HIGH_HALF_SHIFT 20

static uint32_t reading;
static bool has_reading;
static uint32_t readings_in_a_row;
static uint32_t health_record;

void diagnostics_reading(uint32_t kind, const struct node *sender, int32_t skew)
{
    reading = ((uint32_t)skew & VALUE_MASK) | kind | sender->address;
    has_reading = true;
}

static uint32_t next_health_record(void)
{
    uint32_t word = health_record / 2 % HEALTH_WORDS;
    uint32_t value = HEALTH[word];
    if (health_record++ % 2)
        return value << RECORD_VALUE_SHIFT | RECORD_HEALTH_LOW | word;
    return (value >> (HIGH_HALF_SHIFT - RECORD_VALUE_SHIFT) & VALUE_MASK) | RECORD_HEALTH_HIGH | word;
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
