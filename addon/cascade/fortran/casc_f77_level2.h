// Level 2 in the Fortran convention, for one type. The numbers are the arguments' positions.

CASC_REPLACEABLE void CASC_F77(gemv)(const char* trans, const f77_int* m, const f77_int* n,
                                     const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                     const CASC_T* x, const f77_int* incx, const CASC_T* beta,
                                     CASC_T* y, const f77_int* incy)
{
    f77_int bad = 0;
    const trans_t op = read_trans(&bad, 1, trans);
    require(&bad, 2, *m >= 0);
    require(&bad, 3, *n >= 0);
    require(&bad, 6, holds_rows(*lda, *m));
    require(&bad, 8, *incx != 0);
    require(&bad, 11, *incy != 0);
    // Unlike gemm, it does not apply beta where the sums are empty.
    if (rejected(CASC_PREFIX "GEMV", bad) || *m == 0 || *n == 0) return;
    x += first(op == BLIS_TRANSPOSE ? *m : *n, *incx);
    y += first(op == BLIS_TRANSPOSE ? *n : *m, *incy);
    CASC_CALL(gemv)(op, BLIS_NO_CONJUGATE, *m, *n, alpha, a, 1, *lda, x, *incx, beta, y, *incy);
}

CASC_REPLACEABLE void CASC_F77(ger)(const f77_int* m, const f77_int* n, const CASC_T* alpha,
                                    const CASC_T* x, const f77_int* incx, const CASC_T* y,
                                    const f77_int* incy, CASC_T* a, const f77_int* lda)
{
    f77_int bad = 0;
    require(&bad, 1, *m >= 0);
    require(&bad, 2, *n >= 0);
    require(&bad, 5, *incx != 0);
    require(&bad, 7, *incy != 0);
    require(&bad, 9, holds_rows(*lda, *m));
    if (rejected(CASC_PREFIX "GER", bad) || *m == 0 || *n == 0) return;
    x += first(*m, *incx);
    y += first(*n, *incy);
    CASC_CALL(ger)
    (BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, *m, *n, alpha, x, *incx, y, *incy, a, 1, *lda);
}

CASC_REPLACEABLE void CASC_F77(symv)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                     const CASC_T* a, const f77_int* lda, const CASC_T* x,
                                     const f77_int* incx, const CASC_T* beta, CASC_T* y,
                                     const f77_int* incy)
{
    f77_int bad = 0;
    const uplo_t half = read_uplo(&bad, 1, uplo);
    require(&bad, 2, *n >= 0);
    require(&bad, 5, holds_rows(*lda, *n));
    require(&bad, 7, *incx != 0);
    require(&bad, 10, *incy != 0);
    if (rejected(CASC_PREFIX "SYMV", bad) || *n == 0) return;
    x += first(*n, *incx);
    y += first(*n, *incy);
    CASC_CALL(symv)
    (half, BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, *n, alpha, a, 1, *lda, x, *incx, beta, y, *incy);
}

CASC_REPLACEABLE void CASC_F77(syr)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                    const CASC_T* x, const f77_int* incx, CASC_T* a,
                                    const f77_int* lda)
{
    f77_int bad = 0;
    const uplo_t half = read_uplo(&bad, 1, uplo);
    require(&bad, 2, *n >= 0);
    require(&bad, 5, *incx != 0);
    require(&bad, 7, holds_rows(*lda, *n));
    if (rejected(CASC_PREFIX "SYR", bad) || *n == 0) return;
    x += first(*n, *incx);
    CASC_CALL(syr)(half, BLIS_NO_CONJUGATE, *n, alpha, x, *incx, a, 1, *lda);
}

CASC_REPLACEABLE void CASC_F77(syr2)(const char* uplo, const f77_int* n, const CASC_T* alpha,
                                     const CASC_T* x, const f77_int* incx, const CASC_T* y,
                                     const f77_int* incy, CASC_T* a, const f77_int* lda)
{
    f77_int bad = 0;
    const uplo_t half = read_uplo(&bad, 1, uplo);
    require(&bad, 2, *n >= 0);
    require(&bad, 5, *incx != 0);
    require(&bad, 7, *incy != 0);
    require(&bad, 9, holds_rows(*lda, *n));
    if (rejected(CASC_PREFIX "SYR2", bad) || *n == 0) return;
    x += first(*n, *incx);
    y += first(*n, *incy);
    CASC_CALL(syr2)
    (half, BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, *n, alpha, x, *incx, y, *incy, a, 1, *lda);
}

// trmv and trsv take the same arguments.
static void CASC_F77(_on_vector)(const char* routine, __typeof__(CASC_CALL(trmv))* call,
                                 const char* uplo, const char* trans, const char* diag,
                                 const f77_int* n, const CASC_T* a, const f77_int* lda, CASC_T* x,
                                 const f77_int* incx)
{
    f77_int bad = 0;
    const triangle_t t = read_triangle(&bad, 1, uplo, trans, diag);
    require(&bad, 4, *n >= 0);
    require(&bad, 6, holds_rows(*lda, *n));
    require(&bad, 8, *incx != 0);
    if (rejected(routine, bad) || *n == 0) return;
    const CASC_T one = CASC_CALL(_from_double)(1);
    x += first(*n, *incx);
    call(t.uplo, t.trans, t.diag, *n, &one, a, 1, *lda, x, *incx);
}

CASC_REPLACEABLE void CASC_F77(trmv)(const char* uplo, const char* trans, const char* diag,
                                     const f77_int* n, const CASC_T* a, const f77_int* lda,
                                     CASC_T* x, const f77_int* incx)
{
    CASC_F77(_on_vector)
    (CASC_PREFIX "TRMV", CASC_CALL(trmv), uplo, trans, diag, n, a, lda, x, incx);
}

CASC_REPLACEABLE void CASC_F77(trsv)(const char* uplo, const char* trans, const char* diag,
                                     const f77_int* n, const CASC_T* a, const f77_int* lda,
                                     CASC_T* x, const f77_int* incx)
{
    CASC_F77(_on_vector)
    (CASC_PREFIX "TRSV", CASC_CALL(trsv), uplo, trans, diag, n, a, lda, x, incx);
}
