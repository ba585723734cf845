// gees and geev on the matrices that trouble the QR iteration, and on spectra in closed form.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

typedef enum {
    JORDAN,      // one block at zero
    TWO_JORDANS, // at 1 and at -1
    CYCLE,       // a permutation, which the usual shifts leave as it is
    TWO_WHEELS,  // swaps of neighbours, weakly tied in a ring: the shifts lie between the clusters
    GRCAR,
    FRANK,
    SKEW,
    ONES,
    GRADED, // each row and column 2^-12 of the one before
    HARD_KINDS
} hard_t;

static double hard_element(hard_t kind, dim_t n, dim_t i, dim_t j)
{
    switch (kind) {
    case JORDAN:
        return j == i + 1;
    case TWO_JORDANS:
        return i == j ? (2 * i < n ? 1 : -1) : j == i + 1;
    case CYCLE:
        return i == (j + 1) % n;
    case TWO_WHEELS:
        return (i ^ 1) == j ? 1 : i == (j + 1) % n ? 0x1p-40 : j == (i + 1) % n ? -0x1p-40 : 0;
    case GRCAR:
        return i == j + 1 ? -1 : j >= i && j <= i + 3;
    case FRANK:
        return i <= j + 1 ? (double)(n - bli_max(i, j)) : 0;
    case SKEW:
        return (j == i + 1) - (i == j + 1);
    case ONES:
        return 1;
    default:
        return ldexp((double)((7 * i + 3 * j * j) % 11) - 4.5, (int)(-12 * (i + j) % 900));
    }
}

static void set_hard(const matrix_t* a, hard_t kind, random_t* turned_by)
{
    const exact_t x = exact_zeros(a->n, a->n, is_complex_type(a->type));
    for (dim_t e = 0; e < x.m * x.n; e++)
        mpfr_set_d(x.at[e].re, hard_element(kind, x.n, e % x.m, e / x.m), MPFR_RNDN);
    if (turned_by)
        set_similar(a, x, turned_by);
    else
        exact_round(a, x);
    exact_free(x);
}

static system_t eigenproblem(solver_t solver, element_t type, dim_t n)
{
    return system_create((system_spec_t){solver, type, n, n, .parameters = "vv", .seed = 1});
}

static void solve_hard(solver_t solver, element_t type, hard_t kind, dim_t n, random_t* turned_by)
{
    system_t s = eigenproblem(solver, type, n);
    set_hard(&s.a, kind, turned_by);
    EXPECT(EXPECT_SOLVED(&s), "that was kind %d, %s", kind, turned_by ? "turned" : "as it is");
    system_free(&s);
}

// The smallest orders have the least room for the errors of many sweeps.
TEST(solver_schur_forms_of_hard_small_matrices)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < HARD_KINDS * TYPES * 10; turn++) {
        const int round = turn / TYPES / HARD_KINDS;
        solve_hard(round < 6 ? GEES : GEEV, TYPE_DD + turn % TYPES, turn / TYPES % HARD_KINDS,
                   random_int(&random, 2, round % 3 ? 5 : 14), round % 2 ? &random : NULL);
    }
}

// Large enough for early deflation and chains of bulges.
TEST(large_schur_forms_of_hard_matrices)
{
    static const element_t types[] = {TYPE_DD, TYPE_ZZ, TYPE_DD, TYPE_TD};
    random_t random = seeded(2);
    for (int turn = 0; turn < 2 * HARD_KINDS; turn++)
        solve_hard(turn % 4 < 2 ? GEES : GEEV, types[random_int(&random, 0, COUNT(types) - 1)],
                   turn / 2, random_int(&random, 80, 110), turn % 2 ? &random : NULL);
}

// Every w is within the tolerance of its own number in `expected`, which is used up.
static void expect_spectrum(const system_t* s, exact_t expected, long double tolerance)
{
    const exact_t w = exact_of(s->values, BLIS_DENSE, false), gap = exact_zeros(1, 1, true);
    for (dim_t i = 0; i < w.m; i++) {
        dim_t k = 0;
        for (; k < w.m; k++) {
            mpfr_sub(gap.at->re, w.at[i].re, expected.at[k].re, MPFR_RNDN);
            mpfr_sub(gap.at->im, w.at[i].im, expected.at[k].im, MPFR_RNDN);
            if (exact_modulus(gap.at) <= tolerance) break;
        }
        if (EXPECT(k < w.m, "%s: eigenvalue %ld is not expected", describe_system(s), (long)i))
            mpfr_set_nan(expected.at[k].re);
    }
    EXACT_FREE(w, gap, expected);
}

