// The way between a caller's numbers and the floats that solvers work in.
#include "precise.h"

// The largest precision counts, and each entry is rounded once to its own. Below 64 bits too.
static void do_mixed_precisions(void)
{
    const dim_t n = trial.n;
    const precise_t a = uniform(n, n, 0), b = uniform(n, 2, 0), mixed = rounded(b);
    for (dim_t e = 1; e < 2 * n * b.parts; e++) {
        mpfr_prec_round(mixed.at + e, random_int(&trial.random, 1, trial.bits), MPFR_RNDN);
        mpfr_set(b.at + e, mixed.at + e, MPFR_RNDN);
    }
    const precise_t given = rounded(b);
    CALL(gesv, n, 2, MAT(a), MAT(b), NULL, NULL);
    CALL(gesv, n, 2, MAT(a), MAT(mixed), NULL, NULL);
    expect_product("gesv", given, a, b);
    for (dim_t e = 0; trial.bits >= 64 && e < 2 * n * b.parts; e++)
        mpfr_prec_round(b.at + e, mpfr_get_prec(mixed.at + e), MPFR_RNDN);
    EXPECT(trial.bits < 64 || same_numbers(b, mixed), "entries are not rounded to their own bits");
}

TEST(precise_outputs_keep_their_own_precisions)
{
    on_both_kinds(do_mixed_precisions, 333, 6, 0);
    on_both_kinds(do_mixed_precisions, 20, 3, 0);
}

static void expect_message(err_t returned, err_t code, const char* call, const char* cause)
{
    char wanted[100];
    snprintf(wanted, sizeof wanted, "libblis: bli_%s_%s: %s", trial.parts == 2 ? "mpc" : "mpfr",
             call, cause);
    const char* said = captured_stderr();
    EXPECT(returned == code && strncmp(said, wanted, strlen(wanted)) == 0, "%d and '%s', not '%s'",
           returned, said, wanted);
    capture_stderr();
}

static void do_errors(void)
{
    const precise_t a = uniform(3, 3, 0), b = uniform(3, 3, 0), x = rounded(b), bad = rounded(a),
                    singular = triangle_of(a, BLIS_LOWER, BLIS_NONUNIT_DIAG),
                    huge = zeros(1, 1, trial.parts);
    mpfr_set_nan(part_at(bad, 1, 1, 0));
    mpfr_set_prec(huge.at, 65537);
    for (int part = 0; part < a.parts; part++)
        mpfr_set_zero(part_at(singular, 2, 2, part), 1);
    mpfr_clear_flags();
    capture_stderr();
    expect_message(CALL(gesv, -1, 3, MAT(a), MAT(x), NULL, NULL), BLIS_NEGATIVE_DIMENSION, "gesv",
                   "");
    expect_message(CALL(gesv, 3, 3, NULL, 1, 3, MAT(x), NULL, NULL), BLIS_NULL_POINTER, "gesv",
                   "a is null");
    expect_message(CALL(gesv, 3, 3, MAT(a), AT(x), 1, 1, NULL, NULL),
                   BLIS_INVALID_DIM_STRIDE_COMBINATION, "gesv", "rsb, csb");
    expect_message(CALL(potrf, BLIS_DENSE, 3, MAT(x), NULL), BLIS_INVALID_UPLO, "potrf", "uplo");
    expect_message(CALL(expm, 3, MAT(bad), MAT(x)), BLIS_FAILURE, "expm", "a holds Inf or NaN");
    expect_message(CALL(expm, 1, MAT(a), MAT(huge)), BLIS_FAILURE, "expm",
                   "an output has more than 65536 bits");
    dim_t info = 0;
    EXPECT(CALL(gesv, 3, 3, MAT(singular), MAT(x), NULL, &info) == BLIS_FAILURE && info == 3,
           "info is %ld", (long)info);
    EXPECT(!*captured_stderr() && mpfr_flags_save() == 0, "a message, or a flag");
    EXPECT(CALL(gesv, 0, 0, NULL, 1, 1, NULL, 1, 1, NULL, NULL) == BLIS_SUCCESS, "an empty system");
    EXPECT(same_numbers(x, b), "a call that failed has written");
}

TEST(precise_bad_input_is_named_and_nothing_is_written)
{
    on_both_kinds(do_errors, 100, 3, 0);
}

