// Level 2 for one type (routines.hpp). The numbers are the arguments' positions.
// NOLINTBEGIN(misc-definitions-in-headers)

BLIS_MPLAPACK_ROUTINE void Rgemv(const char* trans, Int m, Int n, Real alpha, Real* a, Int lda,
                                 Real* x, Int incx, Real beta, Real* y, Int incy)
{
    Arguments arguments("Rgemv ", handler());
    const trans_t op = arguments.trans(1, trans);
    arguments.dimension(2, m);
    arguments.dimension(3, n);
    arguments.leading_dimension(6, lda, m);
    arguments.increment(8, incx);
    arguments.increment(11, incy);
    // Unlike Rgemm, it does not apply beta where the sums are empty.
    if (!arguments.accepted() || m == 0 || n == 0) return;
    if (op != BLIS_NO_TRANSPOSE) std::swap(m, n);
    run(__func__, bli_casc_gemv, alpha, matrix(op, m, n, a, lda), vector(n, x, incx), beta,
        vector(m, y, incy));
}

BLIS_MPLAPACK_ROUTINE void Rger(Int m, Int n, Real alpha, Real* x, Int incx, Real* y, Int incy,
                                Real* a, Int lda)
{
    Arguments arguments("Rger  ", handler());
    arguments.dimension(1, m);
    arguments.dimension(2, n);
    arguments.increment(5, incx);
    arguments.increment(7, incy);
    arguments.leading_dimension(9, lda, m);
    if (arguments.accepted())
        run(__func__, bli_casc_ger, alpha, vector(m, x, incx), vector(n, y, incy),
            matrix(m, n, a, lda));
}

BLIS_MPLAPACK_ROUTINE void Rsymv(const char* uplo, Int n, Real alpha, Real* a, Int lda, Real* x,
                                 Int incx, Real beta, Real* y, Int incy)
{
    Arguments arguments("Rsymv ", handler());
    const uplo_t stored = arguments.uplo(1, uplo);
    arguments.dimension(2, n);
    arguments.leading_dimension(5, lda, n);
    arguments.increment(7, incx);
    arguments.increment(10, incy);
    if (arguments.accepted())
        run(__func__, bli_casc_symv, alpha, half(stored, n, a, lda), vector(n, x, incx), beta,
            vector(n, y, incy));
}

BLIS_MPLAPACK_ROUTINE void Rsyr(const char* uplo, Int n, Real alpha, Real* x, Int incx, Real* a,
                                Int lda)
{
    Arguments arguments("Rsyr  ", handler());
    const uplo_t stored = arguments.uplo(1, uplo);
    arguments.dimension(2, n);
    arguments.increment(5, incx);
    arguments.leading_dimension(7, lda, n);
    if (arguments.accepted())
        run(__func__, bli_casc_syr, alpha, vector(n, x, incx), half(stored, n, a, lda));
}

BLIS_MPLAPACK_ROUTINE void Rsyr2(const char* uplo, Int n, Real alpha, Real* x, Int incx, Real* y,
                                 Int incy, Real* a, Int lda)
{
    Arguments arguments("Rsyr2 ", handler());
    const uplo_t stored = arguments.uplo(1, uplo);
    arguments.dimension(2, n);
    arguments.increment(5, incx);
    arguments.increment(7, incy);
    arguments.leading_dimension(9, lda, n);
    if (arguments.accepted())
        run(__func__, bli_casc_syr2, alpha, vector(n, x, incx), vector(n, y, incy),
            half(stored, n, a, lda));
}

// trmv and trsv.
static Triangle check_trmv(Arguments& arguments, const char* uplo, const char* trans,
                           const char* diag, Int n, Int lda, Int incx)
{
    const Triangle form = {BLIS_LEFT, arguments.uplo(1, uplo), arguments.trans(2, trans),
                           arguments.diag(3, diag)};
    arguments.dimension(4, n);
    arguments.leading_dimension(6, lda, n);
    arguments.increment(8, incx);
    return form;
}

BLIS_MPLAPACK_ROUTINE void Rtrmv(const char* uplo, const char* trans, const char* diag, Int n,
                                 Real* a, Int lda, Real* x, Int incx)
{
    Arguments arguments("Rtrmv ", handler());
    const Triangle form = check_trmv(arguments, uplo, trans, diag, n, lda, incx);
    if (arguments.accepted())
        run(__func__, bli_casc_trmv, Real(1.0), triangle(form, n, a, lda), vector(n, x, incx));
}

BLIS_MPLAPACK_ROUTINE void Rtrsv(const char* uplo, const char* trans, const char* diag, Int n,
                                 Real* a, Int lda, Real* x, Int incx)
{
    Arguments arguments("Rtrsv ", handler());
    const Triangle form = check_trmv(arguments, uplo, trans, diag, n, lda, incx);
    if (arguments.accepted())
        run(__func__, bli_casc_trsv, Real(1.0), triangle(form, n, a, lda), vector(n, x, incx));
}

// NOLINTEND(misc-definitions-in-headers)
