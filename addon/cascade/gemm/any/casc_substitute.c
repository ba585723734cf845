#include "casc_substitute.h"
#include "casc_columns.h"
#include "casc_parallel.h"

typedef struct {
    casc_call_t* call;
    casc_substitution_t rows;
    dim_t columns; // of a task
} job_t;

// The entry of column j that comes t-th in a solve, and depends on the t before it.
static void do_entry(const job_t* job, dim_t t, dim_t j)
{
    const casc_product_t* triangle = job->rows.triangle;
    const casc_survey_t* s = job->rows.survey;
    const casc_matrix_t* a = &triangle->a.x;
    casc_arithmetic_t* arithmetic = a->type->arithmetic;
    const bool solves = job->rows.solves, lower = a->uplo == BLIS_LOWER,
               has_diagonal = !solves && !a->unit_diagonal,
               repairs = s && s->needs[t * triangle->n + j] > s->bits;
    const dim_t i = lower ? t : triangle->m - 1 - t, first = repairs ? 0 : job->rows.first;
    const casc_terms_t terms =
        casc_any_terms(triangle, i, j, lower ? first : i + !has_diagonal, t - first + has_diagonal);
    const void* alpha = triangle->update.alpha.at;
    void* entry = casc_at(triangle->update.c, i, j);
    arithmetic->dot(arithmetic, alpha, &terms,
                    solves         ? arithmetic->one
                    : has_diagonal ? arithmetic->zero
                                   : alpha,
                    entry);
    if (repairs) casc_mark(job->call, &triangle->update, i, j, BLIS_CASC_REPAIRED);
    if (!solves || a->unit_diagonal) return;
    const casc_matrix_t x = casc_entry(triangle->update.c, i, j);
    if (a->type->floats)
        casc_map(x, x, CASC_DIVIDE, casc_entry(*a, i, i));
    else
        arithmetic->divide(casc_at(*a, i, i), entry);
}

static void do_columns(void* context, dim_t task, int worker)
{
    (void)worker;
    const job_t* job = context;
    const casc_substitution_t* rows = &job->rows;
    const dim_t end = casc_min((task + 1) * job->columns, rows->triangle->n);
    casc_arithmetic_t* arithmetic = casc_arithmetic_of(rows->triangle);
    double since = casc_clock(job->call);
    casc_saved_t saved;
    arithmetic->enter(arithmetic, &saved);
    for (dim_t j = task * job->columns; j < end; j++)
        for (dim_t t = rows->first; t < rows->end; t++)
            do_entry(job, rows->solves ? t : rows->first + rows->end - 1 - t, j);
    arithmetic->leave(arithmetic, &saved);
    casc_lap(job->call, BLIS_CASC_PHASE_PRODUCTS, &since);
}

void casc_substitute(casc_call_t* call, casc_substitution_t rows)
{
    const dim_t m = rows.end - rows.first, n = rows.triangle->n;
    const double cost = (double)m * (double)(m + 3) / 2 * (double)n *
                        casc_any_term_cost(call, (double)casc_any_bits(rows.triangle, 0, 0));
    const int workers = casc_workers_for(call, cost);
    job_t job = {call, rows, casc_ceil_div(n, workers > 1 ? 4 * (dim_t)workers : 1)};
    call->report.predicted += cost;
    casc_parallel(workers, casc_ceil_div(n, job.columns), do_columns, &job);
}
