// The exponential and the logarithm, and what is made of them. Below, u is the unit of the type, e
// is that of the fixed point (casc_fn_fixed.h), g = 12 * 2^-goal is the error of a series, and all
// errors are relative unless they say otherwise.
#ifndef CASC_FN_EXP_LOG_H
#define CASC_FN_EXP_LOG_H

#include "casc_fn_lines.h"

// x = k log 2 / 128 + r, and e^x = 2^(k/128) (1 + r P(r)), with |r| < 2^-8.5. An x beyond 2^16 is
// scaled down to about that, which is still beyond every range. Sets `slope` to P.
//
// r is found from x / 2^14, and so within 2^16 e, which is at most u/2^15. The series adds g/2^8.
// The result is not normalised, but nearly.
CASC_OUTLINED void exp_with_slope(const form_t* f, number_t* to, number_t* slope, const number_t* x)
{
    number_t r, table;
    vd shift[VECTORS], k[VECTORS], index[VECTORS];
    EACH (v)
        shift[v] = v_min(x->exp[v], v_set(15)) - 14;
    shift_by(f, &r, x, shift);
    EACH (v) {
        const vd steps = v_nearest(v_mul(r.limb[0][v], v_set(0x1p14 * CASC_STEPS / M_LN2)));
        to->exp[v] = v_nearest((steps - (CASC_STEPS - 1) / 2.0) / CASC_STEPS);
        index[v] = steps - CASC_STEPS * to->exp[v];
        k[v] = steps * (-0x1p-14 / CASC_STEPS);
        shift[v] = v_set(14);
    }
    add_multiple(f, &r, &r, k, casc_constants[CASC_LN_2]);
    shift_by(f, &r, &r, shift);
    look_up(f, &table, casc_powers_of_two, index);
    sum_series(f, slope, &r, (series_t){casc_over_factorials + 1, 1, 368});
    multiply_add(f, &r, &r, slope, NULL);
    multiply_add(f, to, &r, &table, &table);
}

CASC_OUTLINED void exp_of(const form_t* f, number_t* to, const number_t* x)
{
    number_t slope;
    exp_with_slope(f, to, &slope, x);
}

// Below 2^-9, e^x - 1 is x P(x). Above, taking off 1 makes the error at most 2^9 times as large.
CASC_OUTLINED void expm1_of(const form_t* f, number_t* to, const number_t* x)
{
    number_t slope, power;
    vl is_small[VECTORS];
    EACH (v)
        is_small[v] = (vl)(x->exp[v] < -9);
    exp_with_slope(f, &power, &slope, x);
    set_exponents(f, &slope, NULL, 0);
    multiply(f, &slope, &slope, x);
    add_double(f, to, &power, -1);
    blend_real(f, to, is_small, &slope);
}

// With E = expm1(|x|), sinh |x| = (E + E/(E + 1))/2 and cosh x = sinh |x| + 1/(E + 1). Nothing
// cancels.
CASC_OUTLINED void hyperbolic_of(const form_t* f, number_t* sinh, number_t* cosh, const number_t* x)
{
    number_t less_one;
    set_magnitude(f, sinh, x);
    expm1_of(f, &less_one, sinh);
    add_double(f, cosh, &less_one, 1);
    set_constant(f, sinh, (casc_fixed_row_t){1});
    divide(f, cosh, sinh, cosh);
    multiply(f, sinh, &less_one, cosh);
    add(f, sinh, sinh, 1, &less_one);
    set_exponents(f, sinh, sinh, -1);
    add(f, cosh, cosh, 1, sinh);
    flip(f, sinh, sinh, x->limb[0]);
}

// ---- Logarithms ----

// The step of the table that is nearest to a positive x.
CASC_INLINE vd step_of(const number_t* x, int v)
{
    return v_nearest((x->limb[0][v] - 1) * CASC_STEPS);
}

CASC_INLINE vl is_near_one(const number_t* x, int v)
{
    const vd j = step_of(x, v);
    return (vl)(v_abs(x->exp[v] + 0.5) < 1) & (vl)(j == -CASC_STEPS * x->exp[v]);
}

