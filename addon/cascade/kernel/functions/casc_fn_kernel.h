// Compiles the elementary functions for the instruction set whose primitives were included before
// this file, as the function CASC_FUNCTION_KERNEL.
//
// The series aim at u/2^13, so g is u/680, and e is u/2^31 or less. By the budgets beside the
// functions, a result is within u/8 before it is stored. Storing adds u/64, and then u, which in
// binary128 is half a unit in the last place.
#include "casc_kernels.h"
#include "casc_fn_complex.h"

CASC_OUTLINED void do_logarithm(const form_t* f, number_t* y, casc_elementwise_t function,
                                argument_t* in)
{
    number_t other;
    if (function == BLIS_CASC_LOG1P) {
        offset_by(f, &other, in, 1);
        set_magnitude(f, &other, &other);
        log_with(f, y, &other, &in->x);
        return;
    }
    log_of(f, y, in);
    if (function == BLIS_CASC_LOG) return;
    normalise(f, y);
    set_constant(f, &other,
                 casc_constants[function == BLIS_CASC_LOG2 ? CASC_LOG2_E : CASC_LOG10_E]);
    multiply(f, y, y, &other);
}

// The functions of one argument that need a second number on the way.
CASC_OUTLINED void do_with_two_numbers(const form_t* f, number_t* y, casc_elementwise_t function,
                                       argument_t* in)
{
    number_t other;
    switch (function) {
    case BLIS_CASC_CBRT:
        set_constant(f, &other, casc_reciprocals[2]);
        power_of(f, y, in, &other);
        flip(f, y, y, in->kind);
        return;
    case BLIS_CASC_TAN:
        circular_of(f, y, &other, in);
        normalise(f, y);
        normalise(f, &other);
        divide(f, y, y, &other);
        return;
    case BLIS_CASC_ASIN:
    case BLIS_CASC_ACOS:
        other_side_of(f, &other, in);
        function == BLIS_CASC_ASIN ? atan2_of(f, y, &in->x, &other)
                                   : atan2_of(f, y, &other, &in->x);
        return;
    case BLIS_CASC_ATAN:
        set_constant(f, &other, (casc_fixed_row_t){1});
        atan2_of(f, y, &in->x, &other);
        return;
    case BLIS_CASC_COSH:
        hyperbolic_of(f, &other, y, &in->x);
        return;
    default:
        hyperbolic_of(f, y, &other, &in->x);
        if (function == BLIS_CASC_TANH) divide(f, y, y, &other);
    }
}

CASC_OUTLINED void do_real(const form_t* f, batch_t to, casc_elementwise_t function, argument_t* in)
{
#define ALL(name)                                                                                  \
    {                                                                                              \
        name, -INFINITY, INFINITY                                                                  \
    }
    static const domain_t domains[] = {[BLIS_CASC_EXP] = ALL(exp),
                                       [BLIS_CASC_EXPM1] = ALL(expm1),
                                       [BLIS_CASC_LOG] = {log, 0, INFINITY},
                                       [BLIS_CASC_LOG1P] = {log1p, -1, INFINITY},
                                       [BLIS_CASC_LOG2] = {log2, 0, INFINITY},
                                       [BLIS_CASC_LOG10] = {log10, 0, INFINITY},
                                       [BLIS_CASC_CBRT] = ALL(cbrt),
                                       [BLIS_CASC_SIN] = ALL(sin),
                                       [BLIS_CASC_COS] = ALL(cos),
                                       [BLIS_CASC_TAN] = ALL(tan),
                                       [BLIS_CASC_ASIN] = {asin, -1, 1},
                                       [BLIS_CASC_ACOS] = {acos, -1, 1},
                                       [BLIS_CASC_ATAN] = ALL(atan),
                                       [BLIS_CASC_SINH] = ALL(sinh),
                                       [BLIS_CASC_COSH] = ALL(cosh),
                                       [BLIS_CASC_TANH] = ALL(tanh),
                                       [BLIS_CASC_ASINH] = ALL(asinh),
                                       [BLIS_CASC_ACOSH] = {acosh, 1, INFINITY},
                                       [BLIS_CASC_ATANH] = {atanh, -1, 1}};
#undef ALL
    number_t y;
    if (function == BLIS_CASC_EXP)
        exp_of(f, &y, &in->x);
    else if (function == BLIS_CASC_EXPM1)
        expm1_of(f, &y, &in->x);
    else if (function <= BLIS_CASC_LOG10)
        do_logarithm(f, &y, function, in);
    else if (function == BLIS_CASC_SIN || function == BLIS_CASC_COS)
        circular_of(f, function == BLIS_CASC_SIN ? &y : NULL, function == BLIS_CASC_COS ? &y : NULL,
                    in);
    else if (function == BLIS_CASC_ASINH)
        asinh_of(f, &y, &in->x);
    else if (function > BLIS_CASC_ASINH)
        (function == BLIS_CASC_ACOSH ? acosh_of : atanh_of)(f, &y, in);
    else
        do_with_two_numbers(f, &y, function, in);
    settle_real(f, &y, in, domains[function]);
    store_result(f, to, &y);
}

