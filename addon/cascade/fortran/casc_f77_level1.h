// Level 1 in the Fortran convention, for one type. No argument is an error here: a length below 1
// is an empty vector, and so is an increment below 1 in scal, asum and amax.

CASC_REPLACEABLE CASC_T CASC_F77(dot)(const f77_int* n, const CASC_T* x, const f77_int* incx,
                                      const CASC_T* y, const f77_int* incy)
{
    if (*n <= 0) return CASC_CALL(_from_double)(0);
    CASC_T rho;
    CASC_CALL(dotv)
    (BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, *n, x + first(*n, *incx), *incx, y + first(*n, *incy),
     *incy, &rho);
    return rho;
}

CASC_REPLACEABLE void CASC_F77(axpy)(const f77_int* n, const CASC_T* alpha, const CASC_T* x,
                                     const f77_int* incx, CASC_T* y, const f77_int* incy)
{
    if (*n <= 0) return;
    x += first(*n, *incx);
    y += first(*n, *incy);
    // With no increment, y is one number that takes each term in turn. The typed call would refuse
    // that as an output that overlaps itself.
    const dim_t length = *incy ? *n : 1;
    for (dim_t i = 0; i < *n; i += length)
        CASC_CALL(axpyv)(BLIS_NO_CONJUGATE, length, alpha, x + i * *incx, *incx, y, *incy);
}

CASC_REPLACEABLE void CASC_F77(scal)(const f77_int* n, const CASC_T* alpha, CASC_T* x,
                                     const f77_int* incx)
{
    if (*n > 0 && *incx > 0) CASC_CALL(scalv)(BLIS_NO_CONJUGATE, *n, alpha, x, *incx);
}

CASC_REPLACEABLE CASC_T CASC_F77(nrm2)(const f77_int* n, const CASC_T* x, const f77_int* incx)
{
    if (*n <= 0) return CASC_CALL(_from_double)(0);
    CASC_T norm;
    CASC_CALL(normfv)(*n, x + first(*n, *incx), *incx, &norm);
    return norm;
}

// The dot product of the magnitudes with 1, a block at a time. The sum so far is a block's first
// term.
CASC_REPLACEABLE CASC_T CASC_F77(asum)(const f77_int* n, const CASC_T* x, const f77_int* incx)
{
    enum { BLOCK = 128 };
    const casc_format_t format = casc_format_of(CASC_DT);
    const CASC_T one = CASC_CALL(_from_double)(1);
    CASC_T sum = CASC_CALL(_from_double)(0), terms[1 + BLOCK];
    for (dim_t done = 0; *incx > 0 && done < *n; done += BLOCK) {
        const dim_t count = casc_min(BLOCK, *n - done);
        terms[0] = sum;
        for (dim_t i = 0; i < count; i++)
            casc_magnitude_of(&format, &x[(done + i) * *incx], &terms[1 + i]);
        CASC_CALL(dotv)(BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, 1 + count, terms, 1, &one, 0, &sum);
    }
    return sum;
}

CASC_REPLACEABLE f77_int CASC_F77_INDEX(amax)(const f77_int* n, const CASC_T* x,
                                              const f77_int* incx)
{
    if (*n <= 0 || *incx <= 0) return 0;
    const casc_format_t format = casc_format_of(CASC_DT);
    f77_int index = 0;
    CASC_T largest, next;
    casc_magnitude_of(&format, x, &largest);
    for (f77_int i = 1; i < *n; i++) {
        casc_magnitude_of(&format, &x[(dim_t)i * *incx], &next);
        if (!casc_magnitude_exceeds(&format, &next, &largest)) continue;
        largest = next;
        index = i;
    }
    return index + 1;
}

CASC_REPLACEABLE void CASC_F77(copy)(const f77_int* n, const CASC_T* x, const f77_int* incx,
                                     CASC_T* y, const f77_int* incy)
{
    const dim_t x0 = first(*n, *incx), y0 = first(*n, *incy);
    for (dim_t i = 0; i < *n; i++)
        y[y0 + i * *incy] = x[x0 + i * *incx];
}

CASC_REPLACEABLE void CASC_F77(swap)(const f77_int* n, CASC_T* x, const f77_int* incx, CASC_T* y,
                                     const f77_int* incy)
{
    const dim_t x0 = first(*n, *incx), y0 = first(*n, *incy);
    for (dim_t i = 0; i < *n; i++) {
        const CASC_T kept = x[x0 + i * *incx];
        x[x0 + i * *incx] = y[y0 + i * *incy];
        y[y0 + i * *incy] = kept;
    }
}
