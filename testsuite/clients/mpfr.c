// A program of MPFR's, against the installed blis-mpfr: (1/3) * 3 - 1, summed 40 times.
#include "blis_mpfr.h"

int main(void)
{
    enum { N = 40, BITS = 300 };
    static mpfr_t a[N * N], c[N * N];
    mpfr_t three, minus_n;
    mpfr_init_set_ui(three, 3, MPFR_RNDN);
    mpfr_init_set_si(minus_n, -N, MPFR_RNDN);
    for (int e = 0; e < N * N; e++) {
        mpfr_inits2(BITS, a[e], c[e], (mpfr_ptr)NULL);
        mpfr_set_ui(c[e], 1, MPFR_RNDN);
        mpfr_div(a[e], c[e], three, MPFR_RNDN);
    }
    mpfr_t one;
    mpfr_init_set_ui(one, 1, MPFR_RNDN);
    if (bli_mpfr_gemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, N, one, a[0], 1, N, three, 0, 0,
                      minus_n, c[0], 1, N) != BLIS_SUCCESS)
        return 1;
    // A third of 300 bits is (1 + 2^-301) / 3.
    for (int e = 0; e < N * N; e++)
        if (mpfr_cmp_ui_2exp(c[e], N, -BITS - 1) != 0) return 1;
    return 0;
}
