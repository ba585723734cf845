// The BLAS in binary128: solves a triangular system on which FP64 loses every digit.
//
//     cc binary128.c $(pkg-config --cflags --libs blis) -DHAVE_QUADMATH -lquadmath
//
// Leave out the last two where there is no libquadmath, as on AArch64.
#include "blis.h"

#ifdef HAVE_QUADMATH
#include <quadmath.h>
#endif

enum { N = 40 };

static void print(const char* label, qdouble_t x)
{
    char text[BLIS_Q_STRING_SIZE];
#ifdef HAVE_QUADMATH
    quadmath_snprintf(text, sizeof text, "%.35Qe", x);
#else
    bli_q_to_string(x, text, sizeof text); // the same text
#endif
    printf("%-10s %s\n", label, text);
}

int main(void)
{
    // L has 1 on its diagonal and -2 below, so each row of the solve triples the error so far.
    static qdouble_t l[N][N], x[N];
    static double l64[N][N], x64[N];
    const qdouble_t one = 1;
    qdouble_t tenth;
    bli_q_from_string("0.1", &tenth);
    for (int i = 0; i < N; i++) {
        x[i] = tenth;
        for (int j = 0; j <= i; j++)
            l[i][j] = l64[i][j] = i == j ? 1 : -2;
    }

    // x := L x, and then back again.
    bli_qtrmv(BLIS_LOWER, BLIS_NO_TRANSPOSE, BLIS_NONUNIT_DIAG, N, &one, *l, N, 1, x, 1);
    for (int i = 0; i < N; i++)
        x64[i] = (double)x[i];
    bli_qtrsv(BLIS_LOWER, BLIS_NO_TRANSPOSE, BLIS_NONUNIT_DIAG, N, &one, *l, N, 1, x, 1);
    bli_dtrsv(BLIS_LOWER, BLIS_NO_TRANSPOSE, BLIS_NONUNIT_DIAG, N, &(double){1}, *l64, N, 1, x64,
              1);

    print("exact", tenth);
    print("binary128", x[N - 1]);
    print("FP64", x64[N - 1]);
    return fabs((double)(x[N - 1] - tenth)) < 1e-12 ? EXIT_SUCCESS : EXIT_FAILURE;
}
