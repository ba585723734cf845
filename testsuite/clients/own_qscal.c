// A program with its own qscal_, and its own prototypes, takes qdot_ from the library.
#define BLIS_DISABLE_BLAS_DEFS
#include "blis.h"

qdouble_t qdot_(f77_int* n, qdouble_t* x, f77_int* incx, qdouble_t* y, f77_int* incy);

int qscal_(f77_int* n, qdouble_t* alpha, qdouble_t* x, f77_int* incx)
{
    for (f77_int i = 0; i < *n; i++)
        x[(ptrdiff_t)i * *incx] *= *alpha;
    return 0;
}

int main(void)
{
    f77_int n = 2, inc = 1;
    qdouble_t alpha = 2, x[] = {3, 4};
    qscal_(&n, &alpha, x, &inc);
    return qdot_(&n, x, &inc, x, &inc) != 100;
}
