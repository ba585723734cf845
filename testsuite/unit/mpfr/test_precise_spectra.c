// Eigenvalues, singular values and the exponential, on mpfr_t and mpc_t.
#include "precise.h"

static const trans_t adjoint = BLIS_CONJ_TRANSPOSE;

// These start from each of the narrower types, or from none.
static void on_many(void (*test)(void))
{
    static const int cases[][2] = {{64, 1},  {3000, 2}, {100, 3}, {1100, 6},
                                   {500, 9}, {64, 12},  {256, 20}};
    for (int c = 0; c < COUNT(cases); c++)
        on_both_kinds(test, cases[c][0], cases[c][1], (c % 3 - 1) * ((mpfr_exp_t)1 << 55));
}

static void expect_sorted(precise_t w, int direction)
{
    for (dim_t i = 1; i < w.m; i++)
        EXPECT(direction * mpfr_cmp(w.at + i, w.at + i - 1) >= 0, "value %ld is out of order",
               (long)i);
}

static precise_t judge_syev(precise_t a)
{
    const dim_t n = a.n;
    const precise_t w = zeros(n, 1, 1), alone = zeros(n, 1, 1), v = zeros(n, n, trial.parts);
    EXPECT(CALL_EITHER(syev, heev, BLIS_LOWER, n, MAT(a), w.at, MAT(v)) == BLIS_SUCCESS, "syev");
    expect_sorted(w, 1);
    expect_orthonormal("syev's V", v);
    expect_small("syev", plus(a, -1, product(product(v, diagonal_of(w)), op_of(v, adjoint))),
                 size_of(a));
    CALL_EITHER(syev, heev, BLIS_UPPER, n, MAT(a), alone.at, NULL, 1, n);
    expect_small("syev without vectors", diagonal_of(plus(w, -1, alone)), size_of(a));
    return w;
}

static void judge_gesvd(precise_t a)
{
    const dim_t k = bli_min(a.m, a.n);
    const precise_t s = zeros(k, 1, 1), u = zeros(a.m, k, trial.parts),
                    v = zeros(a.n, k, trial.parts);
    EXPECT(CALL(gesvd, a.m, a.n, MAT(a), s.at, MAT(u), MAT(v)) == BLIS_SUCCESS, "gesvd");
    expect_sorted(s, -1);
    expect_orthonormal("gesvd's U", u);
    expect_orthonormal("gesvd's V", v);
    expect_small("gesvd", plus(a, -1, product(product(u, diagonal_of(s)), op_of(v, adjoint))),
                 size_of(a));
}

static void judge_geev(precise_t a)
{
    const dim_t n = a.n;
    const precise_t w = zeros(n, 1, 2), left = zeros(n, n, 2), right = zeros(n, n, 2);
    EXPECT(CALL(geev, n, MAT(a), AT(w), MAT(left), MAT(right), NULL) == BLIS_SUCCESS, "geev");
    const precise_t d = diagonal_of(w), rows = op_of(left, adjoint),
                    gram = product(op_of(right, adjoint), right);
    expect_small("geev", plus(product(a, right), -1, product(right, d)), size_of(a));
    expect_small("geev's left vectors", plus(product(rows, a), -1, product(d, rows)), size_of(a));
    for (dim_t i = 0; i < n; i++) {
        mpfr_sub_ui(gram.at, part_at(gram, i, i, 0), 1, MPFR_RNDN);
        expect_small("a vector's length", (precise_t){gram.at, 1, 1, 1}, 0);
    }
}

static void judge_gees(precise_t a)
{
    const dim_t n = a.n;
    const precise_t t = zeros(n, n, trial.parts), z = zeros(n, n, trial.parts);
    EXPECT(CALL(gees, n, MAT(a), MAT(t), MAT(z), NULL) == BLIS_SUCCESS, "gees");
    expect_orthonormal("gees's Z", z);
    expect_small("gees", plus(a, -1, product(product(z, t), op_of(z, adjoint))), size_of(a));
    for (dim_t j = 0; j < n; j++)
        for (dim_t i = j + 3 - trial.parts; i < n; i++)
            EXPECT(mpfr_zero_p(part_at(t, i, j, 0)), "T is not triangular");
}

