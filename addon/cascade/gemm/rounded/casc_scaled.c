#include "casc_scaled.h"
#include "casc_parallel.h"

enum { TASK_LINES = 16, LOWEST_EXP = DBL_MIN_EXP - DBL_MANT_DIG };

casc_scaled_t casc_take_scaled(casc_arena_t* arena, dim_t lines, dim_t k)
{
    // An odd number of cache lines keeps the lines from falling on the same sets.
    const dim_t words = casc_ceil_div(k, CASC_MASK_BITS);
    casc_scaled_t x = {.lines = lines, .k = k, .ld = words * CASC_MASK_BITS + 8, .words = words};
    x.at = casc_take(arena, lines * x.ld, sizeof *x.at);
    x.masks = casc_take(arena, lines * x.words, sizeof *x.masks);
    x.line = casc_take(arena, lines, sizeof *x.line);
    x.scales.exps = casc_take(arena, lines + CASC_SLACK, sizeof(double));
    x.scales.norms = casc_take(arena, lines + CASC_SLACK, sizeof(double));
    x.scales.losses = casc_take(arena, lines + CASC_SLACK, sizeof(double));
    return x;
}

casc_matrix_t casc_scaled_matrix(const casc_scaled_t* x, casc_matrix_t like)
{
    return casc_transposed(casc_rows(casc_matrix_in(x->at, like, x->ld, x->lines), 0, x->k));
}

// Finds what scale line l needs, once it is copied, and gives it that.
static void scale_line(const casc_kernels_t* kernels, const casc_scaled_t* to, dim_t l,
                       bool magnitudes)
{
    double* x = to->at + l * to->ld;
    memset(x + to->k, 0, (size_t)(to->ld - to->k) * sizeof *x);
    const casc_line_survey_t found = kernels->survey_line(x, to->words, to->masks + l * to->words);
    if (!found.is_finite) memset(x, 0, (size_t)to->k * sizeof *x);
    const bool has_scale = found.is_finite && found.count > 0;
    const int exp = has_scale ? ilogb(found.largest) + 1 - CASC_SCALED_TOP : 0,
              unit = has_scale ? ilogb(found.unit) - exp : 0;
    const bool exact = found.is_finite && unit >= LOWEST_EXP;
    to->line[l] = (casc_scaled_line_t){found.count, unit, !found.is_finite, exact};
    to->scales.exps[l] = exp;
    to->scales.norms[l] = kernels->scale_line(x, to->words, -exp, magnitudes);
    to->scales.losses[l] = exact ? DBL_MIN : casc_pow2(CASC_SCALED_TOP + LOWEST_EXP);
}

typedef struct {
    casc_call_t* call;
    const casc_matrix_t* op;
    bool magnitudes;
    const casc_scaled_t* to;
} job_t;

static void scale_task(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_scaled_t* to = job->to;
    double since = casc_clock(job->call);
    const dim_t first = task * TASK_LINES, lines = casc_min(TASK_LINES, to->lines - first);
    job->call->kernels->copy(
        &(casc_copy_t){.from = {casc_at(*job->op, first, 0), job->op->rs, job->op->cs},
                       .words = 1,
                       .lines = lines,
                       .steps = to->k,
                       .to = to->at + first * to->ld,
                       .to_line = to->ld,
                       .to_step = 1});
    for (dim_t l = first; l < first + lines; l++)
        scale_line(job->call->kernels, to, l, job->magnitudes);
    casc_lap(job->call, BLIS_CASC_PHASE_TEST, &since);
}

void casc_scale_lines(casc_call_t* call, const casc_matrix_t* op, bool magnitudes,
                      const casc_scaled_t* to)
{
    casc_parallel(casc_workers_for(call, 40.0 * (double)to->lines * (double)to->k),
                  casc_ceil_div(to->lines, TASK_LINES), scale_task,
                  &(job_t){call, op, magnitudes, to});
}
