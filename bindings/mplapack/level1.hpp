// Level 1 for one type (routines.hpp). No argument is an error here: a length below 1 is an empty
// vector, and so is an increment below 1 in Rscal, Rasum and iRamax.
// NOLINTBEGIN(misc-definitions-in-headers)

BLIS_MPLAPACK_ROUTINE Real Rdot(Int n, Real* x, Int incx, Real* y, Int incy)
{
    Real rho = 0.0;
    if (n > 0) run(__func__, bli_casc_dotv, vector(n, x, incx), vector(n, y, incy), &rho);
    return rho;
}

BLIS_MPLAPACK_ROUTINE void Raxpy(Int n, Real alpha, Real* x, Int incx, Real* y, Int incy)
{
    if (incy != 0 && n > 0) {
        run(__func__, bli_casc_axpyv, alpha, vector(n, x, incx), vector(n, y, incy));
        return;
    }
    // y is one number that takes each term in turn, which as a view would overlap itself.
    x = first(n, x, incx);
    for (Int i = 0; i < n; i++)
        run(__func__, bli_casc_axpyv, alpha, vector(1, x + i * incx, 1), vector(1, y, 1));
}

BLIS_MPLAPACK_ROUTINE void Rscal(Int n, Real alpha, Real* x, Int incx)
{
    if (n > 0 && incx > 0)
        run(__func__, bli_casc_scalv, BLIS_NO_CONJUGATE, alpha, vector(n, x, incx));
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
    constexpr Int BLOCK = 64;
    const Real one = 1.0;
    Real sum = 0.0, terms[BLOCK];
    for (Int i = 0; incx > 0 && i < n;) {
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
