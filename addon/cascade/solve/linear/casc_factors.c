#include "casc_factors.h"
#include "casc_products.h"
#include "casc_scaling.h"

// A right-hand side can be scaled to 2^-DEEPEST, and still keep all its limbs.
enum { DEEPEST = 800 };

static casc_matrix_t upper_of(const casc_factors_t* f)
{
    return casc_triangle(casc_rows(f->a, 0, f->a.n), BLIS_UPPER);
}

casc_outcome_t casc_factor(const casc_factors_t* f)
{
    if (f->pivots) return casc_getrf(f->a, f->pivots);
    casc_factor_qr(&f->blocks, f->a, f->tau);
    for (dim_t j = 0; j < f->a.n; j++)
        if (casc_is_zero(casc_entry(f->a, j, j))) return j + 1;
    return CASC_SOLVED;
}

// The U of a random matrix grows to about n^(2/3), and the limit lies between 4n and 8n.
bool casc_has_grown(const casc_factors_t* f)
{
    return casc_top_exponent(upper_of(f)) > ilogb((double)f->a.n) + 2;
}

void casc_solve_factored(const casc_factors_t* f, bool adjoint, casc_matrix_t c)
{
    if (f->pivots) {
        casc_getrs(casc_conjugated(f->a, adjoint), adjoint, f->pivots, c);
        return;
    }
    const casc_matrix_t top = casc_rows(c, 0, f->a.n);
    if (adjoint) {
        casc_solve_triangle(casc_adjoint(upper_of(f)), top);
        casc_set_zero(casc_from(c, top.m, 0));
    }
    casc_apply_q(&f->blocks, f->a, f->tau, !adjoint, c);
    if (!adjoint) casc_solve_triangle(upper_of(f), top);
}

void casc_solve_scaled(const casc_factors_t* f, bool adjoint, casc_matrix_t c, casc_matrix_t b,
                       const casc_exp_t* of_rows, casc_exp_t* of_b)
{
    casc_scale_down(casc_rows(c, 0, b.m), b, (casc_exps_t){0, of_rows, of_b});
    casc_solve_factored(f, adjoint, c);
    for (dim_t j = 0; j < c.n; j++) {
        const casc_matrix_t x = casc_columns(c, j, 1), column = casc_columns(b, j, 1);
        if (casc_top_exponent(x) != CASC_EXP_OF_SPECIAL) continue;
        casc_exp_t top[1 + CASC_MARGIN];
        casc_column_exponents(column, of_rows, top);
        of_b[j] = casc_exp_sum(*top, DEEPEST);
        casc_scale_down(casc_rows(x, 0, b.m), column, (casc_exps_t){of_b[j], of_rows, NULL});
        casc_solve_factored(f, adjoint, x);
    }
}
