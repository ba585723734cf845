// The numbers in the checks are the arguments' positions in LAPACK's routine.
#include "casc_lapack.h"
#include "casc_f77_arguments.h"

#define EXTRAS (&(casc_extras_t){.name = as.name})

static const double zeros[4] CASC_ALIGNED;

static casc_info_t illegal(f77_int bad)
{
    return (casc_info_t){-bad, bad != 0};
}

// A call that fails for neither a pivot nor memory has refused the matrix at `position`.
static casc_info_t info_of(err_t error, dim_t pivot, dim_t position)
{
    return (casc_info_t){error == BLIS_SUCCESS || pivot       ? pivot
                         : error == BLIS_MALLOC_RETURNED_NULL ? CASC_LAPACK_NO_MEMORY
                                                              : -position,
                         false};
}

static casc_info_t no_memory(casc_lapack_t as)
{
    fprintf(stderr, "libblis: %s: the workspace cannot be allocated\n", as.name);
    return (casc_info_t){CASC_LAPACK_NO_MEMORY, false};
}

// ---- Matrices ----

static size_t element_size(casc_dt_t type)
{
    return type == BLIS_CASC_QD ? sizeof(fp64x4_t) : type == BLIS_CASC_TD ? sizeof(fp64x3_t) : 16;
}

static casc_mat_t view(casc_lapack_t as, dim_t m, dim_t n, casc_array_t x)
{
    return bli_casc_matrix(as.type, m, n, x.at, 1, x.ld);
}

static casc_mat_t triangle(casc_lapack_t as, uplo_t uplo, dim_t n, casc_array_t x)
{
    casc_mat_t a = view(as, n, n, x);
    a.uplo = uplo;
    return a;
}

static casc_mat_t transposed(casc_mat_t x)
{
    return bli_casc_matrix(x.type, x.n, x.m, x.at, x.cs, x.rs);
}

// Column j from row i down.
static casc_mat_t below(casc_mat_t x, dim_t i, dim_t j)
{
    const ptrdiff_t offset = (i * x.rs + j * x.cs) * (ptrdiff_t)element_size(x.type);
    return bli_casc_vector(x.type, x.m - i, (char*)x.at + offset, x.rs);
}

// The rows from i on, of a matrix by columns.
static void clear(casc_mat_t x, dim_t i)
{
    for (dim_t j = 0; j < x.n && i < x.m; j++)
        memset(below(x, i, j).at, 0, (size_t)(x.m - i) * element_size(x.type));
}

static void set(casc_dt_t type, void* element, double value)
{
    const casc_mat_t from = bli_casc_vector(BLIS_CASC_D, 1, &value, 1),
                     to = bli_casc_vector(type, 1, element, 1);
    bli_casc_castm(&from, &to, NULL);
}

// binary128 has the range of every type.
static bool is_zero(casc_dt_t type, const void* element)
{
    uint64_t words[2] CASC_ALIGNED;
    const casc_mat_t from = bli_casc_vector(type, 1, element, 1),
                     to = bli_casc_vector(BLIS_CASC_Q, 1, words, 1);
    bli_casc_castm(&from, &to, NULL);
    return (words[0] | words[1] << 1) == 0;
}

// Zero times Inf or NaN is not zero. Prints a line if it finds one.
static bool is_finite(casc_lapack_t as, casc_mat_t x, const char* name)
{
    const casc_mat_t nothing = bli_casc_vector(as.type, x.m, zeros, 0);
    double sum[4] CASC_ALIGNED;
    for (dim_t j = 0; j < x.n && x.m > 0; j++) {
        const casc_mat_t column = below(x, 0, j);
        if (bli_casc_dotv(&column, &nothing, sum, EXTRAS) != BLIS_SUCCESS) return false;
        if (is_zero(as.type, sum)) continue;
        fprintf(stderr, "libblis: %s: %s holds Inf or NaN\n", as.name, name);
        return false;
    }
    return true;
}

// ---- Integers and workspace ----

static void set_integer(casc_lapack_t as, void* array, dim_t i, dim_t value)
{
    if (as.integer_size == sizeof(int32_t))
        ((int32_t*)array)[i] = (int32_t)value;
    else
        ((int64_t*)array)[i] = value;
}

static dim_t integer_at(casc_lapack_t as, const void* array, dim_t i)
{
    return as.integer_size == sizeof(int32_t) ? ((const int32_t*)array)[i]
                                              : ((const int64_t*)array)[i];
}

// Checks the size of the workspace, and writes the least as its first element. Returns whether the
// call is to go on.
static bool has_work(casc_lapack_t as, f77_int* bad, f77_int position, casc_work_t work,
                     dim_t least)
{
    least = casc_max(least, 1);
    require(bad, position, work.size == -1 || work.size >= least);
    if (!*bad) set(as.type, work.at, (double)least);
    return !*bad && work.size != -1;
}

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
    if (!is_finite(as, va, "a")) return info_of(BLIS_FAILURE, 0, 3);
    if (!is_finite(as, vb, "b")) return info_of(BLIS_FAILURE, 0, 6);
    return factor_lu(as, va, ipiv, &vb);
}

