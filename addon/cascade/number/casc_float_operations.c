// A float's operations on vectors. Whatever rounds is done by the library that has supplied the
// floats (bli_casc_supply_floats). The rest only reads or moves signs, exponents and words.
#include "casc_members.h"
#include "casc_columns.h"
#include "casc_float_layout.h"
#include "casc_scaling.h"

static char* element_of(casc_line_t x, dim_t i)
{
    return x.at + i * x.stride;
}

static void map(const casc_type_t* type, const casc_map_t* m)
{
    static const casc_elementwise_t names[] = {
        [CASC_ADD] = BLIS_CASC_ADD,           [CASC_SUBTRACT] = BLIS_CASC_SUBTRACT,
        [CASC_MULTIPLY] = BLIS_CASC_MULTIPLY, [CASC_DIVIDE] = BLIS_CASC_DIVIDE,
        [CASC_HYPOT] = BLIS_CASC_HYPOT,       [CASC_ROOT] = BLIS_CASC_SQRT};
    for (dim_t i = 0; m->op == CASC_ABS && i < m->count; i++) {
        casc_float_t* to = memmove(element_of(m->to, i), element_of(m->x, i), (size_t)type->size);
        to->kind &= ~BLIS_CASC_FLOAT_NEGATIVE;
    }
    if (m->op == CASC_ABS || m->count <= 0) return;
    const casc_line_t y = m->op == CASC_ROOT ? m->x : m->y;
    type->floats->map(
        type->floats, names[m->op], m->count,
        (casc_strided_t[]){{m->x.at, m->x.stride}, {y.at, y.stride}, {m->to.at, m->to.stride}});
}

static void function(const casc_type_t* type, const casc_function_t* m)
{
    (type->is_complex ? type->floats->map_complex : type->floats->map)(
        type->floats, m->function, m->count >> type->is_complex,
        (casc_strided_t[]){
            {m->x.at, m->x.stride}, {m->y.at, m->y.stride}, {m->to.at, m->to.stride}});
}

static double value_of(const casc_type_t* type, const char* at, casc_exp_t shift)
{
    const casc_number_t x = casc_read_float(type, at);
    const casc_exp_t exp = casc_max(casc_min(casc_exp_sum(x.exp, -shift), 4096), -4096);
    const double size = x.count > 0             ? ldexp((double)x.limbs[x.count - 1], (int)exp - 64)
                        : !x.special            ? 0
                        : casc_float_is_nan(at) ? NAN
                                                : INFINITY;
    return x.negative ? -size : size;
}

static casc_exp_t measure(const casc_type_t* type, const casc_measure_t* m)
{
    casc_exp_t top = CASC_EXP_OF_ZERO;
    for (dim_t i = 0; i < m->count; i++) {
        const casc_number_t x = casc_read_float(type, element_of(m->x, i));
        const casc_exp_t exp = x.count > 0 ? x.exp - 1
                               : x.special ? CASC_EXP_OF_SPECIAL
                                           : CASC_EXP_OF_ZERO;
        top = casc_max(top, exp);
        if (m->exps) m->exps[i] = exp;
        if (m->values) m->values[i] = value_of(type, element_of(m->x, i), m->shift);
    }
    return top;
}

static int compare_sizes(const casc_number_t* x, const casc_number_t* y)
{
    const int ranks[2] = {x->special ? 2 : x->count > 0, y->special ? 2 : y->count > 0};
    if (ranks[0] != ranks[1] || x->count == 0) return ranks[0] - ranks[1];
    if (x->exp != y->exp) return x->exp > y->exp ? 1 : -1;
    for (dim_t l = x->count - 1; l >= 0; l--)
        if (x->limbs[l] != y->limbs[l]) return x->limbs[l] > y->limbs[l] ? 1 : -1;
    return 0;
}

static void compare(const casc_type_t* type, const casc_compare_t* c)
{
    for (dim_t i = 0; i < c->count; i++) {
        const char* at[2] = {element_of(c->x, i), element_of(c->y, i)};
        casc_number_t x[2];
        int signs[2];
        for (int which = 0; which < 2; which++) {
            x[which] = casc_read_float(type, at[which]);
            signs[which] = x[which].count == 0 && !x[which].special ? 0
                           : x[which].negative && !c->magnitudes    ? -1
                                                                    : 1;
        }
        c->signs[i] = casc_float_is_nan(at[0]) || casc_float_is_nan(at[1]) ? NAN
                      : signs[0] != signs[1] ? (double)(signs[0] - signs[1])
                                             : (double)(signs[0] * compare_sizes(&x[0], &x[1]));
    }
}

static void rotate(const casc_type_t* type, const casc_rotate_t* r)
{
    const casc_matrix_t x = casc_column_of(type, r->x, r->count),
                        y = casc_column_of(type, r->y, r->count), c = casc_matrix_in(r->c, x, 1, 1),
                        s = casc_matrix_in(r->s, x, 1, 1);
    for (dim_t i = 0, batch = casc_batch_of(type); i < x.m; i += batch) {
        const casc_matrix_t own = casc_rows(x, i, casc_min(batch, x.m - i)),
                            other = casc_rows(y, i, own.m);
        CASC_TEMPORARY(from_own, x, own.m);
        CASC_TEMPORARY(from_other, x, own.m);
        casc_map(from_own, own, CASC_MULTIPLY, s);
        casc_map(from_other, other, CASC_MULTIPLY, s);
        casc_map(own, own, CASC_MULTIPLY, c);
        casc_map(other, other, CASC_MULTIPLY, c);
        casc_map(own, own, CASC_ADD, from_other);
        casc_map(other, other, CASC_SUBTRACT, from_own);
    }
}

// The squares are scaled to reach about 1, and summed by the arithmetic.
static void norm(const casc_type_t* type, casc_line_t line, dim_t count, void* result)
{
    const casc_matrix_t x = casc_column_of(type, line, count);
    const casc_exps_t scale = {.all = casc_shift_for(casc_top_exponent(x))};
    const dim_t batch = scale.all ? casc_batch_of(type) : count;
    CASC_TEMPORARY(sum, x, 1);
    CASC_TEMPORARY(scaled, x, casc_batch_of(type));
    casc_arithmetic_t* arithmetic = type->arithmetic;
    casc_saved_t saved;
    casc_set_zero(sum);
    arithmetic->enter(arithmetic, &saved);
    for (dim_t i = 0; i < count; i += batch) {
        const casc_matrix_t given = casc_rows(x, i, casc_min(batch, count - i)),
                            part = scale.all ? casc_rows(scaled, 0, given.m) : given;
        if (scale.all) casc_scale_down(part, given, scale);
        arithmetic->dot(arithmetic, type->one,
                        &(casc_terms_t){part.at, part.at, part.rs, part.rs, .count = part.m,
                                        .a_bits = type->bits, .b_bits = type->bits},
                        type->one, sum.at);
    }
    arithmetic->leave(arithmetic, &saved);
    casc_map(sum, sum, CASC_ROOT, sum);
    casc_scale_up(casc_matrix_in(result, x, 1, 1), sum, scale);
}

void casc_set_float_operations(casc_type_t* type)
{
    type->map = map;
    type->function = function;
    type->measure = measure;
    type->rescale = casc_float_rescale;
    type->compare = compare;
    type->rotate = rotate;
    type->norm = norm;
    type->secular = casc_secular_by_columns;
}
