// Hager's method: the norm is that of some column, and a step of steepest ascent on the unit ball
// goes from one column to a larger. Higham's vector of alternating signs guards against the
// matrices on which that stalls.
#include "casc_condition.h"
#include "casc_scaling.h"

enum { MAX_STEPS = 5 };

typedef struct {
    const casc_factors_t* a;
    casc_exps_t exps[2];
    casc_window_t column, probe;
} inverse_t;

static double* element(casc_window_t probe, dim_t i)
{
    return (double*)casc_at(probe, i, 0);
}

static double modulus(casc_window_t probe, dim_t i)
{
    return probe.is_complex ? hypot(element(probe, i)[0], element(probe, i)[1])
                            : fabs(*element(probe, i));
}

// Multiplies the probe by the inverse or its adjoint, and returns its 1-norm.
static double apply(const inverse_t* inverse, bool adjoint)
{
    casc_scale_down(inverse->column, inverse->probe, inverse->exps[adjoint]);
    casc_solve_factored(inverse->a, adjoint, inverse->column);
    casc_scale_down(inverse->probe, inverse->column, inverse->exps[!adjoint]);
    double norm = 0;
    for (dim_t i = 0; i < inverse->probe.m; i++)
        norm += modulus(inverse->probe, i);
    return isnan(norm) ? INFINITY : norm;
}

// The column towards which the norm rises most steeply from the last product.
static dim_t steepest(const inverse_t* inverse)
{
    const casc_window_t probe = inverse->probe;
    for (dim_t i = 0; i < probe.m; i++) {
        const double size = modulus(probe, i);
        for (int part = 0; part <= probe.is_complex; part++)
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
static double bound_from_pivots(const inverse_t* inverse)
{
    casc_copy(inverse->probe, casc_diagonal(inverse->a->a));
    double least = INFINITY;
    for (dim_t i = 0; i < inverse->probe.m; i++)
        least = fmin(least, modulus(inverse->probe, i));
    return 1 / ((double)inverse->probe.m * least);
}

double casc_inverse_norm(const casc_factors_t* a, const double* of_rows, const double* of_columns,
                         casc_window_t column, casc_window_t probe)
{
    const inverse_t inverse = {a, {{.of_rows = of_rows}, {.of_rows = of_columns}}, column, probe};
    const double n = (double)probe.m;
    casc_set_zero(probe);
    for (dim_t i = 0; i < probe.m; i++)
        *element(probe, i) = 1 / n;
    double estimate = apply(&inverse, false);
    for (dim_t step = 1, last = -1; step < MAX_STEPS && isfinite(estimate); step++) {
        const dim_t next = steepest(&inverse);
        if (next == last) break;
        last = next;
        casc_set_zero(probe);
        *element(probe, next) = 1;
        const double norm = apply(&inverse, false);
        if (norm <= estimate) break;
        estimate = norm;
    }
    casc_set_zero(probe);
    for (dim_t i = 0; i < probe.m; i++)
        *element(probe, i) = (i % 2 ? -1 : 1) * (1 + (double)i / n) / (1.5 * n - 0.5);
    estimate = fmax(estimate, apply(&inverse, false));
    return of_rows || of_columns ? estimate : fmax(estimate, bound_from_pivots(&inverse));
}
