/* The kinds of C that firmware is made of. Each leaves its results in `results`. */
#include <stdbool.h>
#include <stdint.h>

extern volatile int32_t results[256];
_Noreturn void finish(void);

struct cell {
    uint8_t kind;
    int8_t delay;
    int16_t offset;
    unsigned slot : 5, round : 6;
};

static const struct cell table[] = {{1, -3, -900, 31, 63}, {200, 100, 32000, 0, 1}, {7, -128, -1, 17, 40}};

static uint32_t next(uint32_t *state) {
    *state ^= *state << 13;
    *state ^= *state >> 17;
    return *state ^= *state << 5;
}

static int32_t clamp(int32_t value, int32_t limit) { return value > limit ? limit : value < -limit ? -limit : value; }

static int32_t vote(int32_t a, int32_t b) { return a == b ? a : a & b; }

static __attribute__((noinline)) int32_t choose(unsigned state, int32_t value) {
    switch (state) {
    case 0: return value + 1;
    case 1: return value >> 3;
    case 2: return (int8_t)value;
    case 3: return (uint16_t)value;
    case 4: return __builtin_popcount((unsigned)value);
    case 5: return (value & 0xFFFF) * 1000;
    default: return value / 256;
    }
}

static unsigned fibonacci(unsigned n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int main(void) {
    int32_t (*volatile const combine[])(int32_t, int32_t) = {clamp, vote};
    uint32_t state = 0x2545F491u + (uint32_t)results[0];
    volatile int32_t *out = results;
    for (unsigned i = 0; i < 16; i++) {
        int32_t a = (int32_t)next(&state) >> 1;
        int32_t b = (int32_t)(next(&state) >> (i + 8)) + 1;
        const struct cell *cell = &table[i % 3];
        uint64_t wide = (uint64_t)(uint32_t)a * (uint32_t)b + state;
        bool isMember = state >> i & 1;
        *out++ = a / b;
        *out++ = a % b;
        *out++ = (int32_t)(state / (uint32_t)b);
        *out++ = (int32_t)(wide >> (i + 20));
        *out++ = choose(i & 7, a);
        *out++ = combine[isMember](a, b);
        *out++ = cell->kind + cell->delay * cell->offset + (cell->slot << 6 | cell->round);
        ((volatile uint8_t *)out)[i & 3] = (uint8_t)a;
        ((volatile int16_t *)(out + 1))[i & 1] = (int16_t)b;
        out += 2;
    }
    *out = (int32_t)fibonacci(9);
    finish();
}
