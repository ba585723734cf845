// The BLAS and the linear solvers on mpfr_t and mpc_t.
#include "precise.h"

static const trans_t no = BLIS_NO_TRANSPOSE, adjoint = BLIS_CONJ_TRANSPOSE;

// Every length of the short products' code, at one size or another, and both ends of the range.
static void on_many(void (*test)(void))
{
    static const int cases[][2] = {{64, 1},  {100, 2}, {4000, 3}, {1100, 7},
                                   {700, 5}, {64, 21}, {256, 19}, {130, 36}};
    for (int c = 0; c < COUNT(cases); c++)
        on_both_kinds(test, cases[c][0], cases[c][1], (c % 3 - 1) * ((mpfr_exp_t)1 << 55));
}

static void do_levels_1_and_2(void)
{
    const dim_t n = trial.n;
    const precise_t a = uniform(n + 1, n, trial.scale), x = uniform(n + 1, 1, -trial.scale),
                    y = uniform(n, 1, 0), alpha = uniform(1, 1, 0), beta = uniform(1, 1, 0),
                    rho = zeros(1, 1, trial.parts);
    precise_t got = rounded(y);
    CALL(gemv, adjoint, BLIS_CONJUGATE, n + 1, n, AT(alpha), MAT(a), AT(x), 1, AT(beta), AT(got),
         1);
    const precise_t ax = product(op_of(a, adjoint), op_of(x, BLIS_CONJ_NO_TRANSPOSE));
    expect_small("gemv", plus(got, -1, plus(product(ax, alpha), 1, product(y, beta))), 3);
    CALL(dotv, BLIS_CONJUGATE, BLIS_NO_CONJUGATE, n, AT(y), 1, AT(got), 1, AT(rho));
    expect_product("dotv", rho, op_of(y, adjoint), got);
    const precise_t sum = plus(got, 1, product(y, alpha));
    CALL(axpyv, BLIS_NO_CONJUGATE, n, AT(alpha), AT(y), 1, AT(got), 1);
    expect_small("axpyv", plus(got, -1, sum), 3);
    got = rounded(y);
    CALL(scalv, BLIS_CONJUGATE, n, AT(alpha), AT(got), 1);
    expect_product("scalv", got, y, op_of(alpha, adjoint));

    const precise_t t = uniform(n, n, 0);
    for (int unit = 0; unit < 2; unit++) {
        const diag_t diag = unit ? BLIS_UNIT_DIAG : BLIS_NONUNIT_DIAG;
        const precise_t op = op_of(triangle_of(t, BLIS_UPPER, diag), adjoint);
        got = rounded(y);
        CALL(trmv, BLIS_UPPER, adjoint, diag, n, AT(alpha), MAT(t), AT(got), 1);
        expect_product("trmv", got, op, product(y, alpha));
        got = rounded(y);
        CALL(trsv, BLIS_UPPER, adjoint, diag, n, AT(alpha), MAT(t), AT(got), 1);
        expect_product("trsv", product(y, alpha), op, got);
    }
}

TEST(precise_levels_1_and_2)
{
    on_many(do_levels_1_and_2);
}

static void do_complex_level_3(void)
{
    if (trial.parts == 1) return;
    const dim_t n = trial.n;
    const precise_t a = uniform(n, n, trial.scale), b = uniform(n, n + 2, -trial.scale),
                    alpha = uniform(1, 1, 0), zero = zeros(1, 1, 2), one = identity(1),
                    alphas = scaled(b, 0);
    precise_t c = zeros(n, n + 2, 2);
    bli_mpc_gemm(adjoint, no, n, n + 2, n, AT(one), MAT(a), MAT(b), AT(zero), MAT(c));
    expect_product("gemm", c, op_of(a, adjoint), b);
    for (int hermitian = 0; hermitian < 2; hermitian++) {
        c = zeros(n, n, 2);
        hermitian ? bli_mpc_herk(BLIS_LOWER, no, n, n + 2, one.at, MAT(b), zero.at, MAT(c))
                  : bli_mpc_syrk(BLIS_LOWER, no, n, n + 2, AT(one), MAT(b), AT(zero), MAT(c));
        const precise_t whole = product(b, op_of(b, hermitian ? adjoint : BLIS_TRANSPOSE));
        expect_small("a rank-k update",
                     plus(c, -1, triangle_of(whole, BLIS_LOWER, BLIS_NONUNIT_DIAG)),
                     2 * size_of(b));
    }
    for (dim_t e = 0; e < b.m * b.n; e++) {
        const precise_t entry = {part_at(alphas, e, 0, 0), 1, 1, 2}, both = product(entry, alpha);
        mpfr_swap(entry.at, both.at);
        mpfr_swap(entry.at + 1, both.at + 1);
    }
    const precise_t l = triangle_of(a, BLIS_LOWER, BLIS_NONUNIT_DIAG);
    c = rounded(b);
    bli_mpc_trmm(BLIS_LEFT, BLIS_LOWER, no, BLIS_NONUNIT_DIAG, n, n + 2, AT(alpha), MAT(a), MAT(c));
    expect_product("trmm", c, l, alphas);
    c = rounded(op_of(b, BLIS_TRANSPOSE));
    bli_mpc_trsm(BLIS_RIGHT, BLIS_LOWER, adjoint, BLIS_NONUNIT_DIAG, n + 2, n, AT(alpha), MAT(a),
                 MAT(c));
    expect_product("trsm", op_of(alphas, BLIS_TRANSPOSE), c, op_of(l, adjoint));
}