// ---- QR ----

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

// ---- Eigenvalues ----

// `iwork` is null in syev.
static casc_info_t eigen(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                         casc_array_t a, void* w, casc_work_t work, const casc_work_t* iwork)
{
    f77_int bad = 0;
    const bool has_vectors = is_first_of(&bad, 1, jobz, "VN");
    const casc_mat_t va = triangle(as, read_uplo(&bad, 2, uplo), n, a),
                     values = bli_casc_vector(as.type, n, w, 1);
    require(&bad, 3, n >= 0);
    require(&bad, 5, holds_rows(a.ld, n));
    const dim_t least = !iwork        ? 3 * n - 1
                        : n <= 1      ? 1
                        : has_vectors ? 1 + 6 * n + 2 * n * n
                                      : 2 * n + 1,
                integers = has_vectors && n > 1 ? 3 + 5 * n : 1;
    if (iwork && iwork->size == -1) work.size = -1;
    const bool goes_on = has_work(as, &bad, 8, work, least);
    if (iwork) require(&bad, 10, !goes_on || iwork->size >= integers);
    if (iwork && !bad) set_integer(as, iwork->at, 0, integers);
    if (bad || !goes_on) return illegal(bad);
    return info_of(bli_casc_syev(&va, &values, has_vectors ? &va : NULL, EXTRAS), 0, w ? 4 : 6);
}

casc_info_t casc_lapack_syev(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                             casc_array_t a, void* w, casc_work_t work)
{
    return eigen(as, jobz, uplo, n, a, w, work, NULL);
}

casc_info_t casc_lapack_syevd(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                              casc_array_t a, void* w, casc_work_t work, casc_work_t iwork)
{
    return eigen(as, jobz, uplo, n, a, w, work, &iwork);
}

// ---- Singular values ----

// Each job is 'A' for all the vectors, 'S' for min(m, n) of them, 'O' for those over A, or 'N'.
typedef struct {
    int left, right;
    f77_int bad, m_position;
    dim_t work;
} jobs_t;

static casc_info_t singular(casc_lapack_t as, jobs_t jobs, casc_mat_t a, void* s, casc_array_t u,
                            casc_array_t vt, casc_work_t work)
{
    const dim_t m = a.m, n = a.n, k = casc_min(m, n);
    const casc_array_t over_a = {a.at, a.cs};
    const casc_mat_t values = bli_casc_vector(as.type, k, s, 1),
                     left = view(as, m, jobs.left == 'A' ? m : k, jobs.left == 'O' ? over_a : u),
                     right_t =
                         view(as, jobs.right == 'A' ? n : k, n, jobs.right == 'O' ? over_a : vt),
                     right = transposed(right_t);
    f77_int bad = jobs.bad;
    require(&bad, jobs.m_position, m >= 0);
    require(&bad, jobs.m_position + 1, n >= 0);
    require(&bad, jobs.m_position + 3, holds_rows(a.cs, m));
    require(&bad, jobs.m_position + 6, holds_rows(u.ld, strchr("AS", jobs.left) ? m : 0));
    require(&bad, jobs.m_position + 8, holds_rows(vt.ld, strchr("AS", jobs.right) ? right_t.m : 0));
    if (work.size >= 1) work.size = INT64_MAX;
    if (!has_work(as, &bad, jobs.m_position + 10, work, jobs.work) || k == 0) return illegal(bad);
    return info_of(bli_casc_gesvd(&a, &values, jobs.left == 'N' ? NULL : &left,
                                  jobs.right == 'N' ? NULL : &right, EXTRAS),
                   0, jobs.m_position + 2);
}

casc_info_t casc_lapack_gesvd(casc_lapack_t as, const char* jobu, const char* jobvt, dim_t m,
                              dim_t n, casc_array_t a, void* s, casc_array_t u, casc_array_t vt,
                              casc_work_t work)
{
    const dim_t k = casc_min(m, n);
    jobs_t jobs = {.m_position = 3, .work = 3 * k + casc_max(casc_max(m, n), 2 * k)};
    jobs.left = read_letter(&jobs.bad, 1, jobu, "ASON");
    jobs.right = read_letter(&jobs.bad, 2, jobvt, jobs.left == 'O' ? "ASN" : "ASON");
    return singular(as, jobs, view(as, m, n, a), s, u, vt, work);
}

casc_info_t casc_lapack_gesdd(casc_lapack_t as, const char* jobz, dim_t m, dim_t n, casc_array_t a,
                              void* s, casc_array_t u, casc_array_t vt, casc_work_t work)
{
    const dim_t k = casc_min(m, n);
    jobs_t jobs = {.m_position = 2, .work = 3 * k + casc_max(casc_max(m, n), 7 * k)};
    jobs.left = jobs.right = read_letter(&jobs.bad, 1, jobz, "ASON");
    // Only the longer vectors go over A.
    if (jobs.left == 'O') *(m >= n ? &jobs.right : &jobs.left) = 'A';
    return singular(as, jobs, view(as, m, n, a), s, u, vt, work);
}
