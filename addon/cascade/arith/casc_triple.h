// Numbers of up to three limbs, which hold binary128 exactly and its arithmetic with 30 bits to
// spare. Functions that take `limbs` leave the third limb alone when it is 2.
#ifndef CASC_TRIPLE_H
#define CASC_TRIPLE_H

#include "casc_dd.h"

// Normalised means that each limb is below about u times the one before it.
typedef struct {
    vd hi, mid, lo;
} vtriple;

CASC_INLINE vtriple triple_from_dd(vdd x)
{
    return (vtriple){x.hi, x.lo, v_set(0)};
}

// Exact. If the first sweep cancels, its sums were exact, and the second has only two limbs to
// put in order.
CASC_INLINE vtriple triple_normalise(vtriple x)
{
    const vdd tail = two_sum(x.mid, x.lo);
    const vdd head = two_sum(x.hi, tail.hi);
    const vdd rest = two_sum(head.lo, tail.lo);
    const vdd top = two_sum(head.hi, rest.hi);
    const vdd bottom = two_sum(top.lo, rest.lo);
    return (vtriple){top.hi, bottom.hi, bottom.lo};
}

// The only roundings are in the last limb: below 2^5 u^3 (|x| + |y|). Not normalised.
CASC_INLINE vtriple triple_add(vtriple x, vtriple y)
{
    const vdd head = two_sum(x.hi, y.hi);
    const vdd mids = two_sum(x.mid, y.mid);
    const vdd mid = two_sum(mids.hi, head.lo);
    return (vtriple){head.hi, mid.hi, (x.lo + y.lo) + (mids.lo + mid.lo)};
}

// The error is below 2^6 u^3 |x||y| for normalised x and y. Not normalised.
CASC_INLINE vtriple triple_mul(vtriple x, vtriple y)
{
    const vdd head = two_product(x.hi, y.hi);
    const vdd left = two_product(x.hi, y.mid), right = two_product(x.mid, y.hi);
    const vdd cross = two_sum(left.hi, right.hi);
    const vdd mid = two_sum(cross.hi, head.lo);
    const vd small = v_fma(x.hi, y.lo, v_fma(x.mid, y.mid, v_fma(x.lo, y.hi, left.lo + right.lo)));
    return (vtriple){head.hi, mid.hi, small + (cross.lo + mid.lo)};
}

CASC_INLINE vtriple triple_scale(vtriple x, vd factor)
{
    return (vtriple){v_mul(x.hi, factor), v_mul(x.mid, factor), v_mul(x.lo, factor)};
}

CASC_INLINE vtriple triple_negate(vtriple x)
{
    return (vtriple){-x.hi, -x.mid, -x.lo};
}

// Takes a multiple of 2^e off the normalised *x, exactly, and returns it (see v_round_to). What
// remains is normalised, and at most 2^(e-1) + u|x|.
CASC_INLINE vd triple_cut(vtriple* x, vd rounder, int limbs)
{
    const vd piece = v_round_to(x->hi, rounder);
    const vdd head = ordered_two_sum(x->hi - piece, x->mid);
    x->hi = head.hi;
    x->mid = head.lo;
    if (limbs == 3) {
        const vdd tail = two_sum(head.lo, x->lo);
        x->mid = tail.hi;
        x->lo = tail.lo;
    }
    return piece;
}

// Adds a term to the leading limb of *x, and rounds only in the last limb. Not normalised.
CASC_INLINE void triple_absorb(vtriple* x, vdd head, int limbs)
{
    x->hi = head.hi;
    if (limbs == 3) {
        const vdd mid = two_sum(x->mid, head.lo);
        x->mid = mid.hi;
        x->lo += mid.lo;
    } else {
        x->mid += head.lo;
    }
}

// Normalises x and writes its limbs, `plane` doubles apart.
CASC_INLINE void triple_store(double* to, ptrdiff_t plane, vtriple x, int limbs)
{
    x = limbs == 3 ? triple_normalise(x) : triple_from_dd(two_sum(x.hi, x.mid));
    v_store(to, x.hi);
    v_store(to + plane, x.mid);
    if (limbs == 3) v_store(to + 2 * plane, x.lo);
}

CASC_INLINE vtriple triple_load(const double* from, ptrdiff_t plane, int limbs)
{
    return (vtriple){v_load(from), v_load(from + plane),
                     limbs == 3 ? v_load(from + 2 * plane) : v_set(0)};
}

#endif