TEST(precise_complex_level_3)
{
    on_many(do_complex_level_3);
}

// alpha times the identity.
static precise_t multiple_of_identity(precise_t alpha, dim_t n)
{
    const precise_t x = zeros(n, n, trial.parts);
    for (dim_t e = 0; e < n * trial.parts; e++)
        mpfr_set(part_at(x, e % n, e % n, (int)(e / n)), alpha.at + e / n, MPFR_RNDN);
    return x;
}

// The symmetric or Hermitian matrix that a triangle stands for.
static precise_t filled_out(precise_t a, uplo_t uplo, trans_t mirror)
{
    const precise_t half = triangle_of(a, uplo, BLIS_NONUNIT_DIAG),
                    full = plus(half, 1, op_of(half, mirror));
    for (dim_t e = 0; e < a.n * trial.parts; e++) {
        mpfr_ptr diagonal = part_at(full, e % a.n, e % a.n, (int)(e / a.n));
        mpfr_div_2ui(diagonal, diagonal, 1, MPFR_RNDN);
    }
    return full;
}

// No product has a norm above 8 n^2.
static void do_symmetric_level_3(void)
{
    const dim_t n = trial.n;
    const long double size = log2l(8.0L * n * n);
    const precise_t a = uniform(n, n, trial.scale), b = uniform(n, n, -trial.scale),
                    before = uniform(n, n, 0), alpha = uniform(1, 1, 0), beta = uniform(1, 1, 0),
                    times = multiple_of_identity(alpha, n), one = identity(1);
    for (int turn = 0; turn < 4 * trial.parts; turn++) {
        const bool hermitian = turn >= 4, left = turn & 1;
        const uplo_t uplo = turn & 2 ? BLIS_UPPER : BLIS_LOWER;
        const side_t side = left ? BLIS_LEFT : BLIS_RIGHT;
        const trans_t mirror = hermitian ? adjoint : BLIS_TRANSPOSE;
        precise_t c = rounded(before);
        if (hermitian)
            bli_mpc_hemm(side, uplo, BLIS_CONJUGATE, no, n, n, AT(alpha), MAT(a), MAT(b), AT(beta),
                         MAT(c));
        else
            CALL(symm, side, uplo, BLIS_CONJUGATE, no, n, n, AT(alpha), MAT(a), MAT(b), AT(beta),
                 MAT(c));
        const precise_t full = op_of(filled_out(a, uplo, mirror), BLIS_CONJ_NO_TRANSPOSE),
                        sum = plus(product(times, left ? product(full, b) : product(b, full)), 1,
                                   product(multiple_of_identity(beta, n), before));
        expect_small("symm", plus(c, -1, sum), size);

        c = zeros(n, n, trial.parts);
        if (hermitian)
            bli_mpc_her2k(uplo, no, no, n, n, AT(alpha), MAT(a), MAT(b), one.at, MAT(c));
        else
            CALL(syr2k, uplo, no, no, n, n, AT(alpha), MAT(a), MAT(b), AT(beta), MAT(c));
        const precise_t half = product(times, product(a, op_of(b, mirror)));
        expect_small(
            "syr2k",
            plus(c, -1, triangle_of(plus(half, 1, op_of(half, mirror)), uplo, BLIS_NONUNIT_DIAG)),
            size);
    }
}

TEST(precise_symmetric_level_3)
{
    on_both_kinds(do_symmetric_level_3, 100, 1, 0);
    on_both_kinds(do_symmetric_level_3, 4000, 5, (mpfr_exp_t)1 << 55);
    on_both_kinds(do_symmetric_level_3, 130, 19, 0);
}

