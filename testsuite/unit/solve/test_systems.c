// Ill-conditioned, singular and indefinite systems, and gesv's two ways.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

static system_t square_system(solver_t solver, int type, dim_t n)
{
    return system_create(
        (system_spec_t){solver, TYPE_DD + type % TYPES, n, n, 1, .seed = (uint64_t)type});
}

static void set_hilbert(const matrix_t* x)
{
    const exact_t a = exact_zeros(x->m, x->n, false);
    for (dim_t e = 0; e < a.m * a.n; e++) {
        mpfr_set_si(a.at[e].re, 1, MPFR_RNDN);
        mpfr_div_si(a.at[e].re, a.at[e].re, e % a.m + e / a.m + 1, MPFR_RNDN);
    }
    exact_round(x, a);
    exact_free(a);
}

static void clear_column(const matrix_t* x, dim_t j)
{
    for (dim_t i = 0; i < x->m; i++)
        memset(matrix_at(x, i, j), 0, element_size(x->type));
}

// The condition number gains 5.1 bits with each row, so this order leaves about 12.
TEST(solver_systems_of_hilbert_matrices)
{
    for (int turn = 0; turn < SOLVER_COUNT * TYPES; turn++) {
        system_t s = square_system(turn / TYPES, turn,
                                   (element_types[TYPE_DD + turn % TYPES].bits - 12) / 5);
        if (s.solver == ORMQR) {
            system_free(&s);
            continue;
        }
        set_hilbert(s.solver == SYGV ? &s.b : &s.a);
        EXPECT_SOLVED(&s);
        system_free(&s);
    }
}

// 1 / (||A|| ||A^-1||), with the inverse from getrf and getrs.
static double true_rcond(const system_t* of)
{
    const dim_t n = of->a.n;
    system_t s = system_create((system_spec_t){GETRS, of->a.type, n, n, .k = n});
    matrix_assign(&s.a, &of->a);
    for (dim_t j = 0; j < n; j++) {
        clear_column(&s.b, j);
        matrix_set(&s.b, j, j, 0, (ddouble_t){1, 0}, 0);
    }
    EXPECT_SOLVED(&s);
    const exact_t a = exact_of(s.a, BLIS_DENSE, false),
                  inverse = exact_of(s.given_b, BLIS_DENSE, false);
    const double rcond = (double)(1 / (exact_norm(a) * exact_norm(inverse)));
    exact_free(a);
    exact_free(inverse);
    system_free(&s);
    return rcond;
}

// The cost model counts the products in the full type. Refinement's few residuals come to less than
// a factorisation, and the other way has that and two solves.
static bool was_refined(const system_t* s)
{
    system_t factored = system_create((system_spec_t){GETRF, s->a.type, s->a.n, .n = s->a.n});
    system_run(&factored);
    const bool refined = s->report.predicted < factored.report.predicted;
    system_free(&factored);
    return refined;
}

// An order at which gesv refines one column.
static dim_t refined_order(int turn)
{
    const element_t type = TYPE_DD + turn % TYPES;
    return type == TYPE_DD ? 144 : type == TYPE_ZZ ? 96 : 48;
}

// The estimate is from below, up to the rounding of the factors, and seldom three times too small.
TEST(solver_systems_are_refined_while_fp64_can_and_keep_the_bound_beyond)
{
    static const int conditions[] = {4, 20, 38, 50, 60, 95};
    random_t random = seeded(1);
    for (int turn = 0; turn < COUNT(conditions) * TYPES; turn++) {
        const dim_t n = refined_order(turn);
        const int bits = conditions[turn / TYPES];
        system_t s = square_system(GESV, turn, n);
        const exact_t values = exact_zeros(n, 1, false);
        for (long i = 0; i < n; i++)
            mpfr_set_si_2exp(values.at[i].re, 1, i % 4 ? 0 : -i * bits / (n - 4), MPFR_RNDN);
        set_spectrum(&s, values, &random);
        EXPECT_SOLVED(&s);
        const double ratio = s.rcond / true_rcond(&s);
        EXPECT(ratio > 0.9 && ratio < 10, "%s: rcond is %g times the truth at 2^%d",
               describe_system(&s), ratio, bits);
        EXPECT(bits == 38 || was_refined(&s) == (bits < 38), "%s took the wrong way at 2^%d",
               describe_system(&s), bits);
        matrix_t solution = matrix_clone(&s.given_b);
        s.wants_rcond = false;
        system_run(&s);
        EXPECT(matrix_same_bits(&solution, &s.given_b), "asking for rcond changes the solution");
        matrix_free(&solution);
        exact_free(values);
        system_free(&s);
    }
}

