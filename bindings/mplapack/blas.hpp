// The BLAS, for elements T and integers INT (routines.hpp). This file has no guard.
// NOLINTBEGIN(misc-definitions-in-headers, performance-unnecessary-value-param)

// ---- Level 3 ----

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgemm, Cgemm)(const char* transa, const char* transb, INT m,
                                                 INT n, INT k, T alpha, T* a, INT lda, T* b,
                                                 INT ldb, T beta, T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_gemm, bli_casc_gemm, transa, transb, m, n, k, alpha, a, lda, b, ldb,
                      beta, c, ldc);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgemmtr, Cgemmtr)(const char* uplo, const char* transa,
                                                     const char* transb, INT n, INT k, T alpha,
                                                     T* a, INT lda, T* b, INT ldb, T beta, T* c,
                                                     INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_gemmt, bli_casc_gemmt, uplo, transa, transb, n, k, alpha, a, lda, b,
                      ldb, beta, c, ldc);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsymm, Csymm)(const char* side, const char* uplo, INT m, INT n,
                                                 T alpha, T* a, INT lda, T* b, INT ldb, T beta,
                                                 T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_symm, bli_casc_symm, side, uplo, m, n, alpha, a, lda, b, ldb, beta,
                      c, ldc);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsyrk, Csyrk)(const char* uplo, const char* trans, INT n, INT k,
                                                 T alpha, T* a, INT lda, T beta, T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_syrk, bli_casc_syrk, false, uplo, trans, n, k, alpha, a, lda, beta,
                      c, ldc);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsyr2k, Csyr2k)(const char* uplo, const char* trans, INT n,
                                                   INT k, T alpha, T* a, INT lda, T* b, INT ldb,
                                                   T beta, T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_syr2k, bli_casc_syr2k, false, uplo, trans, n, k, alpha, a, lda, b,
                      ldb, beta, c, ldc);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rtrmm, Ctrmm)(const char* side, const char* uplo,
                                                 const char* trans, const char* diag, INT m, INT n,
                                                 T alpha, T* a, INT lda, T* b, INT ldb)
{
    THIS_ROUTINE.blas(casc_blas_trmm, bli_casc_trmm, side, uplo, trans, diag, m, n, alpha, a, lda,
                      b, ldb);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rtrsm, Ctrsm)(const char* side, const char* uplo,
                                                 const char* trans, const char* diag, INT m, INT n,
                                                 T alpha, T* a, INT lda, T* b, INT ldb)
{
    THIS_ROUTINE.blas(casc_blas_trmm, bli_casc_trsm, side, uplo, trans, diag, m, n, alpha, a, lda,
                      b, ldb);
}

// ---- Level 2 ----

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rgemv, Cgemv)(const char* trans, INT m, INT n, T alpha, T* a,
                                                 INT lda, T* x, INT incx, T beta, T* y, INT incy)
{
    THIS_ROUTINE.blas(casc_blas_gemv, bli_casc_gemv, trans, m, n, alpha, a, lda, x, incx, beta, y,
                      incy);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rger, Cgeru)(INT m, INT n, T alpha, T* x, INT incx, T* y,
                                                INT incy, T* a, INT lda)
{
    THIS_ROUTINE.blas(casc_blas_ger, bli_casc_ger, BLIS_NO_CONJUGATE, m, n, alpha, x, incx, y, incy,
                      a, lda);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsymv, Chemv)(const char* uplo, INT n, T alpha, T* a, INT lda,
                                                 T* x, INT incx, T beta, T* y, INT incy)
{
    THIS_ROUTINE.blas(casc_blas_symv, BY_KIND(bli_casc_symv, bli_casc_hemv), uplo, n, alpha, a, lda,
                      x, incx, beta, y, incy);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsyr, Cher)(const char* uplo, INT n, REAL alpha, T* x, INT incx,
                                               T* a, INT lda)
{
    THIS_ROUTINE.blas(casc_blas_syr, BY_KIND(bli_casc_syr, bli_casc_her), BY_KIND(false, true),
                      uplo, n, alpha, x, incx, a, lda);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rsyr2, Cher2)(const char* uplo, INT n, T alpha, T* x, INT incx,
                                                 T* y, INT incy, T* a, INT lda)
{
    THIS_ROUTINE.blas(casc_blas_syr2, BY_KIND(bli_casc_syr2, bli_casc_her2), BY_KIND(false, true),
                      uplo, n, alpha, x, incx, y, incy, a, lda);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rtrmv, Ctrmv)(const char* uplo, const char* trans,
                                                 const char* diag, INT n, T* a, INT lda, T* x,
                                                 INT incx)
{
    THIS_ROUTINE.blas(casc_blas_trmv, bli_casc_trmv, One(), uplo, trans, diag, n, a, lda, x, incx);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rtrsv, Ctrsv)(const char* uplo, const char* trans,
                                                 const char* diag, INT n, T* a, INT lda, T* x,
                                                 INT incx)
{
    THIS_ROUTINE.blas(casc_blas_trmv, bli_casc_trsv, One(), uplo, trans, diag, n, a, lda, x, incx);
}

