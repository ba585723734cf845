// Sines and cosines, and angles. Errors are as in casc_fn_exp_log.h.
#ifndef CASC_FN_CIRCULAR_H
#define CASC_FN_CIRCULAR_H

#include "casc_fn_lines.h"

enum { TURN_STEPS = 4 * CASC_STEPS };

// An angle is a normalised number. If it comes from an argument, that has all its digits.
typedef struct {
    const number_t* x;
    const argument_t* argument; // or null
} angle_t;

// ---- Reduction ----

// Adds the turns in word * 2^exp to CASC_TURN_LIMBS limbs, which are VECTORS apart, within one unit
// of the last. The word is taken in pieces of 48 bits, and each meets only those digits of 1/(2 pi)
// that do not make whole turns.
CASC_INLINE void add_turns(vd* turns, vd word, vd exp)
{
    const int n = CASC_TURN_LIMBS;
    for (vl is_large; is_large = (vl)(v_exponent(word) + exp >= -CASC_FIXED_BITS * n) &
                                 (vl)(v_abs(word) >= DBL_MIN),
                      v_mask(is_large);) {
        const vd above = v_mul(v_exponent(word) + exp - (CASC_FIXED_BITS - 1) / 2.0,
                               v_set(1.0 / CASC_FIXED_BITS)),
                 place = v_keep(is_large, v_nearest(above)),
                 shift = v_keep(is_large, exp - CASC_FIXED_BITS * place),
                 scaled = v_mul(word, v_pow2(shift)), piece = v_keep(is_large, v_nearest(scaled));
        word = v_mul(scaled - piece, v_pow2(-shift));
        const double* digits = casc_turn_digits + CASC_TURN_LIMBS;
        const bool are_alike = !v_mask((vl)(place != 0));
        double unit = 1;
        for (ptrdiff_t i = 0; i <= n; i++) {
            const vd digit =
                         are_alike ? v_set(digits[i]) : gathered(digits + i, (vl)v_to_bits(place)),
                     whole = v_fma(piece, digit, v_set(ROUNDER)) - ROUNDER;
            if (i > 0) turns[(i - 1) * VECTORS] += whole * unit;
            if (i < n) turns[i * VECTORS] += v_fma(piece, digit, -whole) * unit;
            unit *= 0x1p-48;
        }
        turns[0] -= v_nearest(turns[0]);
    }
}

// Adds the angle's turns in some lanes of a vector. Inf and NaN have none. A computed angle beyond
// 2^1000 has no correct digit left, and is scaled down to about that.
CASC_OUTLINED void count_turns(const form_t* f, vd* turns, angle_t angle, int v, vl lanes)
{
    const number_t* x = angle.x;
    vd exp = v_min(x->exp[v], v_set(1000));
    vlimbs words = {{{0}}};
    if (angle.argument) {
        words = exact_words(angle.argument, v, &exp);
        lanes &= (vl)(x->exp[v] < FAR_OUT);
    }
    for (int j = 0; j < (angle.argument ? angle.argument->from.type->limbs : f->n); j++)
        add_turns(turns, v_keep(lanes, angle.argument ? words.limb[j] : x->limb[j][v]),
                  v_keep(lanes, exp));
}

// The reduction of Payne and Hanek, in some lanes: sets their step, and their r within 2^-520. The
// types have fewer than 2^260 numbers each, so none is expected much closer to an axis than 2^-260.
CASC_OUTLINED void reduce_in_full(const form_t* f, number_t* r, vd* step, const vl* lanes,
                                  angle_t angle)
{
    vd turns[CASC_TURN_LIMBS][VECTORS] = {{{0}}};
    EACH (v) {
        if (!v_mask(lanes[v])) continue;
        count_turns(f, &turns[0][v], angle, v, lanes[v]);
        vd rounder = v_set(ROUNDER) * v_pow2(v_set(-CASC_FIXED_BITS * (CASC_TURN_LIMBS - 1)));
        for (int j = CASC_TURN_LIMBS - 1; j > 0; j--) {
            const vd carried_up = v_round_to(turns[j][v], rounder);
            turns[j][v] -= carried_up;
            turns[j - 1][v] += carried_up;
            rounder *= 0x1p48;
        }
        step[v] = v_select(lanes[v], v_nearest(turns[0][v] * TURN_STEPS), step[v]);
        turns[0][v] -= step[v] / TURN_STEPS;
    }
    number_t rest, turn;
    set_exponents(f, &rest, NULL, 0);
    normalise_from(f, &rest, (const vd(*)[VECTORS])turns, CASC_TURN_LIMBS);
    set_constant(f, &turn, casc_constants[CASC_TWO_PI]);
    multiply(f, &rest, &rest, &turn);
    blend_real(f, r, lanes, &rest);
}

