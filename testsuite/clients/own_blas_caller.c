// Succeeds if own_blas.c gets the program's calls of the BLAS, and the addon's call of xerbla.
#include "blis.h"

int own_blas_calls(void);

int main(void)
{
    const f77_int n = 1, bad = 0;
    const double x = 3;
    double y = 0;
    dgemm_("N", "N", &n, &n, &n, &x, &x, &n, &x, &n, &x, &y, &n);
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, n, n, n, x, &x, n, &x, n, x, &y, n);

    const ddouble_t a = {3, 0};
    ddouble_t c = {0, 0};
    ddgemm_("N", "N", &n, &n, &n, &a, &a, &n, &a, &n, &a, &c, &n);
    ddgemm_("N", "N", &n, &n, &n, &a, &a, &n, &a, &n, &a, &c, &bad);
    return own_blas_calls() != 3 || c.hi != 27;
}