static void do_lu_and_cholesky(void)
{
    const dim_t n = trial.n;
    const precise_t a = uniform(n, n, trial.scale), b = uniform(n, 3, 0),
                    square = rounded(product(a, op_of(a, adjoint))), rcond = zeros(1, 1, 1);
    precise_t factors = rounded(a), x = rounded(b);
    dim_t pivots[n], info = -1;
    EXPECT(CALL(getrf, n, n, MAT(factors), pivots, &info) == BLIS_SUCCESS && info == 0, "getrf");
    CALL(getrs, adjoint, n, 3, MAT(factors), pivots, MAT(x));
    expect_product("getrs", b, op_of(a, adjoint), x);
    CALL(getri, n, MAT(factors), pivots);
    expect_product("getri", identity(n), factors, a);
    x = rounded(b);
    CALL(gesv, n, 3, MAT(a), MAT(x), rcond.at, &info);
    expect_product("gesv", b, a, x);
    const long double over = size_of(rcond) + size_of(a) + size_of(factors);
    EXPECT(over > -0.1 && over < 3.5, "rcond is 2^%.1Lf times the true one", over);

    factors = rounded(square);
    x = rounded(b);
    EXPECT(CALL(potrf, BLIS_UPPER, n, MAT(factors), &info) == BLIS_SUCCESS, "potrf");
    const precise_t u = triangle_of(factors, BLIS_UPPER, BLIS_NONUNIT_DIAG);
    expect_product("potrf", square, op_of(u, adjoint), u);
    CALL(potrs, BLIS_UPPER, n, 3, MAT(factors), MAT(x));
    expect_product("potrs", b, square, x);
    CALL(potri, BLIS_UPPER, n, MAT(factors));
    const precise_t strict =
        plus(triangle_of(factors, BLIS_UPPER, BLIS_UNIT_DIAG), -1, identity(n));
    expect_product(
        "potri", identity(n),
        plus(triangle_of(factors, BLIS_UPPER, BLIS_NONUNIT_DIAG), 1, op_of(strict, adjoint)),
        square);
}

TEST(precise_lu_and_cholesky)
{
    on_many(do_lu_and_cholesky);
}

static void expect_least_squares(const char* what, precise_t a, precise_t b, precise_t x)
{
    expect_small(what, product(op_of(a, adjoint), plus(b, -1, product(a, x))),
                 size_of(a) + fmaxl(size_of(a) + size_of(x), size_of(b)) + 1);
}

static void do_least_squares(void)
{
    const dim_t n = trial.n, m = n + 2, k = (n + 1) / 2;
    const precise_t a = uniform(m, n, trial.scale), b = uniform(m, 2, 0), qr = rounded(a),
                    tau = zeros(n, 1, trial.parts), q = identity(m), x = zeros(n, 2, trial.parts);
    CALL(geqrf, m, n, MAT(qr), AT(tau));
    CALL_EITHER(ormqr, unmqr, BLIS_LEFT, no, m, m, n, MAT(qr), AT(tau), MAT(q));
    expect_orthonormal("geqrf's Q", q);
    expect_product("geqrf", a, q, triangle_of(qr, BLIS_UPPER, BLIS_NONUNIT_DIAG));
    CALL(gels, m, n, 2, MAT(a), MAT(b), MAT(x), NULL);
    expect_least_squares("gels", a, b, x);

    const precise_t low = rounded(product(uniform(m, k, trial.scale), uniform(k, n, 0)));
    dim_t rank = -1;
    CALL(gelss, m, n, 2, MAT(low), MAT(b), MAT(x), NULL, &rank, NULL);
    EXPECT(rank == k, "the rank is %ld, not %ld", (long)rank, (long)k);
    expect_least_squares("gelss", low, b, x);
}

TEST(precise_least_squares)
{
    on_many(do_least_squares);
}

// Rows and columns are graded by 2^40 steps, and one column is 2^(30 - bits) from another.
static void do_hard_system(void)
{
    const dim_t n = trial.n;
    const precise_t a = uniform(n, n, 0), b = uniform(n, 1, 0), rcond = zeros(1, 1, 1),
                    scales = zeros(n, 1, 1);
    for (dim_t e = 0; e < n * a.parts; e++) {
        mpfr_mul_2si(a.at + e, a.at + e, 30 - trial.bits, MPFR_RNDN);
        mpfr_add(a.at + e, a.at + e, a.at + e + n * a.parts, MPFR_RNDN);
    }
    precise_t x = rounded(b);
    CALL(gesv, n, 1, MAT(a), MAT(x), rcond.at, NULL);
    expect_product("gesv, nearly singular", b, a, x);
    EXPECT(fabsl(size_of(rcond) + trial.bits - 22) < 10, "rcond is 2^%.0Lf", size_of(rcond));

    for (dim_t i = 0; i < n; i++)
        mpfr_set_ui_2exp(scales.at + i, 1, i << 40, MPFR_RNDN);
    const precise_t d = diagonal_of(scales), plain = uniform(n, n, 0),
                    graded = rounded(product(d, product(plain, d)));
    x = rounded(product(d, b));
    CALL(gesv, n, 1, MAT(graded), MAT(x), NULL, NULL);
    expect_product("gesv, graded", b, plain, product(d, x));
}

TEST(precise_systems_that_are_graded_or_nearly_singular)
{
    on_both_kinds(do_hard_system, 3000, 6, 0);
    on_both_kinds(do_hard_system, 200, 50, 0);
}
