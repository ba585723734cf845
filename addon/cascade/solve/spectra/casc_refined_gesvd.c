// gesvd in a float of any precision, from the eigenvectors of A^H A, which Newton's method finds
// fast. That squares the condition number, so it works in a wider float, and gives up if that is
// not enough.
#include "casc_refined_spectra.h"
#include "casc_newton.h"
#include "casc_products.h"
#include "casc_scaling.h"

// U is unitary to within the wider unit, times a modest function of n and the ratio of the extreme
// eigenvalues. That ratio is below 2^SPREAD.
enum { SPREAD = 56, MORE_BITS = SPREAD + 24 };

typedef struct {
    casc_matrix_t like, a, s, u, v; // A is not wide
    casc_matrix_t scaled, gram, values, right, left;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t m = job->a.m, n = job->a.n;
    job->scaled = casc_take_matrix(arena, job->like, m, n);
    job->gram = casc_triangle(casc_take_matrix(arena, job->like, n, n), BLIS_LOWER);
    job->values = casc_take_matrix(arena, casc_parts(job->like, 0), n, 1);
    job->right = casc_take_matrix(arena, job->like, n, job->u.n > 0 || job->v.n > 0 ? n : 0);
    job->left = casc_take_matrix(arena, job->like, m, job->u.n);
}

static casc_outcome_t solve(void* context)
{
    const job_t* job = context;
    const casc_matrix_t values = job->values;
    const casc_exps_t scale = {.all = casc_top_exponent(job->a)};
    if (scale.all == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    casc_scale_down(job->scaled, job->a, scale);
    casc_set_product(job->gram, casc_adjoint(job->scaled), job->scaled);
    if (!casc_refined_syev(job->gram, values, job->right) ||
        casc_top_exponent(casc_item(values, 0)) <= casc_top_exponent(values) - SPREAD)
        return CASC_NOT_REFINED;
    casc_map(values, values, CASC_ROOT, values);
    casc_set_product(job->left, job->scaled, casc_columns(job->right, 0, job->left.n));
    casc_scale_up(casc_upside_down(job->s), values, scale);
    casc_map(values, casc_integer(values, 1), CASC_DIVIDE, values);
    for (dim_t j = 0; j < job->left.n; j++)
        casc_map_by_real(casc_columns(job->left, j, 1), CASC_MULTIPLY, casc_item(values, j));
    casc_copy_unit_vectors(casc_backwards(job->u), job->left);
    casc_copy_unit_vectors(casc_backwards(job->v), casc_columns(job->right, 0, job->v.n));
    return CASC_SOLVED;
}

bool casc_refined_gesvd(casc_matrix_t a, casc_matrix_t s, casc_matrix_t u, casc_matrix_t v)
{
    if (!a.type->floats || u.n > a.n || !casc_narrower(a, a.n)) return false;
    const int64_t asked = a.call->bits;
    job_t job = {a, a, s, u, .v = v};
    job.like.type =
        casc_type_of(bli_casc_float_type(casc_bits_of(a) + MORE_BITS, a.type->is_complex));
    if (!job.like.type) return false;
    a.call->bits = 0;
    const casc_outcome_t outcome = casc_run(a.call, lay_out, solve, &job);
    a.call->bits = asked;
    return outcome == CASC_SOLVED;
}
