// LAPACK's routines for square systems.
#include "casc_lapack_parts.h"

// ---- Cholesky ----

// The first four arguments.
static casc_mat_t read_triangle(int* bad, casc_lapack_t as, const char* uplo, dim_t n,
                                casc_array_t a)
{
    const uplo_t half = casc_read_uplo(bad, 1, uplo);
    casc_require(bad, 2, n >= 0);
    return casc_read_half(bad, 4, as.type, half, n, a.at, a.ld);
}

casc_info_t bli_casc_lapack_potrf(casc_lapack_t as, const char* uplo, dim_t n, casc_array_t a)
{
    int bad = 0;
    const casc_mat_t va = read_triangle(&bad, as, uplo, n, a);
    if (bad) return illegal(bad);
    dim_t pivot;
    const err_t error = bli_casc_potrf(&va, &pivot, EXTRAS);
    return info_of(error, pivot, 3);
}

static casc_info_t solve_positive(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                                  casc_array_t a, casc_array_t b, bool factors)
{
    int bad = 0;
    const uplo_t half = casc_read_uplo(&bad, 1, uplo);
    casc_require_sizes(&bad, 2, n, nrhs, 0);
    const casc_mat_t va = casc_read_half(&bad, 5, as.type, half, n, a.at, a.ld),
                     vb = read_all(&bad, 7, as, n, nrhs, b);
    if (bad) return illegal(bad);
    dim_t pivot = 0;
    err_t error = factors ? bli_casc_potrf(&va, &pivot, EXTRAS) : BLIS_SUCCESS;
    if (error == BLIS_SUCCESS) error = bli_casc_potrs(&va, &vb, EXTRAS);
    return info_of(error, pivot, a.at ? 6 : 4);
}

casc_info_t bli_casc_lapack_potrs(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                                  casc_array_t a, casc_array_t b)
{
    return solve_positive(as, uplo, n, nrhs, a, b, false);
}

casc_info_t bli_casc_lapack_posv(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                                 casc_array_t a, casc_array_t b)
{
    return solve_positive(as, uplo, n, nrhs, a, b, true);
}

// ---- LU ----

// Factors A, and solves for B if that is not null.
static casc_info_t factor_lu(casc_lapack_t as, casc_mat_t a, void* ipiv, const casc_mat_t* b)
{
    const dim_t steps = casc_min(a.m, a.n);
    dim_t *pivots = calloc((size_t)steps + 1, sizeof *pivots), pivot;
    if (!pivots) return no_memory(as);
    err_t error = bli_casc_getrf(&a, pivots, &pivot, EXTRAS);
    for (dim_t i = 0; i < steps && (error == BLIS_SUCCESS || pivot); i++)
        set_integer(as, ipiv, i, pivots[i] + 1);
    if (b && error == BLIS_SUCCESS) error = bli_casc_getrs(&a, pivots, b, EXTRAS);
    free(pivots);
    return info_of(error, pivot, 3);
}

casc_info_t bli_casc_lapack_getrf(casc_lapack_t as, dim_t m, dim_t n, casc_array_t a, void* ipiv)
{
    int bad = 0;
    casc_require_sizes(&bad, 1, m, n, 0);
    const casc_mat_t va = read_all(&bad, 4, as, m, n, a);
    return bad ? illegal(bad) : factor_lu(as, va, ipiv, NULL);
}

// Rows from 0, to be freed; or null.
static dim_t* pivots_from(casc_lapack_t as, const void* ipiv, dim_t n)
{
    dim_t* pivots = calloc((size_t)n + 1, sizeof *pivots);
    for (dim_t i = 0; pivots && i < n; i++)
        pivots[i] = integer_at(as, ipiv, i) - 1;
    return pivots;
}

static void require_rows(int* bad, int position, casc_lapack_t as, const void* ipiv, dim_t n)
{
    for (dim_t i = 0; i < n && !*bad; i++)
        casc_require(bad, position, integer_at(as, ipiv, i) >= 1 && integer_at(as, ipiv, i) <= n);
}

casc_info_t bli_casc_lapack_getrs(casc_lapack_t as, const char* trans, dim_t n, dim_t nrhs,
                                  casc_array_t a, const void* ipiv, casc_array_t b)
{
    int bad = 0;
    const trans_t op = casc_read_trans(&bad, 1, trans, "NTC");
    casc_require_sizes(&bad, 2, n, nrhs, 0);
    const casc_mat_t va = casc_read_matrix(&bad, 5, as.type, op, n, n, a.at, a.ld),
                     vb = read_all(&bad, 8, as, n, nrhs, b);
    if (nrhs > 0) require_rows(&bad, 6, as, ipiv, n);
    if (bad || nrhs == 0) return illegal(bad);
    dim_t* pivots = pivots_from(as, ipiv, n);
    if (!pivots) return no_memory(as);
    const err_t error = bli_casc_getrs(&va, pivots, &vb, EXTRAS);
    free(pivots);
    return info_of(error, 0, a.at ? 7 : 4);
}

casc_info_t bli_casc_lapack_gesv(casc_lapack_t as, dim_t n, dim_t nrhs, casc_array_t a, void* ipiv,
                                 casc_array_t b)
{
    int bad = 0;
    casc_require_sizes(&bad, 1, n, nrhs, 0);
    const casc_mat_t va = read_all(&bad, 4, as, n, n, a), vb = read_all(&bad, 7, as, n, nrhs, b);
    if (bad) return illegal(bad);
    if (is_moderate(va) && is_moderate(transposed(va)) && is_moderate(vb))
        return factor_lu(as, va, ipiv, &vb);
    if (!is_finite(as, va, "a")) return info_of(BLIS_FAILURE, 0, 3);
    if (!is_finite(as, vb, "b")) return info_of(BLIS_FAILURE, 0, 6);
    // The solution comes from a scaled copy, since A's own factors may be out of range.
    dim_t pivot;
    const err_t error = bli_casc_gesv(&va, &vb, NULL, &pivot, EXTRAS);
    const casc_info_t factored =
        error == BLIS_SUCCESS || pivot ? factor_lu(as, va, ipiv, NULL) : illegal(0);
    return factored.info < 0 || (factored.info && pivot) ? factored : info_of(error, pivot, 3);
}

// ---- Inverses ----

casc_info_t bli_casc_lapack_getri(casc_lapack_t as, dim_t n, casc_array_t a, const void* ipiv,
                                  casc_work_t work)
{
    int bad = 0;
    casc_require(&bad, 1, n >= 0);
    const casc_mat_t va = read_all(&bad, 3, as, n, n, a);
    if (has_work(as, &bad, 6, work, n)) require_rows(&bad, 4, as, ipiv, n);
    if (bad || work.size == -1) return illegal(bad);
    if (zero_pivot(va)) return info_of(BLIS_FAILURE, zero_pivot(va), 0);
    dim_t* pivots = pivots_from(as, ipiv, n);
    if (!pivots) return no_memory(as);
    const err_t error = bli_casc_getri(&va, pivots, EXTRAS);
    free(pivots);
    return info_of(error, 0, 2);
}

casc_info_t bli_casc_lapack_potri(casc_lapack_t as, const char* uplo, dim_t n, casc_array_t a)
{
    int bad = 0;
    const casc_mat_t va = read_triangle(&bad, as, uplo, n, a);
    if (bad) return illegal(bad);
    const dim_t pivot = zero_pivot(va);
    return info_of(pivot ? BLIS_FAILURE : bli_casc_potri(&va, EXTRAS), pivot, 3);
}
