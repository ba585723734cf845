// bli_dgemm_cr, bit for bit against exact sums in MPFR.
#include "unit.h"

#include <fenv.h>
#include <mpfr.h>

typedef struct {
    matrix_t a, b, c; // op(A), op(B) and C before the call
    double alpha, beta;
    casc_opts_t opts;
    casc_report_t report;
    int threads;
} case_t;

static double* at(const matrix_t* x, dim_t i, dim_t j)
{
    return matrix_at(x, i, j);
}

// `storage` is that of A, B and C.
static case_t case_create(dim_t m, dim_t n, dim_t k, const char* storage, const char* family,
                          uint64_t seed)
{
    case_t x = {matrix_create(TYPE_D, m, k, storage[0]),
                matrix_create(TYPE_D, k, n, storage[1]),
                matrix_create(TYPE_D, m, n, storage[2]),
                .alpha = 1,
                .opts = bli_casc_opts(),
                .report = bli_casc_report(),
                .threads = 1};
    const matrix_t columns = matrix_transposed(x.b);
    const int range = element_types[TYPE_D].range;
    family_fill(family_named(family), &x.a, false, seed, range);
    family_fill(family_named(family), &columns, true, seed, range);
    family_fill(family_named("uniform"), &x.c, false, seed + 1, range);
    return x;
}

static void case_free(case_t* x)
{
    matrix_free(&x->a);
    matrix_free(&x->b);
    matrix_free(&x->c);
}

// Products of two doubles span 4200 bits, and those of three 6300, so nothing here is rounded
// before mpfr_get_d.
static matrix_t expected_of(const case_t* x)
{
    const dim_t k = x->alpha == 0 ? 0 : x->a.n;
    mpfr_ptr terms = must_allocate((size_t)(k + 1) * sizeof *terms);
    mpfr_ptr* list = must_allocate((size_t)(k + 1) * sizeof(mpfr_ptr));
    for (dim_t p = 0; p <= k; p++)
        mpfr_init2(list[p] = &terms[p], 106);
    MPFR_DECL_INIT(sum, 6400);
    const matrix_t want = matrix_clone(&x->c);
    for (dim_t e = 0; e < want.m * want.n; e++) {
        const dim_t i = e % want.m, j = e / want.m;
        for (dim_t p = 0; p <= k; p++) {
            mpfr_set_d(list[p], p < k ? *at(&x->a, i, p) : x->beta, MPFR_RNDN);
            if (p < k || x->beta != 0)
                mpfr_mul_d(list[p], list[p], p < k ? *at(&x->b, p, j) : *at(&x->c, i, j),
                           MPFR_RNDN);
        }
        mpfr_sum(sum, list, (unsigned long)k, MPFR_RNDN);
        if (k > 0) mpfr_mul_d(sum, sum, x->alpha, MPFR_RNDN);
        mpfr_add(sum, sum, list[k], MPFR_RNDN);
        *at(&want, i, j) = mpfr_nan_p(sum)    ? NAN
                           : mpfr_zero_p(sum) ? 0
                                              : mpfr_get_d(sum, MPFR_RNDN);
    }
    for (dim_t p = 0; p <= k; p++)
        mpfr_clear(list[p]);
    free(list);
    free(terms);
    return want;
}

// An operand is passed as it is, or as the transpose of its transpose.
static void expect_bits(case_t* x, const matrix_t* want, int transposes, const char* what)
{
    const matrix_t a = transposes & 1 ? matrix_transposed(x->a) : x->a,
                   b = transposes & 2 ? matrix_transposed(x->b) : x->b;
    matrix_t c = matrix_clone(&x->c);
    const rntm_t rntm = threads(x->threads);
    const err_t error =
        bli_dgemm_cr_opt(transposes & 1 ? BLIS_TRANSPOSE : BLIS_NO_TRANSPOSE,
                         transposes & 2 ? BLIS_CONJ_TRANSPOSE : BLIS_NO_TRANSPOSE, c.m, c.n, x->a.n,
                         &x->alpha, a.at, a.rs, a.cs, b.at, b.rs, b.cs, &x->beta, c.at, c.rs, c.cs,
                         NULL, &rntm, &x->opts, &x->report);
    if (!EXPECT(error == BLIS_SUCCESS && matrix_same_bits(&c, want), "%s: %ld x %ld x %ld on %s",
                what, (long)c.m, (long)c.n, (long)x->a.n, bli_casc_engine_name(x->opts.engine))) {
        for (dim_t e = 0; e < c.m * c.n; e++) {
            const double got = *at(&c, e % c.m, e / c.m), right = *at(want, e % c.m, e / c.m);
            EXPECT(got == right || isnan(right), "entry %ld is %a, not %a", (long)e, got, right);
        }
    }
    matrix_free(&c);
}

