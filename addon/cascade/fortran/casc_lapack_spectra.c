// LAPACK's routines for eigenvalues and singular values.
#include "casc_lapack_parts.h"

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