// e^(i pi (first + k step) / parts) for each k.
static exact_t on_the_circle(dim_t n, long first, long step, long parts)
{
    const exact_t x = exact_zeros(n, 1, true);
    for (dim_t k = 0; k < n; k++) {
        mpfr_const_pi(x.at[k].re, MPFR_RNDN);
        mpfr_mul_si(x.at[k].re, x.at[k].re, first + k * step, MPFR_RNDN);
        mpfr_div_si(x.at[k].re, x.at[k].re, parts, MPFR_RNDN);
        mpfr_sin_cos(x.at[k].im, x.at[k].re, x.at[k].re, MPFR_RNDN);
    }
    return x;
}

// A normal matrix's eigenvalues move by no more than the matrix does.
TEST(solver_spectra_of_cycles_are_the_roots_of_unity)
{
    random_t random = seeded(3);
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        system_t s = eigenproblem(GEEV, TYPE_DD + turn % TYPES, random_int(&random, 3, 24));
        set_hard(&s.a, CYCLE, turn < TYPES ? NULL : &random);
        if (EXPECT_SOLVED(&s))
            expect_spectrum(&s, on_the_circle(s.a.n, 0, 2, s.a.n), system_tolerance(&s));
        system_free(&s);
    }
}

// With 2 above the diagonal and 1/2 below, the vectors have a condition number of 2^(n-1).
TEST(solver_spectra_of_lopsided_chains_are_cosines)
{
    random_t random = seeded(4);
    for (int turn = 0; turn < TYPES; turn++) {
        const dim_t n = 40;
        system_t s = eigenproblem(GEEV, TYPE_DD + turn, n);
        const exact_t a = exact_zeros(n, n, is_complex_type(s.a.type)),
                      expected = on_the_circle(n, 1, 1, n + 1);
        for (dim_t i = 0; i < n; i++) {
            mpfr_mul_2si(expected.at[i].re, expected.at[i].re, 1, MPFR_RNDN);
            mpfr_set_zero(expected.at[i].im, 1);
            if (i == 0) continue;
            mpfr_set_d(exact_at(a, i - 1, i)->re, 2, MPFR_RNDN);
            mpfr_set_d(exact_at(a, i, i - 1)->re, 0.5, MPFR_RNDN);
        }
        set_similar(&s.a, a, &random);
        EXPECT_SOLVED(&s);
        expect_spectrum(&s, expected, ldexpl(system_tolerance(&s), (int)n - 1));
        exact_free(a);
        system_free(&s);
    }
}

// Without balancing, the errors would be beside a norm of 2^400 or more.
TEST(solver_balancing_restores_the_eigenvalues_of_a_scaled_matrix)
{
    random_t random = seeded(5);
    for (int turn = 0; turn < TYPES; turn++) {
        system_t s = eigenproblem(GEEV, TYPE_DD + turn, 9);
        set_hard(&s.a, CYCLE, &random);
        const long double tolerance = 16 * system_tolerance(&s); // D is found to two binades
        const int step = is_binary128(s.a.type) ? 900 : 50;
        for (dim_t e = 0; e < s.a.m * s.a.n; e++)
            matrix_scale(&s.a, e % s.a.m, e / s.a.m,
                         step * (int)(e % s.a.m * 4 % 9 - e / s.a.m * 4 % 9));
        if (EXPECT_SOLVED(&s)) expect_spectrum(&s, on_the_circle(9, 0, 2, 9), tolerance);
        system_free(&s);
    }
}

// Nearly triangular matrices, with tiny elements below the diagonal, are where balancing does harm.
TEST(solver_balancing_keeps_the_bound_of_the_given_matrix)
{
    random_t random = seeded(6);
    for (int turn = 0; turn < 6 * TYPES; turn++) {
        system_t s = eigenproblem(GEEV, TYPE_DD + turn % TYPES, random_int(&random, 3, 16));
        const int depth = random_int(&random, 20, 300);
        for (dim_t j = 0; j < s.a.n; j++)
            for (dim_t i = j; i < s.a.m; i++)
                matrix_scale(&s.a, i, j, i > j ? -depth : turn / TYPES % 2 ? -depth / 8 : 0);
        EXPECT_SOLVED(&s);
        system_free(&s);
    }
}