// On each engine, and without the memory for any. Leaves the report of the default call.
static void expect_rounded(case_t* x, const char* what)
{
    matrix_t want = expected_of(x);
    for (int turn = 0; turn < 5; turn++) {
        x->opts.engine = turn < 3 ? engines[turn] : BLIS_CASC_ENGINE_AUTO;
        x->opts.workspace_max = turn == 3;
        expect_bits(x, &want, turn, what);
    }
    matrix_free(&want);
}

TEST(rounded_on_every_family_and_layout)
{
    static const double scalars[] = {1, 0, -1, 0.75, 0x1.23456789abcdfp-300, -0x1.fffffffffffffp+9};
    random_t random = seeded(150);
    for (int turn = 0; turn < 2 * family_count; turn++) {
        char storage[3];
        for (int s = 0; s < 3; s++)
            storage[s] = STORAGE_SCHEMES[random_int(&random, 0, 3)];
        const char* family = families[turn / 2].name;
        case_t x = case_create(random_int(&random, 1, 26), random_int(&random, 1, 26),
                               random_int(&random, 1, 90), storage, family, random_bits(&random));
        if (turn % 2) {
            x.alpha = scalars[random_int(&random, 2, COUNT(scalars) - 1)];
            x.beta = scalars[random_int(&random, 0, COUNT(scalars) - 1)];
        }
        expect_rounded(&x, family);
        case_free(&x);
    }
}

// A product whose every entry has these terms, among zeros.
static void expect_entry(const double (*terms)[2], int count, double alpha, double beta_c,
                         double expected)
{
    case_t x = case_create(9, 10, 70, "crc", "uniform", 1);
    x.alpha = alpha;
    x.beta = beta_c;
    for (dim_t l = 0; l < x.c.n; l++) {
        for (dim_t p = 0; p < x.a.n; p++) {
            const bool used = p % 17 == 0 && p / 17 < count;
            *at(&x.a, l % x.c.m, p) = used ? terms[p / 17][0] : 0;
            *at(&x.b, p, l) = used ? terms[p / 17][1] : 0;
            *at(&x.c, p % x.c.m, l) = 1;
        }
    }
    matrix_t want = expected_of(&x);
    const double oracle = *at(&want, 0, 0);
    EXPECT(isnan(expected) ? isnan(oracle)
                           : oracle == expected && !signbit(oracle) == !signbit(expected),
           "the oracle gives %a for %a", oracle, expected);
    char what[40];
    snprintf(what, sizeof what, "entries of %a", expected);
    expect_rounded(&x, what);
    matrix_free(&want);
    case_free(&x);
}

