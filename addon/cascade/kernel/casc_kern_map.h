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

CASC_INLINE vl real_lanes(void)
{
    return (vl)(by_part(1, 0) != 0);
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
    if (op == CASC_ROOT) return limbs_root(x, n);
    if (n == 2 && is_complex)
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

CASC_OUTLINED void map_wide(const casc_map_t* m, dim_t i, unsigned lanes, const casc_type_t* t)
{
    const vwide x = load_wide(m->x, i, lanes, t),
                y = m->op == CASC_ROOT ? x : load_wide(m->y, i, lanes, t);
    vwide result;
    if (m->op == CASC_ADD || m->op == CASC_SUBTRACT)
        result = wide_close_add(x, wide_signed(y, v_set(m->op == CASC_ADD ? 1 : -1)));
    else if (m->op == CASC_ROOT)
        result = wide_root(x);
    else if (m->to.is_complex)
        result = wide_complex(m->op, x, y);
    else
        result = m->op == CASC_MULTIPLY ? wide_mul(x, y) : wide_div(x, y);
    store_wide(m->to, i, lanes, result, t);
}

CASC_INLINE void map(const casc_map_t* given, const casc_type_t* t)
{
    const casc_map_t m = *given;
    const int n = t->limbs;
    vlimbs y = limbs_from(v_set(0));
    for (dim_t i = 0; i < m.count; i += LANES) {
        const unsigned lanes = i + LANES <= m.count ? ALL_LANES : lanes_within(i, 0, m.count);
        const vlimbs x = plain_of(load_lanes(m.x, i, lanes, t), t);
        if (m.op != CASC_ROOT && (i == 0 || m.y.stride))
            y = plain_of(load_lanes(m.y, i, lanes, t), t);
        const vlimbs result = map_plain(m.op, x, y, m.to.is_complex, n);
        unsigned left =
            lanes & ~(v_mask(is_moderate(x) & is_moderate(y)) & finite_lanes(result, n));
        if (m.to.is_complex) left = casc_whole_elements(left);
        store_lanes(m.to, i, lanes & ~left, words_of_plain(result, t), t);
        if (left) map_wide(given, i, left, t);
    }
}

#endif
