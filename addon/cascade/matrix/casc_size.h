// Sizes: magnitudes with FP64's digits, and the range of any type. They serve estimates and
// tolerances, which a double cannot hold at a thousand bits.
#ifndef CASC_SIZE_H
#define CASC_SIZE_H

#include "casc_vector_ops.h"

// fraction * 2^exp. The fraction is from 1 to below 2; or it is zero, Inf or NaN, and exp says so.
typedef struct {
    double fraction;
    casc_exp_t exp;
} casc_size_t;

// |x| * 2^exp.
static inline casc_size_t casc_size(double x, casc_exp_t exp)
{
    if (x == 0 || !isfinite(x))
        return (casc_size_t){fabs(x), x == 0 ? CASC_EXP_OF_ZERO : CASC_EXP_OF_SPECIAL};
    int own;
    x = 2 * frexp(fabs(x), &own);
    return (casc_size_t){x, casc_exp_sum(exp, own - 1)};
}

// In FP64, where it may overflow or underflow.
static inline double casc_size_value(casc_size_t x)
{
    return ldexp(x.fraction, (int)casc_max(casc_min(x.exp, 4096), -4096));
}

static inline casc_size_t casc_size_times(casc_size_t x, casc_size_t y)
{
    return casc_size(x.fraction * y.fraction, casc_exp_sum(x.exp, y.exp));
}

static inline casc_size_t casc_size_over(casc_size_t x, casc_size_t y)
{
    return casc_size(x.fraction / y.fraction, casc_exp_sum(x.exp, -casc_exp_sum(y.exp, 0)));
}

// NaN exceeds every finite size.
static inline bool casc_exceeds(casc_size_t x, casc_size_t y)
{
    return x.exp != y.exp ? x.exp > y.exp : x.fraction > y.fraction;
}

static inline casc_size_t casc_larger(casc_size_t x, casc_size_t y)
{
    return casc_exceeds(y, x) ? y : x;
}

#endif
