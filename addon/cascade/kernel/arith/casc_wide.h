// Wide numbers: limbs with an exponent of their own, so that nothing overflows or underflows. They
// carry the cases that plain limbs cannot: extreme scales, Inf and NaN.
#ifndef CASC_WIDE_H
#define CASC_WIDE_H

#include "casc_limbs.h"

// The exponent of zero: far below any other, so that zero never sets the scale of a sum.
#define WIDE_ZERO_EXP (-0x1p20)

// The value is x * 2^exp if `kind` is finite, and otherwise `kind`. The limbs are always finite.
// In a normalised number the first limb is zero or from 1 to below 2, and a finite `kind` is that
// limb, so that FP64 arithmetic on kinds yields the Inf or NaN that IEEE arithmetic on the values
// would.
typedef struct {
    vlimbs x;
    vd exp, kind;
} vwide;

// Outside the direct engine's sums wide numbers are rare, so one copy of their code, with the most
// limbs, serves every type.
enum { WIDE_LIMBS = CASC_MAX_LIMBS };

// The normalised wide number x * 2^exp, or `kind` if that is not finite. The limbs of x must be
// normalised already.
CASC_INLINE vwide wide_rescale(vlimbs x, vd exp, vd kind, int n)
{
    const vd size = v_abs(x.limb[0]);
    const vl zero = (vl)(size == 0), far = ((vl)(size < 0x1p-900) | (vl)(size > 0x1p900)) & ~zero;
    if (v_mask(far)) {
        const vd shift = v_keep(far, v_select((vl)(size < 1), v_set(200), v_set(-200)));
        x = limbs_scale(x, v_pow2(shift), n);
        exp -= shift;
    }
    const vd own = v_exponent(x.limb[0]);
    x = limbs_scale(x, v_inverse_binade(x.limb[0]), n);
    return (vwide){x, v_select(zero, v_set(WIDE_ZERO_EXP), exp + own),
                   v_select(v_finite(kind), x.limb[0], kind)};
}

// Each of these takes normalised numbers, and gives one.

CASC_OUTLINED vwide wide_from(vlimbs x, vd exp, vd kind)
{
    return wide_rescale(x, exp, kind, WIDE_LIMBS);
}

CASC_OUTLINED vwide wide_mul(vwide a, vwide b)
{
    return wide_from(limbs_product(a.x, b.x, WIDE_LIMBS), a.exp + b.exp, v_mul(a.kind, b.kind));
}

// An operand that is 2^600 times smaller than the other is dropped, which keeps the limbs clear of
// subnormals.
CASC_INLINE vlimbs wide_aligned(vwide w, vd exp)
{
    return limbs_scale(w.x, v_keep((vl)(w.exp - exp > -600), v_pow2(w.exp - exp)), WIDE_LIMBS);
}

CASC_OUTLINED vwide wide_add(vwide a, vwide b)
{
    const vd exp = v_max(a.exp, b.exp);
    return wide_from(limbs_sum(wide_aligned(a, exp), wide_aligned(b, exp), WIDE_LIMBS), exp,
                     a.kind + b.kind);
}

// As limbs_close_sum.
CASC_OUTLINED vwide wide_close_add(vwide a, vwide b)
{
    const vd exp = v_max(a.exp, b.exp);
    return wide_from(limbs_close_sum(wide_aligned(a, exp), wide_aligned(b, exp), WIDE_LIMBS), exp,
                     a.kind + b.kind);
}

CASC_OUTLINED vwide wide_div(vwide a, vwide b)
{
    const int n = WIDE_LIMBS;
    const vl proper = v_finite(b.kind) & (vl)(b.kind != 0);
    const vlimbs quotient = limbs_quotient(limbs_select(proper, a.x, limbs_from(v_set(0)), n),
                                           limbs_select(proper, b.x, limbs_from(v_set(1)), n), n);
    return wide_from(quotient, a.exp - b.exp, a.kind / b.kind);
}

CASC_OUTLINED vwide wide_root(vwide w)
{
    const int n = WIDE_LIMBS;
    const vl proper = v_finite(w.kind) & (vl)(w.kind > 0);
    const vd half = v_nearest(v_mul(w.exp, v_set(0.5)));
    const vlimbs root =
        limbs_root(limbs_select(proper, limbs_scale(w.x, v_pow2(w.exp - half - half), n),
                                limbs_from(v_set(1)), n),
                   n);
    return wide_from(limbs_select(proper, root, limbs_from(v_set(0)), n), half, v_sqrt(w.kind));
}

CASC_INLINE vwide wide_zero(void)
{
    return (vwide){.exp = v_set(WIDE_ZERO_EXP)};
}

CASC_INLINE vwide wide_select(vl truth, vwide yes, vwide no)
{
    return (vwide){limbs_select(truth, yes.x, no.x, WIDE_LIMBS), v_select(truth, yes.exp, no.exp),
                   v_select(truth, yes.kind, no.kind)};
}

CASC_INLINE vwide wide_exchange(vwide w, int distance)
{
    return (vwide){limbs_exchange(w.x, distance, WIDE_LIMBS), v_exchange(w.exp, distance),
                   v_exchange(w.kind, distance)};
}

// Multiplies by 1 or -1 in each lane.
CASC_INLINE vwide wide_signed(vwide w, vd signs)
{
    return (vwide){limbs_scale(w.x, signs, WIDE_LIMBS), w.exp, v_mul(w.kind, signs)};
}

// From a sum of n doubles, its parts. They need not be normalised, and their sum may exceed
// DBL_MAX. They are scaled down only if adding them overflows: the sum is then so large that no bit
// which that loses can count.
CASC_INLINE vwide wide_from_parts(vlimbs parts, int n)
{
    vd special = v_set(0);
    CASC_UNROLL
    for (int j = 0; j < n; j++) {
        const vl finite = v_finite(parts.limb[j]);
        special += v_keep(~finite, parts.limb[j]);
        parts.limb[j] = v_keep(finite, parts.limb[j]);
    }
    vlimbs x;
    vl huge = {0};
    for (;;) {
        x = limbs_normalise(limbs_scale(parts, v_select(huge, v_set(0.125), v_set(1)), n), n);
        const vl overflowed = ~v_finite(limbs_witness(x, n));
        if (!v_mask(overflowed)) break;
        huge = overflowed;
    }
    return wide_rescale(x, v_keep(huge, v_set(3)), special, n);
}

// Rounds a normalised wide number to the first n of some normalised parts. Inf and NaN are followed
// by zeros.
CASC_INLINE vlimbs wide_to_parts(vwide w, int n)
{
    // The first factor is exact, so that a subnormal limb is rounded once.
    const vd last = v_min(v_max(w.exp, v_set(-1000)), v_set(1000));
    const vdd factor = {v_pow2(v_min(w.exp - last, v_set(100))), v_pow2(last)};
    vlimbs x = {{{0}}};
    CASC_UNROLL
    for (int j = 0; j < WIDE_LIMBS; j++)
        if (j < n) x.limb[j] = v_scale(w.x.limb[j], factor);
    const vd first = v_select(v_finite(w.kind), x.limb[0], w.kind);
    return limbs_select(v_finite(first), limbs_normalise(x, WIDE_LIMBS), limbs_from(first),
                        WIDE_LIMBS);
}

#endif
