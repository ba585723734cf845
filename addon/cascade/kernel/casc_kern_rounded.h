// The kernels of the correctly rounded product: they scale its lines, and settle nearly all
// entries. An entry is settled when every sum within the error of its estimate rounds to the same
// double.
#ifndef CASC_KERN_ROUNDED_H
#define CASC_KERN_ROUNDED_H

#include "casc_kernels.h"
#include "casc_codec.h"
#include "casc_fixed_types.h"

// Surveys a line of words * CASC_MASK_BITS doubles, and sets a bit in `masks` for each that is not
// zero.
CASC_KERNEL casc_line_survey_t kernel_survey_line(const double* x, dim_t words, uint64_t* masks)
{
    vd largest = v_set(0), unit = v_set(DBL_MAX);
    vl finite = ~(vl){0};
    dim_t count = 0;
    for (dim_t w = 0; w < words; w++) {
        uint64_t mask = 0;
        for (int p = 0; p < CASC_MASK_BITS; p += LANES, x += LANES) {
            const vd given = v_load(x), size = v_keep(v_finite(given), v_abs(given));
            finite &= v_finite(given);
            mask |= (uint64_t)v_mask((vl)(given != 0)) << p;
            // The size without its lowest bit, which for a power of two is the hidden one.
            const vd rest = v_keep((vl)((vul)size << 12 != 0), (vd)((vul)size & ((vul)size - 1)));
            largest = v_max(largest, size);
            unit = v_min(unit, v_select((vl)(size != 0), size - rest, v_set(DBL_MAX)));
        }
        masks[w] = mask;
        count += __builtin_popcountll(mask);
    }
    casc_line_survey_t found = {v_mask(finite) == ALL_LANES, 0, DBL_MAX, count};
    for (int l = 0; l < LANES; l++) {
        found.largest = largest[l] > found.largest ? largest[l] : found.largest;
        found.unit = unit[l] < found.unit ? unit[l] : found.unit;
    }
    return found;
}

// x := x * 2^exp, or its magnitude. Returns the 2-norm. Only a line that is scaled down can
// underflow, and that takes one factor.
CASC_KERNEL double kernel_scale_line(double* x, dim_t words, int exp, bool magnitudes)
{
    const int most = (int)casc_min(exp, DBL_MAX_EXP - 1);
    const vdd factor = {v_set(casc_pow2(most)), v_set(casc_pow2(exp - most))};
    const vl kept = (magnitudes ? INT64_MAX : -1) + (vl){0};
    vd squares[CASC_STRANDS] = {{0}};
    for (dim_t p = 0; p < words * CASC_MASK_BITS; p += (dim_t)CASC_STRANDS * LANES) {
        CASC_UNROLL
        for (ptrdiff_t s = 0; s < CASC_STRANDS; s++) {
            const vd scaled = v_scale(v_keep(kept, v_load(x + p + s * LANES)), factor);
            v_store(x + p + s * LANES, scaled);
            squares[s] += scaled * scaled;
        }
    }
    double sum = 0;
    for (int l = 0; l < CASC_STRANDS * LANES; l++)
        sum += squares[l / LANES][l % LANES];
    return sqrt(sum);
}

// The error is the type's bound (docs/accuracy.md), and what underflow in the copies may have cost
// each term. Doubling it makes up for the roundings in the size, and in this.
CASC_INLINE vd estimate_errors(const casc_settle_t* s, dim_t l)
{
    const vd size =
        s->sizes ? v_load(s->sizes + l) : v_load(s->a->norms + s->i + l) * s->b->norms[s->j];
    const vd loss = v_max(v_load(s->a->losses + s->i + l), v_set(s->b->losses[s->j]));
    return 2 * s->units * (size * casc_pow2(-(int)s->type->bits) + loss);
}

// Both ends of each interval are evaluated in pairs of doubles. With eps = 2^-53 and M for the
// magnitudes of the two products, `rest` is below 3.1 eps M. Its five roundings, the third limb and
// the rounding of each end come to under 2^-102 M, and underflow to under 2^-1070. Whatever
// overflows leaves an end that is not finite.
CASC_KERNEL void kernel_settle(casc_settle_t* s)
{
    const casc_multipliers_t f = *s->factors;
    const ptrdiff_t stride = casc_part_size(s->type);
    const double column_exp = s->b->exps[s->j] + f.exp;
    s->hopeless = 0;
    for (dim_t l = 0; l < CASC_MASK_BITS; l += LANES) {
        unsigned lanes = s->open >> l & ALL_LANES;
        if (!lanes) continue;
        const vd error = estimate_errors(s, l), exp = v_load(s->a->exps + s->i + l) + column_exp;
        v_store(s->errors + l, error);
        lanes &= v_mask((vl)(v_abs(exp) <= 2000));
        const vdd scale = v_pow2_pair(exp),
                  sum = v_load_pairs((const char*)s->sums + l * stride, stride);

        const vd old =
            f.beta != 0 ? load_lanes(s->c, s->i + l, lanes, &casc_type_d).limb[0] : v_set(0);
        const vdd p = two_product(v_set(f.fraction), v_scale(sum.hi, scale)),
                  q = two_product(v_set(f.beta), old), head = two_sum(p.hi, q.hi);
        const vd rest = head.lo + (p.lo + q.lo) + f.fraction * v_scale(sum.lo, scale);
        const vd own = 0x1p-100 * (v_abs(p.hi) + v_abs(q.hi)) + 0x1p-960,
                 inherited = 2 * v_scale(error, scale);
        const vd low = head.hi + (rest - (own + inherited)),
                 high = head.hi + (rest + (own + inherited));

        const unsigned settled = lanes & v_mask((vl)(low == high) & v_finite(low));
        store_lanes(s->c, s->i + l, settled, limbs_from(low), &casc_type_d);
        s->open ^= (uint64_t)settled << l;
        const vl wide = (vl)(inherited > 0x1p-54 * (v_abs(head.hi + rest) + own) + 0x1p-1022);
        s->hopeless |= (uint64_t)(lanes & v_mask(wide)) << l;
    }
}

#endif
