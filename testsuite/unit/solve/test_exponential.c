// expm at large norms, far from normality, and in closed form.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

static system_t exponential_of(int turn, dim_t n)
{
    return system_create(
        (system_spec_t){EXPM, TYPE_DD + turn % TYPES, n, n, .seed = (uint64_t)turn});
}

// Skew ones, whose exponential is unitary; and ones that decay at every rate up to their norm.
TEST(solver_exponentials_of_normal_matrices_of_any_norm)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < 6 * TYPES; turn++) {
        system_t s = exponential_of(turn, random_int(&random, 1, 6));
        const exact_t x = exact_zeros(s.a.n, s.a.n, is_complex_type(s.a.type));
        const int exp = random_int(&random, -70, turn / TYPES < 4 ? 40 : 7);
        for (dim_t i = 0; i < x.n; i++) {
            const double value = ldexp(random_signed(&random), exp);
            if (turn / TYPES % 2) {
                mpfr_set_d(exact_at(x, i, i)->re,
                           exp < 8 ? value
                           : i     ? -fabs(value)
                                   : 0,
                           MPFR_RNDN);
            } else if (i % 2) {
                mpfr_set_d(exact_at(x, i, i - 1)->re, value, MPFR_RNDN);
                mpfr_set_d(exact_at(x, i - 1, i)->re, -value, MPFR_RNDN);
            }
        }
        set_similar(&s.a, x, &random);
        EXPECT(EXPECT_SOLVED(&s), "that was near 2^%d", exp);
        exact_free(x);
        system_free(&s);
    }
}

static exact_t whole_exponential(exact_t a)
{
    const exact_t identity = exact_zeros(a.n, a.n, false);
    for (dim_t i = 0; i < a.n; i++)
        number_set(exact_at(identity, i, i), 1);
    const exact_t e = exact_exponential(a, identity, 240);
    exact_free(identity);
    return e;
}

// The relative condition number, from below: how far e^A moves when single elements do, each change
// beside the norm of its matrix.
static double condition_of(const matrix_t* given)
{
    const exact_t a = exact_of(*given, BLIS_DENSE, false), e = whole_exponential(a);
    long double most = 1;
    for (number_t* element = a.at; element < a.at + a.m * a.n; element++) {
        mpfr_add_d(element->re, element->re, 0x1p-150, MPFR_RNDN);
        const exact_t moved = whole_exponential(a);
        mpfr_sub_d(element->re, element->re, 0x1p-150, MPFR_RNDN);
        for (dim_t i = 0; i < a.m * a.n; i++) {
            mpfr_sub(moved.at[i].re, moved.at[i].re, e.at[i].re, MPFR_RNDN);
            mpfr_sub(moved.at[i].im, moved.at[i].im, e.at[i].im, MPFR_RNDN);
        }
        most = fmaxl(most, 0x1p150 * exact_norm(a) * exact_norm(moved) / exact_norm(e));
        exact_free(moved);
    }
    EXACT_FREE(a, e);
    return (double)most;
}

// Triangles with large elements above the diagonal, turned so that their powers cancel.
TEST(solver_exponentials_of_non_normal_matrices_follow_their_condition)
{
    random_t random = seeded(2);
    for (int turn = 0; turn < 3 * TYPES; turn++) {
        system_t s = exponential_of(turn, 2 + turn / TYPES);
        const exact_t x = exact_of(s.a, BLIS_UPPER, false);
        const int exp = random_int(&random, 3, 24 / (int)x.n);
        for (dim_t e = 0; e < x.m * x.n; e++)
            if (e % x.m < e / x.m) mpfr_mul_2si(x.at[e].re, x.at[e].re, exp, MPFR_RNDN);
        set_similar(&s.a, x, &random);
        s.condition = condition_of(&s.a);
        EXPECT(EXPECT_SOLVED(&s), "that was near 2^%d, at a condition of %g", exp, s.condition);
        exact_free(x);
        system_free(&s);
    }
}