// Splits the angle into a whole number of steps, up to half a turn either way, and r, with |r| <
// 2^-7.3. r has an exponent. In the lanes that `is_floating` names, the step is an axis, and r is
// normalised and has all its digits.
//
// For an angle m 2^k, the steps are taken off m, which leaves r within 2^k e. That is good enough
// if the angle is at least 2^-19.3 and 2^(k + 6) e/u from every axis. Other lanes are reduced in
// full, as all are from k = 36 on.
CASC_OUTLINED void reduce(const form_t* f, number_t* r, vd* step, vl* is_floating, angle_t angle)
{
    const number_t* x = angle.x;
    const double margin = f->goal - EXTRA_BITS - CASC_FIXED_BITS * f->n + 4;
    vd times[VECTORS];
    vl is_hard[VECTORS];
    EACH (v) {
        const vd exp = v_max(v_min(x->exp[v], v_set(36)), v_set(-9)),
                 turns = v_mul(x->limb[0][v], v_pow2(exp) * (1 / (2 * M_PI))),
                 steps = v_nearest(turns * TURN_STEPS);
        times[v] = v_mul(steps, v_pow2(-exp) * (-1.0 / TURN_STEPS));
        step[v] = steps - TURN_STEPS * v_nearest(steps / TURN_STEPS);
        is_hard[v] =
            (vl)(v_abs(turns - v_nearest(4 * turns) / 4) < v_pow2(v_max(exp + margin, v_set(-22))));
        is_floating[v] = (vl)(exp < -8);
        r->exp[v] = x->exp[v];
    }
    add_multiple(f, r, x, times, casc_constants[CASC_TWO_PI]);
    if (!any_of(f, is_hard)) return;
    reduce_in_full(f, r, step, is_hard, angle);
    EACH (v)
        is_floating[v] |=
            is_hard[v] & (vl)(step[v] == CASC_STEPS * v_nearest(step[v] / CASC_STEPS));
}

// ---- Sine and cosine ----

// The sine and cosine of a whole number of steps, up to half a turn either way. A turn has
// TURN_STEPS.
CASC_OUTLINED void look_up_step(const form_t* f, number_t* sine, number_t* cosine, const vd* step)
{
    vd index[2][VECTORS];
    EACH (v) {
        index[1][v] = CASC_STEPS - v_abs(step[v]);
        index[0][v] = (CASC_STEPS - v_abs(index[1][v])) * sign_of(step[v]);
    }
    look_up(f, sine, casc_sines, index[0]);
    look_up(f, cosine, casc_sines, index[1]);
}

// Sets the sine and cosine of an angle, of which either may be null; they are not normalised.
//
// A result that is below 2^-20, or belongs to an angle below 2^-8, is r times a series, with an r
// that has all its digits. Any other errs by u/16, and by 3g.
CASC_OUTLINED void sine_and_cosine(const form_t* f, number_t* sine, number_t* cosine, angle_t angle)
{
    number_t reduced, r, table[2], series[2];
    vd step[VECTORS];
    vl is_floating[VECTORS];
    reduce(f, &reduced, step, is_floating, angle);
    shift_by(f, &r, &reduced, reduced.exp);
    multiply_add(f, &table[0], &r, &r, NULL);
    for (int odd = 0; odd < 2; odd++)
        sum_series(f, &series[odd], &table[0], (series_t){casc_circular_series + odd, 2, 26000});
    set_exponents(f, &r, NULL, 0);
    if (any_of(f, is_floating)) blend_real(f, &r, is_floating, &reduced);
    multiply_add(f, &series[1], &series[1], &r, NULL);
    look_up_step(f, &table[0], &table[1], step);

    // Where r has an exponent, one of the table's two is zero. Then that result is the term with r,
    // and the other has none.
    number_t* const results[] = {sine, cosine};
    for (int which = 0; which < 2; which++) {
        number_t* to = results[which];
        if (!to) continue;
        if (which) flip(f, &series[1], &series[1], NULL);
        EACH (v)
            to->exp[v] = v_keep((vl)(table[which].limb[0][v] == 0), r.exp[v]);
        multiply_add(f, to, &table[!which], &series[1], NULL);
        multiply_add(f, to, &table[which], &series[0], to);
    }
}

