// The real elementary functions, against MPFR.
#include "function_cases.h"
#include "blis_mpfr.h"

// In the order of casc_elementwise_t, from BLIS_CASC_EXP on.
static const struct {
    const char* name;
    int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
} functions[] = {{"exp", mpfr_exp, NULL},        {"expm1", mpfr_expm1, NULL},
                 {"log", mpfr_log, NULL},        {"log1p", mpfr_log1p, NULL},
                 {"log2", mpfr_log2, NULL},      {"log10", mpfr_log10, NULL},
                 {"pow", NULL, mpfr_pow},        {"cbrt", mpfr_cbrt, NULL},
                 {"sin", mpfr_sin, NULL},        {"cos", mpfr_cos, NULL},
                 {"tan", mpfr_tan, NULL},        {"asin", mpfr_asin, NULL},
                 {"acos", mpfr_acos, NULL},      {"atan", mpfr_atan, NULL},
                 {"atan2", NULL, mpfr_atan2},    {"sinh", mpfr_sinh, NULL},
                 {"cosh", mpfr_cosh, NULL},      {"tanh", mpfr_tanh, NULL},
                 {"asinh", mpfr_asinh, NULL},    {"acosh", mpfr_acosh, NULL},
                 {"atanh", mpfr_atanh, NULL},    {"floor", mpfr_rint_floor, NULL},
                 {"ceil", mpfr_rint_ceil, NULL}, {"trunc", mpfr_rint_trunc, NULL},
                 {"rint", mpfr_rint, NULL}};

enum { MOST = 32 * ARGUMENT_KINDS };

static void evaluate(mpfr_ptr to, int index, mpfr_srcptr x, mpfr_srcptr y)
{
    functions[index].unary ? functions[index].unary(to, x, MPFR_RNDN)
                           : functions[index].binary(to, x, y, MPFR_RNDN);
}

// The documented bound is 8u. This holds them to the budget of casc_fn_kernel.h.
static void expect_right_values(casc_elementwise_t function, int type, dim_t count, const real_t* x,
                                const real_t* y, bool is_exact)
{
    const int index = (int)function - BLIS_CASC_EXP;
    real_t got[MOST];
    call_function(function, type, false, count, x, functions[index].binary ? y : NULL, got);
    is_exact |= function >= BLIS_CASC_FLOOR;
    MPFR_DECL_INIT(a, TEXT_BITS);
    MPFR_DECL_INIT(b, TEXT_BITS);
    MPFR_DECL_INIT(value, TEXT_BITS);
    mpfr_t exact;
    mpfr_init2(exact, is_exact ? TEXT_BITS : 256);
    for (dim_t i = 0; i < count; i++) {
        real_value(a, type, &x[i]);
        real_value(b, type, &y[i]);
        evaluate(exact, index, a, b);
        const double error = error_of(type, &got[i], exact, exact);
        real_value(value, type, &got[i]);
        const bool has_sign = mpfr_nan_p(exact) || !mpfr_signbit(exact) == !mpfr_signbit(value);
        if (error <= (is_exact ? 0 : 1.15) && has_sign) continue;
        char text[300];
        mpfr_snprintf(text, sizeof text, "%.70Rg, %.70Rg) is %.20Rg", a, b, value);
        EXPECT(false, "%s %s(%s: it errs by %g u", reals[type].name, functions[index].name, text,
               error);
        break;
    }
    mpfr_clear(exact);
}

// An exponent that takes the power to anywhere in the range, or an integer near that.
static real_t exponent_for(random_t* random, int type, const real_t* base)
{
    MPFR_DECL_INIT(x, TEXT_BITS);
    MPFR_DECL_INIT(y, 256);
    real_value(x, type, base);
    mpfr_abs(x, x, MPFR_RNDN);
    mpfr_log2(y, x, MPFR_RNDN);
    mpfr_d_div(y, random_signed(random) * least_exp_of(type), y, MPFR_RNDN);
    if (random_int(random, 0, 1)) mpfr_rint(y, y, MPFR_RNDN);
    return mpfr_regular_p(y) && mpfr_get_exp(y) < 1000 ? nearest_real(type, y) : *base;
}

