// The complex elementary functions, against formulas in MPFR and the C library's special values.
#include "function_cases.h"
#include "blis_mpfr.h"

#include <complex.h>

static const struct {
    casc_elementwise_t function;
    const char* name;
    double complex (*in_fp64)(double complex);
} functions[] = {{BLIS_CASC_EXP, "exp", cexp},    {BLIS_CASC_LOG, "log", clog},
                 {BLIS_CASC_SIN, "sin", csin},    {BLIS_CASC_COS, "cos", ccos},
                 {BLIS_CASC_TAN, "tan", ctan},    {BLIS_CASC_SINH, "sinh", csinh},
                 {BLIS_CASC_COSH, "cosh", ccosh}, {BLIS_CASC_TANH, "tanh", ctanh},
                 {BLIS_CASC_POW, "pow", NULL}};

enum { MOST = 12 * ARGUMENT_KINDS, BITS = 320 };

static void exact_exp(mpfr_t z[2], mpfr_srcptr re, mpfr_srcptr im)
{
    MPFR_DECL_INIT(modulus, BITS);
    mpfr_exp(modulus, re, MPFR_RNDN);
    mpfr_sin_cos(z[1], z[0], im, MPFR_RNDN);
    for (int part = 0; part < 2; part++)
        mpfr_mul(z[part], z[part], modulus, MPFR_RNDN);
}

static void exact_log(mpfr_t z[2], mpfr_t x[2])
{
    MPFR_DECL_INIT(modulus, TEXT_BITS);
    mpfr_hypot(modulus, x[0], x[1], MPFR_RNDN);
    mpfr_log(z[0], modulus, MPFR_RNDN);
    mpfr_atan2(z[1], x[1], x[0], MPFR_RNDN);
}

// sinh (0), cosh (1) or their quotient (2).
static void exact_hyperbolic(mpfr_t z[2], int which, mpfr_srcptr re, mpfr_srcptr im)
{
    mpfr_t s[2], c[2], h[2], t[2];
    mpfr_inits2(BITS, s[0], s[1], c[0], c[1], h[0], h[1], t[0], t[1], (mpfr_ptr)NULL);
    mpfr_sin_cos(t[1], t[0], im, MPFR_RNDN);
    mpfr_sinh(h[0], re, MPFR_RNDN);
    mpfr_cosh(h[1], re, MPFR_RNDN);
    for (int part = 0; part < 2; part++) {
        mpfr_mul(s[part], h[part], t[part], MPFR_RNDN);
        mpfr_mul(c[part], h[!part], t[part], MPFR_RNDN);
        mpfr_set(z[part], which ? c[part] : s[part], MPFR_RNDN);
    }
    if (which == 2) {
        mpfr_fmma(z[0], s[0], c[0], s[1], c[1], MPFR_RNDN);
        mpfr_fmms(z[1], s[1], c[0], s[0], c[1], MPFR_RNDN);
        mpfr_fmma(t[0], c[0], c[0], c[1], c[1], MPFR_RNDN);
        for (int part = 0; part < 2; part++)
            mpfr_div(z[part], z[part], t[0], MPFR_RNDN);
    }
    mpfr_clears(s[0], s[1], c[0], c[1], h[0], h[1], t[0], t[1], (mpfr_ptr)NULL);
}

// Returns the factor by which the bound grows. cos x = cosh ix, and sin x = -i sinh ix.
static double evaluate(mpfr_t z[2], casc_elementwise_t function, mpfr_t x[2], mpfr_t y[2])
{
    if (function == BLIS_CASC_EXP) {
        exact_exp(z, x[0], x[1]);
    } else if (function == BLIS_CASC_LOG) {
        exact_log(z, x);
    } else if (function == BLIS_CASC_POW) {
        exact_log(z, x);
        mpfr_fmms(x[0], y[0], z[0], y[1], z[1], MPFR_RNDN);
        mpfr_fmma(x[1], y[0], z[1], y[1], z[0], MPFR_RNDN);
        exact_exp(z, x[0], x[1]);
        return fmax(1, hypot(mpfr_get_d(x[0], MPFR_RNDN), mpfr_get_d(x[1], MPFR_RNDN)));
    } else if (function >= BLIS_CASC_SINH) {
        exact_hyperbolic(z, (int)function - BLIS_CASC_SINH, x[0], x[1]);
    } else {
        mpfr_neg(x[1], x[1], MPFR_RNDN);
        exact_hyperbolic(z, (int)function - BLIS_CASC_SIN, x[1], x[0]);
        if (function == BLIS_CASC_COS) return 1;
        mpfr_swap(z[0], z[1]);
        mpfr_neg(z[1], z[1], MPFR_RNDN);
    }
    return 1;
}

