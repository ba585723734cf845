// The limits of docs/accuracy.md's promises, and the constants of their proof in docs/proofs.md.
#include "unit.h"

#include <mpfr.h>

// ---- trsm ----

// Enough to hold a sum of products of any doubles exactly.
enum { EXACT_BITS = 4400 };

static void set_pair(mpfr_t to, ddouble_t x)
{
    mpfr_set_d(to, x.hi, MPFR_RNDN);
    mpfr_add_d(to, to, x.lo, MPFR_RNDN);
}

// The residual of entry (i, j) of a real lower solve with alpha = 1, over trsm's whole bound.
static double solve_residual(const problem_t* p, dim_t i, dim_t j)
{
    mpfr_t a, x, residual, bound;
    mpfr_inits2(EXACT_BITS, a, x, residual, bound, (mpfr_ptr)NULL);
    set_pair(residual, *matrix_pair(&p->before, i, j, 0));
    mpfr_set_ui_2exp(bound, 1, 106 - 1074, MPFR_RNDN);
    for (dim_t s = 0; s <= i; s++) {
        set_pair(a, *matrix_pair(&p->a, i, s, 0));
        set_pair(x, *matrix_pair(&p->c, s, j, 0));
        mpfr_mul(x, a, x, MPFR_RNDN);
        mpfr_sub(residual, residual, x, MPFR_RNDN);
        mpfr_abs(x, x, MPFR_RNDN);
        mpfr_add(bound, bound, x, MPFR_RNDN);
    }
    mpfr_mul_d(bound, bound, 2 * (4 * (double)p->m + 16) * 0x1p-106, MPFR_RNDN);
    mpfr_abs(a, a, MPFR_RNDN);
    mpfr_mul_2si(a, a, -1074, MPFR_RNDN);
    mpfr_add(bound, bound, a, MPFR_RNDN);
    mpfr_div(residual, residual, bound, MPFR_RNDN);
    const double ratio = fabs(mpfr_get_d(residual, MPFR_RNDA));
    mpfr_clears(a, x, residual, bound, (mpfr_ptr)NULL);
    return ratio;
}

static problem_t lower_solve(op_t op, dim_t m, dim_t n)
{
    problem_t p = problem_create((spec_t){op, m, n, 0, "llnn", .seed = 1});
    problem_set_scalars(&p, 1, 0);
    return p;
}

TEST(edge_trsm_underflows_within_its_bound)
{
    problem_t p = lower_solve(OP_DDTRSM, 1, 1);
    *matrix_pair(&p.a, 0, 0, 0) = (ddouble_t){0x1p1000, 0};
    *matrix_pair(&p.before, 0, 0, 0) = (ddouble_t){0x1p-100, 0};
    problem_run(&p);
    EXPECT(same_pair(*matrix_pair(&p.c, 0, 0, 0), (ddouble_t){0, 0}) &&
               solve_residual(&p, 0, 0) <= 1,
           "2^-100 / 2^1000 is %a", matrix_pair(&p.c, 0, 0, 0)->hi);
    problem_free(&p);

    // Column by column, X goes from normal pairs down through the subnormals to zero.
    for (int turn = 0; turn < 2 * COUNT(engines); turn++) {
        const int scale = turn % 2 ? 1000 : 0;
        p = lower_solve(OP_DDTRSM, 70, 14);
        p.opts.engine = engines[turn / 2];
        for (dim_t i = 0; i < p.m; i++) {
            for (dim_t s = 0; s <= i; s++)
                matrix_set(&p.a, i, s, 0, *matrix_pair(&p.a, i, s, 0), scale);
            for (int j = 0; j < p.n; j++)
                matrix_set(&p.before, i, j, 0, *matrix_pair(&p.before, i, j, 0),
                           scale - 955 - 10 * j);
        }
        problem_run(&p);
        for (dim_t e = 0; e < p.m * p.n; e++)
            EXPECT(solve_residual(&p, e % p.m, e / p.m) <= 1,
                   "turn %d: entry %ld is beyond its bound", turn, (long)e);
        problem_free(&p);
    }
}

TEST(edge_trsm_is_infinite_only_if_its_terms_leave_the_range)
{
    for (int exp = 420; exp <= 600; exp += 180) {
        problem_t p = lower_solve(OP_DDTRSM, 2, 1);
        *matrix_pair(&p.a, 0, 0, 0) = (ddouble_t){1, 0};
        *matrix_pair(&p.a, 1, 0, 0) = (ddouble_t){0x1p600, 0};
        *matrix_pair(&p.a, 1, 1, 0) = (ddouble_t){0x1p1000, 0};
        *matrix_pair(&p.before, 0, 0, 0) = (ddouble_t){ldexp(1, exp), 0};
        *matrix_pair(&p.before, 1, 0, 0) = (ddouble_t){0, 0};
        problem_run(&p);
        const ddouble_t x = *matrix_pair(&p.c, 1, 0, 0);
        EXPECT(same_pair(*matrix_pair(&p.c, 0, 0, 0), (ddouble_t){ldexp(1, exp), 0}) &&
                   same_pair(x, (ddouble_t){exp == 600 ? -INFINITY : -0x1p20, 0}),
               "with B = 2^%d the second entry is %a", exp, x.hi);
        problem_free(&p);
    }
}

