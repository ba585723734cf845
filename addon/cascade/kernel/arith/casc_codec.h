// How the elements of each type enter and leave the kernels: from memory to vectors of raw words,
// and from those to plain limbs or wide numbers. A word is 8 bytes of an element: a limb of a sum
// of doubles, or half of a binary128. Plain limbs have the range of FP64, and wide numbers
// (casc_wide.h) have no limit. `t` is a constant once a kernel is compiled for a type.
#ifndef CASC_CODEC_H
#define CASC_CODEC_H

#include "casc_quad.h"

// ---- Memory ----

// LANES elements, `stride` bytes apart. An element of three words is loaded as two pairs that
// overlap.
CASC_INLINE vlimbs load_words(const char* from, ptrdiff_t stride, int words)
{
    vlimbs x = {{{0}}};
    if (words == 1 && stride == sizeof(double)) return limbs_from(v_load((const double*)from));
    CASC_UNROLL
    for (ptrdiff_t l = 0; l < LANES; l++)
        if (words == 1) x.limb[0][l] = *(const double*)(from + l * stride);
    CASC_UNROLL
    for (ptrdiff_t w = 0; w < words - (words == 1); w += 2) {
        const ptrdiff_t first = casc_min(w, words - 2);
        const vdd pair = v_load_pairs(from + 8 * first, stride);
        x.limb[first] = pair.hi;
        x.limb[first + 1] = pair.lo;
    }
    return x;
}

CASC_INLINE void store_words(char* to, ptrdiff_t stride, vlimbs x, int words)
{
    CASC_UNROLL
    for (ptrdiff_t l = 0; l < LANES; l++)
        if (words == 1) *(double*)(to + l * stride) = x.limb[0][l];
    CASC_UNROLL
    for (ptrdiff_t w = 0; w < words - (words == 1); w += 2) {
        const ptrdiff_t first = casc_min(w, words - 2);
        v_store_pairs(to + 8 * first, stride, (vdd){x.limb[first], x.limb[first + 1]});
    }
}

// The bytes from each real number of a line to the next, or zero if they vary.
CASC_INLINE ptrdiff_t even_stride(casc_line_t line, const casc_type_t* t)
{
    const ptrdiff_t size = casc_part_size(t);
    return !line.is_complex ? line.stride : line.stride == 2 * size ? size : 0;
}

CASC_INLINE char* address_in(casc_line_t line, dim_t i, const casc_type_t* t)
{
    return line.is_complex ? line.at + (i >> 1) * line.stride + (i & 1) * casc_part_size(t)
                           : line.at + i * line.stride;
}

// The lanes of the numbers from i on that lie in [first, end).
CASC_INLINE unsigned lanes_within(dim_t i, dim_t first, dim_t end)
{
    const dim_t low = casc_min(casc_max(first - i, 0), LANES),
                high = casc_min(casc_max(end - i, 0), LANES);
    return ((1U << high) - 1) & ~((1U << low) - 1);
}

// lanes_within for [0, end), with a short cut for the whole vectors that most turns of a loop have.
CASC_INLINE unsigned lanes_before(dim_t i, dim_t end)
{
    return i + LANES <= end ? ALL_LANES : lanes_within(i, 0, end);
}

// Lane by lane, and out of line, for vectors that are short or unevenly spaced.

CASC_OUTLINED void load_one_by_one(casc_line_t line, dim_t i, unsigned lanes, const casc_type_t* t,
                                   vlimbs* to)
{
    static const double zeros[CASC_MAX_LIMBS];
    const double* from[LANES];
    CASC_UNROLL
    for (int l = 0; l < LANES; l++)
        from[l] = lanes >> l & 1 ? (const double*)address_in(line, i + l, t) : zeros;
    for (int w = 0; w < t->words; w++) {
        vd x = {0};
        CASC_UNROLL
        for (int l = 0; l < LANES; l++) {
            double word;
            memcpy(&word, from[l] + w, sizeof word);
            x[l] = word;
        }
        to->limb[w] = x;
    }
}

CASC_OUTLINED void store_one_by_one(casc_line_t line, dim_t i, unsigned lanes, const casc_type_t* t,
                                    const double* words)
{
    for (; lanes; lanes &= lanes - 1) {
        const int l = __builtin_ctz(lanes);
        for (ptrdiff_t w = 0; w < t->words; w++)
            memcpy(address_in(line, i + l, t) + 8 * w, words + w * LANES + l, sizeof(double));
    }
}

