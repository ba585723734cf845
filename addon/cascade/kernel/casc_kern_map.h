// Arithmetic element by element, on every input. Operands of moderate size are done in plain limbs,
// and the rest in wide numbers. A real result's error is relative to itself, even if a sum cancels,
// and a complex one's to its modulus.
#ifndef CASC_KERN_MAP_H
#define CASC_KERN_MAP_H

#include "casc_kern_update.h"

// The products and quotients of such numbers have all their limbs in range.
CASC_INLINE vl is_moderate(vlimbs x)
{
    const vd size = v_abs(x.limb[0]);
    return ((vl)(size > 0x1p-390) & (vl)(size < 0x1p390)) | (vl)(size == 0);
}

// True in the lanes of real parts. It is made from sign bits, because a comparison of constants
// crashes GCC 12 at -O1.
CASC_INLINE vl real_lanes(void)
{
    return (vl)by_part(-1, 0) >> 63;
}

// |x|, in which no limb is -0.
CASC_INLINE vlimbs limbs_magnitude(vlimbs x, int n)
{
    const vd sign = sign_of(x.limb[0]);
    CASC_UNROLL
    for (int j = 0; j < n; j++)
        x.limb[j] = v_fma(x.limb[j], sign, v_set(0));
    return x;
}

// Complex numbers as factors, one for each pair of lanes.
CASC_INLINE plain_scalar_t plain_factors(vlimbs y, int n)
{
    const vlimbs other = limbs_exchange(y, 1, n);
    return (plain_scalar_t){limbs_select(real_lanes(), y, other, n),
                            limbs_select(real_lanes(), limbs_negate(other, n), y, n), false, false};
}

CASC_INLINE vlimbs complex_product(vlimbs x, plain_scalar_t y, int n)
{
    return limbs_sum(limbs_product(y.real, x, n), limbs_product(y.imag, limbs_exchange(x, 1, n), n),
                     n);
}

// x conj(y) / |y|^2, unless y is real.
CASC_INLINE vlimbs complex_quotient(vlimbs x, plain_scalar_t y, int n)
{
    const vl is_real = (vl)(y.imag.limb[0] == 0);
    const vlimbs squares =
        limbs_sum(limbs_product(y.real, y.real, n), limbs_product(y.imag, y.imag, n), n);
    y.imag = limbs_negate(y.imag, n);
    return limbs_quotient(limbs_select(is_real, x, complex_product(x, y, n), n),
                          limbs_select(is_real, y.real, squares, n), n);
}

CASC_INLINE vlimbs map_plain(casc_map_op_t op, vlimbs x, vlimbs y, bool is_complex, int n)
{
    if (op == CASC_ADD || op == CASC_SUBTRACT)
        return limbs_close_sum(x, op == CASC_ADD ? y : limbs_negate(y, n), n);
    if (op == CASC_ABS) return limbs_magnitude(x, n);
    if (op == CASC_HYPOT) x = limbs_sum(limbs_product(x, x, n), limbs_product(y, y, n), n);
    if (op == CASC_HYPOT || op == CASC_ROOT) return limbs_root(x, n);
    if (is_complex)
        return op == CASC_MULTIPLY ? complex_product(x, plain_factors(y, n), n)
                                   : complex_quotient(x, plain_factors(y, n), n);
    return op == CASC_MULTIPLY ? limbs_product(x, y, n) : limbs_quotient(x, y, n);
}

CASC_OUTLINED vwide wide_complex(casc_map_op_t op, vwide x, vwide y)
{
    const vwide other = wide_exchange(y, 1);
    wide_scalar_t by = {wide_select(real_lanes(), y, other),
                        wide_select(real_lanes(), wide_signed(other, v_set(-1)), y), false, false};
    if (op == CASC_MULTIPLY) return wide_times(&by, x);
    const vl is_real = (vl)(by.imag.kind == 0);
    const vwide squares = wide_add(wide_mul(by.real, by.real), wide_mul(by.imag, by.imag));
    by.imag = wide_signed(by.imag, v_set(-1));
    return wide_div(wide_select(is_real, x, wide_times(&by, x)),
                    wide_select(is_real, by.real, squares));
}

CASC_OUTLINED vwide wide_hypot(vwide x, vwide y)
{
    vwide root = wide_root(wide_add(wide_mul(x, x), wide_mul(y, y)));
    root.kind = v_select((vl)(v_abs(x.kind) == INFINITY) | (vl)(v_abs(y.kind) == INFINITY),
                         v_set(INFINITY), root.kind);
    return root;
}

// For z = a + ib, the larger part is t = sqrt((|z| + |a|)/2) and the other |b|/2t. Nothing cancels.
CASC_OUTLINED vwide wide_complex_root(vwide z)
{
    const vwide size = wide_signed(z, sign_of(z.kind)), other = wide_exchange(size, 1),
                a = wide_select(real_lanes(), size, other),
                b = wide_select(real_lanes(), other, size);
    vwide sum = wide_add(wide_hypot(a, b), a);
    sum.exp -= 1;
    const vwide larger = wide_root(sum);
    vwide smaller = wide_select((vl)(larger.kind == 0), larger, wide_div(b, larger));
    smaller.exp -= 1;
    const vl on_the_left = (vl)(v_select(real_lanes(), z.kind, v_exchange(z.kind, 1)) < 0);
    const vwide root = wide_select(real_lanes() ^ on_the_left, larger, smaller);
    return wide_signed(wide_select((vl)(b.kind == INFINITY), b, root),
                       sign_of(v_keep(~real_lanes(), z.kind)));
}

// ---- The signs of zeros, which sums of limbs lose ----

