// Real numbers of any size: a number in fixed point, times 2^exp. A normalised one is about 1 to 2
// in size. The operations here take those and give one, with a relative error of a few e.
//
// Zero and Inf are only very small and very large, and have signs. So most formulas find their own
// limits, and nothing overflows on the way.
#ifndef CASC_FN_REAL_H
#define CASC_FN_REAL_H

#include "casc_fn_fixed.h"

// Inf has the exponent FAR_OUT, and an argument of zero has -FAR_OUT. A sum that cancels to zero
// has CANCELLED, which makes it smaller than any product of those.
#define FAR_OUT 0x1p20
#define CANCELLED (-8 * FAR_OUT)

// Normalises a number that is the sum of `count` doubles of any sizes, from `first` on, times 2 to
// the exponent that `to` already has.
CASC_OUTLINED void normalise_from(const form_t* f, number_t* to, const vd (*first)[VECTORS],
                                  int count)
{
    vd shift[VECTORS];
    vl is_zero[VECTORS];
    EACH (v) {
        vd sum = first[count - 1][v];
        for (int j = count - 2; j >= 0; j--)
            sum += first[j][v];
        is_zero[v] = (vl)(v_abs(sum) < 0x1p-590);
        shift[v] = v_keep(~is_zero[v], -v_exponent(sum));
    }
    sum_of(f, to, first, count, shift);
    EACH (v) {
        to->limb[0][v] += v_keep(is_zero[v], v_set(1));
        to->exp[v] = v_select(is_zero[v], v_set(CANCELLED), to->exp[v] - shift[v]);
    }
}

CASC_INLINE void normalise(const form_t* f, number_t* x)
{
    normalise_from(f, x, (const vd(*)[VECTORS])x->limb, f->n);
}

// Sets the exponents of `to` to those of x plus `by`, or to `by` if x is null. No limb changes.
CASC_OUTLINED void set_exponents(const form_t* f, number_t* to, const number_t* x, double by)
{
    EACH (v)
        to->exp[v] = x ? x->exp[v] + by : v_set(by);
}

CASC_OUTLINED void set_constant(const form_t* f, number_t* to, const casc_fixed_row_t row)
{
    set_row(f, to, row);
    set_exponents(f, to, NULL, 0);
    normalise(f, to);
}

// As flip, with the exponents.
CASC_INLINE void set_signed(const form_t* f, number_t* to, const number_t* x, const vd* by)
{
    set_exponents(f, to, x, 0);
    flip(f, to, x, by);
}

CASC_INLINE void set_magnitude(const form_t* f, number_t* to, const number_t* x)
{
    set_signed(f, to, x, x->limb[0]);
}

// As blend, with the exponents.
CASC_OUTLINED void blend_real(const form_t* f, number_t* to, const vl* lanes, const number_t* x)
{
    blend(f, to, lanes, x);
    EACH (v)
        to->exp[v] = v_select(lanes[v], x->exp[v], to->exp[v]);
}

// a*b. The operands need not be normalised, as long as they are near 1.
CASC_OUTLINED void multiply(const form_t* f, number_t* to, const number_t* a, const number_t* b)
{
    multiply_add(f, to, a, b, NULL);
    EACH (v)
        to->exp[v] = a->exp[v] + b->exp[v];
    normalise(f, to);
}

// a + b or a - b, within e of the larger.
CASC_OUTLINED void add(const form_t* f, number_t* to, const number_t* a, double sign,
                       const number_t* b)
{
    number_t other;
    vd shifts[2][VECTORS];
    EACH (v) {
        const vd exp = v_max(a->exp[v], b->exp[v]);
        shifts[0][v] = a->exp[v] - exp;
        shifts[1][v] = b->exp[v] - exp;
        to->exp[v] = exp;
    }
    shift_by(f, &other, b, shifts[1]);
    shift_by(f, to, a, shifts[0]);
    for (int j = 0; j < f->n; j++)
        EACH (v)
            to->limb[j][v] += sign * other.limb[j][v];
    carry(f, to);
    normalise(f, to);
}

// a + b, for a b that is a multiple of 2^-48.
CASC_OUTLINED void add_double(const form_t* f, number_t* to, const number_t* a, double b)
{
    number_t constant;
    set_constant(f, &constant, (casc_fixed_row_t){b});
    add(f, to, a, 1, &constant);
}

// y := m^(-1/k), for k of 1 or 2 and m from 1 to 4, by Newton's steps y + y (1 - m y^k)/k. The
// start has 47 bits, so y is within 2^-187 after two, and a few e after three.
CASC_OUTLINED void invert_root(const form_t* f, number_t* y, const number_t* m, int k)
{
    number_t part, error, constant;
    vd start[VECTORS], shift[VECTORS];
    EACH (v) {
        const vd value = m->limb[0][v] + m->limb[1][v];
        start[v] = v_round_to(1 / (k == 2 ? v_sqrt(value) : value), rounder_of(0));
        shift[v] = v_set(1 - k);
    }
    flip(f, &part, m, NULL);
    if (k == 2) shift_by(f, &part, &part, shift);
    set_row(f, &constant, (casc_fixed_row_t){1.0 / k});
    set_first_limb(f, y, start);
    for (int step = 0; step < (f->n < 5 ? 2 : 3); step++) {
        if (k == 2) multiply_add(f, &error, y, y, NULL);
        multiply_add(f, &error, &part, k == 2 ? &error : y, &constant);
        multiply_add(f, y, y, &error, y);
    }
}

CASC_OUTLINED void divide(const form_t* f, number_t* to, const number_t* a, const number_t* b)
{
    number_t inverse;
    invert_root(f, &inverse, b, 1);
    EACH (v)
        inverse.exp[v] = -b->exp[v];
    multiply(f, to, a, &inverse);
}

// The square root of |x|.
CASC_OUTLINED void take_root(const form_t* f, number_t* to, const number_t* x)
{
    number_t inverse;
    vd odd[VECTORS];
    EACH (v) {
        inverse.exp[v] = v_nearest(0.5 * x->exp[v] - 0.25);
        odd[v] = x->exp[v] - 2 * inverse.exp[v];
    }
    flip(f, to, x, x->limb[0]);
    shift_by(f, to, to, odd);
    set_exponents(f, to, NULL, 0);
    invert_root(f, &inverse, to, 2);
    multiply(f, to, to, &inverse);
}

#endif
