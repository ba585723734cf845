// Level 1 for one type (routines.hpp). No argument is an error here: a length below 1 is an empty
// vector, and so is an increment below 1 in Rscal, Rasum and iRamax.
// NOLINTBEGIN(misc-definitions-in-headers)

BLIS_MPLAPACK_ROUTINE Real Rdot(Int n, Real* x, Int incx, Real* y, Int incy)
{
    const casc_mat_t u = vector(n, x, incx), v = vector(n, y, incy);
    Real rho = 0.0;
    if (!is_short(Real(1.0), n))
        run(__func__, bli_casc_dotv, u, v, &rho);
    else
        for (Int i = 0; i < n; i++)
            rho += element<Real>(u, i) * element<Real>(v, i);
    return rho;
}

BLIS_MPLAPACK_ROUTINE void Raxpy(Int n, Real alpha, Real* x, Int incx, Real* y, Int incy)
{
    if (alpha == 0.0) return;
    const casc_mat_t u = vector(n, x, incx), v = vector(n, y, incy);
    // With no increment, y is one number that takes each term in turn, which the library refuses.
    if (!is_short(alpha, n) && incy != 0)
        run(__func__, bli_casc_axpyv, alpha, u, v);
    else
        for (Int i = 0; i < n; i++)
            element<Real>(v, i) += alpha * element<Real>(u, i);
}

BLIS_MPLAPACK_ROUTINE void Rscal(Int n, Real alpha, Real* x, Int incx)
{
    if (n <= 0 || incx <= 0) return;
    if (!is_short(alpha, n))
        run(__func__, bli_casc_scalv, BLIS_NO_CONJUGATE, alpha, vector(n, x, incx));
    else
        for (Int i = 0; i < n; i++)
            x[i * incx] *= alpha;
}

BLIS_MPLAPACK_ROUTINE Real Rnrm2(Int n, Real* x, Int incx)
{
    Real norm = 0.0;
    if (n > 0) run(__func__, bli_casc_normfv, vector(n, x, incx), &norm);
    return norm;
}

static Real magnitude(const Real& x)
{
    return x < 0.0 ? -x : x;
}

// The dot product of the magnitudes with 1, a block at a time. The sum so far leads each block.
BLIS_MPLAPACK_ROUTINE Real Rasum(Int n, Real* x, Int incx)
{
    Real sum = 0.0;
    if (incx <= 0) return sum;
    // Sums alone are cheaper than multiply-adds.
    if (is_short(Real(1.0), n / 4)) {
        for (Int i = 0; i < n; i++)
            sum += magnitude(x[i * incx]);
        return sum;
    }
    constexpr Int BLOCK = 64;
    const Real one = 1.0;
    Real terms[BLOCK];
    for (Int i = 0; i < n;) {
        Int count = 0;
        terms[count++] = sum;
        while (count < BLOCK && i < n)
            terms[count++] = magnitude(x[i++ * incx]);
        run(__func__, bli_casc_dotv, vector(count, terms, 1), vector(count, &one, 0), &sum);
    }
    return sum;
}

BLIS_MPLAPACK_ROUTINE Int iRamax(Int n, Real* x, Int incx)
{
    if (n <= 0 || incx <= 0) return 0;
    Int index = 0;
    Real largest = magnitude(*x);
    for (Int i = 1; i < n; i++) {
        const Real next = magnitude(x[i * incx]);
        if (next > largest) {
            largest = next;
            index = i;
        }
    }
    return index + 1;
}

BLIS_MPLAPACK_ROUTINE void Rcopy(Int n, Real* x, Int incx, Real* y, Int incy)
{
    x = first(n, x, incx);
    y = first(n, y, incy);
    for (Int i = 0; i < n; i++)
        y[i * incy] = x[i * incx];
}

BLIS_MPLAPACK_ROUTINE void Rswap(Int n, Real* x, Int incx, Real* y, Int incy)
{
    x = first(n, x, incx);
    y = first(n, y, incy);
    for (Int i = 0; i < n; i++)
        std::swap(x[i * incx], y[i * incy]);
}

// NOLINTEND(misc-definitions-in-headers)
