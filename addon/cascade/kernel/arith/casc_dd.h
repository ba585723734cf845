// Error-free transformations, and the division of pairs. A pair is a number of two limbs.
// Throughout kernel/, eps = 2^-53, and bounds are first-order in eps; docs/proofs.md shows where
// the callers leave room for the rest.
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

// two_sum in half the operations, if a is zero or a multiple of ulp(b); |a| >= |b| is enough.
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
// of the leading parts is exact, and the whole one is below 3 eps |x|. Its two roundings, dividing
// it by y.hi alone and rounding that quotient come to 11 eps^2.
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

#endif
