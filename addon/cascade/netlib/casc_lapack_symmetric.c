// LAPACK's routines for the eigenvalues of symmetric and Hermitian matrices, and of definite pairs.
#include "casc_lapack_parts.h"

// As has_work. Only the routines that end in d have the `others`: rwork and iwork.
static bool has_all_work(casc_lapack_t as, int* bad, int position, dim_t n, bool has_vectors,
                         casc_work_t work, const casc_work_t* others)
{
    const casc_type_t* type = casc_type_of(as.type);

    // A complex routine takes some of the real one's workspace as rwork.
    const int z = type->is_complex;
    const dim_t least = !others        ? (3 - z) * n - 1
                        : n <= 1       ? 1
                        : !has_vectors ? (2 - z) * n + 1
                        : z            ? 2 * n + n * n
                                       : 1 + 6 * n + 2 * n * n,
                reals = n <= 1        ? 1
                        : has_vectors ? 1 + 5 * n + 2 * n * n
                                      : n,
                integers = has_vectors && n > 1 ? 3 + 5 * n : 1;
    if (others && (others[1].size == -1 || (z && others[0].size == -1))) work.size = -1;
    const bool goes_on = has_work(as, bad, position, work, least);
    if (others) {
        casc_require(bad, position + 2, !goes_on || !z || others[0].size >= reals);
        casc_require(bad, position + 2 + 2 * z, !goes_on || others[1].size >= integers);
        if (!*bad && z) set_size(type->id, others[0].at, reals);
        if (!*bad) set_integer(as, others[1].at, 0, integers);
    }
    return goes_on && !*bad;
}

// ---- One matrix ----

static casc_info_t eigen(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                         casc_array_t a, void* w, casc_work_t work, const casc_work_t* others)
{
    int bad = 0;
    const bool has_vectors = casc_read_letter(&bad, 1, jobz, "VN") == 'V';
    const uplo_t half = casc_read_uplo(&bad, 2, uplo);
    casc_require(&bad, 3, n >= 0);
    const casc_mat_t va = casc_read_half(&bad, 5, as.type, half, n, a.at, a.ld),
                     values = bli_casc_vector(casc_type_of(as.type)->id, n, w, 1);
    if (!has_all_work(as, &bad, 8, n, has_vectors, work, others)) return illegal(bad);
    return info_of(bli_casc_syev(&va, &values, has_vectors ? &va : NULL, EXTRAS), 0, w ? 4 : 6);
}

casc_info_t bli_casc_lapack_syev(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                                 casc_array_t a, void* w, casc_work_t work)
{
    return eigen(as, jobz, uplo, n, a, w, work, NULL);
}

casc_info_t bli_casc_lapack_syevd(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                                  casc_array_t a, void* w, casc_work_t work, casc_work_t rwork,
                                  casc_work_t iwork)
{
    return eigen(as, jobz, uplo, n, a, w, work, (casc_work_t[]){rwork, iwork});
}

// ---- Pairs ----

typedef struct {
    casc_mat_t a, b, w;
    const casc_mat_t* v;
} pair_t;

// The whole matrix, from its triangle.
static err_t fill_out(casc_lapack_t as, casc_mat_t to, casc_mat_t a)
{
    const casc_mat_t lower = a.uplo == BLIS_LOWER ? a : with_trans(a, BLIS_CONJ_TRANSPOSE);
    const err_t error = bli_casc_castm(&lower, &to, EXTRAS);
    const casc_fpenv_t env = casc_fpenv_enter();
    if (error == BLIS_SUCCESS) casc_mirror_lower(casc_matrix_under(to));
    casc_fpenv_leave(env);
    return error;
}

