// LAPACK's conventions for the solvers, for any type and either width of integer. The Fortran
// routines and the C++ clients stand on them.
//
// Each function takes the arguments of LAPACK's routine, with integers by value, and without `info`
// or an `rwork` that has no size. For a complex type, orgqr, ormqr, syev and sygv are ungqr, unmqr,
// heev and hegv. The solvers find their own workspace. A query gets the least size that LAPACK
// documents, but for gesdd with vectors.
#ifndef CASC_LAPACK_H
#define CASC_LAPACK_H

typedef struct {
    casc_dt_t type;
    size_t integer_size; // of the integers that are passed by address: 4 or 8
    const char* name;    // as in casc_extras_t
} casc_lapack_t;

// A negative `info` is minus the position of an argument. If that is `illegal`, the caller reports
// it to its error handler. Otherwise a line has been printed: the matrix holds Inf or NaN, or is
// null.
typedef struct {
    dim_t info;
    bool illegal;
} casc_info_t;

// The `info` of a call that has no memory, as in LAPACKE.
enum { CASC_LAPACK_NO_MEMORY = -1010 };

// A matrix by columns, and an array of workspace.
typedef struct {
    const void* at;
    dim_t ld;
} casc_array_t;

typedef struct {
    void* at;
    dim_t size; // -1 in a query
} casc_work_t;

BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_potrf(casc_lapack_t as, const char* uplo, dim_t n,
                                                    casc_array_t a);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_potrs(casc_lapack_t as, const char* uplo, dim_t n,
                                                    dim_t nrhs, casc_array_t a, casc_array_t b);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_posv(casc_lapack_t as, const char* uplo, dim_t n,
                                                   dim_t nrhs, casc_array_t a, casc_array_t b);

BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_getrf(casc_lapack_t as, dim_t m, dim_t n,
                                                    casc_array_t a, void* ipiv);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_getrs(casc_lapack_t as, const char* trans, dim_t n,
                                                    dim_t nrhs, casc_array_t a, const void* ipiv,
                                                    casc_array_t b);
// It must leave the factors in A, so it does not refine from FP64.
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_gesv(casc_lapack_t as, dim_t n, dim_t nrhs,
                                                   casc_array_t a, void* ipiv, casc_array_t b);

BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_getri(casc_lapack_t as, dim_t n, casc_array_t a,
                                                    const void* ipiv, casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_potri(casc_lapack_t as, const char* uplo, dim_t n,
                                                    casc_array_t a);

BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_geqrf(casc_lapack_t as, dim_t m, dim_t n,
                                                    casc_array_t a, void* tau, casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_orgqr(casc_lapack_t as, dim_t m, dim_t n, dim_t k,
                                                    casc_array_t a, const void* tau,
                                                    casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_ormqr(casc_lapack_t as, const char* side,
                                                    const char* trans, dim_t m, dim_t n, dim_t k,
                                                    casc_array_t a, const void* tau, casc_array_t c,
                                                    casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_gels(casc_lapack_t as, const char* trans, dim_t m,
                                                   dim_t n, dim_t nrhs, casc_array_t a,
                                                   casc_array_t b, casc_work_t work);

BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_syev(casc_lapack_t as, const char* jobz,
                                                   const char* uplo, dim_t n, casc_array_t a,
                                                   void* w, casc_work_t work);
// A real type ignores `rwork`.
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_syevd(casc_lapack_t as, const char* jobz,
                                                    const char* uplo, dim_t n, casc_array_t a,
                                                    void* w, casc_work_t work, casc_work_t rwork,
                                                    casc_work_t iwork);

BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_sygv(casc_lapack_t as, dim_t itype, const char* jobz,
                                                   const char* uplo, dim_t n, casc_array_t a,
                                                   casc_array_t b, void* w, casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_sygvd(casc_lapack_t as, dim_t itype, const char* jobz,
                                                    const char* uplo, dim_t n, casc_array_t a,
                                                    casc_array_t b, void* w, casc_work_t work,
                                                    casc_work_t rwork, casc_work_t iwork);

// In a complex type `wr` is w, and `wi` is ignored. `select` takes an eigenvalue as a complex
// number.
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_gees(casc_lapack_t as, const char* jobvs,
                                                   const char* sort, casc_ordering_t select,
                                                   dim_t n, casc_array_t a, void* sdim, void* wr,
                                                   void* wi, casc_array_t vs, casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_geev(casc_lapack_t as, const char* jobvl,
                                                   const char* jobvr, dim_t n, casc_array_t a,
                                                   void* wr, void* wi, casc_array_t vl,
                                                   casc_array_t vr, casc_work_t work);

// LAPACK's least workspace depends on its path, so these three take any size from 1 up. A query
// gets what LAPACK documents for gesvd and gelss, and for gesdd without vectors.
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_gesvd(casc_lapack_t as, const char* jobu,
                                                    const char* jobvt, dim_t m, dim_t n,
                                                    casc_array_t a, void* s, casc_array_t u,
                                                    casc_array_t vt, casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_gesdd(casc_lapack_t as, const char* jobz, dim_t m,
                                                    dim_t n, casc_array_t a, void* s,
                                                    casc_array_t u, casc_array_t vt,
                                                    casc_work_t work);
BLIS_EXPORT_ADDON casc_info_t bli_casc_lapack_gelss(casc_lapack_t as, dim_t m, dim_t n, dim_t nrhs,
                                                    casc_array_t a, casc_array_t b, void* s,
                                                    const void* rcond, void* rank,
                                                    casc_work_t work);

// The BLAS's asum and amax, which no call on views does, for a sound column of a fixed type. The
// magnitude of a complex number is |re| + |im|. The first adds to the real *sum, and returns `sum`.
// The second gives the position, from 1, of the first of the largest, or 0; NaN neither exceeds a
// number nor is exceeded.
BLIS_EXPORT_ADDON void* bli_casc_blas_asum(casc_mat_t x, const casc_extras_t* extras, void* sum);
BLIS_EXPORT_ADDON dim_t bli_casc_blas_amax(casc_mat_t x);

// The logical functions that gees takes in Fortran: of an eigenvalue's two parts, or of all of it.
typedef int casc_real_select_t(const void* re, const void* im);
typedef int casc_complex_select_t(const void* w);

#endif