CASC_INLINE void circular_of(const form_t* f, number_t* sine, number_t* cosine,
                             const argument_t* in)
{
    sine_and_cosine(f, sine, cosine, (angle_t){&in->x, in});
}

// ---- Angles ----

// The step of the table that is near a point's angle, from a parabola that is within 0.004 of the
// arctangent.
CASC_INLINE vd step_towards(const number_t* y, const number_t* x, int v)
{
    const vd up = v_mul(v_abs(y->limb[0][v]),
                        v_pow2(v_max(v_min(y->exp[v] - x->exp[v], v_set(60)), v_set(-60)))),
             along = v_abs(x->limb[0][v]), t = v_min(up, along) / v_max(up, along);
    vd step = v_nearest(
        v_mul(t, v_fma(1 - t, v_set(0.273 * TURN_STEPS / (2 * M_PI)), v_set(CASC_STEPS / 2.0))));
    step = v_select((vl)(up > along), CASC_STEPS - step, step);
    return v_select((vl)(x->limb[0][v] < 0), 2 * CASC_STEPS - step, step) * sign_of(y->limb[0][v]);
}

// The point is turned back by a step of the table, which leaves a tangent t below 2^-6.6. The angle
// is the step and t P(-t^2). Unless the step is zero it is above 2^-9, so the error is 2^13 e and
// 5g.
CASC_OUTLINED void atan2_of(const form_t* f, number_t* to, const number_t* y, const number_t* x)
{
    number_t sine, cosine, up, along;
    vd step[VECTORS];
    EACH (v)
        step[v] = step_towards(y, x, v);
    look_up_step(f, &sine, &cosine, step);
    set_exponents(f, &sine, NULL, 0);
    set_exponents(f, &cosine, NULL, 0);
    multiply(f, &up, y, &cosine);
    multiply(f, &along, x, &cosine);
    multiply(f, &cosine, x, &sine);
    multiply(f, &sine, y, &sine);
    add(f, &up, &up, -1, &cosine);
    add(f, &along, &along, 1, &sine);
    divide(f, &up, &up, &along);

    shift_by(f, &along, &up, up.exp);
    flip(f, &sine, &along, NULL);
    multiply_add(f, &along, &along, &sine, NULL);
    sum_series(f, &sine, &along, (series_t){casc_reciprocals, 2, 9400});
    set_exponents(f, &sine, NULL, 0);
    multiply(f, &up, &up, &sine);
    EACH (v)
        step[v] /= TURN_STEPS;
    set_first_limb(f, &sine, step);
    set_constant(f, &cosine, casc_constants[CASC_TWO_PI]);
    multiply(f, to, &sine, &cosine);
    add(f, to, to, 1, &up);
}

// atan2_of for two arguments of the caller. If both are zero, the point lies on the horizontal
// axis.
CASC_OUTLINED void angle_of_point(const form_t* f, number_t* to, const argument_t* y,
                                  const argument_t* x)
{
    number_t up = y->x;
    EACH (v)
        up.exp[v] -= v_keep((vl)(y->kind[v] == 0), v_set(FAR_OUT));
    atan2_of(f, to, &up, &x->x);
}

// sqrt((1 - x)(1 + x)).
CASC_OUTLINED void other_side_of(const form_t* f, number_t* to, const argument_t* in)
{
    number_t sum;
    offset_by(f, to, in, -1);
    offset_by(f, &sum, in, 1);
    multiply(f, to, to, &sum);
    take_root(f, to, to);
}

#endif