// With B = L L^H, both A B and B A have the eigenvalues of L^H A L. For its vector y, theirs are
// L^-H y and L y.
static err_t solve_product(casc_lapack_t as, pair_t p, bool b_comes_first, casc_mat_t c)
{
    const void* one = casc_type_of(as.type)->one;
    const bool lower = p.b.uplo == BLIS_LOWER;
    const casc_mat_t l = lower ? p.b : with_trans(p.b, BLIS_CONJ_TRANSPOSE),
                     adjoint = lower ? with_trans(p.b, BLIS_CONJ_TRANSPOSE) : p.b;
    err_t error = fill_out(as, c, p.a);
    if (error == BLIS_SUCCESS) error = bli_casc_trmm(BLIS_RIGHT, one, &l, &c, EXTRAS);
    if (error == BLIS_SUCCESS) error = bli_casc_trmm(BLIS_LEFT, one, &adjoint, &c, EXTRAS);
    c.uplo = BLIS_LOWER;
    if (error == BLIS_SUCCESS) error = bli_casc_syev(&c, &p.w, p.v, EXTRAS);
    if (error != BLIS_SUCCESS || !p.v) return error;
    return b_comes_first ? bli_casc_trmm(BLIS_LEFT, one, &l, p.v, EXTRAS)
                         : bli_casc_trsm(BLIS_LEFT, one, &adjoint, p.v, EXTRAS);
}

static bool is_sound(casc_mat_t half)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    const casc_matrix_t x = casc_as_lower(casc_triangle(casc_matrix_under(half), half.uplo));
    const bool finite = half.at && casc_top_of_hermitian(x) != CASC_EXP_OF_SPECIAL;
    casc_fpenv_leave(env);
    return finite;
}

// B is left as its factor.
static casc_info_t solve_pair(casc_lapack_t as, dim_t itype, pair_t p)
{
    const casc_mat_t c = allocated(as.type, p.a.n, itype == 1 ? 0 : p.a.n);
    if (!c.at) return no_memory(as);
    dim_t pivot = 0;
    err_t error = itype == 1 ? bli_casc_sygv(&p.a, &p.b, &p.w, p.v, &pivot, EXTRAS) : BLIS_SUCCESS;
    if (error == BLIS_SUCCESS) error = bli_casc_potrf(&p.b, &pivot, EXTRAS);
    if (error == BLIS_SUCCESS && itype > 1) error = solve_product(as, p, itype == 3, c);
    free(c.at);
    return info_of(error, pivot ? p.a.n + pivot : 0,
                   error != BLIS_SUCCESS && itype == 1 && is_sound(p.a) ? 7 : 5);
}

static casc_info_t definite(casc_lapack_t as, dim_t itype, const char* jobz, const char* uplo,
                            dim_t n, const casc_array_t ab[2], void* w, casc_work_t work,
                            const casc_work_t* others)
{
    int bad = 0;
    casc_require(&bad, 1, itype >= 1 && itype <= 3);
    const bool has_vectors = casc_read_letter(&bad, 2, jobz, "VN") == 'V';
    const uplo_t half = casc_read_uplo(&bad, 3, uplo);
    casc_require(&bad, 4, n >= 0);
    const casc_mat_t a = casc_read_half(&bad, 6, as.type, half, n, ab[0].at, ab[0].ld),
                     b = casc_read_half(&bad, 8, as.type, half, n, ab[1].at, ab[1].ld),
                     v = view(as, n, n, ab[0]);
    if (!has_all_work(as, &bad, 11, n, has_vectors, work, others)) return illegal(bad);
    return solve_pair(as, itype,
                      (pair_t){a, b, bli_casc_vector(casc_type_of(as.type)->id, n, w, 1),
                               has_vectors ? &v : NULL});
}

casc_info_t bli_casc_lapack_sygv(casc_lapack_t as, dim_t itype, const char* jobz, const char* uplo,
                                 dim_t n, casc_array_t a, casc_array_t b, void* w, casc_work_t work)
{
    return definite(as, itype, jobz, uplo, n, (casc_array_t[]){a, b}, w, work, NULL);
}

casc_info_t bli_casc_lapack_sygvd(casc_lapack_t as, dim_t itype, const char* jobz, const char* uplo,
                                  dim_t n, casc_array_t a, casc_array_t b, void* w,
                                  casc_work_t work, casc_work_t rwork, casc_work_t iwork)
{
    return definite(as, itype, jobz, uplo, n, (casc_array_t[]){a, b}, w, work,
                    (casc_work_t[]){rwork, iwork});
}