// The exponential of [a b; 0 d] is [e^a, b (e^a - e^d)/(a - d); 0, e^d]. Each element is as good as
// a scalar's exponential, whatever b is, and e^d whatever a is.
TEST(solver_exponentials_of_triangles_lose_nothing_to_scaling)
{
    static const double cases[][3] = {
        {1, 1e8, -1}, {0.3, 1e250, -2}, {-1e30, 1, 0.7}, {-1e200, 1e200, -1e-9}};
    MPFR_DECL_INIT(error, ORACLE_BITS);
    for (int turn = 0; turn < COUNT(cases) * TYPES; turn++) {
        const double *given = cases[turn / TYPES], a = given[0], b = given[1], d = given[2];
        system_t s = exponential_of(turn, 2);
        const exact_t x = exact_zeros(2, 2, is_complex_type(s.a.type));
        mpfr_ptr first = x.at[0].re, corner = x.at[2].re, last = x.at[3].re;
        mpfr_set_d(first, a, MPFR_RNDN);
        mpfr_set_d(corner, b, MPFR_RNDN);
        mpfr_set_d(last, d, MPFR_RNDN);
        exact_round(&s.a, x);
        mpfr_sub(error, first, last, MPFR_RNDN);
        mpfr_div(corner, corner, error, MPFR_RNDN);
        mpfr_exp(first, first, MPFR_RNDN);
        mpfr_exp(last, last, MPFR_RNDN);
        mpfr_sub(error, first, last, MPFR_RNDN);
        mpfr_mul(corner, corner, error, MPFR_RNDN);
        EXPECT(system_run(&s) == BLIS_SUCCESS, "refused");
        const int bits = element_types[s.a.type].bits;
        for (dim_t e = 0; e < 4; e++) {
            real_from(error, matrix_at(&s.x, e % 2, e / 2), real_type(s.a.type));
            mpfr_sub(error, error, x.at[e].re, MPFR_RNDN);
            EXPECT(fabsl(mpfr_get_ld(error, MPFR_RNDN)) <=
                       ldexpl(60 * exact_modulus(&x.at[e]), -bits),
                   "%s, case %d: element %ld errs by %Lg", describe_system(&s), turn / TYPES,
                   (long)e, mpfr_get_ld(error, MPFR_RNDN));
        }
        exact_free(x);
        system_free(&s);
    }
}

TEST(solver_exponential_of_zero_is_one_and_overflow_shows)
{
    ddouble_t a[4] = {{0, 0}}, e[4];
    bli_ddexpm(2, a, 1, 2, e, 1, 2);
    for (int i = 0; i < 4; i++)
        EXPECT(same_pair(e[i], (ddouble_t){i % 3 == 0, 0}), "element %d", i);
    a[0].hi = 1e200;
    EXPECT(bli_ddexpm(2, a, 1, 2, a, 1, 2) == BLIS_SUCCESS && !isfinite(a[0].hi), "it is finite");
}

// The report adds up the cost model's times, which do not depend on the bits in the direct engine.
TEST(solver_exponential_of_norm_ten_takes_at_most_fourteen_products)
{
    enum { N = 200 };
    system_t s = exponential_of(0, N);
    problem_t p = problem_create((spec_t){OP_DDGEMM, N, N, N, .seed = 1});
    for (dim_t e = 0; e < (dim_t)N * N; e++)
        *matrix_pair(&s.a, e % N, e / N, 0) = (ddouble_t){10.0 / N, 0};
    s.opts.engine = p.opts.engine = BLIS_CASC_ENGINE_DIRECT;
    system_run(&s);
    problem_call(&p, CALL_OPT);
    const double products = s.report.predicted / p.report.predicted;
    EXPECT(products > 5 && products <= 14, "it takes %g", products);
    problem_free(&p);
    system_free(&s);
}
