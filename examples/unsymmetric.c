// A spectrum that FP64 gets wholly wrong. The tridiagonal matrix with 2 above a zero diagonal and
// 1/2 below it has the real eigenvalues 2 cos(k pi / (n + 1)). A reflection leaves them as they
// are, but rounding the result to FP64 scatters them over an ellipse, before any solver has seen
// it.
//
// With an argument it prints all the eigenvalues, for a plot.
#include "blis.h"

enum { N = 80 };

// H T H, where H = I - 2 v v^T / (v^T v) and v counts from 1 to N. Matrices are stored by columns.
static void make_matrix(ddouble_t* a)
{
    static ddouble_t h[N * N], t[N * N], product[N * N], v[N];
    const ddouble_t one = {1, 0}, zero = {0, 0}, squares = {N * (N + 1) * (2 * N + 1) / 6.0, 0};
    ddouble_t factor = {-2, 0};
    for (int i = 0; i < N; i++) {
        v[i] = bli_dd_from_double(i + 1);
        h[i + i * N] = one;
        if (i > 0) t[i - 1 + i * N] = bli_dd_from_double(2);
        if (i > 0) t[i + (i - 1) * N] = bli_dd_from_double(0.5);
    }
    const casc_mat_t x = bli_casc_vector(BLIS_CASC_DD, 1, &factor, 1),
                     y = bli_casc_vector(BLIS_CASC_DD, 1, &squares, 1);
    bli_casc_elementwise(BLIS_CASC_DIVIDE, &x, &y, &x, NULL);
    bli_ddger(BLIS_NO_CONJUGATE, BLIS_NO_CONJUGATE, N, N, &factor, v, 1, v, 1, h, 1, N);
    bli_ddgemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, N, &one, h, 1, N, t, 1, N, &zero,
               product, 1, N);
    bli_ddgemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, N, &one, product, 1, N, h, 1, N, &zero,
               a, 1, N);
}

static double exact(int k)
{
    return 2 * cos((k + 1) * acos(-1) / (N + 1));
}

// How far an eigenvalue can be from the nearest true one.
static double largest_error(const ddcomplex_t* w)
{
    double largest = 0;
    for (int i = 0; i < N; i++) {
        double error = INFINITY;
        for (int k = 0; k < N; k++)
            error = fmin(error, hypot(w[i].real.hi - exact(k), w[i].imag.hi));
        largest = fmax(largest, error);
    }
    return largest;
}

int main(int argc, char** argv)
{
    (void)argv;
    static ddouble_t a[N * N];
    static ddcomplex_t w[N], of_rounded[N];
    make_matrix(a);

    // The eigenvalues are complex. The two null pointers decline the left and the right vectors.
    if (bli_ddgeev(N, a, 1, N, w, NULL, 0, 0, NULL, 0, 0, NULL) != BLIS_SUCCESS)
        return EXIT_FAILURE;
    for (int e = 0; e < N * N; e++)
        a[e].lo = 0;
    bli_ddgeev(N, a, 1, N, of_rounded, NULL, 0, 0, NULL, 0, 0, NULL);

    printf("# The largest error of an eigenvalue: %.1e, and %.1e with the matrix in FP64\n",
           largest_error(w), largest_error(of_rounded));
    for (int i = 0; argc > 1 && i < N; i++)
        printf("%f  %f %f  %f %f\n", exact(i), w[i].real.hi, w[i].imag.hi, of_rounded[i].real.hi,
               of_rounded[i].imag.hi);
    return largest_error(w) < 1e-6 && largest_error(of_rounded) > 0.1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
