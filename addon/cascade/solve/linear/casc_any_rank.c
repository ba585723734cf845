// Least squares for a matrix of any rank: X = V S^-1 U^H B, over the singular values that count. If
// all do, QR finds X, which is faster and does not depend on the units of the columns.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_scaling.h"

typedef struct {
    casc_matrix_t a, b, x;
    casc_truncation_t* asked;
    casc_matrix_t scaled, s, u, v, sides, c; // A over 2^top, and B's columns over 2^of_b
    casc_exp_t top, *of_b;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const casc_matrix_t a = job->a;
    const dim_t k = casc_min(a.m, a.n);
    job->scaled = casc_take_matrix(arena, a, a.m, a.n);
    job->s = casc_take_matrix(arena, casc_parts(a, 0), k, 1);
    job->u = casc_take_matrix(arena, a, a.m, k);
    job->v = casc_take_matrix(arena, a, a.n, k);
    job->sides = casc_take_matrix(arena, a, casc_max(a.m, a.n), job->b.n);
    job->c = casc_take_matrix(arena, a, k, job->b.n);
    job->of_b = casc_take_exponents(arena, job->b.n);
}

// Counts the singular values above the cutoff times the largest. The cutoff is 30 max(m, n) u if
// none is given, and 2u if it is negative.
static dim_t rank_of(const job_t* job)
{
    const casc_matrix_t s = job->s, given = job->asked->cutoff;
    if (s.m == 0) return 0;
    CASC_TEMPORARY(limit, s, 1);
    const double units = given.m ? 2 : 30 * (double)casc_max(job->a.m, job->a.n);
    if (given.m && casc_sign(given) >= 0)
        casc_copy(limit, given);
    else
        casc_scale_down(limit, casc_matrix_in(&units, casc_in_fp64(s), 1, 1),
                        (casc_exps_t){.all = casc_bits_of(s)});
    casc_map(limit, limit, CASC_MULTIPLY, casc_item(s, 0));
    dim_t rank = 0;
    for (; rank < s.m && !casc_is_zero(casc_item(s, rank)); rank++) {
        const double order = casc_order_of(casc_item(s, rank), limit);
        if (order < 0 || (order == 0 && job->asked->drops_equal)) break;
    }
    return rank;
}

static casc_outcome_t decompose(const job_t* job, bool with_u, bool with_v)
{
    const casc_outcome_t outcome =
        casc_gesvd(job->scaled, job->s, casc_columns(job->u, 0, with_u ? job->u.n : 0),
                   casc_columns(job->v, 0, with_v ? job->v.n : 0));
    if (outcome == CASC_SOLVED) job->asked->rank = rank_of(job);
    return outcome;
}

static void solve_truncated(const job_t* job)
{
    const dim_t rank = job->asked->rank;
    const casc_matrix_t b = casc_rows(job->sides, 0, job->b.m), c = casc_rows(job->c, 0, rank),
                        x = casc_rows(job->sides, 0, job->x.m);
    casc_scale_down(b, job->b, (casc_exps_t){.of_columns = job->of_b});
    casc_set_product(c, casc_adjoint(casc_columns(job->u, 0, rank)), b);
    for (dim_t j = 0; j < c.n; j++)
        casc_map_by_real(casc_columns(c, j, 1), CASC_DIVIDE, casc_rows(job->s, 0, rank));
    casc_set_product(x, casc_columns(job->v, 0, rank), c);
    casc_scale_up(job->x, x, (casc_exps_t){-job->top, NULL, job->of_b});
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    const casc_truncation_t* asked = job->asked;
    job->top = casc_top_exponent(job->a);
    if (job->top == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    if (job->top == CASC_EXP_OF_ZERO) job->top = 0;
    if (!casc_right_side_exponents(job->b, NULL, job->of_b)) return CASC_B_NOT_FINITE;
    casc_scale_down(job->scaled, job->a, (casc_exps_t){.all = job->top});
    casc_outcome_t outcome = decompose(job, false, asked->v.n > 0);
    if (outcome) return outcome;

    const bool has_full_rank = asked->rank == job->s.m;
    if (has_full_rank) outcome = casc_gels(job->a, job->b, job->x);
    // With a tiny cutoff, QR may yet meet a pivot of zero.
    if (!has_full_rank || outcome > 0) {
        outcome = decompose(job, true, true);
        if (outcome == CASC_SOLVED) solve_truncated(job);
    }
    if (outcome) return outcome;
    casc_scale_up(asked->s, job->s, (casc_exps_t){.all = job->top});
    casc_move(asked->v, job->v);
    return CASC_SOLVED;
}

casc_outcome_t casc_gelss(casc_matrix_t a, casc_matrix_t b, casc_matrix_t x, casc_truncation_t* t)
{
    return casc_run(a.call, lay_out, solve, &(job_t){a, b, x, .asked = t});
}
