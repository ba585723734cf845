// A blocked Cholesky solve in double-double, of a system that FP64 cannot factor: the Hilbert
// matrix of order 500, plus 1e-20 on its diagonal. Matrices are stored by columns, N apart.
#include "blis.h"

enum { N = 500, BLOCK = 128 };

static const ddouble_t one = {1, 0}, zero = {0, 0}, minus_one = {-1, 0};

// One step of Newton's method in binary128 doubles FP64's digits, and a second rounds them off.
static ddouble_t square_root(ddouble_t x)
{
    qdouble_t root = sqrt(x.hi);
    for (int step = 0; step < 2; step++)
        root = (root + bli_dd_to_quad(x) / root) / 2;
    return bli_dd_from_quad(root);
}

// Overwrites the lower triangle of the n x n matrix `a` with L, where A = L*L^T. Diagonal blocks
// are factored by the same routine with smaller blocks. Returns false if A is not positive
// definite.
static bool factor(ddouble_t* a, dim_t n, dim_t block)
{
    if (n == 1) {
        if (!(a->hi > 0)) return false;
        *a = square_root(*a);
        return true;
    }
    for (dim_t j = 0; j < n; j += block) {
        const dim_t width = bli_min(block, n - j), below = n - j - width;
        ddouble_t* diagonal = a + j + j * N;
        if (!factor(diagonal, width, bli_max(block / 8, 1))) return false;
        if (below == 0) break;
        ddouble_t* panel = diagonal + width;
        bli_ddtrsm(BLIS_RIGHT, BLIS_LOWER, BLIS_TRANSPOSE, BLIS_NONUNIT_DIAG, below, width, &one,
                   diagonal, 1, N, panel, 1, N);
        bli_ddsyrk(BLIS_LOWER, BLIS_NO_TRANSPOSE, below, width, &minus_one, panel, 1, N, &one,
                   panel + width * N, 1, N);
    }
    return true;
}

// The columns that Cholesky's method completes in FP64.
static int columns_in_fp64(const ddouble_t* a)
{
    static double l[N][N];
    for (int j = 0; j < N; j++) {
        for (int i = j; i < N; i++) {
            double rest = a[i + j * N].hi;
            for (int p = 0; p < j; p++)
                rest -= l[i][p] * l[j][p];
            if (i == j && !(rest > 0)) return j;
            l[i][j] = i == j ? sqrt(rest) : rest / l[j][j];
        }
    }
    return N;
}

int main(void)
{
    static ddouble_t a[N * N], x[N];
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            a[i + j * N] = bli_dd_from_quad((qdouble_t)1 / (i + j + 1) + (i == j ? 1e-20 : 0));
    // The solution is all ones: a vector with a stride of zero.
    bli_ddgemv(BLIS_NO_TRANSPOSE, BLIS_NO_CONJUGATE, N, N, &one, a, 1, N, &one, 0, &zero, x, 1);
    printf("FP64:          Cholesky breaks down after %d of %d columns\n", columns_in_fp64(a), N);

    const double start = bli_clock();
    if (!factor(a, N, BLOCK)) return EXIT_FAILURE;
    bli_ddtrsm(BLIS_LEFT, BLIS_LOWER, BLIS_NO_TRANSPOSE, BLIS_NONUNIT_DIAG, N, 1, &one, a, 1, N, x,
               1, N);
    bli_ddtrsm(BLIS_LEFT, BLIS_LOWER, BLIS_TRANSPOSE, BLIS_NONUNIT_DIAG, N, 1, &one, a, 1, N, x, 1,
               N);
    const double seconds = bli_clock() - start;

    double error = 0;
    for (int i = 0; i < N; i++)
        error = fmax(error, fabs((x[i].hi - 1) + x[i].lo));
    printf("double-double: solved in %.0f ms, with %.1f correct digits (the condition number takes "
           "20)\n",
           1e3 * seconds, -log10(error));
    return error < 1e-8 ? EXIT_SUCCESS : EXIT_FAILURE;
}
