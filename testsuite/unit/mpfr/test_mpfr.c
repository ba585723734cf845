// blis-mpfr: the bound, at any precision and over MPFR's whole range.
#include "mpfr_case.h"

static const form_t forms[] = {FORM_GEMM, FORM_SYRK, FORM_TRMM, FORM_TRSM};

static void expect_on_both_engines(mpfr_case_t* x)
{
    x->opts.engine = BLIS_CASC_ENGINE_DIRECT;
    expect_mpfr_right(x);
    x->opts.engine = BLIS_CASC_ENGINE_INT8;
    expect_mpfr_right(x);
}

TEST(mpfr_bound_on_every_family_form_and_mix_of_precisions)
{
    static const int precisions[] = {1, 2, 24, 53, 64, 113, 200, 256, 500};
    random_t random = seeded(151);
    for (int turn = 0; turn < 8 * family_count; turn++) {
        mpfr_spec_t spec = {forms[turn % 4],
                            random_int(&random, 1, 20),
                            random_int(&random, 1, 14),
                            random_int(&random, 1, turn % 3 ? 12 : 70),
                            families[turn / 8].name,
                            .spread = turn % 5 ? 0 : 150,
                            .seed = random_bits(&random)};
        for (int t = 0; t < 3; t++)
            spec.bits[t] = t > 0 && turn % 8 < 4
                               ? spec.bits[0]
                               : precisions[random_int(&random, 0, COUNT(precisions) - 1)];
        mpfr_case_t x;
        mpfr_case_init(&x, spec);
        x.opts.engine =
            (casc_engine_t[]){BLIS_CASC_ENGINE_AUTO, BLIS_CASC_ENGINE_DIRECT}[turn / 4 % 2];
        expect_mpfr_right(&x);
        x.opts.engine = BLIS_CASC_ENGINE_INT8;
        expect_mpfr_right(&x);
        mpfr_case_clear(&x);
    }
}

TEST(mpfr_bound_at_every_length_and_beyond_the_moduli)
{
    random_t random = seeded(152);
    for (int bits = 10; bits < 5000; bits += bits < 2800 ? random_int(&random, 1, 63) : 1400) {
        mpfr_case_t x;
        mpfr_case_init(&x, cube(FORM_GEMM, 5, "uniform", bits, random_bits(&random)));
        expect_on_both_engines(&x);
        EXPECT(bits > 2790 || (x.report.engine == BLIS_CASC_ENGINE_INT8 && x.report.repaired == 0),
               "%d bits are within reach", bits);
        EXPECT(bits < 2900 || x.report.engine == BLIS_CASC_ENGINE_DIRECT, "%d bits are not", bits);
        mpfr_case_clear(&x);
    }
}

// Every element is the number next to 1 or -1, so the integers and their sums are the largest that
// a plan allows. C has the bits to hold the result exactly.
TEST(mpfr_largest_integers_are_multiplied_exactly)
{
    for (int turn = 0; turn < 60; turn++) {
        const int bits = turn < 40 ? 20 + turn : 2814 - 141 * (turn - 40);
        mpfr_case_t x;
        mpfr_case_init(&x, (mpfr_spec_t){FORM_GEMM,
                                         2,
                                         1,
                                         31 + turn % 5,
                                         "uniform",
                                         {bits, bits, 2 * bits + 8},
                                         .seed = (uint64_t)turn});
        mpfr_set_ui(x.alpha, 1, MPFR_RNDN);
        mpfr_set_ui(x.beta, 0, MPFR_RNDN);
        for (dim_t p = 0; p < x.spec.k; p++) {
            mpfr_ptr b = grid_at(&x.b, p, 0);
            mpfr_set_ui(b, 1, MPFR_RNDN);
            mpfr_nextbelow(b);
            mpfr_set(grid_at(&x.a, 0, p), b, MPFR_RNDN);
            mpfr_neg(grid_at(&x.a, 1, p), b, MPFR_RNDN);
        }
        x.opts.engine = BLIS_CASC_ENGINE_INT8;
        mpfr_clear_flags();
        mpfr_case_run(&x);
        EXPECT(!mpfr_inexflag_p() && x.report.parts > 0 && mpfr_case_residual(&x) == 0,
               "%d bits: not exact", bits);
        mpfr_case_clear(&x);
    }
}

