#include "casc_diagonal.h"
#include "casc_real.h"
#include "casc_scaling.h"

static bool is_zero(casc_window_t x)
{
    return casc_top_exponent(x) == CASC_EXP_OF_ZERO;
}

bool casc_is_diagonal(casc_window_t a)
{
    for (dim_t j = 0; j < a.n; j++) {
        if (a.uplo != BLIS_UPPER && j + 1 < a.m && !is_zero(casc_below(a, j + 1, j))) return false;
        if (a.uplo != BLIS_LOWER && !is_zero(casc_part(a, 0, casc_min(j, a.m), j, 1))) return false;
    }
    return true;
}

// The vectors may lie over A, so its diagonal is copied.
typedef struct {
    casc_window_t diagonal, copy, values;
    dim_t* order;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->diagonal.m;
    job->copy = casc_take_window(arena, job->diagonal, n, 1);
    job->values = casc_take_window(arena, casc_parts(job->diagonal, 0), n, 1);
    job->order = casc_take(arena, 2 * n, sizeof(dim_t));
}

// Returns an element's modulus, which is exact if a part is zero. The element becomes its phase.
static casc_real_t take_modulus(casc_window_t entry)
{
    for (int part = 0; part <= entry.is_complex; part++) {
        if (entry.is_complex && !is_zero(casc_parts(entry, !part))) continue;
        const casc_real_t x = casc_get(casc_parts(entry, part), 0, 0);
        casc_put(casc_parts(entry, part), 0, 0, casc_integer(entry, casc_sign(x) < 0 ? -1 : 1));
        return casc_magnitude(x);
    }
    const casc_exps_t scale = {.all = casc_top_exponent(entry)};
    casc_scale_down(entry, entry, scale);
    casc_real_t modulus = casc_norm(entry);
    for (int part = 0; part < 2; part++)
        casc_map(casc_parts(entry, part), casc_parts(entry, part), CASC_DIVIDE,
                 casc_window_on(&modulus));
    return casc_times_pow2(modulus, scale.all);
}

// The phases go to the left vectors, which an eigenproblem does not have.
static casc_outcome_t sort_out(casc_window_t diagonal, bool singular, casc_window_t values,
                               casc_window_t left, casc_window_t right)
{
    if (casc_top_exponent(diagonal) == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    job_t job = {.diagonal = diagonal};
    void* space = casc_reserve(diagonal.call, lay_out, &job);
    if (!space) return CASC_NO_MEMORY;
    const dim_t n = diagonal.m;
    casc_copy(job.copy, diagonal);
    for (dim_t i = 0; i < n; i++)
        casc_put(job.values, i, 0,
                 singular ? take_modulus(casc_entry(job.copy, i, 0)) : casc_get(job.copy, i, 0));
    casc_sort(job.values, job.order);
    casc_set_identity(left);
    casc_set_identity(right);
    casc_set_zero(casc_diagonal(casc_columns(left, 0, casc_min(left.n, n))));
    casc_set_zero(casc_diagonal(casc_columns(right, 0, casc_min(right.n, n))));
    for (dim_t j = 0; j < n; j++) {
        const dim_t from = job.order[singular ? n - 1 - j : j];
        casc_put(values, j, 0, casc_get(job.values, from, 0));
        if (left.n > 0) casc_move(casc_entry(left, from, j), casc_entry(job.copy, from, 0));
        if (right.n > 0) casc_put(right, from, j, casc_integer(right, 1));
    }
    free(space);
    return CASC_SOLVED;
}

casc_outcome_t casc_diagonal_syev(casc_window_t a, casc_window_t w, casc_window_t v)
{
    return sort_out(casc_parts(casc_diagonal(a), 0), false, w, casc_columns(v, 0, 0), v);
}

casc_outcome_t casc_diagonal_gesvd(casc_window_t a, casc_window_t s, casc_window_t u,
                                   casc_window_t v)
{
    return sort_out(casc_diagonal(a), true, s, u, v);
}
