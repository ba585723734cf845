// The solvers at any precision, in products of their own order and precision.
#include "tables.h"
#include "mpfr_numbers.h"

typedef enum {
    PRODUCT,
    CHOLESKY,
    LU,
    QR,
    SYMMETRIC,
    SINGULAR,
    GENERAL,
    EXPONENTIAL,
    CALLS
} timed_t;

// A is uniform, and only its lower triangle counts as symmetric. The outputs have room for complex
// numbers.
typedef struct {
    dim_t n;
    mpfr_ptr a, x, y;
} data_t;

// X := A, which for Cholesky gets a dominant diagonal.
static void restore(runner_t* runner)
{
    const data_t* d = runner->context;
    for (dim_t e = 0; e < d->n * d->n; e++)
        mpfr_add_si(d->x + e, d->a + e,
                    runner->variant == CHOLESKY && e % (d->n + 1) == 0 ? d->n : 0, MPFR_RNDN);
}

static err_t call(const data_t* d, timed_t which)
{
    const dim_t n = d->n;
    dim_t pivots[n];
    MPFR_DECL_INIT(zero, 2);
    MPFR_DECL_INIT(one, 2);
    mpfr_set_ui(one, 1, MPFR_RNDN);
    mpfr_set_zero(zero, 1);
    switch (which) {
    case PRODUCT:
        return bli_mpfr_gemm(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, n, n, n, one, d->a, 1, n, d->x,
                             1, n, zero, d->y, 1, n);
    case CHOLESKY:
        return bli_mpfr_potrf(BLIS_LOWER, n, d->x, 1, n, NULL);
    case LU:
        return bli_mpfr_getrf(n, n, d->x, 1, n, pivots, NULL);
    case QR:
        return bli_mpfr_geqrf(n, n, d->x, 1, n, d->y);
    case SYMMETRIC:
        return bli_mpfr_syev(BLIS_LOWER, n, d->a, 1, n, d->y, d->x, 1, n);
    case SINGULAR:
        return bli_mpfr_gesvd(n, n, d->a, 1, n, d->y, d->x, 1, n, d->y + n, 1, n);
    case GENERAL:
        return bli_mpfr_geev(n, d->a, 1, n, (blis_mpc_ptr)d->y, NULL, 1, n, (blis_mpc_ptr)d->x, 1,
                             n, NULL);
    default:
        return bli_mpfr_expm(n, d->a, 1, n, d->x, 1, n);
    }
}

static void run(runner_t* runner)
{
    if (call(runner->context, (timed_t)runner->variant) != BLIS_SUCCESS) exit(EXIT_FAILURE);
}

static void print_row(dim_t n, int bits)
{
    mpfr_ptr all = random_numbers(5 * n * n, bits);
    data_t d = {n, all, all + n * n, all + 3 * n * n};
    field_t f = {0};
    for (int c = 0; c < CALLS; c++)
        enter_runner(
            &f, (runner_t){run, .prepare = restore, .variant = c, .context = &d, .in_place = true});
    run_field(&f);
    printf("%6ld %5d %7.1f", (long)n, bits, 1e3 * f.runner[PRODUCT].seconds);
    for (int c = PRODUCT + 1; c < CALLS; c++)
        printf(" %6.1f", ratio(&f, c, PRODUCT));
    printf("\n");
    free_numbers(all, 5 * n * n);
}

void table_mpfr_solvers(void)
{
    printf("# bli_mpfr_gemm in milliseconds, and the solvers' times over it, with vectors.\n");
    printf("#%5s %5s %7s %6s %6s %6s %6s %6s %6s %6s\n", "n", "bits", "gemm", "potrf", "getrf",
           "geqrf", "syev", "gesvd", "geev", "expm");
    for (dim_t n = 100; n <= 200; n += 100)
        for (int bits = 256; bits <= 1024 && size_is_wanted(n); bits *= 4)
            print_row(n, bits);
}