static casc_report_t report_on(const char* family, int operand_bits, int bits)
{
    mpfr_case_t x;
    mpfr_case_init(
        &x,
        (mpfr_spec_t){FORM_GEMM, 16, 12, 40, family, {operand_bits, operand_bits, 256}, .seed = 7});
    x.opts.engine = BLIS_CASC_ENGINE_INT8;
    x.opts.bits = bits;
    expect_mpfr_right(&x);
    mpfr_case_clear(&x);
    return x.report;
}

TEST(mpfr_engine_balances_widens_and_narrows)
{
    const casc_report_t plain = report_on("uniform", 256, 0), graded = report_on("graded", 256, 0),
                        outlier = report_on("outlier", 256, 0);
    EXPECT(plain.parts <= 42 && !plain.balanced && plain.repaired == 0, "%d moduli", plain.parts);
    EXPECT(graded.balanced && graded.parts <= plain.parts + 1 && graded.repaired == 0,
           "graded data takes %d moduli", graded.parts);
    EXPECT(outlier.parts > plain.parts || outlier.repaired > 0, "outliers went unnoticed");
    EXPECT(report_on("uniform", 53, 0).parts <= 12 && report_on("uniform", 256, 100).parts <= 18,
           "short operands and opts.bits save no moduli");
}

// One term is `drop` bits below the scales, and as small as its exponents allow. In each of the
// others a large element meets one that is lost whole if the integers have `bits` bits.
TEST(mpfr_engine_keeps_the_bound_where_its_test_is_tight)
{
    double worst = 0;
    for (int turn = 0; turn < 8 * 20; turn++) {
        const int drop = turn % 8, bits = 96 + turn / 8;
        mpfr_case_t x;
        mpfr_case_init(&x, (mpfr_spec_t){FORM_GEMM, 1, 1, 60, "uniform", {53, 53, 100}, .seed = 1});
        mpfr_set_ui(x.alpha, 1, MPFR_RNDN);
        mpfr_set_ui(x.beta, 0, MPFR_RNDN);
        for (dim_t p = 0; p < x.spec.k; p++) {
            mpfr_set_d(grid_at(&x.a, 0, p), p ? 0.999 : ldexp(0.5, -drop), MPFR_RNDN);
            mpfr_set_d(grid_at(&x.b, p, 0), p ? ldexp(0.499, -bits) : 0.5, MPFR_RNDN);
        }
        x.opts.engine = BLIS_CASC_ENGINE_INT8;
        expect_mpfr_right(&x);
        worst = fmax(worst, mpfr_case_residual(&x));
        mpfr_case_clear(&x);
    }
    EXPECT(worst > 0.2, "the data comes only within %g of the bound", worst);
}

TEST(mpfr_inf_nan_and_zero_scalars)
{
    for (int turn = 0; turn < 3 * 12; turn++) {
        mpfr_case_t x;
        mpfr_case_init(
            &x, cube(forms[turn % 3], 17, turn % 2 ? "sparse" : "uniform", 100, (uint64_t)turn));
        const grid_t* other = x.spec.form == FORM_GEMM ? &x.b : &x.before;
        const int kind = turn / 6;
        mpfr_set_inf(grid_at(&x.a, 12, 3), 1);
        mpfr_set_inf(grid_at(&x.a, 3, 12), -1);
        mpfr_set_inf(grid_at(other, 5, 5), 1);
        mpfr_set_nan(grid_at(other, 9, 2));
        mpfr_set_nan(grid_at(&x.before, 7, 7));
        if (kind == 1 || kind == 2) mpfr_set_zero(x.alpha, 1);
        if (kind == 2 || kind == 3) mpfr_set_zero(x.beta, 1);
        if (kind == 4) mpfr_set_nan(x.alpha);
        if (kind == 5) mpfr_set_inf(x.beta, -1);
        expect_on_both_engines(&x);
        mpfr_case_clear(&x);
    }
}

// Long scalars are copied to the heap.
TEST(mpfr_scalars_may_be_entries_of_the_output)
{
    for (int turn = 0; turn < 16; turn++) {
        const int bits = turn < 12 ? 200 : 2100;
        mpfr_case_t x;
        mpfr_case_init(&x,
                       cube(forms[turn % 4], turn < 4 ? 3 : 17, "uniform", bits, (uint64_t)turn));
        x.aliased = true;
        mpfr_set_prec(x.alpha, bits);
        mpfr_set_prec(x.beta, bits);
        mpfr_set(x.alpha, grid_at(&x.before, 0, 0), MPFR_RNDN);
        if (turn % 4 < 2)
            mpfr_set(x.beta, grid_at(&x.before, x.c.m - 1, x.c.n - 1), MPFR_RNDN);
        else
            mpfr_set_zero(x.beta, 1);
        expect_on_both_engines(&x);
        mpfr_case_clear(&x);
    }
}