TEST(rounded_hard_cases)
{
    const double u = 0x1p-53, tiny = 0x1p-1074, odd = 1 + 2 * u;
    const struct {
        double terms[5][2], alpha, beta_c, expected;
    } cases[] = {
        // Ties, and ties that something far smaller breaks.
        {{{1, 1}, {u, 1}}, 1, 0, 1},
        {{{odd, 1}, {u, 1}}, 1, 0, 1 + 4 * u},
        {{{1, 1}, {u, 1}, {0x1p-300, 0x1p-353}}, 1, 0, odd},
        {{{odd, 1}, {u, 1}, {-0x1p-653, 1}}, 1, 0, odd},
        {{{1, 1}, {u, 1}, {tiny, tiny}}, -1, 0, -odd},
        {{{1, 1}, {u, 1}}, 1, tiny, odd},
        {{{u, 1}, {0x1p-600, u}}, 1, 1, odd},
        {{{1, 1}, {-u / 2, 1}, {-0x1p-600, 1}}, 1, 0, 1 - u},
        {{{odd, 1}}, 1.5, 0, 1.5 + 4 * u},
        {{{odd, 1}, {-0x1p-600, 1}}, 1.5, 0, 1.5 + 2 * u},
        // Cancellation.
        {{{0.1, 0.3}, {0x1p-200, 0.7}, {-0.3, 0.1}, {0.7, -0x1p-200}}, -1, 0, 0},
        {{{odd, odd}}, 1, -(1 + 4 * u), 4 * u * u},
        {{{0x1p1000, 0x1p1000}, {3, 0x1p-1000}, {-0x1p1000, 0x1p1000}}, 1, 0, 0x3p-1000},
        {{{0x1p1000, 0}, {3 * tiny, 0x1p1000}}, 1, 0, 0x3p-74},
        // Subnormal results, which must not be rounded twice.
        {{{tiny, 0.5}}, 1, 0, 0},
        {{{tiny, 1.5}}, 1, 0, 2 * tiny},
        {{{tiny, 0.5}, {tiny, 0x1p-600}}, 1, 0, tiny},
        {{{tiny, 1.5}, {tiny, -tiny}}, 1, 0, tiny},
        {{{tiny, tiny}}, -tiny, 0, -0.0},
        {{{DBL_MIN, 1}, {tiny, -0.5}}, 1, 0, DBL_MIN},
        {{{0x1p-600, 0x1p-600}}, 0x1p1000, 0, 0x1p-200},
        // Overflow begins half a unit above the largest number.
        {{{DBL_MAX, 1}, {0x1p970, 1}}, 1, 0, INFINITY},
        {{{DBL_MAX, 1}, {0x1p970, 1}, {-tiny, tiny}}, 1, 0, DBL_MAX},
        {{{DBL_MAX, DBL_MAX}}, -DBL_MAX, DBL_MAX, -INFINITY},
        {{{DBL_MAX, 2}}, 1, -DBL_MAX, DBL_MAX},
        {{{0x1p1000, 0x1p1000}}, tiny, 0, 0x1p926},
        // Inf and NaN.
        {{{INFINITY, 1}, {-DBL_MAX, DBL_MAX}}, -2, 1, -INFINITY},
        {{{INFINITY, 0}, {1, 1}}, 1, 0, NAN},
        {{{INFINITY, 1}, {1, -INFINITY}}, 1, 0, NAN},
        {{{DBL_MAX, DBL_MAX}}, 1, -INFINITY, -INFINITY},
        {{{tiny, -tiny}}, INFINITY, 0, -INFINITY},
        {{{1, 1}, {1, -1}}, INFINITY, 0, NAN},
        {{{1, 1}}, 1, NAN, NAN},
        {{{0, 1}}, 1, -INFINITY, -INFINITY},
        {{{NAN, NAN}}, 0, 3, 3},
    };
    for (int c = 0; c < COUNT(cases); c++)
        expect_entry(cases[c].terms, 5, cases[c].alpha, cases[c].beta_c, cases[c].expected);
}

// Elements of 27 bits make many ties, and none of them needs its terms summed.
TEST(rounded_ties_of_short_numbers_are_settled)
{
    case_t x = case_create(24, 24, 8, "ccc", "uniform", 3);
    for (dim_t e = 0; e < x.a.m * x.a.n; e++) {
        ((double*)x.a.at)[e] = rint(((double*)x.a.at)[e] * 0x1p27);
        ((double*)x.b.at)[e] = rint(((double*)x.b.at)[e] * 0x1p27);
    }
    expect_rounded(&x, "short numbers");
    EXPECT(x.report.repaired == 0, "%ld entries were summed", (long)x.report.repaired);
    case_free(&x);
}

// Each needs a further stage: |A||B|, and a third limb. The portable kernels may rather sum.
TEST(rounded_estimates_settle_outliers_and_residuals)
{
    for (int turn = 0; turn < 3; turn++) {
        case_t x = case_create(48, 48, 128, "ccc", turn == 1 ? "outlier" : "uniform", 4);
        if (turn == 2) {
            matrix_t product = expected_of(&x);
            matrix_assign(&x.c, &product);
            matrix_free(&product);
            x.beta = -1;
        }
        matrix_t want = expected_of(&x);
        x.opts.engine = BLIS_CASC_ENGINE_INT8;
        expect_bits(&x, &want, 0, "a later stage");
        EXPECT(x.report.repaired < 48 || (turn == 2 && !strcmp(bli_casc_isa_name(), "portable")),
               "case %d: %ld entries were summed", turn, (long)x.report.repaired);
        matrix_free(&want);
        case_free(&x);
    }
}

