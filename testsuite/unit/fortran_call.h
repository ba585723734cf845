// One call of any routine in the Fortran convention, for one type. test_fortran.c includes this
// with the type as T, and with the names of its routines as F77(name) and INDEX(name).

// The arrays are A, B or x, and C or y; each scalar, or a function's result, has an array too.
static f77_int NAME(routine_t routine, arguments_t g, void* const arrays[ARRAYS])
{
    T *a = arrays[A], *b = arrays[B], *c = arrays[C], *x = b, *y = c;
    T *alpha = arrays[ALPHA], *beta = arrays[BETA], *result = arrays[RESULT];
    const char *side = &g.side, *uplo = &g.uplo, *ta = &g.transa, *tb = &g.transb, *diag = &g.diag;
    f77_int *m = &g.m, *n = &g.n, *k = &g.k, *lda = &g.lda, *ldb = &g.ldb, *ldc = &g.ldc;
    f77_int *incx = &g.incx, *incy = &g.incy;
    // clang-format off
    switch (routine) {
    case GEMM:  F77(gemm)(ta, tb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc); break;
    case GEMMT: F77(gemmt)(uplo, ta, tb, n, k, alpha, a, lda, b, ldb, beta, c, ldc); break;
    case SYMM:  F77(symm)(side, uplo, m, n, alpha, a, lda, b, ldb, beta, c, ldc); break;
    case SYRK:  F77(syrk)(uplo, ta, n, k, alpha, a, lda, beta, c, ldc); break;
    case SYR2K: F77(syr2k)(uplo, ta, n, k, alpha, a, lda, b, ldb, beta, c, ldc); break;
    case TRMM:  F77(trmm)(side, uplo, ta, diag, m, n, alpha, a, lda, b, ldb); break;
    case TRSM:  F77(trsm)(side, uplo, ta, diag, m, n, alpha, a, lda, b, ldb); break;
    case GEMV:  F77(gemv)(ta, m, n, alpha, a, lda, x, incx, beta, y, incy); break;
    case GER:   F77(ger)(m, n, alpha, x, incx, y, incy, a, lda); break;
    case SYMV:  F77(symv)(uplo, n, alpha, a, lda, x, incx, beta, y, incy); break;
    case SYR:   F77(syr)(uplo, n, alpha, x, incx, a, lda); break;
    case SYR2:  F77(syr2)(uplo, n, alpha, x, incx, y, incy, a, lda); break;
    case TRMV:  F77(trmv)(uplo, ta, diag, n, a, lda, x, incx); break;
    case TRSV:  F77(trsv)(uplo, ta, diag, n, a, lda, x, incx); break;
    case DOT:   *result = F77(dot)(n, x, incx, y, incy); break;
    case AXPY:  F77(axpy)(n, alpha, x, incx, y, incy); break;
    case SCAL:  F77(scal)(n, alpha, x, incx); break;
    case NRM2:  *result = F77(nrm2)(n, x, incx); break;
    case ASUM:  *result = F77(asum)(n, x, incx); break;
    case COPY:  F77(copy)(n, x, incx, y, incy); break;
    case SWAP:  F77(swap)(n, x, incx, y, incy); break;
    default:    return INDEX(amax)(n, x, incx);
    }
    // clang-format on
    return 0;
}

#undef NAME
#undef T
#undef F77
#undef INDEX