TEST(solver_systems_that_are_small_have_one_solution_with_rcond_or_without)
{
    static const dim_t orders[] = {3, 20, 40};
    for (int turn = 0; turn < COUNT(orders) * TYPES; turn++) {
        system_t s = square_system(GESV, turn, orders[turn / TYPES]);
        EXPECT_SOLVED(&s);
        const double ratio = s.rcond / true_rcond(&s);
        matrix_t solution = matrix_clone(&s.given_b);
        s.wants_rcond = false;
        system_run(&s);
        EXPECT(ratio > 0.9 && ratio < 10 && matrix_same_bits(&solution, &s.given_b),
               "%s: another solution, or rcond is %g times the truth", describe_system(&s), ratio);
        matrix_free(&solution);
        system_free(&s);
    }
}

// Enough right-hand sides for FP64's packed products and inverted triangles.
TEST(solver_systems_with_several_columns_are_refined)
{
    for (int type = 0; type < 2; type++) {
        system_t s = system_create((system_spec_t){GESV, TYPE_DD + type, 0, 205, 6,
                                                   .storage = "rgc", .family = "graded-lines"});
        clear_column(&s.b, 2);
        EXPECT_SOLVED(&s);
        EXPECT(was_refined(&s), "%s was not refined", describe_system(&s));
        EXPECT(matrix_magnitude(&s.given_b, 7, 2) == 0, "a column of zeros has another solution");
        system_free(&s);
    }
}

// Two systems in one matrix, the second with a solution 2^-300 of the first's, which FP64 gets
// exactly.
TEST(solver_systems_keep_the_digits_of_small_components)
{
    for (int type = 0; type < TYPES; type++) {
        const dim_t n = refined_order(type);
        system_t s =
            system_create((system_spec_t){GESV, TYPE_DD + type, 0, n, 1, .family = "identity"});
        clear_column(&s.b, 0);
        matrix_set(&s.b, 0, 0, 0, (ddouble_t){1, 0}, 0);
        matrix_set(&s.b, 1, 0, 0, (ddouble_t){1, 0}, -300);
        for (dim_t j = 0; j < 2; j++) {
            clear_column(&s.a, j);
            matrix_set(&s.a, j, j, 0, (ddouble_t){j ? 3 : 1, 0}, 0);
        }
        EXPECT_SOLVED(&s);
        const exact_t x = exact_of(s.given_b, BLIS_DENSE, false);
        mpfr_mul_d(x.at[1].re, x.at[1].re, 0x3p300, MPFR_RNDN);
        mpfr_sub_ui(x.at[1].re, x.at[1].re, 1, MPFR_RNDN);
        // Refinement accepts a backward error of n/2 times u at most.
        EXPECT(exact_modulus(&x.at[1]) <= ldexpl((long double)n, -1 - element_types[s.a.type].bits),
               "%s: a third is off by %Lg", describe_system(&s), exact_modulus(&x.at[1]));
        exact_free(x);
        system_free(&s);
    }
}

// Each fails without a word, as a program may be testing for just this.
static void expect_info(system_t* s, dim_t info)
{
    capture_stderr();
    const err_t error = system_run(s);
    const char* said = captured_stderr();
    EXPECT(error == BLIS_FAILURE && s->info == info && !*said,
           "%s: code %d, info %ld for %ld, and '%s'", describe_system(s), error, (long)s->info,
           (long)info, said);
}

TEST(solver_systems_that_are_singular_name_their_first_zero_pivot)
{
    static const solver_t pivoting[] = {GETRF, GESV, GELS};
    static const dim_t columns[] = {0, 7, 44};
    for (int turn = 0; turn < 3 * 3 * TYPES; turn++) {
        system_t s = square_system(pivoting[turn / TYPES % 3], turn, 45);
        const dim_t zero = columns[turn / TYPES / 3];
        clear_column(&s.a, zero);
        clear_column(&s.a, bli_max(zero, 30));
        matrix_t x = matrix_clone(&s.x);
        s.rcond = 1;
        expect_info(&s, zero + 1);
        if (s.solver == GETRF) EXPECT_SOLVED(&s);
        EXPECT(matrix_same_bits(&s.given_b, &s.b) && matrix_same_bits(&s.x, &x) &&
                   (s.solver != GESV || s.rcond == 0),
               "%s wrote a solution", describe_system(&s));
        matrix_free(&x);
        system_free(&s);
    }
}

