// With A = Q R, the X of least residual is R^-1 Q^H B. For a wide A, with A^H = Q R, the X of least
// norm is Q R^-H B. The columns of what is factored, and of B, are scaled to reach about 1.
#include "casc_factors.h"
#include "casc_scaling.h"

typedef struct {
    casc_matrix_t tall, b, x;
    bool wide;
    casc_factors_t factors;
    casc_matrix_t c;
    casc_exp_t *of_a, *of_b;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t m = job->tall.m, n = job->tall.n, columns = job->b.n;
    job->factors.a = casc_take_matrix(arena, job->tall, m, n);
    job->factors.tau = casc_take_matrix(arena, job->tall, n, 1);
    job->factors.blocks = casc_take_reflector_room(arena, job->tall, m, n, casc_max(n, columns));
    job->c = casc_take_matrix(arena, job->tall, m, columns);
    job->of_a = casc_take_exponents(arena, n);
    job->of_b = casc_take_exponents(arena, columns);
}

static casc_outcome_t solve(void* context)
{
    const job_t* job = context;
    const casc_matrix_t x = job->x;
    const bool wide = job->wide;
    const casc_exp_t* of_rows = wide ? job->of_a : NULL;
    if (!casc_column_exponents(job->tall, NULL, job->of_a)) return CASC_A_NOT_FINITE;
    if (!casc_right_side_exponents(job->b, of_rows, job->of_b)) return CASC_B_NOT_FINITE;
    casc_scale_down(job->factors.a, job->tall, (casc_exps_t){.of_columns = job->of_a});
    const casc_outcome_t outcome = casc_factor(&job->factors);
    if (outcome) return outcome;
    casc_solve_scaled(&job->factors, wide, job->c, job->b, of_rows, job->of_b);
    casc_negate_exponents(job->of_a, job->tall.n);
    casc_scale_up(x, casc_rows(job->c, 0, x.m),
                  (casc_exps_t){0, wide ? NULL : job->of_a, job->of_b});
    return CASC_SOLVED;
}

casc_outcome_t casc_gels(casc_matrix_t a, casc_matrix_t b, casc_matrix_t x)
{
    job_t job = {a.m < a.n ? casc_adjoint(a) : a, b, x, .wide = a.m < a.n};
    return casc_run(a.call, lay_out, solve, &job);
}