TEST(edge_trsm_divides_by_any_complex_infinity)
{
    static const struct {
        ddcomplex_t b, a;
        bool is_zero; // or else it is not finite
    } quotients[] = {{{{1, 0}, {1, 0}}, {{INFINITY, 0}, {0, 0}}, true},
                     {{{1, 0}, {1, 0}}, {{INFINITY, 0}, {1, 0}}, true},
                     {{{1, 0}, {0, 0}}, {{0, 0}, {-INFINITY, 0}}, true},
                     {{{DBL_MAX, 0}, {1, 0}}, {{-INFINITY, 0}, {1, INFINITY}}, true},
                     {{{INFINITY, 0}, {1, 0}}, {{INFINITY, 0}, {1, 0}}, false},
                     {{{1, 0}, {1, 0}}, {{INFINITY, 0}, {NAN, 0}}, false}};
    problem_t p = lower_solve(OP_ZZTRSM, 1, 1);
    for (int q = 0; q < COUNT(quotients); q++) {
        *(ddcomplex_t*)p.a.at = quotients[q].a;
        *(ddcomplex_t*)p.before.at = quotients[q].b;
        problem_run(&p);
        const ddcomplex_t x = *(ddcomplex_t*)p.c.at;
        const double size = fabs(x.real.hi) + fabs(x.real.lo) + fabs(x.imag.hi) + fabs(x.imag.lo);
        EXPECT(quotients[q].is_zero ? size == 0 : !isfinite(size), "quotient %d is %a + %a i", q,
               x.real.hi, x.imag.hi);
    }
    // A divisor whose pairs sum to more than DBL_MAX is still finite.
    *(ddcomplex_t*)p.a.at = (ddcomplex_t){{DBL_MAX, DBL_MAX}, {DBL_MAX, DBL_MAX}};
    *(ddcomplex_t*)p.before.at = (ddcomplex_t){{DBL_MAX, 0}, {DBL_MAX, 0}};
    EXPECT_RIGHT(&p);
    problem_free(&p);
}

// ---- Products ----

TEST(edge_bits_beyond_the_type_are_the_default)
{
    static const int bits[] = {113, 120, INT32_MAX};
    for (int turn = 0; turn < 2 * COUNT(engines); turn++) {
        problem_t p =
            problem_create((spec_t){turn % 2 ? OP_QGEMM : OP_DDGEMM, 20, 20, 150, .seed = 1});
        p.opts.engine = engines[turn / 2];
        problem_run(&p);
        matrix_t all = matrix_clone(&p.c);
        for (int b = 0; b < COUNT(bits); b++) {
            p.opts.bits = bits[b];
            EXPECT(problem_run(&p) == BLIS_SUCCESS && matrix_same_bits(&all, &p.c),
                   "%d bits are not the default", bits[b]);
        }
        matrix_free(&all);
        problem_free(&p);
    }
}

// The first value is 2^1100 and far inside its bound. The second, 2^1920, is far beyond it.
TEST(edge_overflow_is_promised_only_beyond_the_bound)
{
    for (int turn = 0; turn < 2 * COUNT(engines); turn++) {
        const double x[] = {0x1p1000, 0x1p800, turn % 2 ? 0x1p960 : 0x1p550, -0x1p1000, -0x1p800};
        problem_t p = problem_create((spec_t){OP_DDGEMM, 1, 1, COUNT(x), .seed = 1});
        problem_set_scalars(&p, 1, 0);
        p.opts.engine = engines[turn / 2];
        for (int s = 0; s < COUNT(x); s++) {
            *matrix_pair(&p.a, 0, s, 0) = (ddouble_t){x[s], 0};
            *matrix_pair(&p.b, s, 0, 0) = (ddouble_t){fabs(x[s]), 0};
        }
        EXPECT_RIGHT(&p);
        const ddouble_t got = *matrix_pair(&p.c, 0, 0, 0);
        EXPECT(turn % 2 ? same_pair(got, (ddouble_t){INFINITY, 0}) : !isnan(got.hi),
               "turn %d gives %a", turn, got.hi);
        problem_free(&p);
    }
}

static void fill(const matrix_t* x, ddouble_t value)
{
    for (dim_t e = 0; e < x->m * x->n; e++)
        *matrix_pair(x, e % x->m, e / x->m, 0) = value;
}

