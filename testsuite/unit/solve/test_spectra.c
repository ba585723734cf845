// Eigenvalues and singular values that are known: prescribed, or in closed form.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

static int by_value(const void* x, const void* y)
{
    return mpfr_cmp((*(number_t* const*)x)->re, (*(number_t* const*)y)->re);
}

// Runs the system with its vectors and without. Both must give the values, whose order is any.
static void expect_values(system_t* s, exact_t values, const char* what)
{
    number_t** sorted = must_allocate((size_t)values.m * sizeof(number_t*));
    for (dim_t i = 0; i < values.m; i++) {
        sorted[i] = &values.at[i];
        if (s->solver == GESVD) mpfr_abs(sorted[i]->re, sorted[i]->re, MPFR_RNDN);
    }
    qsort(sorted, (size_t)values.m, sizeof(number_t*), by_value);
    const long double tolerance = system_tolerance(s);
    EXPECT(EXPECT_SOLVED(s), "that was %s", what);
    for (int turn = 0; turn < 2; turn++) {
        const exact_t found = exact_of(s->values, BLIS_DENSE, false);
        for (dim_t i = 0; i < found.m; i++) {
            mpfr_sub(found.at[i].re, found.at[i].re,
                     sorted[s->solver == GESVD ? found.m - 1 - i : i]->re, MPFR_RNDN);
            const long double error = exact_modulus(&found.at[i]);
            EXPECT(error <= tolerance, "%s, %s: value %ld is off by %Lg tolerances",
                   describe_system(s), what, (long)i, error / tolerance);
        }
        exact_free(found);
        s->wants_u = s->wants_v = false;
        if (turn == 0) EXPECT(system_run(s) == BLIS_SUCCESS, "%s failed", describe_system(s));
    }
    free(sorted);
    exact_free(values);
    system_free(s);
}

static const char* const spectra[] = {"all equal",
                                      "two values",
                                      "one apart",
                                      "clustered at u",
                                      "clustered at the root of u",
                                      "nested clusters",
                                      "graded",
                                      "steeply graded",
                                      "rank 1",
                                      "half rank",
                                      "zero"};

static void set_value(mpfr_t x, int kind, long i, long n, long bits)
{
    // Each is base + step * 2^exp.
    const long values[][3] = {{1, 0, 0},
                              {i % 2 ? -1 : 1, 0, 0},
                              {i == 0, 1, -bits / 2},
                              {1, 3 * i, -bits},
                              {1, i, -bits / 2},
                              {i % 3, 1, -(i * (bits + 9) / n)},
                              {0, i % 3 ? 3 : -3, -(i * bits / n)},
                              {0, 1, -25 * i},
                              {i == 0, 0, 0},
                              {i % 2 * i, 0, 0},
                              {0, 0, 0}};
    mpfr_set_si_2exp(x, values[kind][1], values[kind][2], MPFR_RNDN);
    mpfr_add_si(x, x, values[kind][0], MPFR_RNDN);
}

TEST(solver_spectra_that_repeat_cluster_or_are_graded)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < COUNT(spectra) * TYPES * 2; turn++) {
        const dim_t n = random_int(&random, 12, 26);
        system_t s =
            system_create((system_spec_t){turn % 2 ? SYEV : GESVD, TYPE_DD + turn / 2 % TYPES,
                                          random_int(&random, 8, 40), .n = n});
        const exact_t values = exact_zeros(s.values.m, 1, false);
        for (dim_t i = 0; i < values.m; i++)
            set_value(values.at[i].re, turn / 2 / TYPES, i, values.m, element_types[s.a.type].bits);
        set_spectrum(&s, values, &random);
        expect_values(&s, values, spectra[turn / 2 / TYPES]);
    }
}

// x := sin or cos of pi * numerator / denominator.
static void set_wave(mpfr_t x, bool cosine, long numerator, long denominator)
{
    mpfr_const_pi(x, MPFR_RNDN);
    mpfr_mul_si(x, x, numerator, MPFR_RNDN);
    mpfr_div_si(x, x, denominator, MPFR_RNDN);
    (cosine ? mpfr_cos : mpfr_sin)(x, x, MPFR_RNDN);
}