// The last row repeats the first, in a corner that the others leave alone, and its numbers are
// short enough that every engine cancels it exactly. The right-hand side repeats too: refinement
// would converge.
TEST(solver_systems_that_are_singular_and_consistent_get_no_solution)
{
    for (int type = 0; type < TYPES; type++) {
        const dim_t n = refined_order(type);
        system_t s = square_system(GESV, type, n);
        clear_column(&s.a, 0);
        for (dim_t j = 0; j < n; j++) {
            for (int part = 0; part <= is_complex_type(s.a.type); part++)
                matrix_set(&s.a, 0, j, part, (ddouble_t){j || !part, 0x1p-60 * (double)j}, 0);
            memcpy(matrix_at(&s.a, n - 1, j), matrix_at(&s.a, 0, j), element_size(s.a.type));
        }
        memcpy(matrix_at(&s.b, n - 1, 0), matrix_at(&s.b, 0, 0), element_size(s.a.type));
        expect_info(&s, n);
        system_free(&s);
    }
}

TEST(solver_systems_that_are_indefinite_name_their_first_bad_pivot)
{
    static const double pivots[] = {-1, 0, NAN, 1e-9};
    static const dim_t rows[] = {0, 1, 69, 33};
    for (int turn = 0; turn < COUNT(pivots) * TYPES * 2; turn++) {
        const int kind = turn / TYPES / 2;
        system_t s = square_system(POTRF, turn, 70);
        s.uplo = turn / TYPES % 2 ? BLIS_UPPER : BLIS_LOWER;
        matrix_set(&s.a, rows[kind], rows[kind], 0, (ddouble_t){pivots[kind], 0}, 0);
        expect_info(&s, rows[kind] + 1);
        system_free(&s);
    }
}

TEST(solver_systems_of_zeros_and_of_low_rank)
{
    static const solver_t of_any_rank[] = {GETRF, GEQRF, ORMQR};
    random_t random = seeded(2);
    for (int turn = 0; turn < 3 * 2 * TYPES; turn++) {
        system_t s = system_create(
            (system_spec_t){of_any_rank[turn % 3], TYPE_DD + turn % TYPES, 21, 18, .k = 18});
        const exact_t values = exact_zeros(turn < 3 * TYPES ? 0 : 3, 1, false);
        for (dim_t i = 0; i < values.m; i++)
            number_set(&values.at[i], i + 1);
        set_spectrum(&s, values, &random);
        EXPECT_SOLVED(&s);
        exact_free(values);
        system_free(&s);
    }
}

// Partial pivoting doubles the last column at every step. With ones in that column too, Wilkinson's
// matrix has a condition number of n, and this one's is near that.
TEST(solver_systems_keep_the_bound_where_pivots_grow)
{
    static const dim_t orders[] = {6, 9, 20, 77, 130};
    for (int turn = 0; turn < COUNT(orders) * TYPES; turn++) {
        const dim_t n = orders[turn / TYPES];
        system_t s = square_system(GESV, turn, n);
        for (dim_t j = 0; j < n; j++) {
            const double near_one = 1 + (double)matrix_magnitude(&s.a, j, n - 1) / 8;
            if (j < n - 1) clear_column(&s.a, j);
            for (dim_t i = j; i < n - (j == n - 1); i++)
                matrix_set(&s.a, i, j, 0, (ddouble_t){i == j ? 1 : -1, 0}, 0);
            memset(matrix_at(&s.a, j, n - 1), 0, element_size(s.a.type));
            matrix_set(&s.a, j, n - 1, 0, (ddouble_t){near_one, near_one / 0x3p60}, 0);
        }
        EXPECT_SOLVED(&s);
        EXPECT(s.rcond * (double)n > 0.1, "%s: rcond is %g", describe_system(&s), s.rcond);
        system_free(&s);
    }
}

// The inverse is block triangular too, and scaling would magnify FP64's noise in its zeros.
TEST(solver_systems_that_are_badly_scaled_get_their_own_rcond)
{
    enum { ORDER = 48 };
    for (int exp = 0; exp >= -80; exp -= 20) {
        system_t s = square_system(GESV, 0, ORDER);
        for (dim_t i = 0; i < ORDER; i++) {
            for (dim_t j = ORDER / 2; i < ORDER / 2 && j < ORDER; j++)
                matrix_set(&s.a, i, j, 0, (ddouble_t){0, 0}, 0);
            matrix_scale(&s.a, i, 0, exp);
            matrix_scale(&s.a, ORDER - 1, i, exp);
        }
        EXPECT_SOLVED(&s);
        const double ratio = s.rcond / true_rcond(&s);
        EXPECT(ratio > 0.9 && ratio < 10, "rcond is %g times the truth at 2^%d", ratio, exp);
        system_free(&s);
    }
}

