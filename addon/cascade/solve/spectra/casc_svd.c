// A = U S V^H: reduce to bidiagonal form, divide and conquer, and take the vectors back. A wide
// matrix is the adjoint of a tall one, and a very tall one is first replaced by the R of its QR.
#include "casc_solvers.h"
#include "casc_diagonal.h"
#include "casc_divide.h"
#include "casc_reduce.h"
#include "casc_refined_spectra.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

typedef struct {
    casc_matrix_t like, a, s, u, v;
    casc_matrix_t qr, taus; // with no columns, unless the matrix is very tall
    casc_reduction_t reduction;
    casc_band_t band;
    casc_divide_t divide;
    casc_reflector_room_t blocks;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t m = job->like.m, n = job->like.n;
    // From here on QR and R's reduction take fewer operations, and more of them are in products.
    const bool very_tall = 3 * m >= 5 * n;
    job->qr = casc_take_matrix(arena, job->like, m, very_tall ? n : 0);
    job->taus = casc_take_matrix(arena, job->like, job->qr.n, 1);
    job->reduction = casc_take_reduction(arena, job->like, very_tall ? n : m, n);
    job->band = casc_take_band(arena, job->like, n);
    job->divide =
        casc_take_divide(arena, job->band.d, job->band.e, true, job->v.n > 0, job->u.n > 0);
    job->blocks = casc_take_reflector_room(arena, job->like, m, n, casc_max(n, job->u.n));
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    const casc_matrix_t a = job->a, work = job->reduction.a, u = job->u;
    const dim_t n = a.n;
    const casc_exp_t top = casc_top_exponent(a);
    if (top == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    const casc_exps_t scale = {.all = top};
    const bool has_qr = job->qr.n > 0;
    casc_clear_margins(&job->reduction);
    casc_scale_down(has_qr ? job->qr : work, a, scale);
    if (has_qr) {
        casc_factor_qr(&job->blocks, job->qr, job->taus);
        casc_copy(work, casc_triangle(casc_rows(job->qr, 0, n), BLIS_UPPER));
    }

    casc_bidiagonalise(&job->reduction, &job->band);
    casc_set_identity(u);
    casc_divide_and_conquer(&job->divide, scale.all, job->s, job->v, u);
    casc_apply_q(&job->blocks, work, job->band.left_taus, false,
                 casc_part(u, 0, work.m, 0, casc_min(u.n, work.m)));
    casc_apply_q(&job->blocks, job->qr, job->taus, false, u);
    casc_apply_q(&job->blocks, casc_from(casc_transposed(work), 1, 0),
                 casc_rows(job->band.right_taus, 0, n - 1), false, casc_from(job->v, 1, 0));
    return CASC_SOLVED;
}

casc_outcome_t casc_gesvd(casc_matrix_t a, casc_matrix_t s, casc_matrix_t u, casc_matrix_t v)
{
    if (a.m < a.n) return casc_gesvd(casc_adjoint(a), s, v, u);
    if (a.n == 0) {
        casc_set_identity(u);
        return CASC_SOLVED;
    }
    if (casc_is_diagonal(a)) return casc_diagonal_gesvd(a, s, u, v);
    if (casc_refined_gesvd(a, s, u, v)) return CASC_SOLVED;
    job_t job = {a, a, s, u, .v = v};
    return casc_run_normwise(&job.like, lay_out, solve, &job);
}
