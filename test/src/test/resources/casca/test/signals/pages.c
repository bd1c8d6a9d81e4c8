/* Multiplexed signals, signals that share bits, and named values, from pages.yaml. */
#include <assert.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

#include "signals.h"

int main(void) {
    uint8_t data[10];
    casca_signals_diag diag = {0x1234, CASCA_VAL_DIAG_MODE_RUN_FAST, 6, 20};
    casca_pack_diag(data, &diag);
    assert(memcmp(data, "\x01\x06\x34\x12", 4) == 0);
    diag.sub = 3;
    casca_pack_diag(data, &diag);
    assert(memcmp(data, "\x01\x03\x00\x00", 4) == 0);

    /* The byte of sub now reads 5, but sub is not present, so neither is hours. */
    casca_unpack_diag(&diag, (const uint8_t *)"\x00\x05\xFF\xFF");
    assert(diag.mode == CASCA_VAL_DIAG_MODE_OFF && diag.heat == -35 && diag.sub == 3 && diag.hours == 0x1234);
    assert(CASCA_VAL_DIAG_HEAT_NO_SENSOR == 215 && CASCA_VAL_DIAG_MODE_OFF_2 == 2 && CASCA_VAL_DIAG_MODE_3 == 3);

    casca_signals_status status = {0xABCD, 0, 0, CASCA_VAL_STATUS_TOTAL_LOWEST};
    casca_pack_status(data, &status);
    assert(memcmp(data, "\xCD\xAB", 2) == 0 && status.total == INT64_MIN);
    status.flags = 0xAB00;
    status.hot = 1;
    status.level = 1;
    casca_pack_status(data, &status);
    assert(memcmp(data, "\x01\x04", 2) == 0);
    puts("right");
    return 0;
}
