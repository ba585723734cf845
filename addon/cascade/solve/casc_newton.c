// With R = A X - X W and E = X^-1 R, eigenvalue j moves by E(j, j), and vector j by E(i, j) over
// w(j) - w(i) times each other vector i. Only R needs the full type. X^-1 and the gaps stay those
// of the narrower type.
#include "casc_newton.h"
#include "casc_products.h"
#include "casc_scaling.h"

// A step may move a vector by less than 2^-SAFETY of its length, so that no two can meet. It must
// also make the residual SAFETY bits smaller.
enum { SAFETY = 8 };

// The rounding errors of A X can be 2^NOISE u times its largest element.
enum { NOISE = 7 };

// The narrower type has about a third of the bits, so that two steps are enough. A fixed type is
// preferred, as it is faster than a float of the same precision.
const casc_type_t* casc_narrower(casc_matrix_t like, dim_t n)
{
    const int64_t bits = casc_bits_of(like);
    if (!like.type->floats)
        return like.type->id == BLIS_CASC_D || n < 32
                   ? NULL
                   : casc_type_of(bits > 120 ? BLIS_CASC_DD : BLIS_CASC_D);
    return n < 4 ? NULL
                 : casc_type_of(bits <= 290   ? BLIS_CASC_DD
                                : bits <= 600 ? BLIS_CASC_QD
                                              : bli_casc_float_type(bits / 3 + 40, false));
}

casc_newton_t casc_take_newton(casc_arena_t* arena, casc_matrix_t a, casc_matrix_t like,
                               const casc_type_t* narrower, bool is_hermitian)
{
    const dim_t n = a.n;
    casc_matrix_t narrow = like;
    casc_newton_t newton = {.places = casc_take(arena, n, sizeof(dim_t))};
    newton.pivots = is_hermitian ? NULL : casc_take(arena, n, sizeof(dim_t));
    narrow.type = a.type->is_complex ? narrower->complex_type : narrower;
    newton.a = casc_take_matrix(arena, narrow, n, n);
    narrow.type = like.type->is_complex ? narrower->complex_type : narrower;
    newton.values = casc_take_matrix(arena, narrow, n, 1);
    newton.gaps = casc_take_matrix(arena, narrow, n, 1);
    newton.basis = casc_take_matrix(arena, narrow, n, n);
    newton.factors = casc_take_matrix(arena, narrow, n, is_hermitian ? 0 : n);
    for (int i = 0; i < 2; i++)
        newton.steps[i] = casc_take_matrix(arena, narrow, n, n);
    newton.residual = casc_transposed(casc_take_matrix(arena, like, n, n));
    newton.terms = casc_take_matrix(arena, like, n, 1);
    return newton;
}

static casc_matrix_t row_of(casc_matrix_t x, dim_t i)
{
    return casc_below(casc_transposed(x), 0, i);
}

// R := A X - X W. Returns the largest exponent in A X, but at least -1, which is that of half of
// A's largest element.
static casc_exp_t find_residual(const casc_newton_t* newton, casc_matrix_t r, casc_matrix_t a,
                                casc_matrix_t x, casc_matrix_t values)
{
    const casc_matrix_t terms = casc_rows(newton->terms, 0, x.n);
    casc_multiply_rows(r, a, x);
    const casc_exp_t top = casc_top_exponent(r);
    for (dim_t i = 0; i < x.m; i++) {
        casc_map(terms, row_of(x, i), CASC_MULTIPLY, values);
        casc_map(row_of(r, i), row_of(r, i), CASC_SUBTRACT, terms);
    }
    return casc_max(top, -1);
}