CASC_INLINE int sign_word(const casc_type_t* t)
{
    return t->encoding == CASC_PARTS ? 0 : 1;
}

// The first limb of an element, where a zero has its stored sign, or is +0 if parts cancel.
CASC_INLINE vd signed_lead(vd first, vlimbs words, const casc_type_t* t)
{
    const vd word = words.limb[sign_word(t)];
    return v_select((vl)(first == 0), v_keep((vl)(word == 0), word), first);
}

// A double with the sign that IEEE 754 gives to a result of zero, for operands whose signed_lead
// are x and y.
CASC_INLINE vd sign_of_zero(casc_map_op_t op, vd x, vd y, bool is_complex)
{
    if (op == CASC_ADD || op == CASC_SUBTRACT)
        return v_keep((vl)(x == 0), op == CASC_ADD ? x + y : x - y);
    if (op == CASC_ROOT) return is_complex ? v_keep(~real_lanes(), x) : x;
    return op >= CASC_HYPOT || is_complex ? v_set(0) : (vd)((vl)x ^ (vl)y);
}

// Gives the words the sign of a result's first limb, or if that is zero, the sign of `of_zero`.
CASC_INLINE vlimbs signed_words(vlimbs words, vd first, vd of_zero, const casc_type_t* t)
{
    vd* word = &words.limb[sign_word(t)];
    *word = (vd)((vl)v_abs(*word) | (vl)sign_bits(v_select((vl)(first == 0), of_zero, first)));
    return words;
}

// ---- Lines ----

// load_wide, but the kind of a zero has its sign.
CASC_OUTLINED vwide load_signed(casc_line_t line, dim_t i, unsigned lanes, const casc_type_t* t)
{
    vwide x = load_wide(line, i, lanes, t);
    if (v_mask((vl)(x.kind == 0)) & lanes) {
        vlimbs words = {{{0}}};
        load_one_by_one(line, i, lanes, t, &words);
        x.kind = signed_lead(x.kind, words, t);
    }
    return x;
}

// store_wide, but a number that underflows keeps its sign, and one that is zero gets the sign of
// `of_zero`.
CASC_OUTLINED void store_signed(casc_line_t line, dim_t i, unsigned lanes, vwide x, vd of_zero,
                                const casc_type_t* t)
{
    store_wide(line, i, lanes, x, t);
    lanes &= v_mask((vl)(x.exp < DBL_MIN_EXP)); // those that may have become zero
    if (!lanes) return;
    vlimbs words = {{{0}}};
    load_one_by_one(line, i, lanes, t, &words);
    words = signed_words(words, x.kind, of_zero, t);
    store_one_by_one(line, i, lanes, t, (const double*)&words);
}

CASC_OUTLINED void map_wide(const casc_map_t* m, dim_t i, unsigned lanes, const casc_type_t* t)
{
    const vwide x = load_signed(m->x, i, lanes, t),
                y = m->op >= CASC_ROOT ? x : load_signed(m->y, i, lanes, t);
    vwide result;
    if (m->op == CASC_ADD || m->op == CASC_SUBTRACT)
        result = wide_close_add(x, wide_signed(y, v_set(m->op == CASC_ADD ? 1 : -1)));
    else if (m->op == CASC_ROOT)
        result = m->to.is_complex ? wide_complex_root(x) : wide_root(x);
    else if (m->op == CASC_ABS)
        result = wide_signed(x, sign_of(x.kind));
    else if (m->op == CASC_HYPOT)
        result = wide_hypot(x, y);
    else if (m->to.is_complex)
        result = wide_complex(m->op, x, y);
    else
        result = m->op == CASC_MULTIPLY ? wide_mul(x, y) : wide_div(x, y);
    store_signed(m->to, i, lanes, result, sign_of_zero(m->op, x.kind, y.kind, m->to.is_complex), t);
}

CASC_INLINE void map(const casc_map_t* given, const casc_type_t* t)
{
    const casc_map_t m = *given;
    const int n = t->limbs;
    // Plain sums and magnitudes of limbs are right at any size. They also keep tiny limbs, which
    // the scaling of a wide number would lose.
    const bool is_sum_of_parts =
        (m.op <= CASC_SUBTRACT || m.op == CASC_ABS) && t->encoding == CASC_PARTS;
    const bool has_plain = m.op != CASC_ROOT || !m.to.is_complex;
    vlimbs y = limbs_from(v_set(0)), y_words = y;
    for (dim_t i = 0; i < m.count; i += LANES) {
        const unsigned lanes = lanes_before(i, m.count);
        if (!has_plain) {
            map_wide(given, i, lanes, t);
            continue;
        }
        const vlimbs x_words = load_lanes(m.x, i, lanes, t), x = plain_of(x_words, t);
        if (m.op < CASC_ROOT && (i == 0 || m.y.stride)) {
            y_words = load_lanes(m.y, i, lanes, t);
            y = plain_of(y_words, t);
        }
        const vlimbs result = map_plain(m.op, x, y, m.to.is_complex, n);
        unsigned left = lanes & ~finite_lanes(result, n);
        if (!is_sum_of_parts) left |= lanes & ~v_mask(is_moderate(x) & is_moderate(y));
        if (m.to.is_complex) left = casc_whole_elements(left);
        vlimbs words = words_of_plain(result, t);
        if (v_mask((vl)(result.limb[0] == 0)))
            words = signed_words(words, result.limb[0],
                                 sign_of_zero(m.op, signed_lead(x.limb[0], x_words, t),
                                              signed_lead(y.limb[0], y_words, t), m.to.is_complex),
                                 t);
        store_lanes(m.to, i, lanes & ~left, words, t);
        if (left) map_wide(given, i, left, t);
    }
}

#endif
