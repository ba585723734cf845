// Wide numbers: three limbs with an exponent of their own, so that nothing overflows or underflows.
// They carry the cases that plain double-double cannot: binary128, extreme scales, Inf and NaN.
#ifndef CASC_WIDE_H
#define CASC_WIDE_H

#include "casc_triple.h"

// The exponent of zero: far below any other, so that zero never sets the scale of a sum.
#define WIDE_ZERO_EXP (-0x1p20)

// The value is x * 2^exp if `kind` is finite, and otherwise `kind`. The limbs are always finite.
// In a normalised number 1 <= |x.hi| < 2 unless it is zero, and a finite `kind` is x.hi, so that
// FP64 arithmetic on kinds yields the Inf or NaN that IEEE arithmetic on the values would.
typedef struct {
    vtriple x;
    vd exp, kind;
} vwide;

// The limbs must be normalised already.
CASC_INLINE vwide wide_rescale(vtriple x, vd exp, vd kind)
{
    const vl zero = (vl)(x.hi == 0);
    const vl far = ((vl)(v_abs(x.hi) < 0x1p-900) | (vl)(v_abs(x.hi) > 0x1p900)) & ~zero;
    if (v_mask(far)) {
        const vd shift = v_keep(far, v_select((vl)(v_abs(x.hi) < 1), v_set(200), v_set(-200)));
        x = triple_scale(x, v_pow2(shift));
        exp -= shift;
    }
    const vd own = v_exponent(x.hi);
    // Subtracting an exponent field from twice the bias inverts its power of two.
    x = triple_scale(x, (vd)((vl)v_set(0x1p1023) - ((vl)x.hi & (vl)v_set(INFINITY))));
    return (vwide){x, v_select(zero, v_set(WIDE_ZERO_EXP), exp + own),
                   v_select(v_finite(kind), x.hi, kind)};
}

CASC_INLINE vwide wide_normalise(vwide w)
{
    return wide_rescale(triple_normalise(w.x), w.exp, w.kind);
}

// For normalised operands.
CASC_INLINE vwide wide_mul(vwide a, vwide b)
{
    return (vwide){triple_mul(a.x, b.x), a.exp + b.exp, v_mul(a.kind, b.kind)};
}

// For operands that are normalised, or products of such. One that is 2^600 times smaller than the
// other is dropped, which keeps the limbs clear of subnormals.
CASC_INLINE vwide wide_add(vwide a, vwide b)
{
    const vd exp = v_max(a.exp, b.exp);
    const vd to_a = v_keep((vl)(a.exp - exp > -600), v_pow2(a.exp - exp));
    const vd to_b = v_keep((vl)(b.exp - exp > -600), v_pow2(b.exp - exp));
    return (vwide){triple_add(triple_scale(a.x, to_a), triple_scale(b.x, to_b)), exp,
                   a.kind + b.kind};
}

// Long division of normalised operands: a quotient that fits in the limbs comes out exact.
CASC_INLINE vwide wide_div(vwide a, vwide b)
{
    const vl proper = v_finite(b.kind) & (vl)(b.kind != 0);
    const vd divisor = v_select(proper, b.x.hi, v_set(1)), zero = v_set(0);
    vtriple rest = a.x;
    vd digit[3];
    CASC_UNROLL
    for (int i = 0; i < 3; i++) {
        digit[i] = v_keep(proper, rest.hi / divisor);
        rest =
            triple_normalise(triple_add(rest, triple_mul(b.x, (vtriple){-digit[i], zero, zero})));
    }
    return (vwide){{digit[0], digit[1], digit[2]}, a.exp - b.exp, a.kind / b.kind};
}

CASC_INLINE vwide wide_negate(vwide w)
{
    return (vwide){triple_negate(w.x), w.exp, -w.kind};
}

CASC_INLINE vwide wide_swap_pairs(vwide w)
{
    return (vwide){{v_swap_pairs(w.x.hi), v_swap_pairs(w.x.mid), v_swap_pairs(w.x.lo)},
                   v_swap_pairs(w.exp),
                   v_swap_pairs(w.kind)};
}

// The pair need not be normalised, and its sum may exceed DBL_MAX.
CASC_INLINE vwide wide_from_dd(vdd x)
{
    const vl finite = v_finite(x.hi) & v_finite(x.lo);
    const vd hi = v_keep(finite, x.hi), lo = v_keep(finite, x.lo);
    const vl huge = (vl)(v_max(v_abs(hi), v_abs(lo)) >= 0x1p1022);
    const vd factor = v_select(huge, v_set(0.25), v_set(1));
    const vdd sum = two_sum(v_mul(hi, factor), v_mul(lo, factor));
    return wide_rescale(triple_from_dd(sum), v_keep(huge, v_set(2)), v_keep(~finite, x.hi + x.lo));
}

// Rounds a normalised wide number to a normalised pair. Inf and NaN have lo = 0.
CASC_INLINE vdd wide_to_dd(vwide w)
{
    const vdd head = ordered_two_sum(w.x.hi, w.x.mid);
    const vdd x = ordered_two_sum(head.hi, head.lo + w.x.lo);
    // The first factor is exact, so that a subnormal limb is rounded once.
    const vd last = v_min(v_max(w.exp, v_set(-1000)), v_set(1000));
    const vdd factor = {v_pow2(v_min(w.exp - last, v_set(100))), v_pow2(last)};
    const vd hi = v_select(v_finite(w.kind), v_scale(x.hi, factor), w.kind);
    const vdd sum = ordered_two_sum(hi, v_keep(v_finite(hi), v_scale(x.lo, factor)));
    return (vdd){sum.hi, v_keep(v_finite(sum.hi), sum.lo)};
}

#endif
