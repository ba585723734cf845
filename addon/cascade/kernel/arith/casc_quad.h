// binary128 to and from limbs, on the bits. An element is a vdd whose `hi` member holds the word at
// the lower address (the low 64 bits of the fraction) and whose `lo` member holds the other.
#ifndef CASC_QUAD_H
#define CASC_QUAD_H

#include "casc_wide.h"

#define QUAD_BIAS 16383
#define QUAD_MAX_FIELD 0x7fff

CASC_INLINE vd quad_exponent_field(vdd q)
{
    return v_from_bits((vul)q.lo >> 48 & QUAD_MAX_FIELD);
}

// The value is the result times 2^quad_exponent(q), if it is finite. The result is normalised.
CASC_INLINE vlimbs quad_significand(vdd q)
{
    const vul low = (vul)q.hi, high = (vul)q.lo, sign = high & (vul)v_set(-0.0);
    const vd implicit = v_keep((vl)(quad_exponent_field(q) != 0), v_set(0x1p112));
    // 48, 32 and 32 bits of the fraction. The first two and the implicit bit fit in two limbs.
    const vd top = v_fma(v_from_bits(high << 16 >> 16), v_set(0x1p64), implicit);
    const vdd head = ordered_two_sum(top, v_mul(v_from_bits(low >> 32), v_set(0x1p32)));
    const vdd tail = ordered_two_sum(head.lo, v_from_bits(low << 32 >> 32));
    const vdd first = ordered_two_sum(head.hi, tail.hi);
    const vdd second = ordered_two_sum(first.lo, tail.lo);
    return limbs_scale((vlimbs){{first.hi, second.hi, second.lo}},
                       (vd)((vul)v_set(0x1p-112) | sign), 3);
}

CASC_INLINE vd quad_exponent(vdd q)
{
    return v_max(quad_exponent_field(q), v_set(1)) - QUAD_BIAS;
}

CASC_INLINE vwide wide_from_quad(vdd q)
{
    const vlimbs x = quad_significand(q);
    const vd field = quad_exponent_field(q);
    const vl special = (vl)(field == QUAD_MAX_FIELD);
    if (!v_mask(special | (vl)(field == 0) | (vl)(v_abs(x.limb[0]) == 2)))
        return (vwide){x, field - QUAD_BIAS, x.limb[0]};
    const vl infinite = (vl)(v_abs(x.limb[0]) == 1) & (vl)(x.limb[1] == 0);
    const vd kind = v_select(infinite, v_mul(x.limb[0], v_set(INFINITY)), v_set(NAN));
    return wide_rescale(x, quad_exponent(q), v_keep(special, kind), 3);
}

// Rounds a normalised wide number to nearest, up to 2^-20 ulp: the last rounding sees the
// remainder's leading limb only. Exact ties go to even.
CASC_INLINE vdd wide_to_quad(vwide w)
{
    const vul sign = (vul)sign_bits(w.kind);
    vlimbs x = limbs_scale(w.x, sign_of(w.x.limb[0]), 3);
    // With hi = 1 and a negative tail, the value lies in the binade below.
    const vl below = (vl)((x.limb[0] - 1) + x.limb[1] < 0);
    const vd exp = v_max(w.exp - v_keep(below, v_set(1)), v_set(1 - QUAD_BIAS));
    x = limbs_scale(x, v_pow2(v_max(w.exp - exp, v_set(-200)) + 112), 3);

    // The significand, an integer up to 2^113, in signed pieces of 49, 32 and 32 bits.
    const vd top = limbs_cut(&x, v_set(ROUNDER * 0x1p64), 3);
    const vd middle = limbs_cut(&x, v_set(ROUNDER * 0x1p32), 3);
    const vul bottom = v_to_bits(x.limb[0]);
    const vul second = v_to_bits(v_mul(middle, v_set(0x1p-32))) - (bottom >> 63);
    const vul first = v_to_bits(v_mul(top, v_set(0x1p-64))) - (second >> 63);
    // The implicit bit, or a carry out of the fraction, completes the exponent field.
    const vul high = first + (v_to_bits(v_min(exp, v_set(QUAD_BIAS)) + (QUAD_BIAS - 1)) << 48);
    const vul low = second << 32 | (bottom & UINT32_MAX);

    const vl special = (vl)(exp > QUAD_BIAS) | ~v_finite(w.kind);
    const vul quiet = (vul)v_is_nan(w.kind) & ((uint64_t)1 << 47);
    const vul marker = quiet | ((uint64_t)QUAD_MAX_FIELD << 48);
    return (vdd){v_keep(~special, (vd)low),
                 (vd)((vul)v_select(special, (vd)marker, (vd)high) | sign)};
}

#endif
