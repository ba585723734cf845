// A v = w B v. With B = D L L^H D, where powers of two in D scale its diagonal to about 1, the
// eigenvalues are those of C = L^-1 D^-1 A D^-1 L^-H.
#include "casc_solvers.h"
#include "casc_products.h"
#include "casc_scaling.h"

enum { PANELS = 4, LEAST_PANEL = 64 };

typedef struct {
    casc_matrix_t a, b, w, v; // A and B are lower triangles
    casc_matrix_t l, c, values;
    casc_exp_t *of_d, *exps;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->a.n;
    job->l = casc_triangle(casc_take_matrix(arena, job->a, n, n), BLIS_LOWER);
    job->c = casc_take_matrix(arena, job->a, n, n);
    job->values = casc_take_matrix(arena, job->w, n, 1);
    job->of_d = casc_take_exponents(arena, n);
    job->exps = casc_take_exponents(arena, 2 * n);
}

// Finds D, and returns the largest exponent of D^-1 A D^-1.
static casc_exp_t find_scales(const job_t* job)
{
    const dim_t n = job->a.n;
    casc_exp_t *of_d = job->of_d, *exps = job->exps, top = CASC_EXP_OF_ZERO;
    casc_column_of_exponents(casc_parts(casc_diagonal(job->b), 0), of_d);
    for (dim_t i = 0; i < n + CASC_MARGIN; i++)
        of_d[i] = i >= n || of_d[i] == CASC_EXP_OF_ZERO ? 0 : of_d[i] >> 1;
    for (dim_t j = 0; j < n; j++) {
        casc_column_of_exponents(casc_below(job->a, j, j), exps);
        *exps = casc_top_exponent(casc_parts(casc_entry(job->a, j, j), 0));
        for (dim_t i = j; i < n; i++)
            if (exps[i - j] != CASC_EXP_OF_ZERO)
                top = casc_max(top, casc_exp_sum(exps[i - j], -of_d[i] - of_d[j]));
    }
    return top == CASC_EXP_OF_ZERO ? 0 : top;
}

// C := L^-1 C L^-H, of which only the lower triangle is found. A panel of its rows needs only the
// columns up to its last row, which saves work.
static void reduce(casc_matrix_t c, casc_matrix_t l)
{
    const dim_t height = casc_max(casc_ceil_div(l.n, PANELS), LEAST_PANEL);
    casc_solve_triangle(l, c);
    for (dim_t i = 0, end; i < l.n; i = end) {
        end = casc_min(i + height, l.n);
        casc_solve_triangle(casc_conjugated(casc_within(l, 0, end, 0, end), true),
                            casc_transposed(casc_part(c, i, end - i, 0, end)));
    }
}

static casc_outcome_t solve(void* context)
{
    const job_t* job = context;
    if (casc_top_of_hermitian(job->a) == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    if (casc_top_of_hermitian(job->b) == CASC_EXP_OF_SPECIAL) return CASC_B_NOT_FINITE;
    const casc_exp_t top = find_scales(job);
    casc_scale_down(job->l, job->b, (casc_exps_t){0, job->of_d, job->of_d});
    casc_outcome_t outcome = casc_potrf(job->l);
    if (outcome) return outcome;
    casc_scale_down(job->c, job->a, (casc_exps_t){top, job->of_d, job->of_d});
    casc_mirror_lower(job->c);
    reduce(job->c, job->l);

    // C overflows only if B is singular to far beyond any precision.
    const casc_matrix_t y = casc_columns(job->c, 0, job->v.n);
    outcome = casc_syev(casc_triangle(job->c, BLIS_LOWER), job->values, y);
    if (outcome) return outcome == CASC_A_NOT_FINITE ? job->a.n : outcome;
    casc_solve_triangle(casc_adjoint(job->l), y);
    casc_scale_up(job->w, job->values, (casc_exps_t){.all = top});
    casc_scale_down(job->v, y, (casc_exps_t){.of_rows = job->of_d});
    return CASC_SOLVED;
}

casc_outcome_t casc_sygv(casc_matrix_t a, casc_matrix_t b, casc_matrix_t w, casc_matrix_t v)
{
    job_t job = {casc_as_lower(a), casc_as_lower(b), w, .v = v};
    return a.n == 0 ? CASC_SOLVED : casc_run(a.call, lay_out, solve, &job);
}
