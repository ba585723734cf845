// Iterative refinement: an FP64 factorisation, and residuals from bli_ddgemm_d_d, solve an FP64
// system to 30 digits. The residual is updated by each FP64 correction, so no operand is a pair.
#include "blis.h"

enum { N = 400, RHS = 8, STEPS = 3 };

static double a[N][N], lu[N][N], correction[N][RHS];
static ddouble_t residual[N][RHS];
static qdouble_t x[N][RHS];

// A is three times a matrix of integers, so that the solution, in thirds, fits no binary format.
static int integer_entry(int i, int j)
{
    return (i * i + 7 * j * j + 3 * i * j) % 19 - 9 + (i == j ? 9 * N : 0);
}

static int solution_in_thirds(int i, int r)
{
    return 1 + 3 * ((i + r) % 5);
}

// The matrix is diagonally dominant, and needs no pivoting.
static void factor(void)
{
    memcpy(lu, a, sizeof lu);
    for (int j = 0; j < N; j++) {
        for (int i = j + 1; i < N; i++) {
            lu[i][j] /= lu[j][j];
            for (int p = j + 1; p < N; p++)
                lu[i][p] -= lu[i][j] * lu[j][p];
        }
    }
}

// Adds a correction to x, and returns the largest relative error that is left.
static double refine(void)
{
    const ddouble_t one = {1, 0}, minus_one = {-1, 0};
    for (int i = 0; i < N; i++)
        for (int r = 0; r < RHS; r++)
            correction[i][r] = bli_dd_to_double(residual[i][r]);
    bli_dtrsm(BLIS_LEFT, BLIS_LOWER, BLIS_NO_TRANSPOSE, BLIS_UNIT_DIAG, N, RHS, &(double){1}, *lu,
              N, 1, *correction, RHS, 1);
    bli_dtrsm(BLIS_LEFT, BLIS_UPPER, BLIS_NO_TRANSPOSE, BLIS_NONUNIT_DIAG, N, RHS, &(double){1},
              *lu, N, 1, *correction, RHS, 1);
    bli_ddgemm_d_d(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, RHS, N, &minus_one, *a, N, 1,
                   *correction, RHS, 1, &one, *residual, RHS, 1);

    double error = 0x1p-113; // all that binary128 can tell
    for (int i = 0; i < N; i++) {
        for (int r = 0; r < RHS; r++) {
            x[i][r] += correction[i][r];
            error = fmax(error, fabs((double)(3 * x[i][r] / solution_in_thirds(i, r) - 1)));
        }
    }
    return error;
}

int main(void)
{
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            a[i][j] = 3 * integer_entry(i, j);
            for (int r = 0; r < RHS; r++)
                residual[i][r].hi += integer_entry(i, j) * solution_in_thirds(j, r);
        }
    }
    factor();
    double error = 1;
    for (int step = 0; step < STEPS; step++) {
        error = refine();
        printf("%s %d: %.1f correct digits\n", step ? "refinement" : "FP64 solve", step,
               -log10(error));
    }
    return error < 1e-27 ? EXIT_SUCCESS : EXIT_FAILURE;
}
