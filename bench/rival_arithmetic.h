// Scalar double-double arithmetic for the rivals, as libraries such as QD have it by default.
#ifndef RIVAL_ARITHMETIC_H
#define RIVAL_ARITHMETIC_H

#include "blis.h"

static inline ddouble_t renormalised(double hi, double lo)
{
    const double sum = hi + lo;
    return (ddouble_t){sum, lo - (sum - hi)};
}

static inline ddouble_t plus(ddouble_t x, ddouble_t y)
{
    const double sum = x.hi + y.hi, from_y = sum - x.hi;
    return renormalised(sum, ((x.hi - (sum - from_y)) + (y.hi - from_y)) + (x.lo + y.lo));
}

static inline ddouble_t times(ddouble_t x, ddouble_t y)
{
    const double product = x.hi * y.hi;
    return renormalised(product, fma(x.lo, y.hi, fma(x.hi, y.lo, fma(x.hi, y.hi, -product))));
}

#endif