TEST(mpfr_empty_dimensions)
{
    for (int turn = 0; turn < 3 * COUNT(forms); turn++) {
        mpfr_case_t x;
        mpfr_case_init(&x, (mpfr_spec_t){forms[turn / 3],
                                         turn % 3 == 0 ? 0 : 3,
                                         turn % 3 == 1 ? 0 : 4,
                                         turn % 3 == 2 ? 0 : 5,
                                         "uniform",
                                         {70, 70, 70},
                                         .seed = 3});
        expect_on_both_engines(&x);
        mpfr_case_clear(&x);
    }
}

// ---- Exponents and flags ----

static void scale(const grid_t* x, mpfr_exp_t exp)
{
    for (dim_t e = 0; e < x->count; e++)
        mpfr_mul_2si(x->storage + e, x->storage + e, exp, MPFR_RNDN);
}

// A, B, alpha and beta are scaled so far that no term need be in any range, and C with them. They
// are judged once they are scaled back.
TEST(mpfr_whole_exponent_range)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax(),
                     far = mpfr_get_emax_max() - 10000, near = far >> 3;
    const mpfr_exp_t shifts[][4] = {{far, far, -far, 0},      {-far, -far, far, -far},
                                    {far, -far, 0, far},      {near, near, 0, far},
                                    {-near, -near, -near, 0}, {0, 0, far, far},
                                    {0, 0, 0, -far}};
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    for (int turn = 0; turn < 4 * COUNT(shifts); turn++) {
        const mpfr_exp_t *s = shifts[turn / 4], in_c = s[0] + s[2] + s[1];
        mpfr_case_t x;
        mpfr_case_init(&x, cube(FORM_GEMM, 6, turn % 8 < 4 ? "graded" : "banded",
                                turn % 4 < 2 ? 130 : 1100, (uint64_t)turn));
        x.opts.engine = turn % 2 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_DIRECT;
        for (int sign = 1; sign >= -1; sign -= 2) {
            scale(&x.a, sign * s[0]);
            scale(&x.b, sign * s[1]);
            mpfr_mul_2si(x.alpha, x.alpha, sign * s[2], MPFR_RNDN);
            mpfr_mul_2si(x.beta, x.beta, sign * s[3], MPFR_RNDN);
            scale(&x.before, sign * (in_c - s[3]));
            if (sign > 0) mpfr_case_run(&x);
        }
        scale(&x.c, -in_c);
        EXPECT(mpfr_case_residual(&x) <= 1, "turn %d: residual %g", turn, mpfr_case_residual(&x));
        mpfr_case_clear(&x);
    }
    // One line may span it all, and a result may leave it.
    mpfr_case_t x;
    mpfr_case_init(&x, cube(FORM_GEMM, 9, "uniform", 130, 1));
    mpfr_mul_2si(grid_at(&x.a, 0, 1), grid_at(&x.a, 0, 1), far, MPFR_RNDN);
    mpfr_mul_2si(grid_at(&x.a, 0, 2), grid_at(&x.a, 0, 2), -far, MPFR_RNDN);
    mpfr_mul_2si(grid_at(&x.b, 1, 0), grid_at(&x.b, 1, 0), far, MPFR_RNDN);
    mpfr_mul_2si(grid_at(&x.b, 1, 1), grid_at(&x.b, 1, 1), -far, MPFR_RNDN);
    expect_on_both_engines(&x);
    EXPECT(mpfr_inf_p(grid_at(&x.c, 0, 0)), "an entry does not overflow");
    mpfr_case_clear(&x);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