// The work goes beyond the caller's range, and only the result is held to it.
static void do_narrow_range(void)
{
    const precise_t a = uniform(4, 4, 900), b = uniform(4, 1, 900), tiny = uniform(4, 4, -900),
                    x = rounded(b), too_large = rounded(b);
    mpfr_set_emin(-1000);
    mpfr_set_emax(1000);
    mpfr_clear_flags();
    CALL(gels, 4, 4, 1, MAT(a), MAT(b), MAT(x), NULL);
    EXPECT(mpfr_flags_save() == MPFR_FLAGS_INEXACT, "the flags are %u", mpfr_flags_save());
    CALL(gesv, 4, 1, MAT(tiny), MAT(too_large), NULL, NULL);
    EXPECT(mpfr_overflow_p() && mpfr_inf_p(too_large.at) && mpfr_get_emax() == 1000, "no overflow");
    expect_product("gels", b, a, x);
}

TEST(precise_results_are_held_to_the_callers_range)
{
    on_both_kinds(do_narrow_range, 100, 4, 0);
}

// ---- The floats themselves ----

enum { BITS = 100, WORDS = 4 };

TEST(precise_floats_have_their_layout_and_their_text)
{
    static const struct {
        const char *text, *printed;
        uint64_t words[WORDS];
    } cases[] = {
        {" -1.5\n", "-1.50e+00", {3, 1, 0, 0xc000000000000000}},
        {"0.1", "1.00e-01", {2, (uint64_t)-3, 0xccccccccd0000000, 0xcccccccccccccccc}},
        {"0x1p+4000000000000", "8.41e+1204119982655", {2, 4000000000001, 0, 0x8000000000000000}},
        {"-0", "-0.00e+00", {1}},
        {"-Infinity", "-inf", {5}},
        {"nan", "nan", {6}}};
    for (int c = 0; c < COUNT(cases); c++) {
        uint64_t x[WORDS] = {7, 7, 7, 7};
        char text[40];
        EXPECT(bli_mpfr_float_from_string(BITS, cases[c].text, x) == BLIS_SUCCESS &&
                   memcmp(x, cases[c].words, sizeof x) == 0,
               "%s is misread", cases[c].text);
        bli_mpfr_float_to_string(BITS, x, 3, text, sizeof text);
        EXPECT(strcmp(text, cases[c].printed) == 0, "%s is printed as %s", cases[c].text, text);
    }
    static const char* const bad[] = {"", "1,5", "1e", "0b1", "1@2", "1 2"};
    for (int c = 0; c < COUNT(bad); c++) {
        uint64_t x[WORDS] = {7};
        EXPECT(bli_mpfr_float_from_string(BITS, bad[c], x) == BLIS_FAILURE && x[0] == 7,
               "'%s' is taken", bad[c]);
    }
}

static void cast(casc_dt_t to_type, void* to, casc_dt_t from_type, void* from)
{
    EXPECT(bli_casc_castm(&(casc_mat_t){from, 1, 1, 1, 1, .type = from_type, .uplo = BLIS_DENSE},
                          &(casc_mat_t){to, 1, 1, 1, 1, .type = to_type, .uplo = BLIS_DENSE},
                          NULL) == BLIS_SUCCESS,
           "no cast");
}

// Doubles of every size, with a last word that makes or breaks a tie at 100 bits.
TEST(precise_floats_are_cast_with_one_rounding)
{
    const casc_dt_t narrow = bli_mpfr_float_type(BITS, false),
                    wide = bli_mpfr_float_type(2200, false);
    random_t random = seeded(271);
    mpfr_t exact;
    mpfr_init2(exact, 2200);
    for (int turn = 0; turn < 600; turn++) {
        const int exp = random_int(&random, -900, 1020);
        double parts[3] = {ldexp(1.5 + random_signed(&random) / 4, exp),
                           ldexp(1, exp - (turn % 2 ? BITS : 53)), ldexp(turn % 3 - 1, -1074)},
               back;
        uint64_t all[40], got[WORDS], again[WORDS], wanted[WORDS];
        char text[700];
        mpfr_set_zero(exact, 1);
        for (int p = 0; p < 3; p++)
            mpfr_add_d(exact, exact, parts[p], MPFR_RNDN);
        mpfr_snprintf(text, sizeof text, "%Ra", exact);
        bli_mpfr_float_from_string(BITS, text, wanted);
        cast(narrow, got, BLIS_CASC_TD, parts);
        cast(wide, all, BLIS_CASC_TD, parts);
        cast(narrow, again, wide, all);
        cast(BLIS_CASC_D, &back, wide, all);
        EXPECT(memcmp(got, wanted, sizeof got) == 0 && memcmp(again, wanted, sizeof got) == 0 &&
                   back == mpfr_get_d(exact, MPFR_RNDN),
               "%s is cast wrongly", text);
    }
    mpfr_clear(exact);
}
