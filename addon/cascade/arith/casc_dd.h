// Error-free transformations, and double-double arithmetic on them. Below, u = 2^-53, and bounds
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

CASC_INLINE vdd dd_normalise(vdd x)
{
    return two_sum(x.hi, x.lo);
}

// For normalised x and y the error is at most 3u^2 (|x| + |y|): the two roundings are of numbers
// below u and 2u times that sum. Not normalised.
CASC_INLINE vdd dd_add_loosely(vdd x, vdd y)
{
    const vdd head = two_sum(x.hi, y.hi);
    return (vdd){head.hi, head.lo + (x.lo + y.lo)};
}

// The same, normalised, if each lo is within a few u of its hi. The sum's hi is then the larger
// part, or else x.hi and y.hi cancelled and left a multiple of the other part's ulp.
CASC_INLINE vdd dd_add(vdd x, vdd y)
{
    const vdd sum = dd_add_loosely(x, y);
    return ordered_two_sum(sum.hi, sum.lo);
}

// The same for a y whose hi may have cancelled.
CASC_INLINE vdd dd_add_group(vdd x, vdd y)
{
    return dd_normalise(dd_add_loosely(x, y));
}

// For normalised x and y the error is at most 6u^2 |x||y|: u^2 for dropping lo*lo, and roundings
// of numbers below 2u and 3u times the product. The result is normalised.
CASC_INLINE vdd dd_mul(vdd x, vdd y)
{
    const vdd head = two_product(x.hi, y.hi);
    return ordered_two_sum(head.hi, v_fma(x.lo, y.hi, v_fma(x.hi, y.lo, head.lo)));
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