TEST(solver_spectra_of_permuted_triangles_are_exact)
{
    enum { N = 7 };
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        system_t s = eigenproblem(turn < TYPES ? GEEV : GEES, TYPE_DD + turn % TYPES, N);
        const size_t size = element_size(s.a.type);
        for (dim_t j = 0; j < N; j++) {
            matrix_scale(&s.a, j, j, (int)(j % 3 - 1) * element_types[s.a.type].range * 3 / 4);
            for (dim_t i = 0; i < N; i++)
                if (i * 3 % N > j * 3 % N) memset(matrix_at(&s.a, i, j), 0, size);
        }
        EXPECT_SOLVED(&s);
        int found = 0;
        for (dim_t e = 0; e < (dim_t)N * N; e++)
            found += !memcmp(s.solver == GEEV ? matrix_at(&s.values, e % N, 0)
                                              : matrix_at(&s.x, e % N, e % N),
                             matrix_at(&s.a, e / N, e / N), size);
        EXPECT(found == N, "%s has %d of its diagonal", describe_system(&s), found);
        system_free(&s);
    }
}

// Back substitution in a Jordan block grows by 1/u or more at each row.
TEST(solver_eigenvectors_of_a_long_jordan_block_do_not_overflow)
{
    for (int turn = 0; turn < TYPES; turn++)
        solve_hard(GEEV, TYPE_DD + turn, turn % 2 ? JORDAN : TWO_JORDANS, turn ? 30 : 200, NULL);
}

// Refinement takes fewer products than the Schur form alone. The direct engine has the largest
// errors.
TEST(solver_eigenvectors_of_random_matrices_are_refined)
{
    for (uint64_t seed = 1; seed < 5; seed++) {
        double products[2];
        for (int schur = 0; schur < 2; schur++) {
            system_t s = system_create((system_spec_t){schur ? GEES : GEEV, TYPE_DD, 0, 100,
                                                       .seed = seed, .parameters = "vv"});
            s.opts.engine = BLIS_CASC_ENGINE_DIRECT;
            EXPECT_SOLVED(&s);
            products[schur] = s.report.predicted;
            system_free(&s);
        }
        EXPECT(products[0] < products[1], "geev takes %g times the products of gees",
               products[0] / products[1]);
    }
}

TEST(solver_results_do_not_depend_on_which_vectors_are_wanted)
{
    static const system_spec_t specs[] = {{GEES, TYPE_DD, 0, .n = 100},
                                          {GEEV, TYPE_DD, 0, .n = 100},
                                          {GEEV, TYPE_W, 0, .n = 12},
                                          {GEEV, TYPE_ZZ, 0, 12, .family = "graded-lines"}};
    for (int i = 0; i < COUNT(specs); i++) {
        system_spec_t spec = specs[i];
        spec.parameters = "vv";
        system_t all = system_create(spec);
        system_run(&all);
        for (int wanted = 0; wanted < (spec.solver == GEES ? 1 : 3); wanted++) {
            spec.parameters = (const char*[]){"nn", "nv", "vn"}[wanted];
            system_t s = system_create(spec);
            EXPECT(system_run(&s) == BLIS_SUCCESS && matrix_same_bits(&s.x, &all.x) &&
                       matrix_same_bits(&s.values, &all.values) &&
                       (!s.wants_u || matrix_same_bits(&s.u, &all.u)) &&
                       (!s.wants_v || matrix_same_bits(&s.v, &all.v)),
                   "%s differs", describe_system(&s));
            system_free(&s);
        }
        system_free(&all);
    }
}

// The sign bit of a real part.
static bool is_on_the_left(void* type, const void* eigenvalue)
{
    return ((const char*)eigenvalue)[is_binary128(*(element_t*)type) ? 15 : 7] & 0x80;
}

TEST(solver_schur_forms_take_the_order_that_is_asked_for)
{
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        system_t s = eigenproblem(GEES, TYPE_DD + turn % TYPES, turn < TYPES ? 5 : 23);
        matrix_t w = matrix_create(complex_type(s.a.type), s.a.n, 1, 'c');
        const casc_mat_t a = view_of(&s.a), t = view_of(&s.x), z = view_of(&s.v),
                         values = view_of(&w);
        EXPECT(bli_casc_gees(&a, &t, &z, &values, &(casc_ordering_t){is_on_the_left, &s.a.type},
                             NULL, NULL) == BLIS_SUCCESS,
               "refused");
        EXPECT_JUDGED(&s);
        int changes = 0;
        for (dim_t i = 0; i < w.m; i++) {
            changes += is_on_the_left(&s.a.type, matrix_at(&w, i, 0)) !=
                       (i == 0 || is_on_the_left(&s.a.type, matrix_at(&w, i - 1, 0)));
            EXPECT(!memcmp(matrix_at(&w, i, 0), matrix_at(&s.x, i, i), element_size(s.a.type)),
                   "w is not T's diagonal");
        }
        EXPECT(changes <= 1, "%s is out of order", describe_system(&s));
        matrix_free(&w);
        system_free(&s);
    }
}
