/* Prints each message's bytes as a host would pack them, and fails if they do not unpack to the right values. */
#include <assert.h>
#include <stdio.h>

#include "casca.h"

static uint8_t data[64];

static void print(const char *message, unsigned bytes) {
    printf("%s ", message);
    for (unsigned i = 0; i < bytes; i++) printf("%02x", data[i]);
    printf("\n");
}

int main(void) {
    casca_signals_mixed mixed = {5, -61.75, -4096, 200, -2.46};
    casca_pack_mixed(data, &mixed);
    print("mixed", 7);
    casca_unpack_mixed(&mixed, data);
    assert(mixed.signal_class == 5 && mixed.heat == -61.75 && mixed.delta == -4096 && mixed.clamped == 127);
    assert(mixed.rounded > -2.501 && mixed.rounded < -2.499);

    casca_signals_long_one sent = {INT64_MIN, 1.5f, 0x123456789ABC, -0.125}, got;
    casca_pack_long_one(data, &sent);
    print("long_one", 32);
    casca_unpack_long_one(&got, data);
    assert(got.lowest == INT64_MIN && got.ratio == 1.5f && got.crossing == sent.crossing && got.exact == -0.125);

    casca_signals_alarm alarm = {0xBEEF};
    casca_pack_alarm(data, &alarm);
    print("alarm", 2);

    casca_signals_sender_2ms loose = {4095, -600};
    casca_pack_sender_2ms(data, &loose);
    print("sender_2ms", 4);
    casca_unpack_sender_2ms(&loose, data);
    assert(loose.speed == 4095 && loose.torque == -512);
    return 0;
}
