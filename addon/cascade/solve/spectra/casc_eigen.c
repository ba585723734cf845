// A = V W V^H: reduce to tridiagonal form, divide and conquer, and take the vectors back.
#include "casc_solvers.h"
#include "casc_diagonal.h"
#include "casc_divide.h"
#include "casc_reduce.h"
#include "casc_refined_spectra.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

typedef struct {
    casc_matrix_t like, a, w, v; // A is a lower triangle
    casc_reduction_t reduction;
    casc_band_t band;
    casc_divide_t divide;
    casc_reflector_room_t blocks;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->like.n;
    job->reduction = casc_take_reduction(arena, job->like, n, n);
    job->band = casc_take_band(arena, job->like, n);
    job->divide = casc_take_divide(arena, job->band.d, job->band.e, false, job->v.n > 0, false);
    job->blocks = casc_take_reflector_room(arena, job->like, n, job->v.n > 0 ? n : 0, n);
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    const casc_matrix_t a = job->a, v = job->v;
    const casc_matrix_t diagonal = casc_parts(casc_diagonal(a), 0), work = job->reduction.a;
    const casc_exp_t top = casc_top_of_hermitian(a);
    if (top == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    const casc_exps_t scale = {.all = top};
    casc_clear_margins(&job->reduction);
    casc_set_zero(casc_rows(work, 0, 1));
    casc_scale_down(casc_from(work, 1, 0), casc_triangle(casc_from(a, 1, 0), BLIS_LOWER), scale);
    casc_scale_down(casc_diagonal(work), diagonal, scale);

    casc_tridiagonalise(&job->reduction, &job->band);
    casc_divide_and_conquer(&job->divide, scale.all, job->w, v, v);
    casc_apply_q(&job->blocks, casc_from(work, 1, 0), casc_rows(job->band.left_taus, 0, a.n - 1),
                 false, casc_from(v, 1, 0));
    return CASC_SOLVED;
}

casc_outcome_t casc_syev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t v)
{
    if (a.n == 0 || casc_try_small(&(casc_small_t){CASC_SMALL_SYEV, .a = &a, .b = &w, .c = &v}))
        return CASC_SOLVED;
    if (casc_is_diagonal(a)) return casc_diagonal_syev(a, w, v);
    if (casc_refined_syev(casc_as_lower(a), w, v)) return CASC_SOLVED;
    job_t job = {a, casc_as_lower(a), w, .v = v};
    return casc_run_normwise(&job.like, lay_out, solve, &job);
}
