// A X = B. Rows and columns are scaled by powers of two to reach about 1, which suits FP64's range
// and makes the pivots independent of the rows' units. Refinement is tried first.
#include "casc_solvers.h"
#include "casc_refine.h"
#include "casc_scaling.h"

typedef struct {
    casc_window_t a, b; // the caller's, and then their scaled copies
    double *of_rows, *of_columns, *of_b, *values;
    dim_t* pivots;
    casc_factors_t factors;
    bool refines;
    casc_refinement_t refinement;
} system_t;

static void lay_out(casc_arena_t* arena, void* job)
{
    system_t* s = job;
    const dim_t n = s->a.n;
    s->factors.lu = s->a = casc_take_window(arena, s->a, n, n);
    s->b = casc_take_window(arena, s->b, n, s->b.n);
    s->of_rows = casc_take_doubles(arena, n);
    s->of_columns = casc_take_doubles(arena, n);
    s->of_b = casc_take_doubles(arena, s->b.n);
    s->values = casc_take_doubles(arena, 2 * n);
    s->factors.pivots = s->pivots = casc_take(arena, n, sizeof *s->pivots);
    casc_window_t like = s->factors.column = casc_take_window(arena, s->a, n, 1);
    like.type = casc_type_of(BLIS_CASC_D);
    s->factors.probe = casc_take_window(arena, like, n, 1);
    if (s->refines) s->refinement = casc_take_refinement(arena, s->b);
}

// The 1-norm of A over 2^top, where top is its largest exponent. That is taken out of `of_rows`
// too, so that the norm of the inverse comes out times 2^top, and neither leaves FP64's range in
// vain.
static double relative_norm(const system_t* s, casc_window_t a)
{
    double top = CASC_EXP_OF_ZERO, norm = 0;
    for (dim_t i = 0; i < a.m; i++)
        top = fmax(top, s->of_rows[i]);
    for (dim_t j = 0; j < a.n; j++) {
        double sum = 0;
        casc_round_column(casc_columns(a, j, 1), top, s->values);
        for (dim_t i = 0; i < a.m; i++)
            sum +=
                a.is_complex ? hypot(s->values[2 * i], s->values[2 * i + 1]) : fabs(s->values[i]);
        norm = fmax(norm, sum);
    }
    for (dim_t i = 0; i < a.m; i++)
        s->of_rows[i] -= top;
    return norm;
}

static casc_outcome_t solve(system_t* s, casc_window_t a, casc_window_t b, double* rcond)
{
    if (!casc_row_exponents(a, s->of_rows)) return CASC_A_NOT_FINITE;
    if (!casc_column_exponents(b, s->of_rows, s->of_b)) return CASC_B_NOT_FINITE;
    casc_column_exponents(a, s->of_rows, s->of_columns);
    casc_scale_down(s->a, a, (casc_exps_t){0, s->of_rows, s->of_columns});
    casc_scale_down(s->b, b, (casc_exps_t){0, s->of_rows, s->of_b});
    if (s->refines && casc_refine(&s->refinement, s->a, s->b)) {
        s->factors = s->refinement.factors;
        s->b = s->refinement.x;
    } else {
        const casc_outcome_t outcome = casc_getrf(s->a, s->pivots);
        if (outcome && rcond) *rcond = 0;
        if (outcome) return outcome;
        casc_getrs(s->a, false, s->pivots, s->b);
    }
    if (rcond) {
        const double norm = relative_norm(s, a);
        *rcond = 1 / (norm * casc_inverse_norm(&s->factors, s->of_rows, s->of_columns));
    }
    casc_negate_exponents(s->of_columns, a.n);
    casc_scale_up(b, s->b, (casc_exps_t){0, s->of_columns, s->of_b});
    return CASC_SOLVED;
}

casc_outcome_t casc_gesv(casc_window_t a, casc_window_t b, double* rcond)
{
    if (a.n == 0) {
        if (rcond) *rcond = 1;
        return CASC_SOLVED;
    }
    system_t s = {.a = a, .b = b, .refines = casc_is_worth_refining(b)};
    void* space = casc_reserve(a.call, lay_out, &s);
    const casc_outcome_t outcome = space ? solve(&s, a, b, rcond) : CASC_NO_MEMORY;
    free(space);
    return outcome;
}
