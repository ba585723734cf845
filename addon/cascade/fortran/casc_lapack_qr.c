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

static bool is_all_zero(casc_lapack_t as, casc_mat_t x)
{
    for (dim_t e = 0; e < x.m * x.n; e++)
        if (!is_zero(as.type, below(x, e % x.m, e / x.m).at)) return false;
    return true;
}

// A system as LAPACK leaves it: `tall` with its QR, and B with X above the rest of Q^T B.
typedef struct {
    casc_mat_t tall, taus, b;
    bool transposes; // the system is that of the transpose of `tall`
} system_t;

static casc_info_t solve_in_place(casc_lapack_t as, system_t s)
{
    err_t error = bli_casc_geqrf(&s.tall, &s.taus, EXTRAS);
    if (error != BLIS_SUCCESS) return info_of(error, 0, 9);
    casc_mat_t r = s.tall, top = s.b;
    r.m = top.m = s.tall.n;
    for (dim_t j = 0; j < r.n; j++)
        if (is_zero(as.type, below(r, j, j).at)) return info_of(BLIS_SUCCESS, j + 1, 0);

    double one[4] CASC_ALIGNED;
    set(as.type, one, 1);
    r.uplo = BLIS_UPPER;
    (s.transposes ? &r : &s.tall)->trans = BLIS_TRANSPOSE;
    if (s.transposes) {
        clear(s.b, s.tall.n);
        bli_casc_trsm(BLIS_LEFT, one, &r, &top, EXTRAS);
    }
    error = bli_casc_ormqr(BLIS_LEFT, &s.tall, &s.taus, &s.b, EXTRAS);
    if (!s.transposes && error == BLIS_SUCCESS) bli_casc_trsm(BLIS_LEFT, one, &r, &top, EXTRAS);
    return info_of(error, 0, 7);
}

// X comes from scaled copies, since R and Q^T B may be out of range where it is not.
static casc_info_t solve_scaled(casc_lapack_t as, system_t s)
{
    const casc_mat_t a = s.transposes ? transposed(s.tall) : s.tall;
    casc_mat_t b = s.b, top = s.b;
    b.m = a.m;
    top.m = a.n;
    const casc_mat_t x =
        view(as, a.n, b.n, (casc_array_t){calloc((size_t)(a.n * b.n), element_size(as.type)), a.n});
    if (!x.at) return no_memory(as);
    dim_t pivot;
    err_t error = bli_casc_gels(&a, &b, &x, &pivot, EXTRAS);
    if (error == BLIS_SUCCESS || pivot) error = bli_casc_geqrf(&s.tall, &s.taus, EXTRAS);
    s.tall.trans = BLIS_TRANSPOSE;
    if (error == BLIS_SUCCESS && !pivot && !s.transposes)
        error = bli_casc_ormqr(BLIS_LEFT, &s.tall, &s.taus, &s.b, EXTRAS);
    if (error == BLIS_SUCCESS && !pivot) error = bli_casc_castm(&x, &top, EXTRAS);
    free(x.at);
    return info_of(error, pivot, 9);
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
    const casc_mat_t given = view(as, plain ? m : n, nrhs, b);
    const bool moderate = is_moderate(as, m >= n ? va : transposed(va)) && is_moderate(as, given);
    if (!moderate && !is_finite(as, va, "a")) return info_of(BLIS_FAILURE, 0, 5);
    if (!moderate && !is_finite(as, given, "b")) return info_of(BLIS_FAILURE, 0, 7);
    // As in LAPACK, a matrix of zeros has the solution zero.
    if (is_all_zero(as, va)) {
        clear(vb, 0);
        return illegal(0);
    }
    // The first element of the workspace keeps its size.
    const system_t s = {m >= n ? va : transposed(va),
                        bli_casc_vector(as.type, k, (char*)work.at + element_size(as.type), 1), vb,
                        plain != (m >= n)};
    return moderate ? solve_in_place(as, s) : solve_scaled(as, s);
}