typedef enum {
    SECOND_DIFFERENCE,
    CYCLE,
    MINIMUM,
    ONES,
    BIDIAGONAL_ONES,
    TRIANGLE_OF_ONES,
    FORMS
} closed_form_t;

static long closed_entry(closed_form_t form, long i, long j, long n)
{
    const long apart = labs(i - j);
    const long entries[FORMS] = {apart == 0 ? 2 : -(apart == 1),
                                 apart == 1 || apart == n - 1,
                                 1 + bli_min(i, j),
                                 1,
                                 j == i || j == i + 1,
                                 j >= i};
    return entries[form];
}

static void closed_value(mpfr_t x, closed_form_t form, long i, long n)
{
    if (form == ONES) {
        mpfr_set_si(x, i == 0 ? n : 0, MPFR_RNDN);
        return;
    }
    const long angles[FORMS][2] = {{i + 1, 2 * n + 2},     {2 * i, n},
                                   {2 * i + 1, 4 * n + 2}, {0, 1},
                                   {i + 1, 2 * n + 1},     {2 * i + 1, 4 * n + 2}};
    set_wave(x, form == CYCLE || form == BIDIAGONAL_ONES, angles[form][0], angles[form][1]);
    mpfr_mul_2si(x, x, 1, MPFR_RNDN);
    if (form == SECOND_DIFFERENCE || form == MINIMUM) mpfr_sqr(x, x, MPFR_RNDN);
    if (form == MINIMUM || form == TRIANGLE_OF_ONES) mpfr_ui_div(x, 1, x, MPFR_RNDN);
}

TEST(solver_spectra_in_closed_form)
{
    static const char* const names[FORMS] = {
        "the second difference", "a cycle",           "min(i, j)", "all ones",
        "two diagonals of ones", "a triangle of ones"};
    random_t random = seeded(2);
    for (int turn = 0; turn < FORMS * TYPES; turn++) {
        const closed_form_t form = turn / TYPES;
        const dim_t n = random_int(&random, 30, 60);
        system_t s = system_create((system_spec_t){form > ONES || turn % 3 == 0 ? GESVD : SYEV,
                                                   TYPE_DD + turn % TYPES, n, .n = n});
        const exact_t a = exact_zeros(n, n, false), values = exact_zeros(n, 1, false);
        for (dim_t j = 0; j < n; j++) {
            closed_value(values.at[j].re, form, j, n);
            for (dim_t i = 0; i < n; i++)
                number_set(exact_at(a, i, j), closed_entry(form, i, j, n));
        }
        exact_round(&s.a, a);
        exact_free(a);
        expect_values(&s, values, names[form]);
    }
}

// Wilkinson's matrix of order 11 has pairs of close eigenvalues, and each copy repeats them to
// within the glue. Limits that suit FP64 fail where that is between its precision and the type's.
TEST(solver_spectra_of_glued_wilkinson_matrices)
{
    enum { BLOCK = 11, ORDER = 4 * BLOCK };
    static const double shares[] = {0.25, 0.5, 0.78, 0.97};
    for (int turn = 0; turn < COUNT(shares) * TYPES * 2; turn++) {
        system_t s = system_create((system_spec_t){turn % 2 ? SYEV : GESVD,
                                                   TYPE_DD + turn / 2 % TYPES, ORDER, .n = ORDER});
        const int glue = (int)(-shares[turn / 2 / TYPES] * element_types[s.a.type].bits);
        const exact_t a = exact_zeros(ORDER, ORDER, false);
        for (long i = 0; i < ORDER; i++) {
            number_set(exact_at(a, i, i), labs(i % BLOCK - BLOCK / 2));
            for (int side = 0; i > 0 && side <= (s.solver == SYEV); side++)
                mpfr_set_si_2exp(exact_at(a, i - !side, i - side)->re, 1, i % BLOCK ? 0 : glue,
                                 MPFR_RNDN);
        }
        exact_round(&s.a, a);
        EXPECT(EXPECT_SOLVED(&s), "the glue was 2^%d", glue);
        exact_free(a);
        system_free(&s);
    }
}

