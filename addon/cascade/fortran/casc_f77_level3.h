// Level 3 in the Fortran convention, for one type. The numbers are the arguments' positions.

CASC_REPLACEABLE void CASC_F77(gemm)(const char* transa, const char* transb, const f77_int* m,
                                     const f77_int* n, const f77_int* k, const CASC_T* alpha,
                                     const CASC_T* a, const f77_int* lda, const CASC_T* b,
                                     const f77_int* ldb, const CASC_T* beta, CASC_T* c,
                                     const f77_int* ldc)
{
    f77_int bad = 0;
    const trans_t opa = read_trans(&bad, 1, transa), opb = read_trans(&bad, 2, transb);
    require(&bad, 3, *m >= 0);
    require(&bad, 4, *n >= 0);
    require(&bad, 5, *k >= 0);
    require(&bad, 8, holds(*lda, opa, *m, *k));
    require(&bad, 10, holds(*ldb, opb, *k, *n));
    require(&bad, 13, holds_rows(*ldc, *m));
    if (rejected(CASC_PREFIX "GEMM", bad)) return;
    CASC_CALL(gemm)(opa, opb, *m, *n, *k, alpha, a, 1, *lda, b, 1, *ldb, beta, c, 1, *ldc);
}

CASC_REPLACEABLE void CASC_F77(gemmt)(const char* uplo, const char* transa, const char* transb,
                                      const f77_int* n, const f77_int* k, const CASC_T* alpha,
                                      const CASC_T* a, const f77_int* lda, const CASC_T* b,
                                      const f77_int* ldb, const CASC_T* beta, CASC_T* c,
                                      const f77_int* ldc)
{
    f77_int bad = 0;
    const uplo_t half = read_uplo(&bad, 1, uplo);
    const trans_t opa = read_trans(&bad, 2, transa), opb = read_trans(&bad, 3, transb);
    require(&bad, 4, *n >= 0);
    require(&bad, 5, *k >= 0);
    require(&bad, 8, holds(*lda, opa, *n, *k));
    require(&bad, 10, holds(*ldb, opb, *k, *n));
    require(&bad, 13, holds_rows(*ldc, *n));
    if (rejected(CASC_PREFIX "GEMMT", bad)) return;
    CASC_CALL(gemmt)(half, opa, opb, *n, *k, alpha, a, 1, *lda, b, 1, *ldb, beta, c, 1, *ldc);
}

CASC_REPLACEABLE void CASC_F77(symm)(const char* side, const char* uplo, const f77_int* m,
                                     const f77_int* n, const CASC_T* alpha, const CASC_T* a,
                                     const f77_int* lda, const CASC_T* b, const f77_int* ldb,
                                     const CASC_T* beta, CASC_T* c, const f77_int* ldc)
{
    f77_int bad = 0;
    const side_t from = read_side(&bad, 1, side);
    const uplo_t half = read_uplo(&bad, 2, uplo);
    require(&bad, 3, *m >= 0);
    require(&bad, 4, *n >= 0);
    require(&bad, 7, holds_rows(*lda, from == BLIS_LEFT ? *m : *n));
    require(&bad, 9, holds_rows(*ldb, *m));
    require(&bad, 12, holds_rows(*ldc, *m));
    if (rejected(CASC_PREFIX "SYMM", bad)) return;
    CASC_CALL(symm)
    (from, half, BLIS_NO_CONJUGATE, BLIS_NO_TRANSPOSE, *m, *n, alpha, a, 1, *lda, b, 1, *ldb, beta,
     c, 1, *ldc);
}

CASC_REPLACEABLE void CASC_F77(syrk)(const char* uplo, const char* trans, const f77_int* n,
                                     const f77_int* k, const CASC_T* alpha, const CASC_T* a,
                                     const f77_int* lda, const CASC_T* beta, CASC_T* c,
                                     const f77_int* ldc)
{
    f77_int bad = 0;
    const uplo_t half = read_uplo(&bad, 1, uplo);
    const trans_t op = read_trans(&bad, 2, trans);
    require(&bad, 3, *n >= 0);
    require(&bad, 4, *k >= 0);
    require(&bad, 7, holds(*lda, op, *n, *k));
    require(&bad, 10, holds_rows(*ldc, *n));
    if (rejected(CASC_PREFIX "SYRK", bad)) return;
    CASC_CALL(syrk)(half, op, *n, *k, alpha, a, 1, *lda, beta, c, 1, *ldc);
}

CASC_REPLACEABLE void CASC_F77(syr2k)(const char* uplo, const char* trans, const f77_int* n,
                                      const f77_int* k, const CASC_T* alpha, const CASC_T* a,
                                      const f77_int* lda, const CASC_T* b, const f77_int* ldb,
                                      const CASC_T* beta, CASC_T* c, const f77_int* ldc)
{
    f77_int bad = 0;
    const uplo_t half = read_uplo(&bad, 1, uplo);
    const trans_t op = read_trans(&bad, 2, trans);
    require(&bad, 3, *n >= 0);
    require(&bad, 4, *k >= 0);
    require(&bad, 7, holds(*lda, op, *n, *k));
    require(&bad, 9, holds(*ldb, op, *n, *k));
    require(&bad, 12, holds_rows(*ldc, *n));
    if (rejected(CASC_PREFIX "SYR2K", bad)) return;
    CASC_CALL(syr2k)(half, op, op, *n, *k, alpha, a, 1, *lda, b, 1, *ldb, beta, c, 1, *ldc);
}

// trmm and trsm take the same arguments.
static void CASC_F77(_on_matrix)(const char* routine, __typeof__(CASC_CALL(trmm))* call,
                                 const char* side, const char* uplo, const char* transa,
                                 const char* diag, const f77_int* m, const f77_int* n,
                                 const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                 CASC_T* b, const f77_int* ldb)
{
    f77_int bad = 0;
    const side_t from = read_side(&bad, 1, side);
    const triangle_t t = read_triangle(&bad, 2, uplo, transa, diag);
    require(&bad, 5, *m >= 0);
    require(&bad, 6, *n >= 0);
    require(&bad, 9, holds_rows(*lda, from == BLIS_LEFT ? *m : *n));
    require(&bad, 11, holds_rows(*ldb, *m));
    if (rejected(routine, bad)) return;
    call(from, t.uplo, t.trans, t.diag, *m, *n, alpha, a, 1, *lda, b, 1, *ldb);
}

CASC_REPLACEABLE void CASC_F77(trmm)(const char* side, const char* uplo, const char* transa,
                                     const char* diag, const f77_int* m, const f77_int* n,
                                     const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                     CASC_T* b, const f77_int* ldb)
{
    CASC_F77(_on_matrix)
    (CASC_PREFIX "TRMM", CASC_CALL(trmm), side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}

CASC_REPLACEABLE void CASC_F77(trsm)(const char* side, const char* uplo, const char* transa,
                                     const char* diag, const f77_int* m, const f77_int* n,
                                     const CASC_T* alpha, const CASC_T* a, const f77_int* lda,
                                     CASC_T* b, const f77_int* ldb)
{
    CASC_F77(_on_matrix)
    (CASC_PREFIX "TRSM", CASC_CALL(trsm), side, uplo, transa, diag, m, n, alpha, a, lda, b, ldb);
}
