// A = V W V^H: reduce to tridiagonal form, divide and conquer, and take the vectors back.
#include "casc_solvers.h"
#include "casc_diagonal.h"
#include "casc_divide.h"
#include "casc_reduce.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

typedef struct {
    casc_window_t like;
    bool has_vectors;
    casc_reduction_t reduction;
    casc_band_t band;
    casc_divide_t divide;
    casc_blocks_t blocks;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->like.n;
    job->reduction = casc_take_reduction(arena, job->like, n, n);
    job->band = casc_take_band(arena, job->like, n);
    job->divide = casc_take_divide(arena, job->band.d, job->band.e, false, job->has_vectors, false);
    job->blocks = casc_take_blocks(arena, job->like, n, job->has_vectors ? n : 0, n);
}

static casc_window_t below_diagonal(casc_window_t a)
{
    return casc_triangle(casc_from(a, 1, 0), BLIS_LOWER);
}

static casc_outcome_t solve(job_t* job, casc_window_t a, casc_window_t w, casc_window_t v)
{
    const casc_window_t diagonal = casc_parts(casc_diagonal(a), 0), work = job->reduction.a;
    const double top = fmax(casc_top_exponent(diagonal), casc_top_exponent(below_diagonal(a)));
    if (top == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    const casc_exps_t scale = {.all = top};
    casc_clear_margins(&job->reduction);
    casc_set_zero(casc_rows(work, 0, 1));
    casc_scale_down(casc_from(work, 1, 0), below_diagonal(a), scale);
    casc_scale_down(casc_diagonal(work), diagonal, scale);

    casc_tridiagonalise(&job->reduction, &job->band);
    casc_divide_and_conquer(&job->divide, scale.all, w, v, v);
    casc_apply_q(&job->blocks, casc_from(work, 1, 0), casc_rows(job->band.left_taus, 0, a.n - 1),
                 false, casc_from(v, 1, 0));
    return CASC_SOLVED;
}

casc_outcome_t casc_syev(casc_window_t a, casc_window_t w, casc_window_t v)
{
    if (a.n == 0) return CASC_SOLVED;
    if (casc_is_diagonal(a)) return casc_diagonal_syev(a, w, v);
    job_t job = {.like = casc_work_normwise(a), .has_vectors = v.n > 0};
    void* space = casc_reserve(a.call, lay_out, &job);
    const casc_outcome_t outcome =
        space ? solve(&job, a.uplo == BLIS_LOWER ? a : casc_adjoint(a), w, v) : CASC_NO_MEMORY;
    free(space);
    return outcome;
}