// Bands whose entries have any size, or none, reach each kind of deflation and the extremes of the
// secular equation.
TEST(solver_spectra_of_ragged_bands)
{
    random_t random = seeded(3);
    for (int turn = 0; turn < 40 * TYPES; turn++) {
        const dim_t n = random_int(&random, 2, 12);
        system_t s = system_create(
            (system_spec_t){turn % 2 ? SYEV : GESVD, TYPE_DD + turn / 2 % TYPES, n, .n = n});
        const int bits = element_types[s.a.type].bits,
                  depths[] = {0, 0, bits / 2, bits - 3, bits + 1, 1000};
        const exact_t a = exact_zeros(n, n, false);
        for (dim_t e = 0; e < 2 * n - 1; e++) {
            mpfr_ptr x = exact_at(a, e / 2, (e + 1) / 2)->re;
            const int depth = depths[random_int(&random, 0, COUNT(depths) - 1)];
            mpfr_set_si_2exp(x, random_int(&random, -3, 3),
                             -random_int(&random, depth - depth / 30, depth), MPFR_RNDN);
            if (e % 2 == 0 && turn % 3 == 0) mpfr_add_si(x, x, 1, MPFR_RNDN);
            if (e == 0) mpfr_add_si(x, x, 4, MPFR_RNDN);
            if (s.solver == SYEV) mpfr_set(exact_at(a, (e + 1) / 2, e / 2)->re, x, MPFR_RNDN);
        }
        exact_round(&s.a, a);
        EXPECT_SOLVED(&s);
        exact_free(a);
        system_free(&s);
    }
}

// The elements span the type's range. One is negative, and in the SVD of a complex matrix
// imaginary.
TEST(solver_spectra_of_diagonal_matrices_are_exact)
{
    static const double exps[] = {-0.94, 0, -0.13, 0.99, -0.001, -1.02};
    static const int ascending[] = {2, 5, 0, 4, 1, 3}, descending[] = {3, 1, 4, 2, 0, 5};
    enum { ORDER = COUNT(exps), NEGATIVE = 2 };
    for (int turn = 0; turn < 4 * TYPES; turn++) {
        const int shape = turn % 4;
        system_t s = system_create((system_spec_t){shape ? GESVD : SYEV, TYPE_DD + turn / 4,
                                                   ORDER + (shape == 2), ORDER + 2 * (shape == 3),
                                                   .seed = 1});
        matrix_t expected = matrix_create(s.values.type, ORDER, 1, 'c');
        for (dim_t e = 0; e < s.a.m * s.a.n; e++)
            memset(matrix_at(&s.a, e % s.a.m, e / s.a.m), 0, element_size(s.a.type));
        for (dim_t i = 0; i < ORDER; i++) {
            const int exp = (int)(exps[i] * element_types[s.a.type].range);
            const ddouble_t size = {1.1, exps[i] < -1 ? 0 : 1e-17},
                            value = i == NEGATIVE ? (ddouble_t){-size.hi, -size.lo} : size;
            matrix_set(&s.a, i, i, shape && i == NEGATIVE && is_complex_type(s.a.type), value, exp);
            matrix_set(&expected, i, 0, 0, shape ? size : value, exp);
        }
        EXPECT_SOLVED(&s);
        for (dim_t i = 0; i < ORDER; i++)
            EXPECT(memcmp(matrix_at(&s.values, i, 0),
                          matrix_at(&expected, (shape ? descending : ascending)[i], 0),
                          element_size(s.values.type)) == 0,
                   "%s has a wrong value %ld", describe_system(&s), (long)i);
        matrix_free(&expected);
        system_free(&s);
    }
}

TEST(solver_spectra_of_complex_diagonal_matrices_have_their_phases)
{
    system_t s = system_create((system_spec_t){GESVD, TYPE_ZZ, 5, 4, .seed = 1});
    for (dim_t e = 0; e < s.a.m * s.a.n; e++)
        if (e % s.a.m != e / s.a.m)
            memset(matrix_at(&s.a, e % s.a.m, e / s.a.m), 0, element_size(s.a.type));
    matrix_scale(&s.a, 1, 1, -1060);
    EXPECT_SOLVED(&s);
    system_free(&s);
}