// One element of the type `given`, computed in the type `id`.
static void call_through(casc_dt_t id, casc_elementwise_t function, casc_dt_t given, const void* x,
                         const void* y, void* to)
{
    uint64_t elements[2][8] = {{0}};
    const casc_mat_t views[] = {bli_casc_vector(id, 1, elements[0], 1),
                                bli_casc_vector(id, 1, elements[1], 1)},
                     own[] = {bli_casc_vector(given, 1, x, 1), bli_casc_vector(given, 1, y, 1),
                              bli_casc_vector(given, 1, to, 1)};
    for (int v = 0; v < 2; v++)
        bli_casc_castm(&own[v], &views[v], NULL);
    bli_casc_elementwise(function, &views[0], &views[1], &views[0], NULL);
    bli_casc_castm(&views[0], &own[2], NULL);
}

static void call_as_float(casc_elementwise_t function, const real_t x[2], const real_t y[2],
                          real_t to[2])
{
    qdouble_t z[4] = {x[0].q, x[1].q, y[0].q, y[1].q};
    call_through(bli_mpfr_float_type(113, true), function, BLIS_CASC_W, z, z + 2, z);
    to[0].q = z[0];
    to[1].q = z[1];
}

// The documented bound is 16u of the modulus. Each part's budget is below 1.2u of that, and a
// float's result is rounded again if it is subnormal.
static void expect_right_values(int index, int type, const real_t* x, const real_t* y,
                                bool as_float)
{
    real_t got[2 * MOST];
    const casc_elementwise_t function = functions[index].function;
    call_function(function, type, true, MOST - index, x, function == BLIS_CASC_POW ? y : NULL, got);
    mpfr_t a[2], b[2], z[2], size;
    mpfr_inits2(TEXT_BITS, a[0], a[1], b[0], b[1], (mpfr_ptr)NULL);
    mpfr_inits2(BITS, z[0], z[1], size, (mpfr_ptr)NULL);
    for (ptrdiff_t i = 0; i < MOST - index; i++) {
        for (int part = 0; part < 2; part++) {
            real_value(a[part], type, &x[2 * i + part]);
            real_value(b[part], type, &y[2 * i + part]);
        }
        if (as_float) call_as_float(function, x + 2 * i, y + 2 * i, got + 2 * i);
        const double growth = evaluate(z, function, a, b);
        mpfr_hypot(size, z[0], z[1], MPFR_RNDN);
        // The formulas have left MPFR's range, or the angle has no digit.
        if (!mpfr_regular_p(size) || growth > 1e25) continue;
        const double error = fmax(error_of(type, &got[2 * i], z[0], size),
                                  error_of(type, &got[2 * i + 1], z[1], size));
        if (!EXPECT(error <= (as_float ? 2 : 1.2) * growth, "%s %s(%a, %a) errs by %g u",
                    reals[type].name, functions[index].name, reals[type].to_double(&x[2 * i]),
                    reals[type].to_double(&x[2 * i + 1]), error))
            break;
    }
    mpfr_clears(a[0], a[1], b[0], b[1], z[0], z[1], size, (mpfr_ptr)NULL);
}

TEST(functions_of_complex_numbers_keep_their_budget)
{
    random_t random = seeded(283);
    for (int type = REAL_DD; type < REALS; type++) {
        real_t x[2 * MOST], y[2 * MOST];
        for (ptrdiff_t i = 0; i < MOST; i++) {
            // The other part is often so small that this one's cancellation shows.
            const int part = random_int(&random, 0, 1),
                      other = random_int(&random, -3, ARGUMENT_KINDS - 1);
            x[2 * i + part] = random_argument(&random, type, (int)i % ARGUMENT_KINDS);
            x[2 * i + !part] =
                other < 0 ? real_of_double(type, ldexp(random_signed(&random), 100 * other))
                          : random_argument(&random, type, other);
            for (int each = 0; each < 2; each++)
                y[2 * i + each] = random_argument(&random, type, random_int(&random, 0, 2));
        }
        for (int index = 0; index < COUNT(functions); index++)
            expect_right_values(index, type, x, y, false);
    }
}

