// Error-free transformations, and what only pairs do with them. Below, u = 2^-53, and bounds
// are first-order in u; docs/accuracy.md shows where the callers leave room for the rest.
#ifndef CASC_DD_H
#define CASC_DD_H

#include "casc_vec.h"

// hi + lo = a + b exactly, with hi the rounded sum.
CASC_INLINE vdd two_sum(vd a, vd b)
{
    const vd sum = a + b;
    const vd b_part = sum - a;
    return (vdd){sum, (a - (sum - b_part)) + (b - b_part)};
}

// The same, if a is zero or a multiple of ulp(b); |a| >= |b| is enough.
CASC_INLINE vdd ordered_two_sum(vd a, vd b)
{
    const vd sum = a + b;
    return (vdd){sum, b - (sum - a)};
}

// hi + lo = a*b exactly, unless lo underflows.
CASC_INLINE vdd two_product(vd a, vd b)
{
    const vd product = v_mul(a, b);
    return (vdd){product, v_fma(a, b, -product)};
}

// For normalised x and y whose quotient, like x, is far from overflow and underflow. The remainder
// of the leading parts is exact, and the whole one is below 3u|x|. Its two roundings, dividing it
// by y.hi alone and rounding that quotient come to 11u^2.
CASC_INLINE vdd dd_div(vdd x, vdd y)
{
    const vd first = x.hi / y.hi;
    const vd rest = v_fma(-first, y.lo, v_fma(-first, y.hi, x.hi) + x.lo);
    return ordered_two_sum(first, rest / y.hi);
}

CASC_INLINE vdd dd_load(const double* hi, const double* lo)
{
    return (vdd){v_load(hi), v_load(lo)};
}

CASC_INLINE void dd_store(double* hi, double* lo, vdd x)
{
    v_store(hi, x.hi);
    v_store(lo, x.lo);
}

#endif
