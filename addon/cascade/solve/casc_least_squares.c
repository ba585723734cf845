// With A = Q R, the X of least residual is R^-1 Q^H B. For a wide A, with A^H = Q R, the X of least
// norm is Q R^-H B. The columns of what is factored, and of B, are scaled to reach about 1.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_reflectors.h"
#include "casc_scaling.h"

typedef struct {
    casc_window_t qr, tau, c;
    casc_blocks_t blocks;
    double *of_a, *of_b;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t m = job->qr.m, n = job->qr.n, columns = job->c.n;
    job->qr = casc_take_window(arena, job->qr, m, n);
    job->tau = casc_take_window(arena, job->qr, n, 1);
    job->c = casc_take_window(arena, job->qr, m, columns);
    job->blocks = casc_take_blocks(arena, job->qr, m, n, casc_max(n, columns));
    job->of_a = casc_take_doubles(arena, n);
    job->of_b = casc_take_doubles(arena, columns);
}

static casc_outcome_t solve(const job_t* job, casc_window_t a, casc_window_t b, casc_window_t x)
{
    const bool wide = a.m < a.n;
    const casc_window_t tall = wide ? casc_adjoint(a) : a, top = casc_rows(job->c, 0, tall.n),
                        r = casc_triangle(casc_rows(job->qr, 0, tall.n), BLIS_UPPER);
    const casc_exps_t of_b = {0, wide ? job->of_a : NULL, job->of_b};
    if (!casc_column_exponents(tall, NULL, job->of_a)) return CASC_A_NOT_FINITE;
    if (!casc_column_exponents(b, of_b.of_rows, job->of_b)) return CASC_B_NOT_FINITE;
    casc_scale_down(job->qr, tall, (casc_exps_t){.of_columns = job->of_a});
    casc_factor_qr(&job->blocks, job->qr, job->tau);
    for (dim_t j = 0; j < r.n; j++)
        if (casc_top_exponent(casc_entry(r, j, j)) == CASC_EXP_OF_ZERO) return j + 1;

    casc_scale_down(casc_rows(job->c, 0, b.m), b, of_b);
    casc_set_zero(casc_from(job->c, b.m, 0));
    if (wide) casc_solve_triangle(casc_adjoint(r), top);
    casc_apply_q(&job->blocks, job->qr, job->tau, !wide, job->c);
    if (!wide) casc_solve_triangle(r, top);
    casc_negate_exponents(job->of_a, tall.n);
    casc_scale_up(x, casc_rows(job->c, 0, x.m),
                  (casc_exps_t){0, wide ? NULL : job->of_a, job->of_b});
    return CASC_SOLVED;
}

casc_outcome_t casc_gels(casc_window_t a, casc_window_t b, casc_window_t x)
{
    job_t job = {.qr = a.m < a.n ? casc_transposed(a) : a, .c = b};
    void* space = casc_reserve(a.call, lay_out, &job);
    const casc_outcome_t outcome = space ? solve(&job, a, b, x) : CASC_NO_MEMORY;
    free(space);
    return outcome;
}