// The real numbers of a line from i on, in some lanes. The other lanes are zero, and are not read.
CASC_INLINE vlimbs load_lanes(casc_line_t line, dim_t i, unsigned lanes, const casc_type_t* t)
{
    const ptrdiff_t stride = even_stride(line, t);
    if (lanes == ALL_LANES && stride) return load_words(address_in(line, i, t), stride, t->words);
#ifdef CASC_HAS_MASKED_PAIRS
    if (t->words == 2 && (stride == 16 || stride == 32))
        return limbs_from_dd(v_load_some_pairs(address_in(line, i, t), stride, lanes));
#endif
    vlimbs some;
    load_one_by_one(line, i, lanes, t, &some);
    return limbs_load((const double*)&some, LANES, t->words);
}

CASC_INLINE void store_lanes(casc_line_t line, dim_t i, unsigned lanes, vlimbs words,
                             const casc_type_t* t)
{
    const ptrdiff_t stride = even_stride(line, t);
    if (lanes == ALL_LANES && stride) {
        store_words(address_in(line, i, t), stride, words, t->words);
        return;
    }
#ifdef CASC_HAS_MASKED_PAIRS
    if (t->words == 2 && (stride == 16 || stride == 32)) {
        v_store_some_pairs(address_in(line, i, t), stride, lanes, limbs_to_dd(words));
        return;
    }
#endif
    double some[LANES * CASC_MAX_LIMBS] CASC_ALIGNED;
    limbs_store(some, LANES, words, t->words);
    store_one_by_one(line, i, lanes, t, some);
}

// ---- Limbs ----

// NaN in place of a number that is below `smallest`, but not zero. The NaN reaches the result,
// which the caller then finds again in wide numbers.
CASC_INLINE vlimbs refuse_small(vlimbs x, double smallest)
{
    const vd size = v_abs(x.limb[0]);
    x.limb[0] = (vd)((vl)x.limb[0] | ((vl)(size < smallest) & (vl)(size != 0)));
    return x;
}

// The element in t->limbs normalised limbs, exactly. They are not finite if it is not, or if it
// lies where they could not hold it or its products.
CASC_INLINE vlimbs plain_of(vlimbs words, const casc_type_t* t)
{
    if (t->encoding == CASC_PARTS) return limbs_normalise(words, t->limbs);
    const vdd q = limbs_to_dd(words);
    const vlimbs x = quad_significand(q);
    const vd exp = quad_exponent(q);
    const vd scale = v_pow2(v_min(exp, v_set(1000)));
    const vl refused = ((vl)(scale < t->smallest) | (vl)(exp > 1000)) & (vl)(x.limb[0] != 0);
    return limbs_scale(x, (vd)((vl)scale | refused), 3);
}

// plain_of for a factor of a product. It is also NaN if it is so small that the product could
// underflow beyond what the bound allows.
CASC_INLINE vlimbs factor_of(vlimbs words, const casc_type_t* t)
{
    const vlimbs x = plain_of(words, t);
    return t->encoding == CASC_PARTS && t->smallest > 0 ? refuse_small(x, t->smallest) : x;
}

CASC_OUTLINED void round_to_quad(vlimbs* x)
{
    *x = limbs_from_dd(wide_to_quad(wide_rescale(*x, v_set(0), v_set(0), 3)));
}

// Rounds a normalised number to the type.
CASC_INLINE vlimbs words_of_plain(vlimbs x, const casc_type_t* t)
{
    if (t->encoding == CASC_PARTS) return x;
    vlimbs words = x;
    round_to_quad(&words);
    return words;
}

// ---- Wide numbers ----

// The element as a normalised wide number, exactly.
CASC_INLINE vwide wide_of(vlimbs words, const casc_type_t* t, int n)
{
    return t->encoding == CASC_PARTS ? wide_from_parts(words, n)
                                     : wide_from_quad(limbs_to_dd(words));
}

// The rest are compiled once for all types, and have WIDE_LIMBS.

CASC_OUTLINED vwide load_wide(casc_line_t line, dim_t i, unsigned lanes, const casc_type_t* t)
{
    vlimbs words = {{{0}}};
    load_one_by_one(line, i, lanes, t, &words);
    return wide_of(words, t, WIDE_LIMBS);
}

// Rounds a normalised number to the type.
CASC_OUTLINED void store_wide(casc_line_t line, dim_t i, unsigned lanes, vwide w,
                              const casc_type_t* t)
{
    const vlimbs words =
        t->encoding == CASC_PARTS ? wide_to_parts(w, t->words) : limbs_from_dd(wide_to_quad(w));
    store_one_by_one(line, i, lanes, t, (const double*)&words);
}

#endif
