// The routines of one type in the Fortran convention (casc_blas_types.h). CASC_F77(gemm) is qgemm_,
// for one, and CASC_T its element. Each has the arguments of the BLAS's routine for double or for
// double complex, and reports a bad one through xerbla. The hidden lengths of Fortran's strings are
// not read.

// The parameters of a matrix a are a and lda, and those of a vector x are x and incx.
// NOLINTBEGIN(bugprone-macro-parentheses): they are declarations
#define CASC_MAT(a) CASC_T *a, const f77_int *ld##a
#define CASC_VEC(x) CASC_T *x, const f77_int *inc##x
// NOLINTEND(bugprone-macro-parentheses)

// ---- Level 3 ----

BLIS_EXPORT_ADDON void CASC_F77(gemm)(const char* transa, const char* transb, const f77_int* m,
                                      const f77_int* n, const f77_int* k, const CASC_T* alpha,
                                      const CASC_MAT(a), const CASC_MAT(b), const CASC_T* beta,
                                      CASC_MAT(c))
    CASC_DOES(CASC_BLAS(gemm, gemm, transa, transb, *m, *n, *k, alpha, a, *lda, b, *ldb, beta, c,
                        *ldc));

BLIS_EXPORT_ADDON void CASC_F77(gemmt)(const char* uplo, const char* transa, const char* transb,
                                       const f77_int* n, const f77_int* k, const CASC_T* alpha,
                                       const CASC_MAT(a), const CASC_MAT(b), const CASC_T* beta,
                                       CASC_MAT(c))
    CASC_DOES(CASC_BLAS(gemmt, gemmt, uplo, transa, transb, *n, *k, alpha, a, *lda, b, *ldb, beta,
                        c, *ldc));

BLIS_EXPORT_ADDON void CASC_F77(symm)(const char* side, const char* uplo, const f77_int* m,
                                      const f77_int* n, const CASC_T* alpha, const CASC_MAT(a),
                                      const CASC_MAT(b), const CASC_T* beta, CASC_MAT(c))
    CASC_DOES(CASC_BLAS(symm, symm, side, uplo, *m, *n, alpha, a, *lda, b, *ldb, beta, c, *ldc));

BLIS_EXPORT_ADDON void CASC_F77(syrk)(const char* uplo, const char* trans, const f77_int* n,
                                      const f77_int* k, const CASC_T* alpha, const CASC_MAT(a),
                                      const CASC_T* beta, CASC_MAT(c))
    CASC_DOES(CASC_BLAS(syrk, syrk, false, uplo, trans, *n, *k, alpha, a, *lda, beta, c, *ldc));

BLIS_EXPORT_ADDON void CASC_F77(syr2k)(const char* uplo, const char* trans, const f77_int* n,
                                       const f77_int* k, const CASC_T* alpha, const CASC_MAT(a),
                                       const CASC_MAT(b), const CASC_T* beta, CASC_MAT(c))
    CASC_DOES(CASC_BLAS(syr2k, syr2k, false, uplo, trans, *n, *k, alpha, a, *lda, b, *ldb, beta, c,
                        *ldc));

BLIS_EXPORT_ADDON void CASC_F77(trmm)(const char* side, const char* uplo, const char* transa,
                                      const char* diag, const f77_int* m, const f77_int* n,
                                      const CASC_T* alpha, const CASC_MAT(a), CASC_MAT(b))
    CASC_DOES(CASC_BLAS(trmm, trmm, side, uplo, transa, diag, *m, *n, alpha, a, *lda, b, *ldb));

BLIS_EXPORT_ADDON void CASC_F77(trsm)(const char* side, const char* uplo, const char* transa,
                                      const char* diag, const f77_int* m, const f77_int* n,
                                      const CASC_T* alpha, const CASC_MAT(a), CASC_MAT(b))
    CASC_DOES(CASC_BLAS(trmm, trsm, side, uplo, transa, diag, *m, *n, alpha, a, *lda, b, *ldb));

// ---- Level 2 ----

BLIS_EXPORT_ADDON void CASC_F77(gemv)(const char* trans, const f77_int* m, const f77_int* n,
                                      const CASC_T* alpha, const CASC_MAT(a), const CASC_VEC(x),
                                      const CASC_T* beta, CASC_VEC(y))
    CASC_DOES(CASC_BLAS(gemv, gemv, trans, *m, *n, alpha, a, *lda, x, *incx, beta, y, *incy));