// Terms leave the caller's range in every entry, and results only in two rows.
TEST(mpfr_callers_limits_and_flags_hold_on_every_thread)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    for (int turn = 0; turn < 4; turn++) {
        mpfr_case_t x;
        mpfr_case_init(&x, cube(FORM_GEMM, 32, "positive", 200, 5));
        x.threads = 3;
        x.opts.engine = turn % 2 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_DIRECT;
        scale(&x.a, 90);
        scale(&x.b, 90);
        mpfr_set_ui_2exp(x.alpha, 1, -99, MPFR_RNDN);
        mpfr_set_zero(x.beta, 1);
        const bool leaves = turn >= 2;
        for (dim_t p = 0; leaves && p < x.spec.k; p++) {
            mpfr_mul_2si(grid_at(&x.a, 30, p), grid_at(&x.a, 30, p), 25, MPFR_RNDN);
            mpfr_mul_2si(grid_at(&x.a, 31, p), grid_at(&x.a, 31, p), -205, MPFR_RNDN);
            mpfr_mul_2si(grid_at(&x.b, p, 0), grid_at(&x.b, p, 0), 20, MPFR_RNDN);
            mpfr_mul_2si(grid_at(&x.b, p, 1), grid_at(&x.b, p, 1), -20, MPFR_RNDN);
        }
        mpfr_set_emin(-120);
        mpfr_set_emax(120);
        mpfr_flags_restore(MPFR_FLAGS_ERANGE, MPFR_FLAGS_ALL);
        mpfr_case_run(&x);
        const mpfr_flags_t expected = MPFR_FLAGS_ERANGE | MPFR_FLAGS_INEXACT |
                                      (leaves ? MPFR_FLAGS_OVERFLOW | MPFR_FLAGS_UNDERFLOW : 0);
        EXPECT(mpfr_flags_save() == expected && mpfr_get_emin() == -120 && mpfr_get_emax() == 120,
               "turn %d: the flags are %u", turn, mpfr_flags_save());
        mpfr_set_emin(emin);
        mpfr_set_emax(emax);
        EXPECT(leaves ? mpfr_inf_p(grid_at(&x.c, 30, 0)) && mpfr_zero_p(grid_at(&x.c, 31, 1)) &&
                            mpfr_regular_p(grid_at(&x.c, 30, 1))
                      : mpfr_case_residual(&x) <= 1,
               "turn %d: wrong entries", turn);
        mpfr_case_clear(&x);
    }
}

TEST(mpfr_division_by_zero_is_flagged)
{
    mpfr_case_t x;
    mpfr_case_init(&x, cube(FORM_TRSM, 24, "uniform", 200, 2));
    x.threads = 3;
    x.unit = false;
    for (dim_t i = 0; i < x.a.m; i++)
        mpfr_set_ui(grid_at(&x.a, i, i), i != 11, MPFR_RNDN);
    mpfr_clear_flags();
    mpfr_case_run(&x);
    EXPECT(mpfr_divby0_p() && mpfr_inf_p(grid_at(&x.c, 11, 23)) &&
               mpfr_regular_p(grid_at(&x.c, x.lower ? 10 : 12, 23)),
           "the flags are %u", mpfr_flags_save());
    mpfr_case_clear(&x);
}

// ---- Threads and memory ----

static void expect_same_with_threads(mpfr_spec_t spec, size_t cap)
{
    mpfr_case_t x[2];
    for (int t = 0; t < 2; t++) {
        mpfr_case_init(&x[t], spec);
        x[t].threads = 1 + 2 * t;
        x[t].opts.workspace_max = cap;
        x[t].opts.engine = BLIS_CASC_ENGINE_INT8;
        if (t == 0 ? expect_mpfr_right(&x[t]) : mpfr_case_run(&x[t]) == BLIS_SUCCESS)
            EXPECT(cap == 0 || x[t].report.workspace <= cap, "%zu bytes", x[t].report.workspace);
    }
    EXPECT((cap == 1) == (x[1].report.engine == BLIS_CASC_ENGINE_DIRECT), "the engine at %zu", cap);
    for (dim_t e = 0; e < x->c.count; e++)
        EXPECT(mpfr_nan_p(x[0].c.storage + e) ||
                   mpfr_equal_p(x[0].c.storage + e, x[1].c.storage + e),
               "element %ld depends on the threads", (long)e);
    mpfr_case_clear(&x[0]);
    mpfr_case_clear(&x[1]);
}

TEST(threads_and_caps_change_no_mpfr_bit)
{
    for (int f = 0; f < COUNT(forms); f++) {
        expect_same_with_threads(cube(forms[f], 34, f % 2 ? "spread" : "rare-outlier", 150, 9), 0);
        expect_same_with_threads((mpfr_spec_t){forms[f], 70, 40, 66, "uniform", {90, 90, 90}, 0, 4},
                                 190000);
        expect_same_with_threads(cube(forms[f], 12, "uniform", 90, 4), 1);
    }
    expect_same_with_threads((mpfr_spec_t){FORM_GEMM, 70, 66, 8, "spread", {64, 64, 64}, 0, 4}, 0);
    expect_same_with_threads((mpfr_spec_t){FORM_GEMM, 2, 2, 9000, "positive", {64, 64, 64}, 0, 4},
                             0);
}

