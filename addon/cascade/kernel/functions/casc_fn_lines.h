// How a batch is loaded from a line of a fixed type, and stored in one.
#ifndef CASC_FN_LINES_H
#define CASC_FN_LINES_H

#include "casc_fixed_types.h"
#include "casc_fn_real.h"
#include "casc_kern_map.h"

// At most a batch of real numbers.
typedef struct {
    const casc_type_t* type;
    casc_line_t line;
    dim_t count;
} batch_t;

typedef struct {
    number_t x;                       // normalised; a NaN is taken as Inf
    vd part[CASC_MAX_LIMBS][VECTORS]; // as the limbs of a wide number, which hold it exactly
    vd kind[VECTORS];                 // as a wide number's, but a zero has its sign
    batch_t from;
    bool is_plain; // no lane is zero, Inf or NaN
} argument_t;

// Runs `loop(..., t)` with the description of the type as a constant.
#define WITH_TYPE(type, loop, ...)                                                                 \
    ((type)->id == BLIS_CASC_DD   ? loop(__VA_ARGS__, &casc_type_dd)                               \
     : (type)->id == BLIS_CASC_Q  ? loop(__VA_ARGS__, &casc_type_q)                                \
     : (type)->id == BLIS_CASC_TD ? loop(__VA_ARGS__, &casc_type_td)                               \
                                  : loop(__VA_ARGS__, &casc_type_qd))

CASC_INLINE unsigned lanes_of(const batch_t* batch, int v)
{
    return lanes_before((dim_t)v * LANES, batch->count);
}

// ---- In ----

CASC_OUTLINED void load_irregular(argument_t* in, int v)
{
    const vwide w =
        load_signed(in->from.line, (dim_t)v * LANES, lanes_of(&in->from, v), in->from.type);
    const vl is_zero = (vl)(w.kind == 0), is_regular = v_finite(w.kind) & ~is_zero;
    for (int j = 0; j < CASC_MAX_LIMBS; j++)
        in->part[j][v] = v_select(is_regular, w.x.limb[j], j ? v_set(0) : sign_of(w.kind));
    in->x.exp[v] = v_select(is_regular, w.exp, v_select(is_zero, v_set(-FAR_OUT), v_set(FAR_OUT)));
    in->kind[v] = w.kind;
    in->is_plain = false;
}

CASC_INLINE void load_parts(const form_t* f, argument_t* in, const casc_type_t* t)
{
    EACH (v) {
        const vlimbs words = load_lanes(in->from.line, (dim_t)v * LANES, lanes_of(&in->from, v), t);
        vlimbs x;
        vd exp;
        vl is_plain;
        if (t->encoding == CASC_PARTS) {
            x = plain_of(words, t);
            exp = v_exponent(x.limb[0]);
            is_plain = (vl)(v_abs(exp) < 1000) & v_finite(limbs_witness(x, t->limbs));
            x = limbs_scale(x, v_pow2(-exp), t->limbs);
        } else {
            x = quad_significand(limbs_to_dd(words));
            exp = quad_exponent_field(limbs_to_dd(words)) - QUAD_BIAS;
            is_plain = (vl)(v_abs(exp - 0.5) < QUAD_BIAS);
        }
        FOR_LIMBS (j, CASC_MAX_LIMBS)
            in->part[j][v] = j < t->limbs ? x.limb[j] : v_set(0);
        in->x.exp[v] = exp;
        in->kind[v] = x.limb[0];
        if (v_mask(is_plain) != ALL_LANES) load_irregular(in, v);
    }
}

CASC_OUTLINED void load_argument(const form_t* f, argument_t* in, batch_t from)
{
    static const vd none[VECTORS];
    in->from = from;
    in->is_plain = true;
    WITH_TYPE(from.type, load_parts, f, in);
    sum_of(f, &in->x, in->part, from.type->limbs, none);
}

