// Tests of double-doubles on their bits, which no floating-point mode or trap affects.
#ifndef PAIRS_H
#define PAIRS_H

#include "blis.h"

enum { EXPONENT_BIAS = 1023, EXPONENT_OF_SPECIAL = 2047 };

static inline int64_t bits_of(double x)
{
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    return bits;
}

// It grows with |x|, and NaN's is above Inf's.
static inline int64_t magnitude_of(double x)
{
    return bits_of(x) & INT64_MAX;
}

// With the bias.
static inline int exponent_of(double x)
{
    return (int)(magnitude_of(x) >> 52);
}

static inline bool pair_is_zero(ddouble_t x)
{
    return magnitude_of(x.hi) == 0 && magnitude_of(x.lo) == 0;
}

// The magnitude of a normalised pair, as two integers that compare in turn.
typedef struct {
    int64_t high, low;
} pair_size_t;

static inline pair_size_t pair_size(ddouble_t x)
{
    const bool adds = (bits_of(x.hi) < 0) == (bits_of(x.lo) < 0);
    return (pair_size_t){magnitude_of(x.hi), adds ? magnitude_of(x.lo) : -magnitude_of(x.lo)};
}

static inline bool pair_size_exceeds(pair_size_t x, pair_size_t y)
{
    return x.high != y.high ? x.high > y.high : x.low > y.low;
}

#endif