// For a positive x = 2^k m, the table has the logarithm of a y for which r = m y - 1 is at most
// 2^-8. Then log x = k log 2 - log y + r P(-r). Near 1 that is r P alone, and r is taken from
// `less_one`, which is read nowhere else.
//
// Elsewhere the result is above 2^-9, so 4e cost 2^11 e, and the series g. It is not normalised.
CASC_OUTLINED void log_with(const form_t* f, number_t* to, const number_t* x,
                            const number_t* less_one)
{
    number_t r, sum, table;
    vd j[VECTORS], y[VECTORS], k[VECTORS], shift[VECTORS];
    vl is_near[VECTORS];
    EACH (v) {
        j[v] = step_of(x, v);
        y[v] = -v_round_to(CASC_STEPS / (CASC_STEPS + j[v]), rounder_of(0));
        k[v] = x->exp[v] + v_keep((vl)(j[v] > CASC_HALF_WAY), v_set(1));
        shift[v] = v_keep((vl)(k[v] != 0), -v_exponent(k[v]));
        k[v] *= v_pow2(shift[v]);
        is_near[v] = is_near_one(x, v);
    }
    set_first_limb(f, &r, y);
    set_row(f, &table, (casc_fixed_row_t){1});
    multiply_add(f, &r, &r, x, &table);
    look_up(f, &table, casc_logarithms, j);
    sum_series(f, &sum, &r, (series_t){casc_reciprocals, 1, 255});
    flip(f, &r, &r, NULL);
    if (any_of(f, is_near)) blend(f, &r, is_near, less_one);
    multiply_add(f, &sum, &r, &sum, &table);
    shift_by(f, &sum, &sum, shift);
    add_multiple(f, to, &sum, k, casc_constants[CASC_LN_2]);
    EACH (v)
        to->exp[v] = v_select(is_near[v], less_one->exp[v], -shift[v]);
}

// log |x|. The argument is left as |x|.
CASC_OUTLINED void log_of(const form_t* f, number_t* to, argument_t* in)
{
    vl is_near[VECTORS];
    EACH (v) {
        const vd sign = sign_of(in->part[0][v]);
        for (int j = 0; j < CASC_MAX_LIMBS; j++)
            in->part[j][v] *= sign;
    }
    set_magnitude(f, &in->x, &in->x);
    EACH (v)
        is_near[v] = is_near_one(&in->x, v);
    const bool any = any_of(f, is_near);
    if (any) offset_by(f, to, in, -1);
    log_with(f, to, &in->x, any ? to : &in->x);
}

// log(1 + x), for an x that is not negative.
CASC_OUTLINED void log1p_of(const form_t* f, number_t* to, const number_t* x)
{
    number_t sum;
    add_double(f, &sum, x, 1);
    log_with(f, to, &sum, x);
}

// |x|^y. The logarithm's error grows by the size of the product, which is below 2^14 wherever the
// result is in range. So its series goes that much further, and 2^25 e is u/64 at most.
CASC_OUTLINED void power_of(const form_t* f, number_t* to, argument_t* x, const number_t* y)
{
    const form_t longer = {f->n, f->vectors, f->goal + 14};
    log_of(&longer, to, x);
    normalise(f, to);
    multiply(f, to, to, y);
    exp_of(f, to, to);
}

// ---- The inverse hyperbolic functions, in which nothing cancels ----

// log1p(a + a^2/(1 + sqrt(1 + a^2))), for a = |x|.
CASC_OUTLINED void asinh_of(const form_t* f, number_t* to, const number_t* x)
{
    number_t square;
    multiply(f, &square, x, x);
    add_double(f, to, &square, 1);
    take_root(f, to, to);
    add_double(f, to, to, 1);
    divide(f, &square, &square, to);
    set_magnitude(f, to, x);
    add(f, to, to, 1, &square);
    log1p_of(f, to, to);
    flip(f, to, to, x->limb[0]);
}

// log1p(d + sqrt(d (d + 2))), for d = x - 1.
CASC_OUTLINED void acosh_of(const form_t* f, number_t* to, const argument_t* in)
{
    number_t d;
    offset_by(f, &d, in, -1);
    set_magnitude(f, &d, &d);
    add_double(f, to, &d, 2);
    multiply(f, to, to, &d);
    take_root(f, to, to);
    add(f, to, to, 1, &d);
    log1p_of(f, to, to);
}

// log1p(2a/(1 - a))/2, for a = |x|.
CASC_OUTLINED void atanh_of(const form_t* f, number_t* to, const argument_t* in)
{
    number_t gap;
    vl is_negative[VECTORS];
    EACH (v)
        is_negative[v] = (vl)(in->part[0][v] < 0);
    offset_by(f, &gap, in, -1);
    offset_by(f, to, in, 1);
    blend_real(f, &gap, is_negative, to);
    divide(f, to, &in->x, &gap);
    set_magnitude(f, to, to);
    set_exponents(f, to, to, 1);
    log1p_of(f, to, to);
    set_exponents(f, to, to, -1);
    flip(f, to, to, in->x.limb[0]);
}

#endif
