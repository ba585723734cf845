// Hager's method: the norm is that of some column, and a step of steepest ascent on the unit ball
// goes from one column to a larger. Higham's vector of alternating signs guards against the
// matrices on which that stalls.
#include "casc_condition.h"
#include "casc_scaling.h"
#include "casc_solvers.h"

enum { MAX_STEPS = 5 };

typedef struct {
    const casc_factors_t* a;
    casc_exps_t exps[2];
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
    const casc_factors_t* a = inverse->a;
    casc_scale_down(a->column, a->probe, inverse->exps[adjoint]);
    casc_getrs(casc_conjugated(a->lu, adjoint), adjoint, a->pivots, a->column);
    casc_scale_down(a->probe, a->column, inverse->exps[!adjoint]);
    double norm = 0;
    for (dim_t i = 0; i < a->probe.m; i++)
        norm += modulus(a->probe, i);
    return isnan(norm) ? INFINITY : norm;
}

// The column towards which the norm rises most steeply from the last product.
static dim_t steepest(const inverse_t* inverse)
{
    const casc_window_t probe = inverse->a->probe;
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

double casc_inverse_norm(const casc_factors_t* a, const double* of_rows, const double* of_columns)
{
    const inverse_t inverse = {a, {{.of_rows = of_rows}, {.of_rows = of_columns}}};
    const casc_window_t probe = a->probe;
    const double n = (double)probe.m;
    casc_set_zero(probe);
    for (dim_t i = 0; i < probe.m; i++)
        *element(probe, i) = 1 / n;
    double estimate = apply(&inverse, false);
    for (dim_t step = 1, last = -1; step < MAX_STEPS && isfinite(estimate); step++) {
        const dim_t column = steepest(&inverse);
        if (column == last) break;
        last = column;
        casc_set_zero(probe);
        *element(probe, column) = 1;
        const double norm = apply(&inverse, false);
        if (norm <= estimate) break;
        estimate = norm;
    }
    casc_set_zero(probe);
    for (dim_t i = 0; i < probe.m; i++)
        *element(probe, i) = (i % 2 ? -1 : 1) * (1 + (double)i / n) / (1.5 * n - 0.5);
    return fmax(estimate, apply(&inverse, false));
}
