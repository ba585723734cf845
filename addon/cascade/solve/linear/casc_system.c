// A X = B. Rows and columns are scaled by powers of two to reach about 1, which suits FP64's range
// and makes the pivots independent of the rows' units. Refinement from FP64 is tried first, then
// LU, and last QR.
#include "casc_condition.h"
#include "casc_refine.h"
#include "casc_scaling.h"

typedef struct {
    casc_matrix_t a, b; // the caller's
    casc_exp_t *of_rows, *of_columns, *of_b, *relative;
    casc_factors_t factors;
    casc_matrix_t x, column, probe;
    bool refines;      // refinement from FP64 is tried
    bool equilibrated; // rcond is to be that of the scaled matrix
    casc_refinement_t refinement;
} system_t;

static void lay_out(casc_arena_t* arena, void* job)
{
    system_t* s = job;
    const dim_t n = s->a.n;
    s->of_rows = casc_take_exponents(arena, n);
    s->of_columns = casc_take_exponents(arena, n);
    s->of_b = casc_take_exponents(arena, s->b.n);
    s->relative = casc_take_exponents(arena, n);
    s->factors.a = casc_take_matrix(arena, s->a, n, n);
    s->factors.pivots = casc_take(arena, n, sizeof(dim_t));
    s->factors.tau = casc_take_matrix(arena, s->a, n, 1);
    s->x = casc_take_matrix(arena, s->a, n, s->b.n);
    s->column = casc_take_matrix(arena, s->a, n, 1);
    s->probe = casc_rows(casc_take_matrix(arena, casc_in_fp64(s->a), n + CASC_MARGIN, 1), 0, n);
    if (s->refines) s->refinement = casc_take_refinement(arena, s->x);
    s->factors.blocks = casc_take_reflector_room(arena, s->a, n, n, casc_max(n, s->b.n));
}

static void copy_scaled(const system_t* s)
{
    casc_scale_down(s->factors.a, s->a, (casc_exps_t){0, s->of_rows, s->of_columns});
}

// LU in the full type, or QR if U has grown.
static casc_outcome_t factor(system_t* s)
{
    const casc_outcome_t outcome = casc_factor(&s->factors);
    if (!casc_has_grown(&s->factors)) return outcome;
    copy_scaled(s);
    s->factors.pivots = NULL;
    return casc_factor(&s->factors);
}

static casc_exp_t extreme(dim_t (*pick)(dim_t, dim_t), const casc_exp_t* exps, dim_t count)
{
    casc_exp_t found = *exps;
    for (dim_t i = 1; i < count; i++)
        found = pick(found, exps[i]);
    return found;
}

// The 1-norm of a matrix whose largest exponent is `top`, over 2^top.
static casc_size_t relative_norm(casc_matrix_t a, casc_exp_t top)
{
    return casc_size_over(casc_one_norm(a, top), casc_size(1, top));
}

// The condition number of the caller's A. Its largest exponent is taken out of both norms, so that
// no solve overflows unless the result would.
static casc_size_t condition(system_t* s, bool refined)
{
    const dim_t n = s->a.n;
    const casc_exp_t top = extreme(casc_max, s->of_rows, n);
    const casc_size_t norm = relative_norm(s->a, top);
    memset(s->relative + n, 0, CASC_MARGIN * sizeof *s->relative);
    for (dim_t i = 0; i < n; i++)
        s->relative[i] = s->of_rows[i] - top;
    if (refined) {
        // Undoing the scales magnifies FP64's errors in the inverse, perhaps beyond its norm.
        const casc_size_t scaled = s->refinement.inverse_norm,
                          inverse = casc_inverse_norm(&s->refinement.factors, s->relative,
                                                      s->of_columns, s->probe, s->probe),
                          growth = casc_size(16 * 0x1p-53 * (double)n,
                                             -casc_exp_sum(extreme(casc_min, s->relative, n),
                                                           extreme(casc_min, s->of_columns, n)));
        if (isfinite(inverse.fraction) &&
            casc_exceeds(inverse, casc_size_times(growth, casc_size_times(scaled, scaled))))
            return casc_size_times(norm, inverse);
        if (factor(s) != CASC_SOLVED) return casc_size(INFINITY, 0);
    }
    return casc_size_times(
        norm, casc_inverse_norm(&s->factors, s->relative, s->of_columns, s->column, s->probe));
}

// The condition number of the scaled A. The estimate from FP64's factors can be trusted, since
// refinement succeeds only far from singularity.
static casc_size_t equilibrated_condition(const system_t* s, bool refined, casc_size_t norm)
{
    return casc_size_times(
        norm, refined ? s->refinement.inverse_norm
                      : casc_inverse_norm(&s->factors, NULL, NULL, s->column, s->probe));
}

static casc_outcome_t solve(system_t* s, casc_size_t* rcond)
{
    if (!casc_row_exponents(s->a, s->of_rows)) return CASC_A_NOT_FINITE;
    if (!casc_right_side_exponents(s->b, s->of_rows, s->of_b)) return CASC_B_NOT_FINITE;
    casc_column_exponents(s->a, s->of_rows, s->of_columns);
    copy_scaled(s);
    const casc_size_t norm =
        rcond && s->equilibrated ? relative_norm(s->factors.a, 0) : casc_size(0, 0);
    if (s->refines) casc_scale_down(s->x, s->b, (casc_exps_t){0, s->of_rows, s->of_b});
    const bool refined = s->refines && casc_refine(&s->refinement, s->factors.a, s->x);
    const casc_outcome_t outcome = refined ? CASC_SOLVED : factor(s);
    if (rcond)
        *rcond = outcome ? casc_size(0, 0)
                         : casc_size_over(casc_size(1, 0),
                                          s->equilibrated ? equilibrated_condition(s, refined, norm)
                                                          : condition(s, refined));
    if (outcome) return outcome;
    if (!refined) casc_solve_scaled(&s->factors, false, s->x, s->b, s->of_rows, s->of_b);
    casc_negate_exponents(s->of_columns, s->a.n);
    casc_scale_up(s->b, refined ? s->refinement.x : s->x, (casc_exps_t){0, s->of_columns, s->of_b});
    return CASC_SOLVED;
}

casc_outcome_t casc_gesv(casc_matrix_t a, casc_matrix_t b, casc_size_t* rcond, bool equilibrated)
{
    if (a.n == 0) {
        if (rcond) *rcond = casc_size(1, 0);
        return CASC_SOLVED;
    }
    double ratio;
    casc_small_t small = {CASC_SMALL_GESV, .equilibrated = equilibrated, .a = &a, .b = &b,
                          .rcond = rcond ? &ratio : NULL};
    if (casc_try_small(&small)) {
        if (rcond) *rcond = casc_size(ratio, 0);
        return CASC_SOLVED;
    }
    system_t s = {
        .a = a, .b = b, .refines = casc_is_worth_refining(b), .equilibrated = equilibrated};
    const casc_block_t space = casc_reserve(a.call, lay_out, &s);
    if (!space.at) return CASC_NO_MEMORY;

    // Asking for rcond must not change the solution, so the small kernel may still find that.
    small.rcond = NULL;
    const bool is_solved = rcond && casc_try_small(&small);
    if (is_solved) {
        s.b.n = s.x.n = 0;
        s.refines = false;
    }
    const casc_outcome_t outcome = solve(&s, rcond);
    casc_free(a.call, space);
    return is_solved ? CASC_SOLVED : outcome;
}
