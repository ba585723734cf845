// Seeded numbers for the tests of conversions and text, crowded where rounding changes.
#ifndef AWKWARD_H
#define AWKWARD_H

#include "unit.h"

// TEST_SEED gives other numbers.
static inline random_t awkward_stream(uint64_t stream)
{
    const char* setting = getenv("TEST_SEED");
    return (random_t){(setting ? strtoull(setting, NULL, 10) << 8 : 0) + stream};
}

// About 2^exp, of either sign, and often with long runs of equal bits. It may underflow to zero.
static inline double awkward_double(random_t* random, int exp)
{
    const uint64_t bits = random_bits(random) >> 12, all = ((uint64_t)1 << 52) - 1;
    const int shift = random_int(random, 0, 52);
    const uint64_t fractions[] = {bits, bits, 0, 1, all, bits >> shift << shift, all >> shift};
    const uint64_t fraction = fractions[random_int(random, 0, COUNT(fractions) - 1)];
    return ldexp((random_int(random, 0, 1) ? 1 : -1) * (1 + (double)fraction * 0x1p-52), exp);
}

// Finite parts. Each is half an ulp of the one before, or somewhat less, or far less, or zero.
static inline void awkward_parts(random_t* random, double* part, int parts)
{
    static const int ranges[][2] = {{-1074, 1023}, {-70, 130}, {1022, 1023}, {-1074, -960}};
    const int* range = ranges[random_int(random, 0, COUNT(ranges) - 1)];
    int exp = random_int(random, range[0], range[1]);
    part[0] = awkward_double(random, exp);
    for (int p = 1; p < parts; p++) {
        const int form = random_int(random, 0, 5);
        exp -= form == 0 ? 53 : random_int(random, 54, form == 1 ? 2100 : 58);
        part[p] = form == 2 ? 0 : awkward_double(random, exp);
        if (form == 0) part[p] = copysign(ldexp(1, exp), part[p]);
    }
}

// Equal parts, with the same sign on a leading zero. Any two NaNs are the same.
static inline bool same_parts(const double* x, const double* y, int parts)
{
    bool same = isnan(x[0]) ? isnan(y[0]) : x[0] == y[0] && !signbit(x[0]) == !signbit(y[0]);
    for (int p = 1; p < parts; p++)
        same &= x[p] == y[p];
    return same;
}

#endif