// The residual, whose largest exponent is `size`, becomes the step of the vectors, and
// newton->terms gets the step of the values. Returns false if the vectors' step is too long to
// trust.
static bool find_step(const casc_newton_t* newton, casc_matrix_t r, casc_exp_t size, bool is_real)
{
    const casc_exps_t scale = {.all = size};
    const casc_matrix_t e = casc_columns(newton->steps[0], 0, r.n),
                        step = casc_columns(newton->steps[1], 0, r.n);
    casc_scale_down(newton->pivots ? e : step, r, scale);
    if (newton->pivots)
        casc_getrs(newton->factors, false, newton->pivots, e);
    else
        casc_set_product(e, casc_adjoint(newton->basis), step);
    for (dim_t j = 0; j < r.n; j++) {
        const dim_t k = newton->places[j];
        const casc_matrix_t column = casc_columns(e, j, 1), own = casc_item(column, k);
        casc_scale_up(casc_item(newton->terms, j), own, scale);
        casc_set_zero(own);
        casc_map(newton->gaps, casc_item(newton->values, k), CASC_SUBTRACT, newton->values);
        casc_put(casc_item(newton->gaps, k), casc_integer(own, 1));
        casc_map(column, column, CASC_DIVIDE, newton->gaps);
    }
    if (casc_exp_sum(casc_top_exponent(e), size) > -SAFETY - 2 - ilogb((double)r.m)) return false;
    casc_set_product(step, newton->basis, e);
    for (dim_t j = 0; r.type->is_complex && j < r.n; j++) {
        const bool has_real_value =
            !newton->pivots ||
            (is_real && casc_is_zero(casc_parts(casc_item(newton->values, newton->places[j]), 1)));
        if (has_real_value) casc_set_zero(casc_parts(casc_item(newton->terms, j), 1));
        if (has_real_value && is_real) casc_set_zero(casc_parts(casc_columns(step, j, 1), 1));
    }
    casc_scale_up(r, step, scale);
    return true;
}

// An early residual is large, and needs only the bits that its step can use.
static bool iterate(const casc_newton_t* newton, casc_matrix_t a, casc_matrix_t x,
                    casc_matrix_t values)
{
    const casc_matrix_t r = casc_columns(newton->residual, 0, x.n);
    const int64_t bits = casc_bits_of(a), gain = newton->a.type->bits;
    const casc_exp_t of_norm = casc_one_norm(newton->a, 0).exp;
    for (casc_exp_t before = 0, size;; before = size) {
        a.call->bits = casc_min(bits, 2 * gain - before);
        const casc_exp_t top = find_residual(newton, r, a, x, values);
        const bool has_all_bits = a.call->bits == bits;
        a.call->bits = bits;
        size = casc_top_exponent(r);
        if (has_all_bits && size < casc_min(top + NOISE, of_norm + 3) - bits) return true;
        if (size == CASC_EXP_OF_ZERO) size = before - 2 * gain;
        if (size > before - SAFETY || !find_step(newton, r, size, !a.type->is_complex))
            return false;
        for (dim_t i = 0; i < x.m; i++)
            casc_map(row_of(x, i), row_of(x, i), CASC_ADD, row_of(r, i));
        casc_map(values, values, CASC_ADD, casc_rows(newton->terms, 0, x.n));
    }
}

bool casc_newton(casc_newton_t* newton, casc_matrix_t a, casc_matrix_t x, casc_matrix_t values)
{
    newton->count = 0;
    for (dim_t k = 0; k < a.n; k++) {
        const casc_matrix_t value = casc_item(newton->values, k);
        if (a.type != x.type && casc_sign(casc_parts(value, 1)) < 0) continue;
        casc_copy(casc_columns(x, newton->count, 1), casc_columns(newton->basis, k, 1));
        casc_copy(casc_item(values, newton->count), value);
        newton->places[newton->count++] = k;
    }
    casc_move(newton->factors, newton->basis);
    if (newton->pivots && casc_getrf(newton->factors, newton->pivots) != CASC_SOLVED) return false;
    return iterate(newton, a, casc_columns(x, 0, newton->count),
                   casc_rows(values, 0, newton->count));
}
