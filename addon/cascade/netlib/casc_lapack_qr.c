// LAPACK's routines for QR and least squares.
#include "casc_lapack_parts.h"

casc_info_t bli_casc_lapack_geqrf(casc_lapack_t as, dim_t m, dim_t n, casc_array_t a, void* tau,
                                  casc_work_t work)
{
    int bad = 0;
    casc_require_sizes(&bad, 1, m, n, 0);
    const casc_mat_t va = read_all(&bad, 4, as, m, n, a);
    if (!has_work(as, &bad, 7, work, m > 0 ? n : 0)) return illegal(bad);
    const casc_mat_t taus = bli_casc_vector(as.type, casc_min(m, n), tau, 1);
    return info_of(bli_casc_geqrf(&va, &taus, EXTRAS), 0, a.at ? 5 : 3);
}

// Q times the first columns of the identity, in a copy.
casc_info_t bli_casc_lapack_orgqr(casc_lapack_t as, dim_t m, dim_t n, dim_t k, casc_array_t a,
                                  const void* tau, casc_work_t work)
{
    int bad = 0;
    casc_require(&bad, 1, m >= 0);
    casc_require(&bad, 2, n >= 0 && n <= m);
    casc_require(&bad, 3, k >= 0 && k <= n);
    const casc_mat_t result = read_all(&bad, 5, as, m, n, a);
    if (!has_work(as, &bad, 8, work, n) || n == 0) return illegal(bad);
    const casc_mat_t reflectors = view(as, m, k, a), taus = bli_casc_vector(as.type, k, tau, 1),
                     q = allocated(as.type, m, n);
    if (!q.at) return no_memory(as);
    for (dim_t j = 0; j < n; j++)
        memcpy(casc_at(casc_matrix_under(q), j, j), casc_type_of(as.type)->one,
               element_size(as.type));
    err_t error = bli_casc_ormqr(BLIS_LEFT, &reflectors, &taus, &q, EXTRAS);
    if (error == BLIS_SUCCESS) error = bli_casc_castm(&q, &result, EXTRAS);
    free(q.at);
    return info_of(error, 0, a.at ? 6 : 4);
}

casc_info_t bli_casc_lapack_ormqr(casc_lapack_t as, const char* side, const char* trans, dim_t m,
                                  dim_t n, dim_t k, casc_array_t a, const void* tau, casc_array_t c,
                                  casc_work_t work)
{
    int bad = 0;
    const side_t from = casc_read_side(&bad, 1, side);
    const dim_t order = from == BLIS_LEFT ? m : n;
    const trans_t op = read_adjoint(&bad, 2, as, trans);
    casc_require_sizes(&bad, 3, m, n, k <= order ? k : -1);
    casc_mat_t va = read_all(&bad, 7, as, order, k, a), vc = read_all(&bad, 10, as, m, n, c);
    va.trans = op;
    if (!has_work(as, &bad, 12, work, from == BLIS_LEFT ? n : m)) return illegal(bad);
    const casc_mat_t taus = bli_casc_vector(as.type, k, tau, 1);
    return info_of(bli_casc_ormqr(from, &va, &taus, &vc, EXTRAS), 0, !a.at ? 6 : !tau ? 8 : 9);
}

// A system as LAPACK leaves it: `tall` with its QR, and B with X above the rest of Q^H B. A wide
// matrix is the transpose of `tall`, and so the adjoint of its conjugate.
typedef struct {
    casc_mat_t tall, taus, b;
    trans_t conj; // of `tall`
    bool adjoint; // the system is that of the adjoint of that
} system_t;

static casc_mat_t with_op(system_t s, casc_mat_t x, bool adjoint)
{
    return with_trans(x, (trans_t)(s.conj ^ (adjoint ? BLIS_CONJ_TRANSPOSE : 0)));
}