static precise_t hermitian(precise_t x)
{
    return rounded(plus(x, 1, op_of(x, adjoint)));
}

static void do_random_matrices(void)
{
    const dim_t n = trial.n;
    const precise_t a = uniform(n, n, trial.scale), h = hermitian(a), x = uniform(n, n, -4),
                    b = hermitian(plus(identity(n), 1, product(x, op_of(x, adjoint)))),
                    w = zeros(n, 1, 1), v = zeros(n, n, trial.parts);
    judge_syev(h);
    judge_gesvd(a);
    judge_gesvd(uniform(n, n + 1 + n % 2 * n, trial.scale));
    judge_geev(a);
    judge_gees(a);
    EXPECT(CALL_EITHER(sygv, hegv, BLIS_LOWER, n, MAT(h), MAT(b), w.at, MAT(v), NULL) ==
               BLIS_SUCCESS,
           "sygv");
    expect_small("sygv", plus(product(h, v), -1, product(product(b, v), diagonal_of(w))),
                 size_of(h) + size_of(v));
    expect_product("sygv's V", identity(n), op_of(v, adjoint), product(b, v));
}

TEST(precise_spectra_of_random_matrices)
{
    on_many(do_random_matrices);
}

// Values that fall, or close in on 1, until they are beyond the precision; and two that repeat.
static void do_clusters(void)
{
    const dim_t n = trial.n;
    for (int kind = 0; kind < 3; kind++) {
        const precise_t w = zeros(n, 1, 1), q = unitary(n);
        for (dim_t i = 0; i < n; i++) {
            mpfr_set_ui_2exp(w.at + i, 1,
                             kind == 2 ? 2 * i / n : (i + 1 - n) * (trial.bits + 20) / n,
                             MPFR_RNDN);
            mpfr_add_ui(w.at + i, w.at + i, kind == 1, MPFR_RNDN);
        }
        const precise_t values = scaled(w, trial.scale), left = product(q, diagonal_of(values)),
                        a = hermitian(scaled(product(left, op_of(q, adjoint)), -1));
        expect_small("the values", diagonal_of(plus(judge_syev(a), -1, values)), size_of(a));
        judge_gesvd(rounded(product(left, unitary(n))));
        judge_geev(a);
    }
}

TEST(precise_spectra_that_cluster_or_are_graded_far_beyond_fp64)
{
    on_both_kinds(do_clusters, 1500, 7, (mpfr_exp_t)1 << 55);
    on_both_kinds(do_clusters, 200, 14, 0);
}

// The block [0 1; 1 2] has the value 1 + sqrt(2), and another block has nearly the same.
static void do_blocks(void)
{
    const precise_t a = zeros(4, 4, trial.parts);
    mpfr_set_si(part_at(a, 0, 1, 0), 1, MPFR_RNDN);
    mpfr_set_si(part_at(a, 1, 0, 0), 1, MPFR_RNDN);
    mpfr_set_si(part_at(a, 1, 1, 0), 2, MPFR_RNDN);
    mpfr_set_si(part_at(a, 2, 2, 0), -3, MPFR_RNDN);
    mpfr_ptr twin = part_at(a, 3, 3, 0);
    for (int turn = 0; turn < 24; turn++) {
        mpfr_sqrt_ui(twin, 2, MPFR_RNDN);
        mpfr_add_ui(twin, twin, 1, MPFR_RNDN);
        mpfr_add_d(twin, twin, ldexp(turn % 2 ? 1 : -1, -102 - turn / 2), MPFR_RNDN);
        judge_syev(a);
        judge_gesvd(a);
    }
}

TEST(precise_values_of_separate_blocks_come_in_order)
{
    on_both_kinds(do_blocks, 256, 4, 0);
}

// The condition number passes the limit of the short way through A^H A.
static void do_conditions(void)
{
    const dim_t n = trial.n;
    for (int spread = 20; spread < 60; spread += 4) {
        const precise_t s = zeros(n, 1, 1);
        for (dim_t i = 0; i < n; i++)
            mpfr_set_ui_2exp(s.at + i, 1, -i * spread / (n - 1), MPFR_RNDN);
        judge_gesvd(rounded(product(product(unitary(n), diagonal_of(s)), unitary(n))));
    }
}

