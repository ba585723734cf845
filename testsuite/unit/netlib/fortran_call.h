// One call of any routine in the Fortran convention, for one type. test_fortran_blas.c includes
// this with the type as T, and with the names of its routines as F77(name), INDEX(name) and
// REAL(name). R is its real type, and a complex one has the name of its zdscal as BY_REAL.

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
    case TRMV:  F77(trmv)(uplo, ta, diag, n, a, lda, x, incx); break;
    case TRSV:  F77(trsv)(uplo, ta, diag, n, a, lda, x, incx); break;
    case AXPY:  F77(axpy)(n, alpha, x, incx, y, incy); break;
    case SCAL:  F77(scal)(n, alpha, x, incx); break;
    case NRM2:  *(R*)result = REAL(nrm2)(n, x, incx); break;
    case ASUM:  *(R*)result = REAL(asum)(n, x, incx); break;
    case COPY:  F77(copy)(n, x, incx, y, incy); break;
    case SWAP:  F77(swap)(n, x, incx, y, incy); break;
#ifndef BY_REAL
    case GER:   F77(ger)(m, n, alpha, x, incx, y, incy, a, lda); break;
    case SYMV:  F77(symv)(uplo, n, alpha, a, lda, x, incx, beta, y, incy); break;
    case SYR:   F77(syr)(uplo, n, alpha, x, incx, a, lda); break;
    case SYR2:  F77(syr2)(uplo, n, alpha, x, incx, y, incy, a, lda); break;
    case DOT:   *result = F77(dot)(n, x, incx, y, incy); break;
#else
    case HEMM:  F77(hemm)(side, uplo, m, n, alpha, a, lda, b, ldb, beta, c, ldc); break;
    case HERK:  F77(herk)(uplo, ta, n, k, (R*)alpha, a, lda, (R*)beta, c, ldc); break;
    case HER2K: F77(her2k)(uplo, ta, n, k, alpha, a, lda, b, ldb, (R*)beta, c, ldc); break;
    case HEMV:  F77(hemv)(uplo, n, alpha, a, lda, x, incx, beta, y, incy); break;
    case HER:   F77(her)(uplo, n, (R*)alpha, x, incx, a, lda); break;
    case HER2:  F77(her2)(uplo, n, alpha, x, incx, y, incy, a, lda); break;
    case GERU:  F77(geru)(m, n, alpha, x, incx, y, incy, a, lda); break;
    case GERC:  F77(gerc)(m, n, alpha, x, incx, y, incy, a, lda); break;
    case RSCAL: BY_REAL(n, (R*)alpha, x, incx); break;
#ifndef WITHOUT_DOTS
    case DOTU:  *result = F77(dotu)(n, x, incx, y, incy); break;
    case DOTC:  *result = F77(dotc)(n, x, incx, y, incy); break;
#endif
#endif
    default:    return INDEX(amax)(n, x, incx);
    }
    // clang-format on
    return 0;
}

#undef NAME
#undef T
#undef F77
#undef INDEX
#undef R
#undef REAL
#undef BY_REAL
#undef WITHOUT_DOTS