static casc_info_t solve_in_place(casc_lapack_t as, system_t s)
{
    err_t error = bli_casc_geqrf(&s.tall, &s.taus, EXTRAS);
    if (error != BLIS_SUCCESS) return info_of(error, 0, 9);
    casc_mat_t r = with_op(s, s.tall, s.adjoint), q = with_op(s, s.tall, !s.adjoint), top = s.b;
    r.m = top.m = s.tall.n;
    r.uplo = BLIS_UPPER;
    if (zero_pivot(r)) return info_of(BLIS_FAILURE, zero_pivot(r), 0);

    const void* one = casc_type_of(as.type)->one;
    if (s.adjoint) {
        clear(s.b, s.tall.n);
        bli_casc_trsm(BLIS_LEFT, one, &r, &top, EXTRAS);
    }
    error = bli_casc_ormqr(BLIS_LEFT, &q, &s.taus, &s.b, EXTRAS);
    if (!s.adjoint && error == BLIS_SUCCESS) bli_casc_trsm(BLIS_LEFT, one, &r, &top, EXTRAS);
    return info_of(error, 0, 7);
}

// X comes from scaled copies, since R and Q^H B may be out of range where it is not.
static casc_info_t solve_scaled(casc_lapack_t as, system_t s)
{
    const casc_mat_t a = with_op(s, s.tall, s.adjoint), q = with_op(s, s.tall, true);
    casc_mat_t b = s.b, top = s.b;
    b.m = s.adjoint ? a.n : a.m;
    top.m = s.adjoint ? a.m : a.n;
    const casc_mat_t x = allocated(as.type, top.m, b.n);
    if (!x.at) return no_memory(as);
    dim_t pivot;
    err_t error = bli_casc_gels(&a, &b, &x, &pivot, EXTRAS);
    if (error == BLIS_SUCCESS || pivot) error = bli_casc_geqrf(&s.tall, &s.taus, EXTRAS);
    if (error == BLIS_SUCCESS && !pivot && !s.adjoint)
        error = bli_casc_ormqr(BLIS_LEFT, &q, &s.taus, &s.b, EXTRAS);
    if (error == BLIS_SUCCESS && !pivot) error = bli_casc_castm(&x, &top, EXTRAS);
    free(x.at);
    return info_of(error, pivot, 9);
}

casc_info_t bli_casc_lapack_gels(casc_lapack_t as, const char* trans, dim_t m, dim_t n, dim_t nrhs,
                                 casc_array_t a, casc_array_t b, casc_work_t work)
{
    int bad = 0;
    const bool plain = read_adjoint(&bad, 1, as, trans) == BLIS_NO_TRANSPOSE;
    const dim_t k = casc_min(m, n), least = k + casc_max(k, nrhs);
    casc_require_sizes(&bad, 2, m, n, nrhs);
    const casc_mat_t va = read_all(&bad, 6, as, m, n, a),
                     vb = read_all(&bad, 8, as, casc_max(m, n), nrhs, b);
    if (!has_work(as, &bad, 10, work, least)) return illegal(bad);
    if (k == 0 || nrhs == 0) {
        clear(vb, 0);
        return illegal(0);
    }
    const casc_mat_t given = view(as, plain ? m : n, nrhs, b);
    const bool moderate = is_moderate(m >= n ? va : transposed(va)) && is_moderate(given);
    if (!moderate && !is_finite(as, va, "a")) return info_of(BLIS_FAILURE, 0, 5);
    if (!moderate && !is_finite(as, given, "b")) return info_of(BLIS_FAILURE, 0, 7);
    // As in LAPACK, a matrix of zeros has the solution zero.
    if (top_exponent(casc_matrix_under(va)) == CASC_EXP_OF_ZERO) {
        clear(vb, 0);
        return illegal(0);
    }
    const system_t s = {m >= n ? va : transposed(va), allocated(as.type, k, 1), vb,
                        m >= n ? BLIS_NO_TRANSPOSE : BLIS_CONJ_NO_TRANSPOSE, plain != (m >= n)};
    if (!s.taus.at) return no_memory(as);
    const casc_info_t outcome = moderate ? solve_in_place(as, s) : solve_scaled(as, s);
    free(s.taus.at);
    return outcome;
}
