// A small seeded generator, so that every test and benchmark sees the same data on every machine.
#ifndef RANDOM_H
#define RANDOM_H

#include <math.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} random_t;

// A counter, through a mixer of shifts and odd multipliers.
static inline uint64_t random_bits(random_t* r)
{
    uint64_t x = r->state += 0x9e3779b97f4a7c15U;
    for (int round = 0; round < 3; round++)
        x = (x ^ x >> 31) * 0xd1342543de82ef95U;
    return x ^ x >> 32;
}

// From low to high, both included.
static inline int random_int(random_t* r, int low, int high)
{
    return low + (int)(random_bits(r) % (uint64_t)(high - low + 1));
}

// In [-1, 1]. Small values have a full significand too.
static inline double random_signed(random_t* r)
{
    const double head = (double)(int64_t)random_bits(r);
    return (head + (double)(random_bits(r) >> 11) * 0x1p-53) * 0x1p-63;
}

static inline double random_normal(random_t* r)
{
    const double radius = sqrt(-2 * log(fabs(random_signed(r))));
    return radius * cos(3.141592653589793 * random_signed(r));
}

#endif