// Each of the three multiply-adds of every term drops 63/128 of the smallest subnormal. The proof
// allows (3K + 6) / (8k + 32) of the bound for K terms.
TEST(edge_underflow_in_every_term_stays_within_its_share)
{
    for (int turn = 0; turn < 4 * COUNT(engines); turn++) {
        const bool twice = turn % 2;
        problem_t p =
            problem_create((spec_t){twice ? OP_DDSYR2K : OP_DDGEMM, 9, 9, 1000, .seed = 1});
        fill(&p.a, (ddouble_t){0x1p-510 * (1 + 0x1p-27), 63 * 0x1p-571});
        fill(&p.b, (ddouble_t){0x1p-510 * (1 + 63 * 0x1p-34), 63 * 0x1p-571});
        problem_set_scalars(&p, turn / 2 % 2 ? 0x1.8p300 : 1, 0);
        p.opts.engine = engines[turn / 4];
        problem_run(&p);
        const double k = (double)p.k, residual = oracle_judge(&p, 4e4).residual;
        EXPECT(residual <= (3 * k * (1 + twice) + 6) / (8 * k + 32), "%s on %s reaches %g",
               operations[p.op].name, bli_casc_engine_name(p.opts.engine), residual);
        problem_free(&p);
    }
}

// Every term has its negative in the other half of the sum, so the result is the sum's error, and
// the last rounding hides none of it. A shallow syr2k takes three limbs where its terms overflow.
TEST(edge_sums_of_three_limbs_keep_their_bound)
{
    static const spec_t specs[] = {{OP_QGEMM, 20, 20, 8, "nn", .seed = 1},
                                   {OP_QGEMM, 20, 20, 600, "nn", .seed = 2},
                                   {OP_DDSYR2K, 20, 0, 16, "lnn", .seed = 3}};
    for (int s = 0; s < COUNT(specs); s++) {
        problem_t p = problem_create(specs[s]);
        const bool quad = p.op == OP_QGEMM;
        const matrix_t b = quad ? matrix_transposed(p.b) : p.b;
        random_t random = {specs[s].seed};
        for (dim_t e = 0; e < p.m * p.k / 2; e++) {
            const dim_t i = e % p.m, step = e / p.m;
            // Just below 1, and with every bit in use.
            const ddouble_t x = {1 - fabs(random_signed(&random)) / 16,
                                 random_signed(&random) * 0x1p-55},
                            y = {1 - fabs(random_signed(&random)) / 16,
                                 random_signed(&random) / 3 * 0x1p-60};
            matrix_set(&p.a, i, step, 0, x, 0);
            matrix_set(&p.a, i, p.k - 1 - step, 0, x, 0);
            matrix_set(&b, i, step, 0, y, 0);
            matrix_set(&b, i, p.k - 1 - step, 0, (ddouble_t){-y.hi, -y.lo}, 0);
        }
        const int lift = quad ? 0 : 512;
        matrix_scale_all(&p.a, lift);
        matrix_scale_all(&p.b, lift + lift / 64);
        problem_set_scalars(&p, ldexp(1, -2 * lift - lift / 64), 0);
        p.opts.engine = BLIS_CASC_ENGINE_DIRECT;
        problem_run(&p);
        const double terms = (double)p.k * (quad ? 1 : 2),
                     least_sum = terms * (15 / 16.0) * (15 / 16.0);
        for (dim_t e = 0; e < p.m * p.m; e++) {
            if (!problem_updates(&p, e % p.m, e / p.m)) continue;
            const void* at = matrix_at(&p.c, e % p.m, e / p.m);
            const double error = quad ? (double)*(const qdouble_t*)at : ((const ddouble_t*)at)->hi;
            EXPECT(fabs(error) <= (terms + 1104) * 0x1p-159 * least_sum, "%s errs by %a",
                   operations[p.op].name, error);
        }
        problem_free(&p);
    }
}

// Terms of one sign and size, with every bit in use, make the largest errors.
TEST(edge_shallow_syr2k_stays_within_its_constant)
{
    for (dim_t k = 2; k <= 16; k++) {
        problem_t p =
            problem_create((spec_t){OP_DDSYR2K, 60, 0, k, .family = "positive", .seed = 1});
        p.opts.engine = BLIS_CASC_ENGINE_DIRECT;
        EXPECT_RIGHT(&p);
        const double units = oracle_judge(&p, 1e6).residual * (double)(4 * k + 16);
        EXPECT(units <= (double)(3 * k + 15), "%ld steps err by %g units", (long)k, units);
        problem_free(&p);
    }
}

// Lines of norm 1.04 have the scale 1. Every element lies just under half a unit of 116 bits above
// a short number, whose products sum exactly, so all the roundings add up and nothing hides them.
TEST(edge_int8_rounding_stays_within_its_constant)
{
    const double hi = 133 / 2048.0, lo = 0.499 * 0x1p-116, k = 256;
    problem_t p = problem_create((spec_t){OP_DDGEMM, 9, 9, (dim_t)k, .seed = 1});
    fill(&p.a, (ddouble_t){hi, lo});
    fill(&p.b, (ddouble_t){hi, lo});
    problem_set_scalars(&p, 1, 0);
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    p.opts.no_repair = true;
    problem_run(&p);
    const ddouble_t got = *matrix_pair(&p.c, 8, 8, 0);
    const double error = fabs((got.hi - k * hi * hi) + (got.lo - 2 * k * hi * lo));
    EXPECT(p.report.engine == BLIS_CASC_ENGINE_INT8 && error <= 0.6 * 2 * 0x1p-116 * sqrt(k),
           "the error is %a", error);
    problem_free(&p);
}