// Wide enough that even the few rows that are done entry by entry are shared out.
TEST(threads_share_the_columns_of_mpfr_trmm_and_trsm)
{
    for (form_t form = FORM_TRMM; form <= FORM_TRSM; form++)
        expect_same_with_threads((mpfr_spec_t){form, 10, 500, 0, "uniform", {300, 300, 300}, 0, 4},
                                 1);
}

// Whether a triangle is halved changes its bits, so the threads' own buffers must have no say in
// that.
TEST(threads_do_not_decide_whether_an_mpfr_triangle_is_halved)
{
    for (size_t cap = 110000; cap < 230000; cap += 10000)
        for (form_t form = FORM_TRMM; form <= FORM_TRSM; form++)
            expect_same_with_threads((mpfr_spec_t){form, 66, 12, 0, "uniform", {90, 90, 90}, 0, 4},
                                     cap);
}

TEST(mpfr_bad_arguments_leave_the_output_and_the_flags)
{
    problem_t p = problem_create((spec_t){OP_DDGEMM, 1, 1, 1, .seed = 1});
    mpfr_t x[4];
    for (int e = 0; e < COUNT(x); e++)
        mpfr_init_set_ui(x[e], 3, MPFR_RNDN);
    const trans_t no = BLIS_NO_TRANSPOSE;
    mpfr_clear_flags();
    capture_stderr();
    expect_refused(&p,
                   bli_mpfr_gemm(no, no, 1, 1, -1, x[0], x[0], 1, 1, x[0], 1, 1, x[0], x[1], 1, 1),
                   BLIS_NEGATIVE_DIMENSION, "libblis: bli_mpfr_gemm: k is negative");
    capture_stderr();
    expect_refused(&p,
                   bli_mpfr_gemm(no, no, 2, 2, 1, x[0], x[0], 0, 0, x[0], 0, 0, x[0], x[1], 1, 1),
                   BLIS_INVALID_DIM_STRIDE_COMBINATION, "libblis: bli_mpfr_gemm: rsc, csc make");
    capture_stderr();
    expect_refused(&p, bli_mpfr_syrk(BLIS_DENSE, no, 1, 1, x[0], x[0], 1, 1, x[0], x[1], 1, 1),
                   BLIS_INVALID_UPLO, "libblis: bli_mpfr_syrk: uploc is");
    capture_stderr();
    expect_refused(&p,
                   bli_mpfr_syrk(BLIS_LOWER, (trans_t)1, 1, 1, x[0], x[0], 1, 1, x[0], x[1], 1, 1),
                   BLIS_INVALID_TRANS, "libblis: bli_mpfr_syrk: transa is");
    capture_stderr();
    expect_refused(&p,
                   bli_mpfr_trmm(BLIS_LEFT, BLIS_LOWER, no, BLIS_UNIT_DIAG, 1, 1, NULL, x[0], 1, 1,
                                 x[1], 1, 1),
                   BLIS_NULL_POINTER, "libblis: bli_mpfr_trmm: alpha is null");
    capture_stderr();
    expect_refused(&p,
                   bli_mpfr_trsm(BLIS_LEFT, BLIS_LOWER, no, BLIS_UNIT_DIAG, 1, 1, x[0], NULL, 1, 1,
                                 x[1], 1, 1),
                   BLIS_NULL_POINTER, "libblis: bli_mpfr_trsm: a is null");
    capture_stderr();
    expect_refused(&p, bli_casc_any_trsm(NULL, BLIS_LEFT, x[0], NULL, NULL, NULL),
                   BLIS_NULL_POINTER, "libblis: bli_casc_any_trsm: arithmetic is null");
    EXPECT(mpfr_flags_save() == 0, "the flags are %u", mpfr_flags_save());
    for (int e = 0; e < COUNT(x); e++) {
        EXPECT(mpfr_cmp_ui(x[e], 3) == 0, "element %d has changed", e);
        mpfr_clear(x[e]);
    }
    problem_free(&p);
}