TEST(functions_of_real_numbers_keep_their_budget_over_the_whole_range)
{
    random_t random = seeded(281);
    for (int type = REAL_DD; type < REALS; type++) {
        // A batch of each kind, and then all of them mixed.
        real_t x[MOST], y[MOST], exponents[MOST];
        for (int i = 0; i < MOST; i++) {
            x[i] = random_argument(&random, type, i < 96 ? i / 32 : i % ARGUMENT_KINDS);
            y[i] = random_argument(&random, type, random_int(&random, 0, ARGUMENT_KINDS - 1));
            exponents[i] = exponent_for(&random, type, &x[i]);
        }
        for (casc_elementwise_t function = BLIS_CASC_EXP; function <= BLIS_CASC_RINT; function++)
            expect_right_values(function, type, MOST - random_int(&random, 0, 9), x, y, false);
        expect_right_values(BLIS_CASC_POW, type, MOST, x, exponents, false);
    }
}

TEST(functions_have_the_special_values_of_c)
{
    static const double values[] = {0, 0.5, 1, 2, 3, 1e300, INFINITY, NAN};
    enum { SIGNED = 2 * COUNT(values), PAIRS = SIGNED * SIGNED };
    for (int type = REAL_DD; type < REALS; type++) {
        real_t x[PAIRS], y[PAIRS];
        for (int i = 0; i < PAIRS; i++) {
            x[i] = real_of_double(type, values[i % SIGNED / 2] * (i % 2 ? -1 : 1));
            y[i] = real_of_double(type, values[i / SIGNED / 2] * (i / SIGNED % 2 ? -1 : 1));
        }
        for (casc_elementwise_t function = BLIS_CASC_EXP; function <= BLIS_CASC_RINT; function++)
            expect_right_values(function, type,
                                functions[function - BLIS_CASC_EXP].binary ? PAIRS : SIGNED, x, y,
                                false);
    }
}

TEST(functions_are_exact_where_the_type_holds_the_result)
{
    static const struct {
        casc_elementwise_t function;
        double x, y;
    } cases[] = {{BLIS_CASC_LOG2, 8, 0},
                 {BLIS_CASC_LOG2, 0x1p-1074, 0},
                 {BLIS_CASC_LOG10, 1e22, 0},
                 {BLIS_CASC_CBRT, -27, 0},
                 {BLIS_CASC_CBRT, 0x1.bp-896, 0},
                 {BLIS_CASC_POW, 10, 40},
                 {BLIS_CASC_POW, -3, 61},
                 {BLIS_CASC_POW, 2, -1074},
                 {BLIS_CASC_POW, 6.25, 1.5},
                 {BLIS_CASC_POW, 0x1.23456789abcdfp+1000, 1},
                 {BLIS_CASC_COS, 0, 0}};
    for (int type = REAL_DD; type < REALS; type++) {
        for (int c = 0; c < COUNT(cases); c++) {
            const real_t x = real_of_double(type, cases[c].x), y = real_of_double(type, cases[c].y);
            expect_right_values(cases[c].function, type, 1, &x, &y, true);
        }
    }
}

// The double that is nearest to a multiple of pi/2 (Muller), and words after it that come nearer
// still.
TEST(functions_find_the_angles_that_are_closest_to_an_axis)
{
    MPFR_DECL_INIT(x, TEXT_BITS);
    MPFR_DECL_INIT(rest, TEXT_BITS);
    for (int type = REAL_DD; type < REALS; type++) {
        real_t angles[2] = {real_of_double(type, ldexp(6381956970095103, 797))};
        real_value(x, type, &angles[0]);
        mpfr_cot(rest, x, MPFR_RNDN);
        mpfr_atan(rest, rest, MPFR_RNDN);
        mpfr_add(x, x, rest, MPFR_RNDN);
        angles[1] = nearest_real(type, x);
        for (casc_elementwise_t function = BLIS_CASC_SIN; function <= BLIS_CASC_TAN; function++)
            expect_right_values(function, type, 2, angles, angles, false);
    }
}