// C leaves open the sign of some zeros and infinities beside a NaN, or an infinite angle.
static bool agrees(double got, double wanted, bool any_sign)
{
    if (isnan(wanted)) return isnan(got);
    if (any_sign) return fabs(got) == fabs(wanted);
    return !signbit(got) == !signbit(wanted) &&
           (got == wanted || fabs(got - wanted) < 1e-14 * fabs(wanted));
}

static double complex complex_of(double re, double im)
{
    const union {
        double parts[2];
        double complex z;
    } both = {{re, im}};
    return both.z;
}

// x has the parts of both arguments.
static void call_on_doubles(casc_dt_t id, casc_elementwise_t function, const double x[4],
                            double got[2])
{
    ddouble_t z[4] = {{x[0], 0}, {x[1], 0}, {x[2], 0}, {x[3], 0}};
    call_through(id, function, BLIS_CASC_ZZ, z, z + 2, z);
    got[0] = z[0].hi;
    got[1] = z[1].hi;
}

TEST(functions_of_complex_numbers_have_the_cuts_and_special_values_of_c)
{
    static const double values[] = {0, 0.5, 2, 4, 800, INFINITY, NAN};
    const casc_dt_t ids[] = {BLIS_CASC_ZZ, BLIS_CASC_W, BLIS_CASC_ZQD,
                             bli_mpfr_float_type(100, true)};
    enum { SIGNED = 2 * COUNT(values) };
    for (int turn = 0; turn < COUNT(ids) * (COUNT(functions) - 1); turn++) {
        const int index = turn / COUNT(ids);
        for (int i = 0; i < SIGNED * SIGNED; i++) {
            const double x[4] = {values[i % SIGNED / 2] * (i % 2 ? -1 : 1),
                                 values[i / SIGNED / 2] * (i / SIGNED % 2 ? -1 : 1)};
            const double complex wanted = functions[index].in_fp64(complex_of(x[0], x[1]));
            double got[2];
            call_on_doubles(ids[turn % COUNT(ids)], functions[index].function, x, got);
            const bool any_sign = isnan(creal(wanted)) || isnan(cimag(wanted)) ||
                                  isnan(x[0] + x[1]) || (isinf(x[0]) && isinf(x[1]));
            EXPECT(agrees(got[0], creal(wanted), any_sign) &&
                       agrees(got[1], cimag(wanted), any_sign),
                   "type %d: %s(%g, %g) is (%g, %g), not (%g, %g)", ids[turn % COUNT(ids)],
                   functions[index].name, x[0], x[1], got[0], got[1], creal(wanted), cimag(wanted));
        }
    }
    for (int id = 0; id < COUNT(ids); id++) {
        double got[2];
        call_on_doubles(ids[id], BLIS_CASC_POW, (double[]){0, 0, 0, 0}, got);
        EXPECT(got[0] == 1 && got[1] == 0, "0^0 is (%g, %g)", got[0], got[1]);
        call_on_doubles(ids[id], BLIS_CASC_POW, (double[]){0, 1, 0, 1}, got);
        EXPECT(agrees(got[0], exp(-M_PI / 2), false) && got[1] == 0, "i^i is (%g, %g)", got[0],
               got[1]);
        for (int sign = -1; sign <= 1; sign += 2) {
            call_on_doubles(ids[id], BLIS_CASC_POW,
                            (double[]){0.9, 0.9, (double)sign * INFINITY, 0}, got);
            EXPECT(fabs(got[0]) == (sign > 0 ? INFINITY : 0), "an infinite power is %g", got[0]);
        }
    }
}

