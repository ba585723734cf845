// LAPACK's routines for square systems.
#include "casc_lapack_parts.h"

// ---- Cholesky ----

casc_info_t casc_lapack_potrf(casc_lapack_t as, const char* uplo, dim_t n, casc_array_t a)
{
    f77_int bad = 0;
    const casc_mat_t va = triangle(as, read_uplo(&bad, 1, uplo), n, a);
    require(&bad, 2, n >= 0);
    require(&bad, 4, holds_rows(a.ld, n));
    if (bad) return illegal(bad);
    dim_t pivot;
    const err_t error = bli_casc_potrf(&va, &pivot, EXTRAS);
    return info_of(error, pivot, 3);
}

static casc_info_t solve_positive(casc_lapack_t as, const char* uplo, casc_mat_t b, casc_array_t a,
                                  bool factors)
{
    f77_int bad = 0;
    const casc_mat_t va = triangle(as, read_uplo(&bad, 1, uplo), b.m, a);
    require(&bad, 2, b.m >= 0);
    require(&bad, 3, b.n >= 0);
    require(&bad, 5, holds_rows(a.ld, b.m));
    require(&bad, 7, holds_rows(b.cs, b.m));
    if (bad) return illegal(bad);
    dim_t pivot = 0;
    err_t error = factors ? bli_casc_potrf(&va, &pivot, EXTRAS) : BLIS_SUCCESS;
    if (error == BLIS_SUCCESS) error = bli_casc_potrs(&va, &b, EXTRAS);
    return info_of(error, pivot, a.at ? 6 : 4);
}

casc_info_t casc_lapack_potrs(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                              casc_array_t a, casc_array_t b)
{
    return solve_positive(as, uplo, view(as, n, nrhs, b), a, false);
}

casc_info_t casc_lapack_posv(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                             casc_array_t a, casc_array_t b)
{
    return solve_positive(as, uplo, view(as, n, nrhs, b), a, true);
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

casc_info_t casc_lapack_getrf(casc_lapack_t as, dim_t m, dim_t n, casc_array_t a, void* ipiv)
{
    f77_int bad = 0;
    require(&bad, 1, m >= 0);
    require(&bad, 2, n >= 0);
    require(&bad, 4, holds_rows(a.ld, m));
    return bad ? illegal(bad) : factor_lu(as, view(as, m, n, a), ipiv, NULL);
}

casc_info_t casc_lapack_getrs(casc_lapack_t as, const char* trans, dim_t n, dim_t nrhs,
                              casc_array_t a, const void* ipiv, casc_array_t b)
{
    f77_int bad = 0;
    casc_mat_t va = view(as, n, n, a);
    va.trans = read_trans(&bad, 1, trans);
    require(&bad, 2, n >= 0);
    require(&bad, 3, nrhs >= 0);
    require(&bad, 5, holds_rows(a.ld, n));
    require(&bad, 8, holds_rows(b.ld, n));
    for (dim_t i = 0; i < n && nrhs > 0 && !bad; i++)
        require(&bad, 6, integer_at(as, ipiv, i) >= 1 && integer_at(as, ipiv, i) <= n);
    if (bad || nrhs == 0) return illegal(bad);
    dim_t* pivots = calloc((size_t)n + 1, sizeof *pivots);
    if (!pivots) return no_memory(as);
    for (dim_t i = 0; i < n; i++)
        pivots[i] = integer_at(as, ipiv, i) - 1;
    const casc_mat_t vb = view(as, n, nrhs, b);
    const err_t error = bli_casc_getrs(&va, pivots, &vb, EXTRAS);
    free(pivots);
    return info_of(error, 0, a.at ? 7 : 4);
}

casc_info_t casc_lapack_gesv(casc_lapack_t as, dim_t n, dim_t nrhs, casc_array_t a, void* ipiv,
                             casc_array_t b)
{
    f77_int bad = 0;
    require(&bad, 1, n >= 0);
    require(&bad, 2, nrhs >= 0);
    require(&bad, 4, holds_rows(a.ld, n));
    require(&bad, 7, holds_rows(b.ld, n));
    if (bad) return illegal(bad);
    const casc_mat_t va = view(as, n, n, a), vb = view(as, n, nrhs, b);
    if (is_moderate(as, va) && is_moderate(as, transposed(va)) && is_moderate(as, vb))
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
