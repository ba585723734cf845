// A user's program, in C that is also C++: one product through the addon, one through stock BLIS,
// and the version, which it prints.
#include "blis.h"

enum { N = 96 };

static ddouble_t a[N * N], c[N * N];
static double x[N * N], y[N * N];

int main(void)
{
    const double small = ldexp(1, -30);
    for (int i = 0; i < N * N; i++) {
        a[i] = bli_dd_from_double(1 + small);
        x[i] = 2;
    }

    const ddouble_t one = {1, 0}, zero = {0, 0};
    const trans_t as_is = BLIS_NO_TRANSPOSE;
    if (bli_ddgemm(as_is, as_is, N, N, N, &one, a, 1, N, a, 1, N, &zero, c, 1, N) != BLIS_SUCCESS)
        return 1;
    double alpha = 1, beta = 0;
    bli_dgemm(as_is, as_is, N, N, N, &alpha, x, 1, N, x, 1, N, &beta, y, 1, N);

    // Each entry is N*(1 + 2^-29 + 2^-60), and |A||B| is below 2N.
    const double bound = (4 * N + 16) * ldexp(2 * N, -106);
    for (int i = 0; i < N * N; i++) {
        const double error = (c[i].hi - N * (1 + 2 * small)) + (c[i].lo - N * small * small);
        if (!(fabs(error) <= bound) || y[i] != 4 * N) return 1;
    }

    puts(bli_casc_version());
    return strcmp(bli_casc_version(), BLIS_CASC_VERSION) != 0;
}
