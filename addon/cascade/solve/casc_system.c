// A X = B. Rows and columns are scaled by powers of two to reach about 1, which suits FP64's range
// and makes the pivots independent of the rows' units. Refinement from FP64 is tried first, then
// LU, and last QR.
#include "casc_condition.h"
#include "casc_refine.h"
#include "casc_scaling.h"

typedef struct {
    casc_window_t a, b; // the caller's
    double *of_rows, *of_columns, *of_b, *values;
    casc_factors_t factors;
    casc_window_t x, column, probe;
    bool refines, equilibrated; // the second is for rcond
    casc_refinement_t refinement;
} system_t;

static void lay_out(casc_arena_t* arena, void* job)
{
    system_t* s = job;
    const dim_t n = s->a.n;
    s->of_rows = casc_take_doubles(arena, n);
    s->of_columns = casc_take_doubles(arena, n);
    s->of_b = casc_take_doubles(arena, s->b.n);
    s->values = casc_take_doubles(arena, 2 * n);
    s->factors.a = casc_take_window(arena, s->a, n, n);
    s->factors.pivots = casc_take(arena, n, sizeof(dim_t));
    s->factors.tau = casc_take_window(arena, s->a, n, 1);
    s->x = casc_take_window(arena, s->a, n, s->b.n);
    s->column = casc_take_window(arena, s->a, n, 1);
    s->probe = casc_take_window(arena, casc_in_fp64(s->a), n, 1);
    if (s->refines) s->refinement = casc_take_refinement(arena, s->x);
    s->factors.blocks = casc_take_blocks(arena, s->a, n, n, casc_max(n, s->b.n));
}

static void copy_scaled(const system_t* s)
{
    casc_scale_down(s->factors.a, s->a, (casc_exps_t){0, s->of_rows, s->of_columns});
}

static casc_outcome_t factor(system_t* s)
{
    const casc_outcome_t outcome = casc_factor(&s->factors);
    if (!casc_has_grown(&s->factors)) return outcome;
    copy_scaled(s);
    s->factors.pivots = NULL;
    return casc_factor(&s->factors);
}

static double extreme(double (*pick)(double, double), const double* exps, dim_t count)
{
    double found = *exps;
    for (dim_t i = 1; i < count; i++)
        found = pick(found, exps[i]);
    return found;
}

// The 1-norm of A, or of its scaled copy, over 2^top.
static double relative_norm(const system_t* s, casc_window_t a, double top)
{
    double norm = 0;
    for (dim_t j = 0; j < s->a.n; j++) {
        double sum = 0;
        casc_round_column(casc_columns(a, j, 1), top, s->values);
        for (dim_t i = 0; i < s->a.m; i++)
            sum += s->a.is_complex ? hypot(s->values[2 * i], s->values[2 * i + 1])
                                   : fabs(s->values[i]);
        norm = fmax(norm, sum);
    }
    return norm;
}

// A's largest exponent is taken out of both norms, so that neither leaves FP64's range in vain.
static double reciprocal_condition(system_t* s, bool refined)
{
    const dim_t n = s->a.n;
    const double top = extreme(fmax, s->of_rows, n), norm = relative_norm(s, s->a, top);
    double* of_rows = memset(s->values, 0, (size_t)(n + CASC_MARGIN) * sizeof *of_rows);
    for (dim_t i = 0; i < n; i++)
        of_rows[i] = s->of_rows[i] - top;
    if (refined) {
        // Undoing the scales magnifies FP64's errors in the inverse, perhaps beyond its norm.
        const double inverse = casc_inverse_norm(&s->refinement.factors, of_rows, s->of_columns,
                                                 s->probe, s->probe),
                     scales = -extreme(fmin, of_rows, n) - extreme(fmin, s->of_columns, n);
        const double error = 0x1p-53 * (double)n * pow(s->refinement.inverse_norm, 2);
        if (inverse > 16 * ldexp(error, (int)scales)) return 1 / (norm * inverse);
        if (factor(s) != CASC_SOLVED) return 0;
    }
    return 1 / (norm * casc_inverse_norm(&s->factors, of_rows, s->of_columns, s->column, s->probe));
}

// No scale magnifies FP64's errors here. Refinement succeeds only far from singularity.
static double equilibrated_condition(const system_t* s, bool refined, double norm)
{
    return 1 / (norm * (refined ? s->refinement.inverse_norm
                                : casc_inverse_norm(&s->factors, NULL, NULL, s->column, s->probe)));
}

static casc_outcome_t solve(system_t* s, double* rcond)
{
    if (!casc_row_exponents(s->a, s->of_rows)) return CASC_A_NOT_FINITE;
    if (!casc_right_side_exponents(s->b, s->of_rows, s->of_b)) return CASC_B_NOT_FINITE;
    casc_column_exponents(s->a, s->of_rows, s->of_columns);
    copy_scaled(s);
    const double norm = rcond && s->equilibrated ? relative_norm(s, s->factors.a, 0) : 0;
    if (s->refines) casc_scale_down(s->x, s->b, (casc_exps_t){0, s->of_rows, s->of_b});
    const bool refined = s->refines && casc_refine(&s->refinement, s->factors.a, s->x);
    const casc_outcome_t outcome = refined ? CASC_SOLVED : factor(s);
    if (rcond)
        *rcond = outcome           ? 0
                 : s->equilibrated ? equilibrated_condition(s, refined, norm)
                                   : reciprocal_condition(s, refined);
    if (outcome) return outcome;
    if (!refined) casc_solve_scaled(&s->factors, false, s->x, s->b, s->of_rows, s->of_b);
    casc_negate_exponents(s->of_columns, s->a.n);
    casc_scale_up(s->b, refined ? s->refinement.x : s->x, (casc_exps_t){0, s->of_columns, s->of_b});
    return CASC_SOLVED;
}

casc_outcome_t casc_gesv(casc_window_t a, casc_window_t b, double* rcond, bool equilibrated)
{
    if (a.n == 0) {
        if (rcond) *rcond = 1;
        return CASC_SOLVED;
    }
    system_t s = {
        .a = a, .b = b, .refines = casc_is_worth_refining(b), .equilibrated = equilibrated};
    void* space = casc_reserve(a.call, lay_out, &s);
    const casc_outcome_t outcome = space ? solve(&s, rcond) : CASC_NO_MEMORY;
    free(space);
    return outcome;
}
