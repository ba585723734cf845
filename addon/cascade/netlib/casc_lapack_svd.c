// LAPACK's routines that find singular values.
#include "casc_lapack_parts.h"

// Each job is 'A' for all the vectors, 'S' for min(m, n) of them, 'O' for those over A, or 'N'.
typedef struct {
    int left, right;
    int bad, m_position;
    dim_t work; // of a real routine
} jobs_t;

static casc_info_t singular(casc_lapack_t as, jobs_t jobs, casc_mat_t a, void* s, casc_array_t u,
                            casc_array_t vt, casc_work_t work)
{
    const dim_t m = a.m, n = a.n, k = casc_min(m, n);
    const casc_array_t over_a = {a.at, a.cs};
    const casc_mat_t values = bli_casc_vector(casc_type_of(as.type)->id, k, s, 1),
                     left = view(as, m, jobs.left == 'A' ? m : k, jobs.left == 'O' ? over_a : u),
                     right_t =
                         view(as, jobs.right == 'A' ? n : k, n, jobs.right == 'O' ? over_a : vt),
                     right = transposed(right_t);
    int bad = jobs.bad;
    casc_require(&bad, jobs.m_position, m >= 0);
    casc_require(&bad, jobs.m_position + 1, n >= 0);
    casc_require(&bad, jobs.m_position + 3, a.cs >= casc_max(m, 1));
    casc_require(&bad, jobs.m_position + 6, u.ld >= casc_max(strchr("AS", jobs.left) ? m : 0, 1));
    casc_require(&bad, jobs.m_position + 8,
                 vt.ld >= casc_max(strchr("AS", jobs.right) ? right_t.m : 0, 1));
    if (!has_any_work(as, &bad, jobs.m_position + 10, work,
                      is_complex(as) ? 2 * k + casc_max(m, n) : jobs.work) ||
        k == 0)
        return illegal(bad);
    err_t error = bli_casc_gesvd(&a, &values, jobs.left == 'N' ? NULL : &left,
                                 jobs.right == 'N' ? NULL : &right, EXTRAS);

    // VT is the adjoint of V, and not its transpose.
    const casc_mat_t conjugate = with_trans(right_t, BLIS_CONJ_NO_TRANSPOSE);
    if (error == BLIS_SUCCESS && jobs.right != 'N' && is_complex(as))
        error = bli_casc_castm(&conjugate, &right_t, EXTRAS);
    return info_of(error, 0, jobs.m_position + 2);
}

casc_info_t bli_casc_lapack_gesvd(casc_lapack_t as, const char* jobu, const char* jobvt, dim_t m,
                                  dim_t n, casc_array_t a, void* s, casc_array_t u, casc_array_t vt,
                                  casc_work_t work)
{
    const dim_t k = casc_min(m, n);
    jobs_t jobs = {.m_position = 3, .work = 3 * k + casc_max(casc_max(m, n), 2 * k)};
    jobs.left = casc_read_letter(&jobs.bad, 1, jobu, "ASON");
    jobs.right = casc_read_letter(&jobs.bad, 2, jobvt, jobs.left == 'O' ? "ASN" : "ASON");
    return singular(as, jobs, view(as, m, n, a), s, u, vt, work);
}

casc_info_t bli_casc_lapack_gesdd(casc_lapack_t as, const char* jobz, dim_t m, dim_t n,
                                  casc_array_t a, void* s, casc_array_t u, casc_array_t vt,
                                  casc_work_t work)
{
    const dim_t k = casc_min(m, n);
    jobs_t jobs = {.m_position = 2, .work = 3 * k + casc_max(casc_max(m, n), 7 * k)};
    jobs.left = jobs.right = casc_read_letter(&jobs.bad, 1, jobz, "ASON");
    // Only the longer vectors go over A.
    if (jobs.left == 'O') *(m >= n ? &jobs.right : &jobs.left) = 'A';
    return singular(as, jobs, view(as, m, n, a), s, u, vt, work);
}

// ---- Least squares ----

// Leaves in each column of B, below the solution, numbers whose squares add up to the residual's:
// its norm, and zeros.
static err_t put_residuals(casc_lapack_t as, casc_mat_t a, casc_mat_t b, casc_mat_t x)
{
    const casc_type_t* type = casc_type_of(as.type);
    err_t error = bli_casc_gemm(type->minus_one, &a, &x, type->one, &b, EXTRAS);
    double norm[type->size / 8];
    for (dim_t j = 0; j < b.n && error == BLIS_SUCCESS; j++) {
        const casc_mat_t column =
            bli_casc_vector(as.type, b.m, casc_at(casc_matrix_under(b), 0, j), 1);
        error = bli_casc_normfv(&column, memset(norm, 0, sizeof norm), EXTRAS);
        clear(column, x.m);
        memcpy(casc_at(casc_matrix_under(b), x.m, j), norm, sizeof norm);
    }
    return error;
}

casc_info_t bli_casc_lapack_gelss(casc_lapack_t as, dim_t m, dim_t n, dim_t nrhs, casc_array_t a,
                                  casc_array_t b, void* s, const void* rcond, void* rank,
                                  casc_work_t work)
{
    int bad = 0;
    const dim_t k = casc_min(m, n), most = casc_max(casc_max(m, n), nrhs);
    casc_require_sizes(&bad, 1, m, n, nrhs);
    const casc_mat_t va = read_all(&bad, 5, as, m, n, a), given = view(as, m, nrhs, b),
                     solution = view(as, n, nrhs, b), rows = view(as, k, n, a),
                     values = bli_casc_vector(casc_type_of(as.type)->id, k, s, 1);
    read_all(&bad, 7, as, casc_max(m, n), nrhs, b);
    if (!has_any_work(as, &bad, 12, work,
                      is_complex(as) ? 2 * k + most : 3 * k + casc_max(2 * k, most)))
        return illegal(bad);
    if (!is_finite(as, va, "a")) return info_of(BLIS_FAILURE, 0, 4);
    if (!is_finite(as, given, "b")) return info_of(BLIS_FAILURE, 0, 6);
    const casc_mat_t x = allocated(as.type, n, nrhs), v = allocated(as.type, n, k),
                     adjoint = with_trans(v, BLIS_CONJ_TRANSPOSE);
    dim_t found = 0;
    err_t error = x.at && v.at
                      ? bli_casc_gelss(&va, &given, &x,
                                       &(casc_rank_t){rcond, true, &found, &values, &v}, EXTRAS)
                      : BLIS_MALLOC_RETURNED_NULL;
    if (error == BLIS_SUCCESS && m > n) error = put_residuals(as, va, given, x);
    if (error == BLIS_SUCCESS) error = bli_casc_castm(&x, &solution, EXTRAS);
    if (error == BLIS_SUCCESS) error = bli_casc_castm(&adjoint, &rows, EXTRAS);
    if (error == BLIS_SUCCESS) set_integer(as, rank, 0, found);
    free(x.at);
    free(v.at);
    return x.at && v.at ? info_of(error, 0, 9) : no_memory(as);
}