TEST(precise_singular_vectors_are_orthonormal_at_every_condition)
{
    on_both_kinds(do_conditions, 400, 5, 0);
}

// A Jordan block, turned; and a cyclic shift, which stalls the usual shifts.
static void do_defective(void)
{
    const dim_t n = trial.n;
    const precise_t jordan = identity(n), shift = zeros(n, n, trial.parts), q = unitary(n);
    for (dim_t i = 0; i < n; i++) {
        if (i > 0) mpfr_set_ui(part_at(jordan, i - 1, i, 0), 1, MPFR_RNDN);
        mpfr_set_ui(part_at(shift, (i + 1) % n, i, 0), 1, MPFR_RNDN);
    }
    const precise_t turned = rounded(product(product(q, jordan), op_of(q, adjoint)));
    judge_geev(turned);
    judge_gees(turned);
    judge_geev(shift);
    judge_gees(shift);
}

TEST(precise_spectra_of_defective_matrices)
{
    on_both_kinds(do_defective, 1200, 5, 0);
    on_both_kinds(do_defective, 150, 11, 0);
}

// Most eigenvalues are only rounding, and refinement may push a pair of them across the real axis.
static void do_low_rank(void)
{
    for (int turn = 0; turn < 6; turn++)
        judge_geev(rounded(product(uniform(trial.n, 2, 0), uniform(2, trial.n, 0))));
}

TEST(precise_spectra_of_low_rank)
{
    for (dim_t n = 5; n < 9; n++)
        on_both_kinds(do_low_rank, n % 2 ? 473 : 700, n, 0);
}

// Q diag(w) Q^H, for a w that reaches 2^scale.
static void do_exponential(void)
{
    const dim_t n = trial.n;
    const precise_t w = zeros(n, 1, 1), powers = scaled(w, 0), q = unitary(n),
                    e = zeros(n, n, trial.parts);
    for (dim_t i = 0; i < n; i++) {
        mpfr_set_d(w.at + i, random_signed(&trial.random), MPFR_RNDN);
        mpfr_mul_2si(w.at + i, w.at + i, trial.scale, MPFR_RNDN);
        mpfr_exp(powers.at + i, w.at + i, MPFR_RNDN);
    }
    const precise_t a = rounded(product(product(q, diagonal_of(w)), op_of(q, adjoint))),
                    exact = product(product(q, diagonal_of(powers)), op_of(q, adjoint));
    EXPECT(CALL(expm, n, MAT(a), MAT(e)) == BLIS_SUCCESS, "expm");
    expect_small("expm", plus(e, -1, exact), fmaxl(size_of(a), 0) + size_of(exact));
}

TEST(precise_exponential)
{
    static const int cases[][3] = {
        {64, 1, 3}, {5000, 2, 0}, {1100, 6, 30}, {256, 18, 4}, {300, 4, -200}};
    for (int c = 0; c < COUNT(cases); c++)
        on_both_kinds(do_exponential, cases[c][0], cases[c][1], cases[c][2]);
}

static void compare_threads(void)
{
    const dim_t n = trial.n;
    const precise_t a = uniform(n, n, 0);
    precise_t x[2], w[2], u[2];
    for (int t = 0; t < 2; t++) {
        const rntm_t rntm = threads(1 + 2 * t);
        x[t] = identity(n);
        w[t] = zeros(n, 1, 2);
        u[t] = zeros(n, n, trial.parts);
        CALL(gesv_ex, n, n, MAT(a), MAT(x[t]), NULL, NULL, NULL, &rntm);
        CALL(geev_ex, n, MAT(a), AT(w[t]), NULL, 1, n, NULL, 1, n, NULL, NULL, &rntm);
        CALL(gesvd_ex, n, n, MAT(a), zeros(n, 1, 1).at, MAT(u[t]), NULL, 1, n, NULL, &rntm);
    }
    expect_product("gesv", identity(n), a, x[1]);
    EXPECT(same_numbers(x[0], x[1]) && same_numbers(w[0], w[1]) && same_numbers(u[0], u[1]) &&
               size_of(w[0]) > 0 && size_of(u[0]) > 0,
           "the results depend on the threads");
}

TEST(threads_change_no_bit_of_a_solver_at_any_precision)
{
    on_both_kinds(compare_threads, 128, 40, 0);
}