BLIS_EXPORT_ADDON void CASC_F77(symv)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                      const CASC_MAT(a), const CASC_VEC(x), const CASC_T* beta,
                                      CASC_VEC(y))
    CASC_DOES(CASC_BLAS(symv, symv, uplo, *n, alpha, a, *lda, x, *incx, beta, y, *incy));

BLIS_EXPORT_ADDON void CASC_F77(syr)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                     const CASC_VEC(x), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(syr, syr, false, uplo, *n, alpha, x, *incx, a, *lda));

BLIS_EXPORT_ADDON void CASC_F77(trmv)(const char* uplo, const char* trans, const char* diag,
                                      const f77_int* n, const CASC_MAT(a), CASC_VEC(x))
    CASC_DOES(CASC_BLAS(trmv, trmv, CASC_ONE, uplo, trans, diag, *n, a, *lda, x, *incx));

BLIS_EXPORT_ADDON void CASC_F77(trsv)(const char* uplo, const char* trans, const char* diag,
                                      const f77_int* n, const CASC_MAT(a), CASC_VEC(x))
    CASC_DOES(CASC_BLAS(trmv, trsv, CASC_ONE, uplo, trans, diag, *n, a, *lda, x, *incx));

// ---- Level 1 ----

BLIS_EXPORT_ADDON void CASC_F77(axpy)(const f77_int* n, const CASC_T* alpha, const CASC_VEC(x),
                                      CASC_VEC(y))
    CASC_DOES(CASC_BLAS(axpy, axpyv, *n, alpha, x, *incx, y, *incy));

BLIS_EXPORT_ADDON void CASC_F77(scal)(const f77_int* n, const CASC_T* alpha, CASC_VEC(x))
    CASC_DOES(CASC_BLAS(scal, scalv, *n, alpha, x, *incx));

BLIS_EXPORT_ADDON void CASC_F77(copy)(const f77_int* n, const CASC_VEC(x), CASC_VEC(y))
    CASC_DOES(casc_blas_copy(CASC_AS(copyv), false, *n, x, *incx, y, *incy));

BLIS_EXPORT_ADDON void CASC_F77(swap)(const f77_int* n, CASC_VEC(x), CASC_VEC(y))
    CASC_DOES(casc_blas_copy(CASC_AS(swapv), true, *n, x, *incx, y, *incy));

BLIS_EXPORT_ADDON CASC_R CASC_F77_REAL(nrm2)(const f77_int* n, const CASC_VEC(x))
    CASC_IS(CASC_RESULT(CASC_R, nrm2, CASC_AS(normfv), *n, x, *incx));

BLIS_EXPORT_ADDON CASC_R CASC_F77_REAL(asum)(const f77_int* n, const CASC_VEC(x))
    CASC_IS(CASC_RESULT(CASC_R, bli_casc_blas_asum, casc_blas_forwards(CASC_AS(dotv), *n, x, *incx),
                        &CASC_AS(dotv)->extras));

BLIS_EXPORT_ADDON f77_int CASC_F77_INDEX(amax)(const f77_int* n, const CASC_VEC(x))
    CASC_IS((f77_int)bli_casc_blas_amax(casc_blas_forwards(CASC_AS(amaxv), *n, x, *incx)));

#ifndef CASC_IS_COMPLEX

// ---- Only for real types ----

BLIS_EXPORT_ADDON void CASC_F77(ger)(const f77_int* m, const f77_int* n, const CASC_T* alpha,
                                     const CASC_VEC(x), const CASC_VEC(y), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(ger, ger, BLIS_NO_CONJUGATE, *m, *n, alpha, x, *incx, y, *incy, a, *lda));

BLIS_EXPORT_ADDON void CASC_F77(syr2)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                      const CASC_VEC(x), const CASC_VEC(y), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(syr2, syr2, false, uplo, *n, alpha, x, *incx, y, *incy, a, *lda));

BLIS_EXPORT_ADDON CASC_T CASC_F77(dot)(const f77_int* n, const CASC_VEC(x), const CASC_VEC(y))
    CASC_IS(CASC_RESULT(CASC_T, dot, CASC_AS(dotv), BLIS_NO_CONJUGATE, *n, x, *incx, y, *incy));

#else

// ---- Only for complex types ----

