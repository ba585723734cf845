// Hager's method: the 1-norm of the inverse is that of one of its columns, and a step of steepest
// ascent on the unit ball goes from one column to a larger. Higham's vector of alternating signs
// guards against the matrices on which that stalls.
#include "casc_condition.h"
#include "casc_scaling.h"

enum { MAX_STEPS = 5 };

typedef struct {
    const casc_factors_t* a;
    casc_exps_t exps[2];
    casc_matrix_t column, probe;
} inverse_t;

static double* element(casc_matrix_t probe, dim_t i)
{
    return (double*)casc_at(probe, i, 0);
}

static double modulus(casc_matrix_t probe, dim_t i)
{
    return probe.type->is_complex ? hypot(element(probe, i)[0], element(probe, i)[1])
                                  : fabs(*element(probe, i));
}

// Multiplies the probe by the inverse or its adjoint, and returns its 1-norm. What is left in the
// probe is that vector over a power of two.
static casc_size_t apply(const inverse_t* inverse, bool adjoint)
{
    const casc_matrix_t column = inverse->column;
    casc_exps_t after = inverse->exps[!adjoint];
    casc_scale_down(column, inverse->probe, inverse->exps[adjoint]);
    casc_solve_factored(inverse->a, adjoint, column);
    casc_exp_t top[1 + CASC_MARGIN];
    if (!casc_column_exponents(column, after.of_rows, top)) return casc_size(INFINITY, 0);
    after.all = *top;
    casc_scale_down(column, column, after);
    if (column.at != inverse->probe.at) casc_round_column(column, 0, (double*)inverse->probe.at);
    return casc_size_times(casc_sum_of_sizes(inverse->probe, 0), casc_size(1, *top));
}

// The column towards which the norm rises most steeply from the last product.
static dim_t steepest(const inverse_t* inverse)
{
    const casc_matrix_t probe = inverse->probe;
    for (dim_t i = 0; i < probe.m; i++) {
        const double size = modulus(probe, i);
        for (int part = 0; part <= probe.type->is_complex; part++)
            element(probe, i)[part] = size > 0 ? element(probe, i)[part] / size : !part;
    }
    apply(inverse, true);
    dim_t best = 0;
    for (dim_t i = 1; i < probe.m; i++)
        if (modulus(probe, i) > modulus(probe, best)) best = i;
    return best;
}

// The steps can miss a direction that is orthogonal to every probe, but not a small pivot: the
// inverse of U or R is that of A times a matrix whose norm is n at most.
static casc_size_t bound_from_pivots(casc_matrix_t a)
{
    casc_size_t least = casc_size_of(a);
    for (dim_t i = 1; i < a.n; i++) {
        const casc_size_t size = casc_size_of(casc_entry(a, i, i));
        if (casc_exceeds(least, size)) least = size;
    }
    return casc_size_over(casc_size(1 / (double)a.n, 0), least);
}

casc_size_t casc_inverse_norm(const casc_factors_t* a, const casc_exp_t* of_rows,
                              const casc_exp_t* of_columns, casc_matrix_t column,
                              casc_matrix_t probe)
{
    const inverse_t inverse = {a, {{.of_rows = of_rows}, {.of_rows = of_columns}}, column, probe};
    const double n = (double)probe.m;
    casc_set_zero(probe);
    for (dim_t i = 0; i < probe.m; i++)
        *element(probe, i) = 1 / n;
    casc_size_t estimate = apply(&inverse, false);
    for (dim_t step = 1, last = -1; step < MAX_STEPS && isfinite(estimate.fraction); step++) {
        const dim_t next = steepest(&inverse);
        if (next == last) break;
        last = next;
        casc_set_zero(probe);
        *element(probe, next) = 1;
        const casc_size_t norm = apply(&inverse, false);
        if (!casc_exceeds(norm, estimate)) break;
        estimate = norm;
    }
    casc_set_zero(probe);
    for (dim_t i = 0; i < probe.m; i++)
        *element(probe, i) = (i % 2 ? -1 : 1) * (1 + (double)i / n) / (1.5 * n - 0.5);
    estimate = casc_larger(estimate, apply(&inverse, false));
    return of_rows || of_columns ? estimate : casc_larger(estimate, bound_from_pivots(a->a));
}
