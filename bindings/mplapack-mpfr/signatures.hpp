// The routines for the type REAL, as the linker knows them. This file has no guard.
// NOLINTBEGIN(misc-definitions-in-headers, performance-unnecessary-value-param)

BLIS_MPLAPACK_ROUTINE void Rgemm(const char* transa, const char* transb, Int m, Int n, Int k,
                                 REAL alpha, REAL* a, Int lda, REAL* b, Int ldb, REAL beta, REAL* c,
                                 Int ldc)
{
    gemm(transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
}

BLIS_MPLAPACK_ROUTINE void Rsyrk(const char* uplo, const char* trans, Int n, Int k, REAL alpha,
                                 REAL* a, Int lda, REAL beta, REAL* c, Int ldc)
{
    syrk(uplo, trans, n, k, alpha, a, lda, beta, c, ldc);
}

BLIS_MPLAPACK_ROUTINE void Rtrmm(const char* side, const char* uplo, const char* trans,
                                 const char* diag, Int m, Int n, REAL alpha, REAL* a, Int lda,
                                 REAL* b, Int ldb)
{
    triangular("Rtrmm ", bli_mpfr_trmm, side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
}

BLIS_MPLAPACK_ROUTINE void Rtrsm(const char* side, const char* uplo, const char* trans,
                                 const char* diag, Int m, Int n, REAL alpha, REAL* a, Int lda,
                                 REAL* b, Int ldb)
{
    triangular("Rtrsm ", bli_mpfr_trsm, side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
}

// NOLINTEND(misc-definitions-in-headers, performance-unnecessary-value-param)
#undef REAL