TEST(rounded_bits_do_not_depend_on_threads_cap_options_or_modes)
{
    case_t x = case_create(70, 60, 80, "rcr", "mixture", 5);
    x.beta = 0.3;
    *at(&x.a, 3, 5) = INFINITY;
    matrix_t want = expected_of(&x);
    unsigned char marks[70 * 60];
    x.opts = (casc_opts_t){.size = sizeof x.opts,
                           .bits = 24,
                           .no_repair = true,
                           .marks = marks,
                           .rs_marks = 1,
                           .cs_marks = 70};
    for (int turn = 0; turn < 6; turn++) {
        x.threads = 1 + turn % 3;
        x.opts.workspace_max = (size_t)4 << (20 - turn);
        fesetround(turn % 2 ? FE_UPWARD : FE_TOWARDZERO);
        expect_bits(&x, &want, 0, "under a cap");
        fesetround(FE_TONEAREST);
        dim_t marked = 0;
        for (int e = 0; e < COUNT(marks); e++)
            marked += marks[e] == BLIS_CASC_REPAIRED;
        EXPECT(x.report.workspace <= x.opts.workspace_max && marked == x.report.repaired &&
                   marks[3] == BLIS_CASC_REPAIRED,
               "%zu bytes, %ld marks", x.report.workspace, (long)marked);
    }
    matrix_free(&want);
    case_free(&x);
}

// Large enough that the copies, the test and the exact sums of the special rows are all shared out.
TEST(threads_share_every_step_of_a_rounded_product)
{
    case_t x = case_create(100, 90, 150, "crc", "cancelling", 6);
    for (dim_t i = 0; i < 3; i++)
        *at(&x.a, 40 * i, 5) = INFINITY;
    matrix_t want = expected_of(&x);
    x.threads = 3;
    expect_bits(&x, &want, 0, "on three threads");
    matrix_free(&want);
    case_free(&x);
}

// The largest terms, all in one bin, and more of them than it holds without carries.
TEST(rounded_long_sums)
{
    case_t x = case_create(1, 1, 40000, "ccc", "uniform", 6);
    for (int exp = 0; exp < 8; exp++) {
        for (dim_t p = 0; p < x.a.n; p++) {
            *at(&x.a, 0, p) = ldexp(-0x1.fffffffffffffp0, exp);
            *at(&x.b, p, 0) = 0x1.fffffffffffffp0;
        }
        matrix_t want = expected_of(&x);
        expect_bits(&x, &want, 0, "a long sum");
        matrix_free(&want);
    }
    case_free(&x);
}

TEST(rounded_arguments)
{
    const double one = 1, two = 2, zero = 0;
    double c[2] = {3, NAN};
    const trans_t no = BLIS_NO_TRANSPOSE;
    EXPECT(bli_dgemm_cr(no, no, 1, 1, 0, &one, NULL, 1, 1, NULL, 1, 1, &two, c, 1, 1) ==
                   BLIS_SUCCESS &&
               bli_dgemm_cr(no, no, 1, 1, 1, &two, &two, 1, 1, &two, 1, 1, &zero, c + 1, 1, 1) ==
                   BLIS_SUCCESS &&
               c[0] == 6 && c[1] == 8,
           "C is %g, %g", c[0], c[1]);
    problem_t p = problem_create((spec_t){OP_DDGEMM, 2, 2, 2, .seed = 1});
    capture_stderr();
    expect_refused(&p, bli_dgemm_cr(no, no, 1, 1, -1, &one, c, 1, 1, c, 1, 1, &one, p.c.at, 1, 1),
                   BLIS_NEGATIVE_DIMENSION, "libblis: bli_dgemm_cr: k is negative");
    casc_mat_t views[3];
    problem_views(&p, views);
    capture_stderr();
    expect_refused(&p, bli_casc_gemm_cr(&one, views, views + 1, &one, views + 2, NULL),
                   BLIS_INVALID_DATATYPE, "libblis: bli_casc_gemm_cr: c has another type");
    problem_free(&p);
}
