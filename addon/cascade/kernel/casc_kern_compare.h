// The order of real numbers.
#ifndef CASC_KERN_COMPARE_H
#define CASC_KERN_COMPARE_H

#include "casc_kern_map.h"

CASC_OUTLINED vd compare_wide(const casc_compare_t* c, dim_t i, unsigned lanes,
                              const casc_type_t* t)
{
    vwide x = load_wide(c->x, i, lanes, t), y = load_wide(c->y, i, lanes, t);
    if (c->magnitudes) {
        x = wide_signed(x, sign_of(x.kind));
        y = wide_signed(y, sign_of(y.kind));
    }
    const vl same_infinity = (vl)(x.kind == y.kind) & ~v_finite(x.kind);
    return v_keep(~same_infinity, wide_close_add(x, wide_signed(y, v_set(-1))).kind);
}

CASC_INLINE vlimbs load_compared(casc_line_t line, dim_t i, unsigned lanes, bool magnitudes,
                                 const casc_type_t* t)
{
    const vlimbs x = plain_of(load_lanes(line, i, lanes, t), t);
    return magnitudes ? limbs_magnitude(x, t->limbs) : x;
}

// The difference of the first limbs has the right sign, unless they are close and the numbers
// differ. Then the whole difference is found.
CASC_INLINE void compare(const casc_compare_t* given, const casc_type_t* t)
{
    const casc_compare_t c = *given;
    const int n = t->limbs;
    vlimbs y = limbs_from(v_set(0));
    for (dim_t i = 0; i < c.count; i += LANES) {
        const unsigned lanes = lanes_before(i, c.count);
        const vlimbs x = load_compared(c.x, i, lanes, c.magnitudes, t);
        if (i == 0 || c.y.stride) y = load_compared(c.y, i, lanes, c.magnitudes, t);
        vd lead = x.limb[0] - y.limb[0], apart = v_abs(lead);
        CASC_UNROLL
        for (int j = 1; j < n; j++)
            apart += v_abs(x.limb[j] - y.limb[j]);
        if (v_mask((vl)(apart > 0) & (vl)(v_abs(lead) <= 0x1p-50 * v_abs(x.limb[0]))))
            lead = limbs_close_sum(x, limbs_negate(y, n), n).limb[0];
        if (lanes & ~v_mask(v_finite(apart + v_abs(lead)))) lead = compare_wide(given, i, lanes, t);
        v_store(c.signs + i, lead);
    }
}

#endif