CASC_OUTLINED void do_real_pair(const form_t* f, batch_t to, casc_elementwise_t function,
                                argument_t* x, batch_t second)
{
    argument_t y;
    number_t z;
    load_argument(f, &y, second);
    if (function == BLIS_CASC_POW) {
        vd bases[VECTORS];
        EACH (v)
            bases[v] = stand_in(x, v);
        power_of(f, &z, x, &y.x);
        settle_power(f, &z, bases, &y);
    } else {
        angle_of_point(f, &z, x, &y);
        pass_on_nan(f, &z, x);
        pass_on_nan(f, &z, &y);
    }
    store_result(f, to, &z);
}

CASC_OUTLINED void do_real_batch(const form_t* f, casc_elementwise_t function, batch_t to,
                                 batch_t x, batch_t y)
{
    argument_t in;
    load_argument(f, &in, x);
    if (function >= BLIS_CASC_FLOOR)
        round_to_integers(f, to, function, &in);
    else if (function == BLIS_CASC_POW || function == BLIS_CASC_ATAN2)
        do_real_pair(f, to, function, &in, y);
    else
        do_real(f, to, function, &in);
}

CASC_INLINE batch_t part_of(batch_t batch, int part)
{
    batch.line.at += part * batch.type->size;
    return batch;
}

CASC_OUTLINED void load_complex(const form_t* f, argument_t in[2], vd stand_ins[2][VECTORS],
                                batch_t from)
{
    for (int part = 0; part < 2; part++) {
        load_argument(f, &in[part], part_of(from, part));
        EACH (v)
            stand_ins[part][v] = stand_in(&in[part], v);
    }
}

CASC_OUTLINED void do_complex_batch(const form_t* f, casc_elementwise_t function, batch_t to,
                                    batch_t x, batch_t y)
{
    argument_t in[2];
    number_t z[2];
    vd stand_ins[2][2][VECTORS];
    const bool is_power = function == BLIS_CASC_POW;
    load_complex(f, in, stand_ins[0], x);
    if (function == BLIS_CASC_EXP)
        complex_exp(f, z, in);
    else if (function == BLIS_CASC_LOG || is_power)
        complex_log(&(form_t){f->n, f->vectors, f->goal + 14 * is_power}, z, in);
    else
        complex_circular(f, z, function, in);
    if (is_power) {
        // The base's stand-in is to lie outside the unit circle if the base does.
        EACH (v) {
            const vl is_outside = (vl)(z[RE].limb[0][v] > 0) & (vl)(z[RE].exp[v] > -FAR_OUT);
            for (int part = 0; part < 2; part++)
                stand_ins[0][part][v] *= v_select(is_outside, v_set(3), v_set(1));
        }
        load_complex(f, in, stand_ins[1], y);
        complex_power(f, z, in);
    }
    settle_complex(f, z, function, (const vd(*)[VECTORS])stand_ins[0],
                   is_power ? (const vd(*)[VECTORS])stand_ins[1] : NULL);
    for (int part = 0; part < 2; part++)
        store_result(f, part_of(to, part), &z[part]);
}

CASC_INLINE batch_t batch_of(const casc_type_t* type, casc_line_t line, dim_t first, dim_t count)
{
    return (batch_t){type->real, {line.at + first * line.stride, line.stride, false}, count};
}

CASC_TARGET void CASC_FUNCTION_KERNEL(const casc_type_t* type, const casc_function_t* m)
{
    const dim_t count = m->count >> type->is_complex;
    for (dim_t first = 0; first < count; first += BATCH) {
        const dim_t some = casc_min(count - first, BATCH);
        const form_t f = {(int)type->bits / CASC_FIXED_BITS + 1, (int)casc_ceil_div(some, LANES),
                          (int)type->bits + EXTRA_BITS};
        (type->is_complex ? do_complex_batch : do_real_batch)(
            &f, m->function, batch_of(type, m->to, first, some), batch_of(type, m->x, first, some),
            batch_of(type, m->y, first, some));
    }
}
