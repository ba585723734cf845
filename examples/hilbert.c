// Hilbert's matrix of order 64, inverted at 512 bits. Its condition number is 1e96, so of 154
// digits about 58 remain, where FP64 and even quad-double would keep none. The inverse is known: it
// has integers of up to 95 digits.
//
// Build it with: cc hilbert.c $(pkg-config --cflags --libs blis-mpfr)
#include "blis_mpfr.h"

enum { N = 64, BITS = 512 };

// Entry (i, j) of the inverse, counted from 0.
static void closed_form(mpz_t x, unsigned long i, unsigned long j)
{
    const unsigned long binomials[][2] = {
        {N + i, N - j - 1}, {N + j, N - i - 1}, {i + j, i}, {i + j, i}};
    mpz_t factor;
    mpz_init(factor);
    mpz_set_si(x, ((i + j) % 2 ? -1 : 1) * (long)(i + j + 1));
    for (int b = 0; b < 4; b++) {
        mpz_bin_uiui(factor, binomials[b][0], binomials[b][1]);
        mpz_mul(x, x, factor);
    }
    mpz_clear(factor);
}

int main(void)
{
    static mpfr_t a[N * N], x[N * N], rcond, error;
    mpfr_inits2(64, rcond, error, (mpfr_ptr)NULL);
    for (int e = 0; e < N * N; e++) {
        const int i = e % N, j = e / N;
        mpfr_inits2(BITS, a[e], x[e], (mpfr_ptr)NULL);
        mpfr_set_si(a[e], i + j + 1, MPFR_RNDN);
        mpfr_ui_div(a[e], 1, a[e], MPFR_RNDN);
        mpfr_set_si(x[e], i == j, MPFR_RNDN);
    }

    // The solution of A X = I replaces I.
    if (bli_mpfr_gesv(N, N, a[0], 1, N, x[0], 1, N, rcond, NULL) != BLIS_SUCCESS)
        return EXIT_FAILURE;

    double largest = 0;
    mpz_t exact;
    mpz_init(exact);
    for (int e = 0; e < N * N; e++) {
        closed_form(exact, (unsigned long)e % N, (unsigned long)e / N);
        mpfr_sub_z(error, x[e], exact, MPFR_RNDN);
        mpfr_div_z(error, error, exact, MPFR_RNDN);
        largest = fmax(largest, fabs(mpfr_get_d(error, MPFR_RNDN)));
        mpfr_clears(a[e], x[e], (mpfr_ptr)NULL);
    }
    const double expected = ldexp(1 / mpfr_get_d(rcond, MPFR_RNDN), -BITS);
    mpfr_printf("rcond is %.1Re, which suggests errors of up to %.1e\n", rcond, expected);
    printf("The largest relative error of an entry is %.1e\n", largest);
    mpz_clear(exact);
    mpfr_clears(rcond, error, (mpfr_ptr)NULL);
    return largest < expected && expected < 1e-50 ? EXIT_SUCCESS : EXIT_FAILURE;
}
