// Rounding to integers, which is exact.
#ifndef CASC_FN_INTEGERS_H
#define CASC_FN_INTEGERS_H

#include "casc_fn_lines.h"

// The nearest integer to a double of any size, with ties to even.
CASC_INLINE vd v_rint(vd x)
{
    const vd rounder = v_keep((vl)(v_abs(x) < 0x1p52), 0x1p52 * sign_of(x));
    return v_round_to(x, rounder);
}

// An argument's magnitude, which lies between two integers times 2^exp.
typedef struct {
    vlimbs below, above;
    vd exp;
    vl is_odd, has_fraction;
    vd over_half; // has the sign of the fraction less 1/2
} split_t;

// The first limb that is not an integer decides, as those after it are below its last place. They
// only break a tie. Words whose sum is beyond FP64 get a first limb that overflows at the end.
CASC_OUTLINED split_t split_at_point(const argument_t* in, int v)
{
    vd exp;
    const vl is_regular = (vl)(v_abs(in->x.exp[v]) < FAR_OUT);
    vlimbs x = limbs_select(is_regular, exact_words(in, v, &exp), limbs_from(v_set(0)), WIDE_LIMBS);
    const vl overflows = ~v_finite(limbs_witness(limbs_normalise(x, WIDE_LIMBS), WIDE_LIMBS));
    const vd up = v_keep(overflows, v_set(3)), shift = v_max(v_min(exp, v_set(500)), v_set(-10));
    x = limbs_scale(limbs_normalise(limbs_scale(x, v_pow2(-up), WIDE_LIMBS), WIDE_LIMBS),
                    v_pow2(up + shift) * sign_of(in->part[0][v]), WIDE_LIMBS);
    const vl is_huge = ~v_finite(x.limb[0]);
    x.limb[0] = v_select(is_huge, v_set(0x1p1023), x.limb[0]);
    split_t s = {.exp = v_max(exp - shift, v_set(0)) + v_keep(is_huge, up), .over_half = v_set(-1)};
    for (int j = 0; j < WIDE_LIMBS; j++) {
        const vd limb = v_keep(~s.has_fraction, x.limb[j]), nearest = v_rint(limb),
                 rest = limb - nearest, below = nearest - v_keep((vl)(rest < 0), v_set(1)),
                 next = j + 1 < WIDE_LIMBS ? x.limb[j + 1] : v_set(0);
        s.over_half =
            v_select((vl)(rest == 0), s.over_half, v_select((vl)(v_abs(rest) == 0.5), next, -rest));
        s.has_fraction |= (vl)(rest != 0);
        s.is_odd ^= (vl)(2 * v_rint(below / 2) != below);
        s.below.limb[j] = below;
        s.above.limb[j] = below + v_keep((vl)(rest != 0), v_set(1));
    }
    return s;
}

CASC_OUTLINED void round_to_integers(const form_t* f, batch_t to, casc_elementwise_t how,
                                     const argument_t* in)
{
    EACH (v) {
        const split_t s = split_at_point(in, v);
        const vd sign = sign_of(in->part[0][v]);
        const vl goes_up =
            how == BLIS_CASC_RINT    ? (vl)(s.over_half > 0) | ((vl)(s.over_half == 0) & s.is_odd)
            : how == BLIS_CASC_TRUNC ? (vl){0}
                                     : (vl)(sign == (how == BLIS_CASC_CEIL ? 1.0 : -1.0));
        const vlimbs x = limbs_select(goes_up, s.above, s.below, WIDE_LIMBS);
        vwide w = wide_from_parts(x, WIDE_LIMBS);
        w.exp += s.exp;
        w = wide_signed(w, sign);
        w.kind = v_select(v_finite(in->kind[v]), w.kind, in->kind[v]);
        store_signed(to.line, (dim_t)v * LANES, lanes_of(&to, v), w, sign, to.type);
    }
}

#endif