// The sign of a zero imaginary part chooses the side of the cut along the negative reals.
TEST(roots_and_conjugates_of_complex_floats_keep_the_signs_of_zeros)
{
    static const double values[] = {0, -0.0, 4, -4, INFINITY, -INFINITY, NAN};
    const casc_dt_t id = bli_mpfr_float_type(100, true);
    for (int i = 0; i < COUNT(values) * COUNT(values); i++) {
        const double x[4] = {values[i % COUNT(values)], values[i / COUNT(values)]};
        const double complex wanted = csqrt(complex_of(x[0], x[1]));
        double got[2];
        call_on_doubles(id, BLIS_CASC_SQRT, x, got);
        // C leaves the sign of the imaginary part open if the argument's is NaN.
        EXPECT(agrees(got[0], creal(wanted), false) && agrees(got[1], cimag(wanted), isnan(x[1])),
               "the root of (%g, %g) is (%g, %g)", x[0], x[1], got[0], got[1]);

        // Into the float, and then out of it, with one of the two conversions conjugated.
        for (int conjugated = 0; conjugated < 2 && !isnan(x[1]); conjugated++) {
            ddouble_t z[2] = {{x[0], 0}, {x[1], 0}};
            uint64_t element[8];
            casc_mat_t views[] = {bli_casc_vector(BLIS_CASC_ZZ, 1, z, 1),
                                  bli_casc_vector(id, 1, element, 1)};
            for (int from = 0; from < 2; from++) {
                casc_mat_t input = views[from];
                if (from == conjugated) input.trans = BLIS_CONJ_NO_TRANSPOSE;
                bli_casc_castm(&input, &views[!from], NULL);
            }
            EXPECT(agrees(z[1].hi, -x[1], false), "the conjugate of (%g, %g) has %g", x[0], x[1],
                   z[1].hi);
        }
    }
}

// A float of 113 bits holds every binary128, and has no limit to its range.
TEST(functions_of_complex_floats_keep_the_budget_and_end_on_extreme_arguments)
{
    random_t random = seeded(284);
    real_t x[2 * MOST], y[2 * MOST];
    for (int i = 0; i < 2 * MOST; i++) {
        x[i] = random_argument(&random, REAL_Q, random_int(&random, 0, ARGUMENT_KINDS - 1));
        y[i] = random_argument(&random, REAL_Q, random_int(&random, 0, 2));
    }
    static const char* const extremes[] = {"1", "1e-100000000000", "1e6", "-1e17",
                                           "1e100000000000"};
    for (int index = 0; index < COUNT(functions); index++) {
        expect_right_values(index, REAL_Q, x, y, true);
        for (int turn = 0; turn < COUNT(extremes) * (COUNT(extremes) - 1); turn++) {
            uint64_t z[2][4];
            const casc_mat_t view = bli_casc_vector(bli_mpfr_float_type(128, true), 1, z, 1);
            const int other = functions[index].function >= BLIS_CASC_SIN &&
                              functions[index].function <= BLIS_CASC_TAN;
            bli_mpfr_float_from_string(128, extremes[turn % COUNT(extremes)], z[other]);
            bli_mpfr_float_from_string(128, extremes[turn / COUNT(extremes)], z[!other]);
            bli_casc_elementwise(functions[index].function, &view, &view, &view, NULL);
            EXPECT(functions[index].function == BLIS_CASC_POW ||
                       (z[0][0] < BLIS_CASC_FLOAT_NAN && z[1][0] < BLIS_CASC_FLOAT_NAN),
                   "%s is NaN in turn %d", functions[index].name, turn);
        }
    }
}

TEST(functions_that_are_only_real_refuse_complex_numbers)
{
    for (casc_elementwise_t function = BLIS_CASC_EXP; function <= BLIS_CASC_RINT; function++) {
        bool exists = false;
        for (int index = 0; index < COUNT(functions); index++)
            exists |= functions[index].function == function;
        ddcomplex_t z = {{2, 0}, {3, 0}};
        const casc_mat_t view = bli_casc_vector(BLIS_CASC_ZZ, 1, &z, 1);
        capture_stderr();
        const err_t error = bli_casc_elementwise(function, &view, &view, &view, NULL);
        const bool is_named = strstr(captured_stderr(), "a must be real");
        EXPECT(exists ? error == BLIS_SUCCESS && z.real.hi != 2
                      : error == BLIS_INVALID_DATATYPE && is_named && z.real.hi == 2,
               "function %d returns %d", function, error);
    }
}
