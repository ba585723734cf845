// Level 2 for one type (routines.hpp). The numbers are the arguments' positions.
// NOLINTBEGIN(misc-definitions-in-headers)

static void product(const char* routine, decltype(bli_casc_gemv) entry, const Real& alpha,
                    const casc_mat_t& a, const casc_mat_t& x, const Real& beta, const casc_mat_t& y)
{
    if (is_short(alpha, a))
        short_product(alpha, a, x, beta, y);
    else
        run(routine, entry, alpha, a, x, beta, y);
}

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
    product(__func__, bli_casc_gemv, alpha, matrix(op, m, n, a, lda), vector(n, x, incx), beta,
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
    if (!arguments.accepted()) return;
    const casc_mat_t u = vector(m, x, incx), v = vector(n, y, incy), sum = matrix(m, n, a, lda);
    if (is_short(alpha, sum))
        short_update(alpha, u, v, sum);
    else
        run(__func__, bli_casc_ger, alpha, u, v, sum);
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
        product(__func__, bli_casc_symv, alpha, half(stored, n, a, lda), vector(n, x, incx), beta,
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
    if (!arguments.accepted()) return;
    const casc_mat_t u = vector(n, x, incx), sum = half(stored, n, a, lda);
    if (is_short(alpha, sum))
        short_update(alpha, u, u, sum);
    else
        run(__func__, bli_casc_syr, alpha, u, sum);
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
    if (!arguments.accepted()) return;
    const casc_mat_t u = vector(n, x, incx), v = vector(n, y, incy), sum = half(stored, n, a, lda);
    if (is_short(alpha, sum)) {
        short_update(alpha, u, v, sum);
        short_update(alpha, v, u, sum);
    } else {
        run(__func__, bli_casc_syr2, alpha, u, v, sum);
    }
}

static void triangular(bool solves, const char* uplo, const char* trans, const char* diag, Int n,
                       Real* a, Int lda, Real* x, Int incx)
{
    Arguments arguments(solves ? "Rtrsv " : "Rtrmv ", handler());
    const Triangle form = {BLIS_LEFT, arguments.uplo(1, uplo), arguments.trans(2, trans),
                           arguments.diag(3, diag)};
    arguments.dimension(4, n);
    arguments.leading_dimension(6, lda, n);
    arguments.increment(8, incx);
    if (!arguments.accepted()) return;
    const Real one = 1.0;
    const casc_mat_t t = triangle(form, n, a, lda), u = vector(n, x, incx);
    if (is_short(one, t))
        short_triangular<Real>(solves, t, u);
    else if (solves)
        run("Rtrsv", bli_casc_trsv, one, t, u);
    else
        run("Rtrmv", bli_casc_trmv, one, t, u);
}

BLIS_MPLAPACK_ROUTINE void Rtrmv(const char* uplo, const char* trans, const char* diag, Int n,
                                 Real* a, Int lda, Real* x, Int incx)
{
    triangular(false, uplo, trans, diag, n, a, lda, x, incx);
}

BLIS_MPLAPACK_ROUTINE void Rtrsv(const char* uplo, const char* trans, const char* diag, Int n,
                                 Real* a, Int lda, Real* x, Int incx)
{
    triangular(true, uplo, trans, diag, n, a, lda, x, incx);
}

// NOLINTEND(misc-definitions-in-headers)
