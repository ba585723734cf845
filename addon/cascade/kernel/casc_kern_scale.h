// The sizes of elements, and copies of them that are scaled by powers of two.
#ifndef CASC_KERN_SCALE_H
#define CASC_KERN_SCALE_H

#include "casc_kern_update.h"

// The lanes that are finite, and zero or at least `least`.
CASC_INLINE unsigned lanes_at_least(vlimbs x, double least, int n)
{
    return finite_lanes(x, n) & v_mask((vl)(v_abs(x.limb[0]) >= least) | (vl)(x.limb[0] == 0));
}

// Exponents are doubles in a vector. FAR_EXP stands for the exponent of Inf and NaN, and -FAR_EXP
// for that of zero. Every true exponent lies well between them.
#define FAR_EXP (-WIDE_ZERO_EXP)

CASC_INLINE vd load_exponents(vl exps)
{
    const vl low = (vl)(exps < -(int64_t)FAR_EXP), high = (vl)(exps > (int64_t)FAR_EXP);
    const vd near = (vd)((vul)exps + (vul)v_set(ROUNDER)) - ROUNDER;
    return v_select(low, v_set(-FAR_EXP), v_select(high, v_set(FAR_EXP), near));
}

CASC_INLINE vl as_exponents(vd exps)
{
    const vl zero = (vl)(exps == -FAR_EXP), special = (vl)(exps == FAR_EXP);
    return ((vl)v_to_bits(exps) & ~(zero | special)) | (zero & CASC_EXP_OF_ZERO) |
           (special & CASC_EXP_OF_SPECIAL);
}

// Returns the values as `hi`, and the exponents as `lo`.
CASC_OUTLINED vdd measure_wide(const casc_measure_t* m, dim_t i, unsigned lanes,
                               const casc_type_t* t)
{
    vwide w = load_wide(m->x, i, lanes, t);
    const vd exps = v_select(v_finite(w.kind), w.exp, v_set(FAR_EXP));
    w.exp -= load_exponents(m->shift + (vl){0});
    return (vdd){wide_to_parts(w, 1).limb[0], exps};
}

// Returns the largest exponent.
CASC_INLINE casc_exp_t measure(const casc_measure_t* given, const casc_type_t* t)
{
    const casc_measure_t m = *given;
    vd top = v_set(-FAR_EXP);
    for (dim_t i = 0; i < m.count; i += LANES) {
        const unsigned lanes = lanes_before(i, m.count);
        const vlimbs x = plain_of(load_lanes(m.x, i, lanes, t), t);
        vdd found = {x.limb[0],
                     v_select((vl)(x.limb[0] == 0), v_set(-FAR_EXP), v_exponent(x.limb[0]))};
        if (m.shift != 0 || lanes_at_least(x, DBL_MIN, t->limbs) != ALL_LANES)
            found = measure_wide(given, i, lanes, t);
        if (m.values) v_store(m.values + i, found.hi);
        if (m.exps) vi_store(m.exps + i, (vi)as_exponents(found.lo));
        top = v_max(top, found.lo);
    }
    CASC_UNROLL
    for (int distance = 1; distance < LANES; distance *= 2)
        top = v_max(top, v_exchange(top, distance));
    return as_exponents(top)[0];
}

CASC_INLINE vd rescale_exponents(const casc_rescale_t* r, dim_t i)
{
    vul exps = {0};
    if (r->exps && !r->to.is_complex) exps = (vul)vi_load(r->exps + i);
    for (int l = 0; r->exps && r->to.is_complex && l < LANES; l++)
        exps[l] = (uint64_t)r->exps[(i + l) >> 1];
    return load_exponents((vl)(exps + (uint64_t)r->exp)) * (double)r->sign;
}

CASC_OUTLINED void rescale_wide(const casc_rescale_t* r, dim_t i, unsigned lanes,
                                const casc_type_t* t)
{
    vwide w = load_wide(r->from, i, lanes, r->from_type);
    if (r->conj) w = wide_signed(w, by_part(1, -1));
    w.exp += v_keep((vl)(w.kind != 0), rescale_exponents(r, i));
    if (r->drops_tiny)
        w = wide_select((vl)(w.exp < (double)casc_tiny_exponent(t->bits)), wide_zero(), w);
    store_wide(r->to, i, lanes, w, t);
}

CASC_INLINE void rescale(const casc_rescale_t* given, const casc_type_t* t)
{
    const casc_rescale_t r = *given;
    const int n = t->limbs;
    const vd signs = by_part(1, r.conj ? -1 : 1);
    for (dim_t i = 0; i < r.count; i += LANES) {
        unsigned lanes = lanes_before(i, r.count);
        const vd exps = rescale_exponents(&r, i);
        if (r.from_type->id == t->id && !(v_mask((vl)(v_abs(exps) > 1000)) & lanes)) {
            const vlimbs from = plain_of(load_lanes(r.from, i, lanes, t), t);
            vlimbs x = limbs_scale(from, v_mul(v_pow2(exps), signs), n);
            unsigned fit = lanes_at_least(x, 0x1p-800, n) &
                           v_mask((vl)(x.limb[0] != 0) | (vl)(from.limb[0] == 0));
            if (r.drops_tiny) {
                const vl tiny = (vl)(v_abs(x.limb[0]) < tiny_of(t));
                x = limbs_select(tiny, limbs_from(v_set(0)), x, n);
                fit |= v_mask(tiny);
            }
            store_lanes(r.to, i, lanes & fit, words_of_plain(x, t), t);
            lanes &= ~fit;
        }
        if (lanes) rescale_wide(given, i, lanes, t);
    }
}

#endif
