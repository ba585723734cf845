// geqrf and ormqr, in the caller's storage. Reflectors act on each column by itself, so a column at
// either end of the range is scaled to the middle, and back afterwards.
#include "casc_solvers.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

enum { MODERATE = 200 };

typedef struct {
    casc_matrix_t a, tau, c; // geqrf's c is its a
    bool adjoint;
    casc_reflector_room_t blocks;
    casc_exp_t* exps;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    job->blocks = casc_take_reflector_room(arena, job->c, job->c.m, job->tau.m, job->c.n);
    job->exps = casc_take_exponents(arena, job->c.n);
}

// Scales the columns of C whose largest exponents are beyond MODERATE, either way, to reach about
// 1. Returns whether there were any.
static bool moderate(const job_t* job)
{
    bool any = false;
    casc_column_exponents(job->c, NULL, job->exps);
    for (dim_t j = 0; j < job->c.n; j++) {
        if (llabs(job->exps[j]) <= MODERATE) job->exps[j] = 0;
        any |= job->exps[j] != 0;
    }
    if (any) casc_scale_down(job->c, job->c, (casc_exps_t){.of_columns = job->exps});
    return any;
}

static casc_outcome_t factor(void* context)
{
    const job_t* job = context;
    const casc_matrix_t a = job->a;
    const bool scaled = moderate(job);
    casc_factor_qr(&job->blocks, a, job->tau);
    if (scaled)
        casc_scale_up(a, casc_triangle(a, BLIS_UPPER), (casc_exps_t){.of_columns = job->exps});
    return CASC_SOLVED;
}

static casc_outcome_t apply(void* context)
{
    const job_t* job = context;
    const bool scaled = moderate(job);
    casc_apply_q(&job->blocks, job->a, job->tau, job->adjoint, job->c);
    if (scaled) casc_scale_up(job->c, job->c, (casc_exps_t){.of_columns = job->exps});
    return CASC_SOLVED;
}

casc_outcome_t casc_geqrf(casc_matrix_t a, casc_matrix_t tau)
{
    if (tau.m == 0 || casc_try_small(&(casc_small_t){CASC_SMALL_GEQRF, .a = &a, .b = &tau}))
        return CASC_SOLVED;
    return casc_run(a.call, lay_out, factor, &(job_t){a, tau, .c = a});
}

casc_outcome_t casc_ormqr(casc_matrix_t a, casc_matrix_t tau, bool adjoint, casc_matrix_t c)
{
    if (tau.m == 0 || c.n == 0) return CASC_SOLVED;
    return casc_run(a.call, lay_out, apply, &(job_t){a, tau, c, .adjoint = adjoint});
}
