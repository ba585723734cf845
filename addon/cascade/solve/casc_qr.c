// geqrf and ormqr, in the caller's storage. Reflectors act on each column by itself, so a column at
// either end of the range is scaled to the middle, and back afterwards.
#include "casc_solvers.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

enum { MODERATE = 200 };

typedef struct {
    casc_window_t c;
    dim_t reflectors;
    casc_blocks_t blocks;
    double* exps;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    job->blocks = casc_take_blocks(arena, job->c, job->c.m, job->reflectors, job->c.n);
    job->exps = casc_take_doubles(arena, job->c.n);
}

// Returns whether any column needed it.
static bool moderate(const job_t* job)
{
    bool any = false;
    casc_column_exponents(job->c, NULL, job->exps);
    for (dim_t j = 0; j < job->c.n; j++) {
        if (fabs(job->exps[j]) <= MODERATE) job->exps[j] = 0;
        any |= job->exps[j] != 0;
    }
    if (any) casc_scale_down(job->c, job->c, (casc_exps_t){.of_columns = job->exps});
    return any;
}

casc_outcome_t casc_geqrf(casc_window_t a, casc_window_t tau)
{
    if (tau.m == 0) return CASC_SOLVED;
    job_t job = {.c = a, .reflectors = tau.m};
    void* space = casc_reserve(a.call, lay_out, &job);
    if (!space) return CASC_NO_MEMORY;
    const bool scaled = moderate(&job);
    casc_factor_qr(&job.blocks, a, tau);
    if (scaled)
        casc_scale_up(a, casc_triangle(a, BLIS_UPPER), (casc_exps_t){.of_columns = job.exps});
    free(space);
    return CASC_SOLVED;
}

casc_outcome_t casc_ormqr(casc_window_t a, casc_window_t tau, bool adjoint, casc_window_t c)
{
    if (tau.m == 0 || c.n == 0) return CASC_SOLVED;
    job_t job = {.c = c, .reflectors = tau.m};
    void* space = casc_reserve(a.call, lay_out, &job);
    if (!space) return CASC_NO_MEMORY;
    const bool scaled = moderate(&job);
    casc_apply_q(&job.blocks, a, tau, adjoint, c);
    if (scaled) casc_scale_up(c, c, (casc_exps_t){.of_columns = job.exps});
    free(space);
    return CASC_SOLVED;
}