BLIS_EXPORT_ADDON void CASC_F77(hemm)(const char* side, const char* uplo, const f77_int* m,
                                      const f77_int* n, const CASC_T* alpha, const CASC_MAT(a),
                                      const CASC_MAT(b), const CASC_T* beta, CASC_MAT(c))
    CASC_DOES(CASC_BLAS(symm, hemm, side, uplo, *m, *n, alpha, a, *lda, b, *ldb, beta, c, *ldc));

BLIS_EXPORT_ADDON void CASC_F77(herk)(const char* uplo, const char* trans, const f77_int* n,
                                      const f77_int* k, const CASC_R* alpha, const CASC_MAT(a),
                                      const CASC_R* beta, CASC_MAT(c))
    CASC_DOES(CASC_BLAS(syrk, herk, true, uplo, trans, *n, *k, alpha, a, *lda, beta, c, *ldc));

BLIS_EXPORT_ADDON void CASC_F77(her2k)(const char* uplo, const char* trans, const f77_int* n,
                                       const f77_int* k, const CASC_T* alpha, const CASC_MAT(a),
                                       const CASC_MAT(b), const CASC_R* beta, CASC_MAT(c))
    CASC_DOES(CASC_BLAS(syr2k, her2k, true, uplo, trans, *n, *k, alpha, a, *lda, b, *ldb, beta, c,
                        *ldc));

BLIS_EXPORT_ADDON void CASC_F77(hemv)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                      const CASC_MAT(a), const CASC_VEC(x), const CASC_T* beta,
                                      CASC_VEC(y))
    CASC_DOES(CASC_BLAS(symv, hemv, uplo, *n, alpha, a, *lda, x, *incx, beta, y, *incy));

BLIS_EXPORT_ADDON void CASC_F77(her)(const char* uplo, const f77_int* n, const CASC_R* alpha,
                                     const CASC_VEC(x), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(syr, her, true, uplo, *n, alpha, x, *incx, a, *lda));

BLIS_EXPORT_ADDON void CASC_F77(her2)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                      const CASC_VEC(x), const CASC_VEC(y), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(syr2, her2, true, uplo, *n, alpha, x, *incx, y, *incy, a, *lda));

BLIS_EXPORT_ADDON void CASC_F77(geru)(const f77_int* m, const f77_int* n, const CASC_T* alpha,
                                      const CASC_VEC(x), const CASC_VEC(y), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(ger, ger, BLIS_NO_CONJUGATE, *m, *n, alpha, x, *incx, y, *incy, a, *lda));

BLIS_EXPORT_ADDON void CASC_F77(gerc)(const f77_int* m, const f77_int* n, const CASC_T* alpha,
                                      const CASC_VEC(x), const CASC_VEC(y), CASC_MAT(a))
    CASC_DOES(CASC_BLAS(ger, ger, BLIS_CONJUGATE, *m, *n, alpha, x, *incx, y, *incy, a, *lda));

BLIS_EXPORT_ADDON CASC_T CASC_F77(dotu)(const f77_int* n, const CASC_VEC(x), const CASC_VEC(y))
    CASC_IS(CASC_RESULT(CASC_T, dot, CASC_AS(dotv), BLIS_NO_CONJUGATE, *n, x, *incx, y, *incy));

BLIS_EXPORT_ADDON CASC_T CASC_F77(dotc)(const f77_int* n, const CASC_VEC(x), const CASC_VEC(y))
    CASC_IS(CASC_RESULT(CASC_T, dot, CASC_AS(dotv), BLIS_CONJUGATE, *n, x, *incx, y, *incy));

BLIS_EXPORT_ADDON void CASC_F77_BY_REAL(scal)(const f77_int* n, const CASC_R* alpha, CASC_VEC(x))
    CASC_DOES(casc_blas_scal(CASC_AS(scalv), scale_parts, *n, alpha, x, *incx));

#endif

#include "casc_lapack_list.h"

#undef CASC_F77
#undef CASC_F77_INDEX
#undef CASC_F77_REAL
#undef CASC_F77_BY_REAL
#undef CASC_IS_COMPLEX
#undef CASC_PREFIX
#undef CASC_CAPITALS
#undef CASC_T
#undef CASC_R
#undef CASC_DT
#undef CASC_REAL_DT
#undef CASC_MAT
#undef CASC_VEC
