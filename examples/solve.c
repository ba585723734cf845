// A system that FP64 gets wholly wrong: Hilbert's matrix of order 18, whose condition number is
// 6e25. Matrices are stored by columns.
#include "blis.h"

enum { N = 18 };

// The solution is all ones.
static double largest_error(const ddouble_t* x)
{
    double error = 0;
    for (int i = 0; i < N; i++)
        error = fmax(error, fabs((x[i].hi - 1) + x[i].lo));
    return error;
}

// The same system with A rounded to FP64, and then solved without any further error to speak of. No
// FP64 solver can do better.
static double error_in_fp64(const ddouble_t* a, const ddouble_t* b)
{
    ddouble_t rounded[N * N], x[N];
    for (int e = 0; e < N * N; e++)
        rounded[e] = bli_dd_from_double(a[e].hi);
    memcpy(x, b, sizeof x);
    bli_ddgesv(N, 1, rounded, 1, N, x, 1, N, NULL, NULL);
    return largest_error(x);
}

int main(void)
{
    const ddouble_t one = {1, 0}, zero = {0, 0};
    ddouble_t a[N * N], b[N], x[N];
    for (int j = 0; j < N; j++)
        for (int i = 0; i < N; i++)
            a[i + j * N] = bli_dd_from_quad((qdouble_t)1 / (i + j + 1));
    // b = A * (1, ..., 1), where a stride of zero makes a vector of one number.
    bli_ddgemv(BLIS_NO_TRANSPOSE, BLIS_NO_CONJUGATE, N, N, &one, a, 1, N, &one, 0, &zero, b, 1);

    // The solution replaces the right-hand side. A is left as it is.
    double rcond;
    dim_t info;
    memcpy(x, b, sizeof x);
    if (bli_ddgesv(N, 1, a, 1, N, x, 1, N, &rcond, &info) != BLIS_SUCCESS) {
        if (info > 0) fprintf(stderr, "Pivot %ld is zero: the matrix is singular.\n", (long)info);
        return EXIT_FAILURE;
    }

    printf("The condition number is about %.0e, which costs %.0f digits.\n", 1 / rcond,
           -log10(rcond));
    printf("FP64:          the ones are off by up to %.0e\n", error_in_fp64(a, b));
    printf("double-double: the ones are off by up to %.0e\n", largest_error(x));
    return largest_error(x) < 0x1p-106 / rcond ? EXIT_SUCCESS : EXIT_FAILURE;
}