// Substitution alone is exact on these, so no scaling may lose what it would get.
// Rows and columns reach 1 as they are, so the option undoes exactly the scales of the rows.
TEST(solver_systems_give_their_equilibrated_rcond_if_asked)
{
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        const dim_t n = turn % 2 ? refined_order(turn / 2) : 7;
        system_t s = system_create((system_spec_t){GESV, TYPE_DD + turn / 2, n, n, 1, .seed = 1});
        for (dim_t i = 0; i < n; i++)
            matrix_set(&s.a, i, n - 1 - i, 0, (ddouble_t){1.5, 0}, 0);
        const double truth = true_rcond(&s);
        for (dim_t e = 0; e < n * n; e++)
            matrix_scale(&s.a, e % n, e / n, (int)(e % n % 3 - 1) * 600);
        s.wants_rcond = s.opts.equilibrated_rcond = true;
        s.call = CALL_OPT;
        EXPECT(system_run(&s) == BLIS_SUCCESS && s.rcond > 0.99 * truth && s.rcond < 10 * truth,
               "%s gives %g for %g", describe_system(&s), s.rcond, truth);
        system_free(&s);
    }
}

TEST(solver_systems_keep_solutions_that_span_the_range)
{
    enum { ORDER = 7 };
    for (int turn = 0; turn < 4; turn++) {
        const bool chained = turn / 2;
        ddouble_t a[ORDER * ORDER] = {{0}}, b[ORDER] = {{chained ? 0 : 0x1p660, 0}}, x[ORDER];
        for (int i = 0; i < ORDER; i++) {
            a[i + i * ORDER].hi = chained && i < ORDER - 1 ? 0x1p-250 : 1;
            if (chained && i > 0) a[i - 1 + i * ORDER].hi = -1;
        }
        b[ORDER - 1].hi = 0x1p-700;
        memcpy(x, b, sizeof x);
        const err_t error =
            turn % 2 ? bli_ddgels(ORDER, ORDER, 1, a, 1, ORDER, b, 1, ORDER, x, 1, ORDER, NULL)
                     : bli_ddgesv(ORDER, 1, a, 1, ORDER, x, 1, ORDER, NULL, NULL);
        EXPECT(error == BLIS_SUCCESS && x[0].hi == (chained ? 0x1p800 : 0x1p660) &&
                   x[ORDER - 1].hi == 0x1p-700,
               "turn %d: the solution runs from %a to %a", turn, x[0].hi, x[ORDER - 1].hi);
    }
}

// X = A^H Y is the solution of least norm for B = A X. A's singular values are from 1 to 2, so the
// error in X is of the size of the backward error.
TEST(solver_wide_systems_get_the_solution_of_least_norm)
{
    random_t random = seeded(4);
    for (int type = 0; type < TYPES; type++) {
        system_t s = system_create((system_spec_t){GELS, TYPE_DD + type, 11, 27, .k = 1});
        const exact_t values = exact_zeros(s.a.m, 1, false);
        for (dim_t i = 0; i < values.m; i++)
            mpfr_set_d(values.at[i].re, 1.5 + random_signed(&random) / 2, MPFR_RNDN);
        set_spectrum(&s, values, &random);
        const exact_t a = exact_of(s.a, BLIS_DENSE, false), adjoint = exact_adjoint(a),
                      y = exact_of(s.b, BLIS_DENSE, false), x = exact_zeros(a.n, 1, a.is_complex),
                      b = exact_zeros(a.m, 1, a.is_complex), one = exact_unit(1, 0, false);
        exact_add_product(x, 1, adjoint, y);
        exact_add_product(b, 1, a, x);
        exact_round(&s.b, b);
        EXPECT_SOLVED(&s);
        const exact_t found = exact_of(s.x, BLIS_DENSE, false);
        exact_add_product(found, -1, x, one);
        EXPECT(exact_norm(found) <= system_tolerance(&s) * exact_norm(x), "%s is off by %Lg",
               describe_system(&s), exact_norm(found));
        const exact_t all[] = {values, a, adjoint, y, x, b, one, found};
        for (int i = 0; i < COUNT(all); i++)
            exact_free(all[i]);
        system_free(&s);
    }
}