// ---- Level 1 ----

BLIS_MPLAPACK_ROUTINE T BY_KIND(Rdot, Cdotu)(INT n, T* x, INT incx, T* y, INT incy)
{
    return THIS_ROUTINE.function<T>(casc_blas_dot, bli_casc_dotv, BLIS_NO_CONJUGATE, n, x, incx, y,
                                    incy);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Raxpy, Caxpy)(INT n, T alpha, T* x, INT incx, T* y, INT incy)
{
    THIS_ROUTINE.blas(casc_blas_axpy, bli_casc_axpyv, n, alpha, x, incx, y, incy);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rscal, Cscal)(INT n, T alpha, T* x, INT incx)
{
    THIS_ROUTINE.blas(casc_blas_scal, bli_casc_scalv, n, alpha, x, incx);
}

BLIS_MPLAPACK_ROUTINE REAL BY_KIND(Rnrm2, RCnrm2)(INT n, T* x, INT incx)
{
    return THIS_ROUTINE.function<REAL>(casc_blas_norm, bli_casc_normfv, n, x, incx);
}

BLIS_MPLAPACK_ROUTINE REAL BY_KIND(Rasum, RCasum)(INT n, T* x, INT incx)
{
    return THIS_ROUTINE.function<REAL>(casc_blas_norm, asum, incx > 0 ? n : 0, x, incx);
}

BLIS_MPLAPACK_ROUTINE INT BY_KIND(iRamax, iCamax)(INT n, T* x, INT incx)
{
    return static_cast<INT>(THIS_ROUTINE.amax(n, x, incx));
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rcopy, Ccopy)(INT n, T* x, INT incx, T* y, INT incy)
{
    THIS_ROUTINE.copy(false, n, x, incx, y, incy);
}

BLIS_MPLAPACK_ROUTINE void BY_KIND(Rswap, Cswap)(INT n, T* x, INT incx, T* y, INT incy)
{
    THIS_ROUTINE.copy(true, n, x, incx, y, incy);
}

// ---- Only for complex types ----
#ifdef COMPLEX

BLIS_MPLAPACK_ROUTINE void Chemm(const char* side, const char* uplo, INT m, INT n, T alpha, T* a,
                                 INT lda, T* b, INT ldb, T beta, T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_symm, bli_casc_hemm, side, uplo, m, n, alpha, a, lda, b, ldb, beta,
                      c, ldc);
}

BLIS_MPLAPACK_ROUTINE void Cherk(const char* uplo, const char* trans, INT n, INT k, REAL alpha,
                                 T* a, INT lda, REAL beta, T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_syrk, bli_casc_herk, true, uplo, trans, n, k, alpha, a, lda, beta,
                      c, ldc);
}

BLIS_MPLAPACK_ROUTINE void Cher2k(const char* uplo, const char* trans, INT n, INT k, T alpha, T* a,
                                  INT lda, T* b, INT ldb, REAL beta, T* c, INT ldc)
{
    THIS_ROUTINE.blas(casc_blas_syr2k, bli_casc_her2k, true, uplo, trans, n, k, alpha, a, lda, b,
                      ldb, beta, c, ldc);
}

BLIS_MPLAPACK_ROUTINE void Cgerc(INT m, INT n, T alpha, T* x, INT incx, T* y, INT incy, T* a,
                                 INT lda)
{
    THIS_ROUTINE.blas(casc_blas_ger, bli_casc_ger, BLIS_CONJUGATE, m, n, alpha, x, incx, y, incy, a,
                      lda);
}

BLIS_MPLAPACK_ROUTINE T Cdotc(INT n, T* x, INT incx, T* y, INT incy)
{
    return THIS_ROUTINE.function<T>(casc_blas_dot, bli_casc_dotv, BLIS_CONJUGATE, n, x, incx, y,
                                    incy);
}

// Each part is a real vector of its own.
BLIS_MPLAPACK_ROUTINE void CRscal(INT n, REAL alpha, T* x, INT incx)
{
    for (int part = 0; n > 0 && part < 2; part++)
        Routine<REAL, REAL>(__func__).blas(casc_blas_scal, bli_casc_scalv, n, alpha,
                                           reinterpret_cast<REAL*>(x) + part, inc_t{2} * incx);
}

#endif
// NOLINTEND(misc-definitions-in-headers, performance-unnecessary-value-param)