// x + one, for a `one` of 1 or -1. Where they cancel that is exact, however far apart the limbs of
// x lie.
CASC_OUTLINED void offset_by(const form_t* f, number_t* to, const argument_t* in, double one)
{
    number_t close;
    vl cancels[VECTORS];
    vd parts[CASC_MAX_LIMBS][VECTORS];
    EACH (v) {
        cancels[v] = (vl)(v_abs(in->x.exp[v] + 0.5) < 1) & (vl)(in->part[0][v] * one < 0);
        vlimbs x = limbs_scale(limbs_load((const double*)&in->part[0][v], BATCH, WIDE_LIMBS),
                               v_pow2(v_keep(cancels[v], in->x.exp[v])), WIDE_LIMBS);
        x.limb[0] += one;
        const vwide w = wide_from(limbs_normalise(x, WIDE_LIMBS), v_set(0), v_set(0));
        limbs_store((double*)&parts[0][v], BATCH, w.x, WIDE_LIMBS);
        close.exp[v] = w.exp;
    }
    normalise_from(f, &close, (const vd(*)[VECTORS])parts, WIDE_LIMBS);
    add_double(f, to, &in->x, one);
    blend_real(f, to, cancels, &close);
}

// The argument is the sum of these over the type's limbs, times 2^*exp, with nothing lost to
// scaling. They need not be normalised.
CASC_OUTLINED vlimbs exact_words(const argument_t* in, int v, vd* exp)
{
    const casc_type_t* t = in->from.type;
    const dim_t i = (dim_t)v * LANES;
    *exp = t->encoding == CASC_PARTS ? v_set(0) : in->x.exp[v];
    if (t->encoding == CASC_PARTS)
        return WITH_TYPE(t, load_lanes, in->from.line, i, lanes_of(&in->from, v));
    return limbs_load((const double*)&in->part[0][v], BATCH, WIDE_LIMBS);
}

// ---- Out ----

CASC_OUTLINED void store_far(const batch_t* to, int v, vlimbs x, vd exp)
{
    const vl is_nan = v_is_nan(exp);
    exp = v_max(v_min(v_keep(~is_nan, exp), v_set(0x1p17)), v_set(-0x1p17));
    store_signed(to->line, (dim_t)v * LANES, lanes_of(to, v),
                 wide_from(x, exp, v_keep(is_nan, v_set(NAN))), x.limb[0], to->type);
}

// Converts from fixed point to the type's limbs, after rounding to u/64. The fixed limbs do not
// overlap, so each sum is exact. What is left over at the end is at most u.
CASC_INLINE vlimbs floating_limbs(const number_t* y, int v, const casc_type_t* t)
{
    const int n = (int)t->bits / CASC_FIXED_BITS + 1;
    vfixed x = fixed_at(y, v, n);
    const vd size = (vd)((vl)x.limb[0] & (vl)v_set(INFINITY));
    x.limb[n - 1] =
        v_round_to(x.limb[n - 1], v_mul(size, v_pow2(v_set(-6 - (double)t->bits)) * ROUNDER));
    vlimbs z = {{{0}}};
    vd rest = x.limb[0];
    FOR_LIMBS (j, t->limbs) {
        const vdd sum = ordered_two_sum(rest, j + 1 < n ? x.limb[j + 1] : v_set(0));
        z.limb[j] = sum.hi;
        rest = sum.lo;
    }
    return limbs_normalise(z, t->limbs);
}

CASC_INLINE void store_in(const form_t* f, const batch_t* to, const number_t* y,
                          const casc_type_t* t)
{
    EACH (v) {
        const vlimbs x = floating_limbs(y, v, t);
        const vd exp = y->exp[v];
        if (v_mask((vl)(v_abs(exp) < (t->encoding == CASC_PARTS ? 700 : 0x1p17))) != ALL_LANES) {
            store_far(to, v, x, exp);
            continue;
        }
        const vlimbs words = t->encoding == CASC_PARTS
                                 ? limbs_scale(x, v_pow2(exp), t->limbs)
                                 : limbs_from_dd(wide_to_quad(wide_rescale(x, exp, v_set(0), 3)));
        store_lanes(to->line, (dim_t)v * LANES, lanes_of(to, v), words, t);
    }
}

// The number in fixed point is 2^-21 or more, and an exponent of NaN stands for NaN. It is first
// rounded to u/64, so that a result which the type can hold, such as a cube's root, comes out
// exact.
CASC_OUTLINED void store_result(const form_t* f, batch_t to, const number_t* y)
{
    WITH_TYPE(to.type, store_in, f, &to, y);
}

#endif
