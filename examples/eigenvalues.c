// Eigenvalues that FP64 cannot tell apart: the largest two of Wilkinson's matrix of order 31, which
// agree to 25 digits. One has an even eigenvector and the other an odd one, where FP64 would give
// any two mixtures of them.
#include "blis.h"

enum { N = 31 };

int main(void)
{
    // Only the lower triangle is read. It is stored by columns.
    static ddouble_t a[N * N], w[N], v[N * N];
    for (int i = 0; i < N; i++) {
        a[i + i * N] = bli_dd_from_double(abs(i - N / 2));
        if (i + 1 < N) a[i + 1 + i * N] = bli_dd_from_double(1);
    }

    // The eigenvalues ascend, and column j of v belongs to w[j]. v may be null.
    if (bli_ddsyev(BLIS_LOWER, N, a, 1, N, w, v, 1, N) != BLIS_SUCCESS) return EXIT_FAILURE;

    double ends[2];
    for (int j = N - 2; j < N; j++) {
        char text[BLIS_DD_STRING_SIZE];
        bli_dd_to_string(w[j], text, sizeof text);
        ends[N - 1 - j] = v[N - 1 + j * N].hi / v[0 + j * N].hi;
        printf("w[%d] = %s   in FP64 %.17g   last over first component %+.6f\n", j, text, w[j].hi,
               ends[N - 1 - j]);
    }
    return fabs(ends[0] - 1) < 1e-4 && fabs(ends[1] + 1) < 1e-4 ? EXIT_SUCCESS : EXIT_FAILURE;
}