// The larger an angle is, the further from an axis it needs the full reduction.
TEST(functions_of_angles_keep_their_budget_at_every_size_and_distance_from_an_axis)
{
    enum { SIZES = 42, DISTANCES = 32 };
    random_t random = seeded(283);
    MPFR_DECL_INIT(x, TEXT_BITS);
    for (int type = REAL_DD; type < REALS; type++) {
        for (int size = 0; size < SIZES; size++) {
            real_t angles[DISTANCES];
            for (int distance = 0; distance < DISTANCES; distance++) {
                mpfr_const_pi(x, MPFR_RNDN);
                mpfr_mul_d(x, x, rint(ldexp(random_signed(&random), size)) / 2, MPFR_RNDN);
                mpfr_add_d(x, x, ldexp(random_signed(&random), -distance), MPFR_RNDN);
                angles[distance] = nearest_real(type, x);
            }
            expect_right_values(BLIS_CASC_SIN, type, DISTANCES, angles, angles, false);
            expect_right_values(BLIS_CASC_COS, type, DISTANCES, angles, angles, false);
        }
    }
}

TEST(functions_take_words_that_overflow_only_on_the_way_to_their_sum)
{
    const real_t x = {{DBL_MAX, -0x1p970, -0x1p913, -DBL_MAX}};
    for (casc_elementwise_t function = BLIS_CASC_EXP; function <= BLIS_CASC_RINT; function++)
        expect_right_values(function, REAL_QD, 1, &x, &x, false);
}

TEST(threads_and_neighbours_change_no_bit_of_a_function)
{
    enum { LENGTH = 9000 };
    static ddouble_t x[LENGTH], all[LENGTH];
    random_t random = seeded(282);
    for (int i = 0; i < LENGTH; i++)
        x[i] =
            i < MOST ? random_argument(&random, REAL_DD, i % ARGUMENT_KINDS).dd : x[i % (MOST - 1)];
    const rntm_t three = threads(3);
    const casc_mat_t in = bli_casc_vector(BLIS_CASC_DD, LENGTH, x, 1),
                     out = bli_casc_vector(BLIS_CASC_DD, LENGTH, all, 1);
    for (casc_elementwise_t function = BLIS_CASC_EXP; function <= BLIS_CASC_RINT; function++) {
        bli_casc_elementwise(function, &in, &in, &out, &(casc_extras_t){.rntm = &three});
        for (int i = 0; i < LENGTH; i += 37) {
            real_t alone = {.dd = x[i]};
            call_function(function, REAL_DD, false, 1, &alone, &alone, &alone);
            EXPECT(same_pair(alone.dd, all[i]) || (isnan(alone.dd.hi) && isnan(all[i].hi)),
                   "%s differs at %a", functions[function - BLIS_CASC_EXP].name, x[i].hi);
        }
    }
}

// MPFR is the arithmetic too, so this shows only that each name leads to its own function.
TEST(functions_of_floats_are_rounded_once)
{
    enum { BITS = 150, WORDS = 5 };
    static const char* const texts[] = {"0.7", "-2.5", "1.5", "1e-999"};
    MPFR_DECL_INIT(x, BITS);
    MPFR_DECL_INIT(exact, BITS);
    for (int turn = 0; turn < COUNT(functions) * COUNT(texts); turn++) {
        uint64_t element[WORDS], wanted[WORDS];
        char text[100];
        const casc_mat_t view = bli_casc_vector(bli_mpfr_float_type(BITS, false), 1, element, 1);
        bli_mpfr_float_from_string(BITS, texts[turn % COUNT(texts)], element);
        mpfr_set_str(x, texts[turn % COUNT(texts)], 10, MPFR_RNDN);
        bli_casc_elementwise(BLIS_CASC_EXP + turn / COUNT(texts), &view, &view, &view, NULL);
        evaluate(exact, turn / COUNT(texts), x, x);
        mpfr_snprintf(text, sizeof text, "%Ra", exact);
        bli_mpfr_float_from_string(BITS, text, wanted);
        EXPECT(memcmp(element, wanted, sizeof wanted) == 0, "%s(%s) is not %s",
               functions[turn / COUNT(texts)].name, texts[turn % COUNT(texts)], text);
    }
    uint64_t huge[WORDS];
    const casc_mat_t view = bli_casc_vector(bli_mpfr_float_type(BITS, false), 1, huge, 1);
    bli_mpfr_float_from_string(BITS, "1e1000000000000", huge);
    bli_casc_elementwise(BLIS_CASC_SIN, &view, NULL, &view, NULL);
    EXPECT(huge[0] == BLIS_CASC_FLOAT_NAN, "an angle beyond reach has a sine");
}
