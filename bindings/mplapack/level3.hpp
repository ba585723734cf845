// Level 3 for one type (routines.hpp). The numbers are the arguments' positions.
// NOLINTBEGIN(misc-definitions-in-headers)

BLIS_MPLAPACK_ROUTINE void Rgemm(const char* transa, const char* transb, Int m, Int n, Int k,
                                 Real alpha, Real* a, Int lda, Real* b, Int ldb, Real beta, Real* c,
                                 Int ldc)
{
    Arguments arguments("Rgemm ", handler());
    const Transposes op = check_gemm(arguments, transa, transb, m, n, k, lda, ldb, ldc);
    if (arguments.accepted())
        run(__func__, bli_casc_gemm, alpha, matrix(op.a, m, k, a, lda), matrix(op.b, k, n, b, ldb),
            beta, matrix(m, n, c, ldc));
}

BLIS_MPLAPACK_ROUTINE void Rgemmtr(const char* uplo, const char* transa, const char* transb, Int n,
                                   Int k, Real alpha, Real* a, Int lda, Real* b, Int ldb, Real beta,
                                   Real* c, Int ldc)
{
    Arguments arguments("Rgemmtr", handler());
    const uplo_t stored = arguments.uplo(1, uplo);
    const Transposes op = {arguments.trans(2, transa), arguments.trans(3, transb)};
    arguments.dimension(4, n);
    arguments.dimension(5, k);
    arguments.leading_dimension(8, lda, op.a, n, k);
    arguments.leading_dimension(10, ldb, op.b, k, n);
    arguments.leading_dimension(13, ldc, n);
    if (arguments.accepted())
        run(__func__, bli_casc_gemmt, alpha, matrix(op.a, n, k, a, lda), matrix(op.b, k, n, b, ldb),
            beta, half(stored, n, c, ldc));
}

BLIS_MPLAPACK_ROUTINE void Rsymm(const char* side, const char* uplo, Int m, Int n, Real alpha,
                                 Real* a, Int lda, Real* b, Int ldb, Real beta, Real* c, Int ldc)
{
    Arguments arguments("Rsymm ", handler());
    const side_t at = arguments.side(1, side);
    const uplo_t stored = arguments.uplo(2, uplo);
    const Int order = at == BLIS_LEFT ? m : n;
    arguments.dimension(3, m);
    arguments.dimension(4, n);
    arguments.leading_dimension(7, lda, order);
    arguments.leading_dimension(9, ldb, m);
    arguments.leading_dimension(12, ldc, m);
    if (arguments.accepted())
        run(__func__, bli_casc_symm, at, alpha, half(stored, order, a, lda), matrix(m, n, b, ldb),
            beta, matrix(m, n, c, ldc));
}

BLIS_MPLAPACK_ROUTINE void Rsyrk(const char* uplo, const char* trans, Int n, Int k, Real alpha,
                                 Real* a, Int lda, Real beta, Real* c, Int ldc)
{
    Arguments arguments("Rsyrk ", handler());
    const RankK form = check_syrk(arguments, uplo, trans, n, k, lda, ldc);
    if (arguments.accepted())
        run(__func__, bli_casc_syrk, alpha, matrix(form.trans, n, k, a, lda), beta,
            half(form.uplo, n, c, ldc));
}

BLIS_MPLAPACK_ROUTINE void Rsyr2k(const char* uplo, const char* trans, Int n, Int k, Real alpha,
                                  Real* a, Int lda, Real* b, Int ldb, Real beta, Real* c, Int ldc)
{
    Arguments arguments("Rsyr2k", handler());
    const RankK form = check_rank_k(arguments, uplo, trans, n, k, lda);
    arguments.leading_dimension(9, ldb, form.trans, n, k);
    arguments.leading_dimension(12, ldc, n);
    if (arguments.accepted())
        run(__func__, bli_casc_syr2k, alpha, matrix(form.trans, n, k, a, lda),
            matrix(form.trans, n, k, b, ldb), beta, half(form.uplo, n, c, ldc));
}

static void triangular(bool solves, const char* side, const char* uplo, const char* trans,
                       const char* diag, Int m, Int n, const Real& alpha, Real* a, Int lda, Real* b,
                       Int ldb)
{
    Arguments arguments(solves ? "Rtrsm " : "Rtrmm ", handler());
    const Triangle form = check_triangular(arguments, side, uplo, trans, diag, m, n, lda, ldb);
    if (arguments.accepted())
        run(solves ? "Rtrsm" : "Rtrmm", solves ? bli_casc_trsm : bli_casc_trmm, form.side, alpha,
            triangle(form, form.side == BLIS_LEFT ? m : n, a, lda), matrix(m, n, b, ldb));
}

BLIS_MPLAPACK_ROUTINE void Rtrmm(const char* side, const char* uplo, const char* trans,
                                 const char* diag, Int m, Int n, Real alpha, Real* a, Int lda,
                                 Real* b, Int ldb)
{
    triangular(false, side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
}

BLIS_MPLAPACK_ROUTINE void Rtrsm(const char* side, const char* uplo, const char* trans,
                                 const char* diag, Int m, Int n, Real alpha, Real* a, Int lda,
                                 Real* b, Int ldb)
{
    triangular(true, side, uplo, trans, diag, m, n, alpha, a, lda, b, ldb);
}

// NOLINTEND(misc-definitions-in-headers)
