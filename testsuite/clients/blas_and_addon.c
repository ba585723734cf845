// Products through BLIS's BLAS and through the addon, large enough to use its pools and threads.
#include "blis.h"

enum { N = 400 };

static ddouble_t a[N * N], c[N * N];
static double x[N * N], y[N * N];

int main(void)
{
    for (int e = 0; e < N * N; e++)
        a[e].hi = x[e] = 2;
    const f77_int n = N;
    const ddouble_t one = {1, 0}, zero = {0, 0};
    dgemm_("N", "N", &n, &n, &n, &one.hi, x, &n, x, &n, &zero.hi, y, &n);
    bli_ddgemm_casc(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, N, &one, a, 1, N, a, 1, N, &zero, c,
                    1, N);
    for (int e = 0; e < N * N; e++)
        if (y[e] != 4 * N || c[e].hi != 4 * N) return 1;
    return 0;
}
