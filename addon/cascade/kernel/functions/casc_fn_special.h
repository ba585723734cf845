// Special values and domains are those of C's Annexes F and G, and so come from the C library. It
// is asked about stand-ins: doubles that lie on the same side of 0, 1 and -1 as the arguments do.
#ifndef CASC_FN_SPECIAL_H
#define CASC_FN_SPECIAL_H

#include "casc_fn_integers.h"

// An argument that is zero, Inf or NaN stands for itself. Any other has 1/2, 1 or 3/2 with its
// sign, as its size is below, at or above 1.
CASC_INLINE vd stand_in(const argument_t* in, int v)
{
    const vd sign = sign_of(in->part[0][v]), exp = in->x.exp[v],
             over_one =
                 v_select((vl)(v_abs(exp + 0.5) < 1),
                          (v_abs(in->part[0][v]) * (1 + exp / 2) - 1) + sign * in->part[1][v], exp);
    const vd size = 1 + v_keep((vl)(over_one != 0), sign_of(over_one) / 2);
    return v_select((vl)(v_abs(exp) < FAR_OUT), sign * size, in->kind[v]);
}

// If the C library's result is 0, 1, Inf or NaN, with any sign, it replaces the lane's. Otherwise
// the lane takes only its sign.
CASC_OUTLINED void overrule(const form_t* f, number_t* y, int v, int lane, double result)
{
    const double size = fabs(result),
                 sign = (signbit(result) != 0) == (y->limb[0][v][lane] < 0) ? 1 : -1;
    const bool is_exact = size == 0 || size == 1 || !isfinite(size);
    for (int j = 0; j < f->n; j++)
        y->limb[j][v][lane] = !is_exact ? sign * y->limb[j][v][lane] : j ? 0 : copysign(1, result);
    if (is_exact) y->exp[v][lane] = size == 0 ? -FAR_OUT : size == 1 ? 0 : size;
}

// A function of one argument, whose formula holds strictly between the two ends.
typedef struct {
    double (*in_fp64)(double);
    double low, high;
} domain_t;

CASC_OUTLINED void settle_real(const form_t* f, number_t* y, const argument_t* in, domain_t domain)
{
    if (in->is_plain && domain.low == -INFINITY) return;
    EACH (v) {
        const vd x = domain.low == -1 || domain.low == 1 ? stand_in(in, v) : in->kind[v];
        unsigned lanes =
            lanes_of(&in->from, v) & ~v_mask((vl)(x > domain.low) & (vl)(x < domain.high));
        for (; lanes; lanes &= lanes - 1)
            overrule(f, y, v, __builtin_ctz(lanes), domain.in_fp64(x[__builtin_ctz(lanes)]));
    }
}

// An exponent's stand-in is also as odd, even or fractional as it is.
CASC_OUTLINED void settle_power(const form_t* f, number_t* z, const vd* x, const argument_t* y)
{
    EACH (v) {
        unsigned lanes =
            lanes_of(&y->from, v) & ~v_mask((vl)(x[v] > 0) & v_finite(x[v]) & v_finite(y->kind[v]));
        if (!lanes) continue;
        const split_t s = split_at_point(y, v);
        const vd size =
                     v_select(s.has_fraction, v_set(0.5), v_select(s.is_odd, v_set(3), v_set(2))),
                 exponent = v_select((vl)(v_abs(y->x.exp[v]) < FAR_OUT), size * sign_of(y->kind[v]),
                                     y->kind[v]);
        for (; lanes; lanes &= lanes - 1) {
            const int l = __builtin_ctz(lanes);
            overrule(f, z, v, l, pow(x[v][l], exponent[l]));
        }
    }
}

CASC_OUTLINED void pass_on_nan(const form_t* f, number_t* y, const argument_t* in)
{
    EACH (v)
        y->exp[v] = v_select(v_is_nan(in->kind[v]), in->kind[v], y->exp[v]);
}

#endif
