// syev in a float of any precision, by Newton's method from a narrower type. In the fixed types
// that gains too little.
#include "casc_refined_spectra.h"
#include "casc_newton.h"
#include "casc_products.h"
#include "casc_scaling.h"

// Two vectors are orthogonal to within their residuals over their gap. So the residuals are taken
// this much further, for which the working type has room.
enum { MORE_BITS = 24 };

typedef struct {
    casc_matrix_t like, a, w, v;
    const casc_type_t* narrower;
    casc_matrix_t whole, x, values;
    casc_newton_t newton;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->a.n;
    job->whole = casc_take_matrix(arena, job->like, n, n);
    job->x = casc_transposed(casc_take_matrix(arena, job->like, n, n));
    job->values = casc_take_matrix(arena, job->like, n, 1);
    job->newton = casc_take_newton(arena, job->whole, job->like, job->narrower, true);
}

// Scales the vectors to length 1, and returns whether each element of I - X^H X is below 8u. It
// overwrites the copy of A.
static bool is_unitary(const job_t* job)
{
    const casc_matrix_t gram = casc_triangle(job->whole, BLIS_LOWER),
                        length = casc_parts(casc_item(job->newton.terms, 0), 0);
    for (dim_t j = 0; j < gram.n; j++) {
        const casc_matrix_t column = casc_columns(job->x, j, 1);
        casc_norm(length, column);
        casc_map(length, casc_integer(length, 1), CASC_DIVIDE, length);
        casc_map_by_real(column, CASC_MULTIPLY, length);
    }
    casc_set_identity(gram);
    casc_subtract_product(gram, casc_adjoint(job->x), job->x);
    return casc_top_exponent(gram) < 3 - casc_bits_of(gram);
}

// Two close values of blocks that are not coupled may have passed each other.
static bool ascends(casc_matrix_t w)
{
    for (dim_t i = 1; i < w.m; i++)
        if (!(casc_order_of(casc_item(w, i), casc_item(w, i - 1)) >= 0)) return false;
    return true;
}

static casc_outcome_t solve(void* context)
{
    job_t* job = context;
    casc_newton_t* newton = &job->newton;
    const casc_exps_t scale = {.all = casc_top_of_hermitian(job->a)};
    if (scale.all == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    casc_scale_down(job->whole, job->a, scale);
    casc_mirror_lower(job->whole);
    casc_copy(newton->a, job->whole);
    casc_set_zero(newton->values);
    const casc_outcome_t outcome = casc_syev(casc_triangle(newton->a, BLIS_LOWER),
                                             casc_parts(newton->values, 0), newton->basis);
    if (outcome) return outcome;
    job->a.call->bits += MORE_BITS;
    const bool converged = casc_newton(newton, job->whole, job->x, job->values);
    job->a.call->bits -= MORE_BITS;

    // If the vectors are not wanted they need only be independent, and they are, as each has moved
    // so little.
    if (!converged || !ascends(casc_parts(job->values, 0)) || (job->v.n > 0 && !is_unitary(job)))
        return CASC_NOT_REFINED;
    casc_scale_up(job->w, casc_parts(job->values, 0), scale);
    casc_copy_unit_vectors(job->v, job->x);
    return CASC_SOLVED;
}

bool casc_refined_syev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t v)
{
    job_t job = {a, a, w, v, .narrower = a.type->floats ? casc_narrower(a, a.n) : NULL};
    return job.narrower && casc_run_normwise(&job.like, lay_out, solve, &job) == CASC_SOLVED;
}
