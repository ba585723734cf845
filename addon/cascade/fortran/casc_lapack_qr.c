// LAPACK's routines for QR and least squares.
#include "casc_lapack_parts.h"

casc_info_t casc_lapack_geqrf(casc_lapack_t as, dim_t m, dim_t n, casc_array_t a, void* tau,
                              casc_work_t work)
{
    f77_int bad = 0;
    require(&bad, 1, m >= 0);
    require(&bad, 2, n >= 0);
    require(&bad, 4, holds_rows(a.ld, m));
    if (!has_work(as, &bad, 7, work, m > 0 ? n : 0)) return illegal(bad);
    const casc_mat_t va = view(as, m, n, a),
                     taus = bli_casc_vector(as.type, casc_min(m, n), tau, 1);
    return info_of(bli_casc_geqrf(&va, &taus, EXTRAS), 0, a.at ? 5 : 3);
}

// Q times the first columns of the identity, in a copy.
casc_info_t casc_lapack_orgqr(casc_lapack_t as, dim_t m, dim_t n, dim_t k, casc_array_t a,
                              const void* tau, casc_work_t work)
{
    f77_int bad = 0;
    require(&bad, 1, m >= 0);
    require(&bad, 2, n >= 0 && n <= m);
    require(&bad, 3, k >= 0 && k <= n);
    require(&bad, 5, holds_rows(a.ld, m));
    if (!has_work(as, &bad, 8, work, n) || n == 0) return illegal(bad);
    const casc_mat_t reflectors = view(as, m, k, a), taus = bli_casc_vector(as.type, k, tau, 1),
                     result = view(as, m, n, a),
                     q = view(as, m, n,
                              (casc_array_t){calloc((size_t)(m * n), element_size(as.type)), m});
    if (!q.at) return no_memory(as);
    for (dim_t j = 0; j < n; j++)
        set(as.type, below(q, j, j).at, 1);
    err_t error = bli_casc_ormqr(BLIS_LEFT, &reflectors, &taus, &q, EXTRAS);
    if (error == BLIS_SUCCESS) error = bli_casc_castm(&q, &result, EXTRAS);
    free(q.at);
    return info_of(error, 0, a.at ? 6 : 4);
}

casc_info_t casc_lapack_ormqr(casc_lapack_t as, const char* side, const char* trans, dim_t m,
                              dim_t n, dim_t k, casc_array_t a, const void* tau, casc_array_t c,
                              casc_work_t work)
{
    f77_int bad = 0;
    const side_t from = read_side(&bad, 1, side);
    const dim_t order = from == BLIS_LEFT ? m : n;
    casc_mat_t va = view(as, order, k, a);
    va.trans = is_first_of(&bad, 2, trans, "NT") ? BLIS_NO_TRANSPOSE : BLIS_TRANSPOSE;
    require(&bad, 3, m >= 0);
    require(&bad, 4, n >= 0);
    require(&bad, 5, k >= 0 && k <= order);
    require(&bad, 7, holds_rows(a.ld, order));
    require(&bad, 10, holds_rows(c.ld, m));
    if (!has_work(as, &bad, 12, work, from == BLIS_LEFT ? n : m)) return illegal(bad);
    const casc_mat_t taus = bli_casc_vector(as.type, k, tau, 1), vc = view(as, m, n, c);
    return info_of(bli_casc_ormqr(from, &va, &taus, &vc, EXTRAS), 0, !a.at ? 6 : !tau ? 8 : 9);
}

// In place, as LAPACK has it: `tall` is left with its QR, and B with the rest of Q^T B below X. The
// system is that of `tall`, or of its transpose. A matrix of zeros has the solution zero.
static casc_info_t least_squares(casc_lapack_t as, casc_mat_t tall, bool transposes, casc_mat_t b,
                                 void* tau)
{
    const casc_mat_t taus = bli_casc_vector(as.type, tall.n, tau, 1);
    err_t error = bli_casc_geqrf(&tall, &taus, EXTRAS);
    if (error != BLIS_SUCCESS) return info_of(error, 0, 9);
    casc_mat_t r = tall, top = b;
    r.m = top.m = tall.n;
    dim_t pivot = 0, nonzero = 0;
    for (dim_t j = r.n - 1; j >= 0; j--)
        if (is_zero(as.type, below(r, j, j).at)) pivot = j + 1;
    for (dim_t e = 0; pivot && !nonzero && e < r.n * r.n; e++)
        nonzero += !is_zero(as.type, below(r, e % r.n, e / r.n).at);
    if (pivot && !nonzero) clear(b, 0);
    if (pivot) return info_of(BLIS_SUCCESS, nonzero ? pivot : 0, 0);

    double one[4] CASC_ALIGNED;
    set(as.type, one, 1);
    r.uplo = BLIS_UPPER;
    (transposes ? &r : &tall)->trans = BLIS_TRANSPOSE;
    if (transposes) {
        clear(b, tall.n);
        bli_casc_trsm(BLIS_LEFT, one, &r, &top, EXTRAS);
    }
    error = bli_casc_ormqr(BLIS_LEFT, &tall, &taus, &b, EXTRAS);
    if (!transposes && error == BLIS_SUCCESS) bli_casc_trsm(BLIS_LEFT, one, &r, &top, EXTRAS);
    return info_of(error, 0, 7);
}

casc_info_t casc_lapack_gels(casc_lapack_t as, const char* trans, dim_t m, dim_t n, dim_t nrhs,
                             casc_array_t a, casc_array_t b, casc_work_t work)
{
    f77_int bad = 0;
    const bool plain = is_first_of(&bad, 1, trans, "NT");
    const dim_t k = casc_min(m, n), least = k + casc_max(k, nrhs);
    require(&bad, 2, m >= 0);
    require(&bad, 3, n >= 0);
    require(&bad, 4, nrhs >= 0);
    require(&bad, 6, holds_rows(a.ld, m));
    require(&bad, 8, holds_rows(b.ld, casc_max(m, n)));
    if (!has_work(as, &bad, 10, work, least)) return illegal(bad);
    const casc_mat_t va = view(as, m, n, a), vb = view(as, casc_max(m, n), nrhs, b);
    if (k == 0 || nrhs == 0) {
        clear(vb, 0);
        return illegal(0);
    }
    if (!is_finite(as, va, "a")) return info_of(BLIS_FAILURE, 0, 5);
    if (!is_finite(as, view(as, plain ? m : n, nrhs, b), "b")) return info_of(BLIS_FAILURE, 0, 7);
    // The first element of the workspace keeps its size.
    return least_squares(as, m >= n ? va : transposed(va), plain != (m >= n), vb,
                         (char*)work.at + element_size(as.type));
}
