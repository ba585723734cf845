// LAPACK's conventions for the solvers, for any real type and either width of integer. It uses only
// the public calls, so a client can compile it too.
//
// Each function takes the arguments of LAPACK's routine, with integers by value and without `info`.
// The solvers find their own workspace. A query gets the least size that LAPACK documents, but
// for gesdd with vectors.
#ifndef CASC_LAPACK_H
#define CASC_LAPACK_H

#include "casc_base.h"

typedef struct {
    casc_dt_t type;
    size_t integer_size; // of the pivots, and of iwork: 4 or 8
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

casc_info_t casc_lapack_potrf(casc_lapack_t as, const char* uplo, dim_t n, casc_array_t a);
casc_info_t casc_lapack_potrs(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                              casc_array_t a, casc_array_t b);
casc_info_t casc_lapack_posv(casc_lapack_t as, const char* uplo, dim_t n, dim_t nrhs,
                             casc_array_t a, casc_array_t b);

casc_info_t casc_lapack_getrf(casc_lapack_t as, dim_t m, dim_t n, casc_array_t a, void* ipiv);
casc_info_t casc_lapack_getrs(casc_lapack_t as, const char* trans, dim_t n, dim_t nrhs,
                              casc_array_t a, const void* ipiv, casc_array_t b);
// It must leave the factors in A, so it does not refine from FP64.
casc_info_t casc_lapack_gesv(casc_lapack_t as, dim_t n, dim_t nrhs, casc_array_t a, void* ipiv,
                             casc_array_t b);

casc_info_t casc_lapack_geqrf(casc_lapack_t as, dim_t m, dim_t n, casc_array_t a, void* tau,
                              casc_work_t work);
casc_info_t casc_lapack_orgqr(casc_lapack_t as, dim_t m, dim_t n, dim_t k, casc_array_t a,
                              const void* tau, casc_work_t work);
casc_info_t casc_lapack_ormqr(casc_lapack_t as, const char* side, const char* trans, dim_t m,
                              dim_t n, dim_t k, casc_array_t a, const void* tau, casc_array_t c,
                              casc_work_t work);
casc_info_t casc_lapack_gels(casc_lapack_t as, const char* trans, dim_t m, dim_t n, dim_t nrhs,
                             casc_array_t a, casc_array_t b, casc_work_t work);

casc_info_t casc_lapack_syev(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                             casc_array_t a, void* w, casc_work_t work);
casc_info_t casc_lapack_syevd(casc_lapack_t as, const char* jobz, const char* uplo, dim_t n,
                              casc_array_t a, void* w, casc_work_t work, casc_work_t iwork);

// LAPACK's least workspace depends on its path, so these two take any size from 1 up. A query
// gets what LAPACK documents for gesvd, and for gesdd without vectors.
casc_info_t casc_lapack_gesvd(casc_lapack_t as, const char* jobu, const char* jobvt, dim_t m,
                              dim_t n, casc_array_t a, void* s, casc_array_t u, casc_array_t vt,
                              casc_work_t work);
casc_info_t casc_lapack_gesdd(casc_lapack_t as, const char* jobz, dim_t m, dim_t n, casc_array_t a,
                              void* s, casc_array_t u, casc_array_t vt, casc_work_t work);

#endif
