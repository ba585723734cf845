// A product in which dgemm loses every digit.
// Along k, every term x*y has a -x*y somewhere else, and every third term is a tiny product of
// integers, so the exact result is known. dgemm is given the leading 16 digits of x and y, which
// cancel just as exactly: all its error is its own rounding.
#include "blis.h"

enum { N = 600, METHODS = 3, TURNS = 5 };

static double a[N][N], b[N][N], c[N][N], exact[N][N];
static ddouble_t a2[N][N], b2[N][N], c2[N][N];

static double next_random(void)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005U + 1;
    return (double)(state >> 11) * 0x1p-52 - 1;
}

static ddouble_t random_pair(void)
{
    const double hi = next_random();
    return (ddouble_t){hi, hi * next_random() * 0x1p-54};
}

static void make_operands(void)
{
    for (int i = 0; i < N; i++) {
        for (int p = 0; p < N; p += 3) {
            const int opposite = N - 2 - p;
            a2[i][p] = a2[i][opposite] = random_pair();
            b2[p][i] = random_pair();
            b2[opposite][i] = (ddouble_t){-b2[p][i].hi, -b2[p][i].lo};
            a2[i][p + 2] = bli_dd_from_double(ceil(99 * fabs(next_random())) * 0x1p-37);
            b2[p + 2][i] = bli_dd_from_double(ceil(99 * fabs(next_random())) * 0x1p-37);
        }
    }
    for (int i = 0; i < N; i++) {
        for (int j = 0; j < N; j++) {
            a[i][j] = a2[i][j].hi;
            b[i][j] = b2[i][j].hi;
            for (int p = 2; p < N; p += 3)
                exact[i][j] += a2[i][p].hi * b2[p][j].hi;
        }
    }
}

// The digits that are right in the worst entry of c2.
static double correct_digits(void)
{
    double worst = 1e-32;
    for (int i = 0; i < N; i++)
        for (int j = 0; j < N; j++)
            worst = fmax(worst, fabs((c2[i][j].hi - exact[i][j]) + c2[i][j].lo) / exact[i][j]);
    return worst < 1 ? -log10(worst) : 0;
}

// Returns the time of one call. dgemm's result is in c, and the others' in c2.
static double multiply(int method)
{
    const ddouble_t one = {1, 0}, zero = {0, 0};
    const trans_t as_is = BLIS_NO_TRANSPOSE;
    const double start = bli_clock();
    // dgemm is given the cascade's kernels, which a stock BLIS may not choose for itself.
    if (method == 0)
        bli_dgemm_ex(as_is, as_is, N, N, N, &(double){1}, *a, N, 1, *b, N, 1, &(double){0}, *c, N,
                     1, (cntx_t*)bli_casc_context(), NULL);
    else
        (method == 1 ? bli_ddgemm_casc : bli_ddgemm)(as_is, as_is, N, N, N, &one, *a2, N, 1, *b2, N,
                                                     1, &zero, *c2, N, 1);
    return bli_clock() - start;
}

// The methods take turns, so that a busy moment on the machine slows them all alike. Each runs
// twice in its turn, to be timed with its own data in the caches.
static void find_best_times(double best[METHODS])
{
    for (int call = 0; call < 2 * METHODS * TURNS; call++) {
        const int method = call / 2 % METHODS;
        best[method] = fmin(best[method], multiply(method));
    }
}

int main(void)
{
    static const char* const names[] = {"bli_dgemm", "bli_ddgemm_casc", "bli_ddgemm"};
    char text[BLIS_DD_STRING_SIZE];
    make_operands();
    printf("A %d x %d x %d product whose terms cancel to about 1e-17 of their size.\n\n", N, N, N);
    printf("%-16s %39s %15s %9s %9s\n", "", "first entry", "correct digits", "time", "dgemms");
    bli_dd_to_string(bli_dd_from_double(exact[0][0]), text, sizeof text);
    printf("%-16s %39s\n", "exact", text);

    double seconds[METHODS] = {INFINITY, INFINITY, INFINITY}, digits = 0;
    find_best_times(seconds);
    for (int method = 0; method < METHODS; method++) {
        multiply(method);
        for (int i = 0; method == 0 && i < N; i++)
            for (int j = 0; j < N; j++)
                c2[i][j] = bli_dd_from_double(c[i][j]);
        digits = method < 2 ? correct_digits() : fmin(digits, correct_digits());
        bli_dd_to_string(c2[0][0], text, sizeof text);
        printf("%-16s %39s %15.1f %6.1f ms %9.1f\n", names[method], text, correct_digits(),
               1e3 * seconds[method], seconds[method] / seconds[0]);
    }
    printf("\nDigits are those of the worst entry. Cancellation may cost 17 of the 32.\n");
    printf("dgemm and the cascade ran on BLIS's %s kernels.\n", bli_casc_context_name());
    // The contract allows (4k + 16) 2^-106 |A||B|, with |A||B| < 130 and results above 2e-17.
    return digits > 9 ? EXIT_SUCCESS : EXIT_FAILURE;
}
