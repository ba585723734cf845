#include "casc_diagonal.h"
#include "casc_scaling.h"

static bool is_zero(casc_matrix_t x)
{
    return casc_top_exponent(x) == CASC_EXP_OF_ZERO;
}

bool casc_is_diagonal(casc_matrix_t a)
{
    for (dim_t j = 0; j < a.n; j++) {
        if (a.uplo != BLIS_UPPER && j + 1 < a.m && !is_zero(casc_below(a, j + 1, j))) return false;
        if (a.uplo != BLIS_LOWER && !is_zero(casc_part(a, 0, casc_min(j, a.m), j, 1))) return false;
    }
    return true;
}

// The vectors may lie over A, so its diagonal is copied.
typedef struct {
    casc_matrix_t diagonal, copy, values;
    dim_t* order;
} job_t;

static void lay_out(casc_arena_t* arena, void* context)
{
    job_t* job = context;
    const dim_t n = job->diagonal.m;
    job->copy = casc_take_matrix(arena, job->diagonal, n, 1);
    job->values = casc_take_matrix(arena, casc_parts(job->diagonal, 0), n, 1);
    job->order = casc_take(arena, 2 * n, sizeof(dim_t));
}

// Finds an element's modulus, which is exact if a part is zero. The element becomes its phase.
static void take_modulus(casc_matrix_t modulus, casc_matrix_t entry)
{
    for (int part = 0; part <= entry.type->is_complex; part++) {
        if (entry.type->is_complex && !is_zero(casc_parts(entry, !part))) continue;
        const casc_matrix_t x = casc_parts(entry, part);
        casc_put(x, casc_integer(x, casc_take_magnitude(modulus, x)));
        return;
    }
    const casc_exps_t scale = {.all = casc_top_exponent(entry)};
    casc_scale_down(entry, entry, scale);
    casc_norm(modulus, entry);
    casc_map_by_real(entry, CASC_DIVIDE, modulus);
    casc_scale_up(modulus, modulus, scale);
}

// Vectors beyond the first n are the identity's.
static void clear_vectors(casc_matrix_t x, dim_t n)
{
    casc_set_zero(x);
    if (x.n > n) casc_set_identity(casc_from(x, n, n));
}

// The values are the sorted diagonal, or for the SVD its sorted moduli, whose phases go to the left
// vectors.
static casc_outcome_t solve_by_sorting(casc_matrix_t diagonal, bool singular, casc_matrix_t values,
                                       casc_matrix_t left, casc_matrix_t right)
{
    if (casc_top_exponent(diagonal) == CASC_EXP_OF_SPECIAL) return CASC_A_NOT_FINITE;
    job_t job = {.diagonal = diagonal};
    const casc_block_t space = casc_reserve(diagonal.call, lay_out, &job);
    if (!space.at) return CASC_NO_MEMORY;
    const dim_t n = diagonal.m;
    casc_copy(job.copy, diagonal);
    if (!singular) casc_move(job.values, job.copy);
    for (dim_t i = 0; singular && i < n; i++)
        take_modulus(casc_entry(job.values, i, 0), casc_entry(job.copy, i, 0));
    casc_sort(job.values, job.order);

    clear_vectors(left, n);
    clear_vectors(right, n);
    for (dim_t j = 0; j < n; j++) {
        const dim_t from = job.order[singular ? n - 1 - j : j];
        casc_put(casc_entry(values, j, 0), casc_entry(job.values, from, 0));
        if (left.n > 0) casc_move(casc_entry(left, from, j), casc_entry(job.copy, from, 0));
        if (right.n > 0) casc_put(casc_entry(right, from, j), casc_integer(right, 1));
    }
    casc_free(diagonal.call, space);
    return CASC_SOLVED;
}

casc_outcome_t casc_diagonal_syev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t v)
{
    return solve_by_sorting(casc_parts(casc_diagonal(a), 0), false, w, casc_columns(v, 0, 0), v);
}

casc_outcome_t casc_diagonal_gesvd(casc_matrix_t a, casc_matrix_t s, casc_matrix_t u,
                                   casc_matrix_t v)
{
    return solve_by_sorting(casc_diagonal(a), true, s, u, v);
}
