// The routines of one type in the Fortran convention (casc_blas_types.h). CASC_F77(gemm) is qgemm_,
// for one, and CASC_T its element. Each has the arguments of the BLAS's routine for double, and
// reports a bad one through xerbla. The hidden lengths of Fortran's strings are not read.

// ---- Level 3 ----

BLIS_EXPORT_ADDON void CASC_F77(gemm)(const char* transa, const char* transb, const f77_int* m,
                                      const f77_int* n, const f77_int* k, const CASC_T* alpha,
                                      const CASC_T* a, const f77_int* lda, const CASC_T* b,
                                      const f77_int* ldb, const CASC_T* beta, CASC_T* c,
                                      const f77_int* ldc);
BLIS_EXPORT_ADDON void CASC_F77(gemmt)(const char* uplo, const char* transa, const char* transb,
                                       const f77_int* n, const f77_int* k, const CASC_T* alpha,
                                       const CASC_T* a, const f77_int* lda, const CASC_T* b,
                                       const f77_int* ldb, const CASC_T* beta, CASC_T* c,
                                       const f77_int* ldc);
BLIS_EXPORT_ADDON void CASC_F77(symm)(const char* side, const char* uplo, const f77_int* m,
                                      const f77_int* n, const CASC_T* alpha, const CASC_T* a,
                                      const f77_int* lda, const CASC_T* b, const f77_int* ldb,
                                      const CASC_T* beta, CASC_T* c, const f77_int* ldc);
BLIS_EXPORT_ADDON void CASC_F77(syrk)(const char* uplo, const char* trans, const f77_int* n,
                                      const f77_int* k, const CASC_T* alpha, const CASC_T* a,
                                      const f77_int* lda, const CASC_T* beta, CASC_T* c,
                                      const f77_int* ldc);
BLIS_EXPORT_ADDON void CASC_F77(syr2k)(const char* uplo, const char* trans, const f77_int* n,
                                       const f77_int* k, const CASC_T* alpha, const CASC_T* a,
                                       const f77_int* lda, const CASC_T* b, const f77_int* ldb,
                                       const CASC_T* beta, CASC_T* c, const f77_int* ldc);
BLIS_EXPORT_ADDON void CASC_F77(trmm)(const char* side, const char* uplo, const char* transa,
                                      const char* diag, const f77_int* m, const f77_int* n,
                                      const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                      CASC_T* b, const f77_int* ldb);
BLIS_EXPORT_ADDON void CASC_F77(trsm)(const char* side, const char* uplo, const char* transa,
                                      const char* diag, const f77_int* m, const f77_int* n,
                                      const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                      CASC_T* b, const f77_int* ldb);

// ---- Level 2 ----

BLIS_EXPORT_ADDON void CASC_F77(gemv)(const char* trans, const f77_int* m, const f77_int* n,
                                      const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                      const CASC_T* x, const f77_int* incx, const CASC_T* beta,
                                      CASC_T* y, const f77_int* incy);
BLIS_EXPORT_ADDON void CASC_F77(ger)(const f77_int* m, const f77_int* n, const CASC_T* alpha,
                                     const CASC_T* x, const f77_int* incx, const CASC_T* y,
                                     const f77_int* incy, CASC_T* a, const f77_int* lda);
BLIS_EXPORT_ADDON void CASC_F77(symv)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                      const CASC_T* a, const f77_int* lda, const CASC_T* x,
                                      const f77_int* incx, const CASC_T* beta, CASC_T* y,
                                      const f77_int* incy);
BLIS_EXPORT_ADDON void CASC_F77(syr)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                     const CASC_T* x, const f77_int* incx, CASC_T* a,
                                     const f77_int* lda);
BLIS_EXPORT_ADDON void CASC_F77(syr2)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                      const CASC_T* x, const f77_int* incx, const CASC_T* y,
                                      const f77_int* incy, CASC_T* a, const f77_int* lda);
BLIS_EXPORT_ADDON void CASC_F77(trmv)(const char* uplo, const char* trans, const char* diag,
                                      const f77_int* n, const CASC_T* a, const f77_int* lda,
                                      CASC_T* x, const f77_int* incx);
BLIS_EXPORT_ADDON void CASC_F77(trsv)(const char* uplo, const char* trans, const char* diag,
                                      const f77_int* n, const CASC_T* a, const f77_int* lda,
                                      CASC_T* x, const f77_int* incx);

// ---- Level 1 ----

BLIS_EXPORT_ADDON CASC_T CASC_F77(dot)(const f77_int* n, const CASC_T* x, const f77_int* incx,
                                       const CASC_T* y, const f77_int* incy);
BLIS_EXPORT_ADDON void CASC_F77(axpy)(const f77_int* n, const CASC_T* alpha, const CASC_T* x,
                                      const f77_int* incx, CASC_T* y, const f77_int* incy);
BLIS_EXPORT_ADDON void CASC_F77(scal)(const f77_int* n, const CASC_T* alpha, CASC_T* x,
                                      const f77_int* incx);
BLIS_EXPORT_ADDON CASC_T CASC_F77(nrm2)(const f77_int* n, const CASC_T* x, const f77_int* incx);
BLIS_EXPORT_ADDON CASC_T CASC_F77(asum)(const f77_int* n, const CASC_T* x, const f77_int* incx);
BLIS_EXPORT_ADDON f77_int CASC_F77_INDEX(amax)(const f77_int* n, const CASC_T* x,
                                               const f77_int* incx);
BLIS_EXPORT_ADDON void CASC_F77(copy)(const f77_int* n, const CASC_T* x, const f77_int* incx,
                                      CASC_T* y, const f77_int* incy);
BLIS_EXPORT_ADDON void CASC_F77(swap)(const f77_int* n, CASC_T* x, const f77_int* incx, CASC_T* y,
                                      const f77_int* incy);

#include "casc_lapack_list.h"

#ifdef CASC_BODIES
#include CASC_BODIES
#endif

#undef CASC_F77
#undef CASC_F77_INDEX
#undef CASC_CALL
#undef CASC_PREFIX
#undef CASC_T
#undef CASC_DT
