// sygv on spectra in closed form, and on a B that is graded or not definite.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

static system_t pair_of(int turn, dim_t n, const char* parameters)
{
    return system_create((system_spec_t){SYGV, TYPE_DD + turn % TYPES, n, n,
                                         .parameters = parameters, .seed = (uint64_t)turn});
}

static void set_tridiagonal(const matrix_t* x, double diagonal, double beside)
{
    for (dim_t j = 0; j < x->n; j++) {
        for (dim_t i = 0; i < x->m; i++) {
            memset(matrix_at(x, i, j), 0, element_size(x->type));
            if (labs(i - j) < 2)
                matrix_set(x, i, j, 0, (ddouble_t){i == j ? diagonal : beside, 0}, 0);
        }
    }
}

// The stiffness and the mass of a string in finite elements have (1 - c)/(2 + c), for each
// c = cos(k pi / (n + 1)). B's least eigenvalue is above 2, so they err by less than A does.
TEST(solver_spectra_of_a_string)
{
    MPFR_DECL_INIT(c, ORACLE_BITS);
    MPFR_DECL_INIT(expected, ORACLE_BITS);
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        system_t s = pair_of(turn, 9 + 4 * turn, turn < TYPES ? "un" : "lv");
        set_tridiagonal(&s.a, 2, -1);
        set_tridiagonal(&s.b, 4, 1);
        EXPECT_SOLVED(&s);
        for (dim_t k = 0; k < s.a.n; k++) {
            mpfr_const_pi(c, MPFR_RNDN);
            mpfr_mul_si(c, c, k + 1, MPFR_RNDN);
            mpfr_div_si(c, c, s.a.n + 1, MPFR_RNDN);
            mpfr_cos(c, c, MPFR_RNDN);
            mpfr_ui_sub(expected, 1, c, MPFR_RNDN);
            mpfr_add_ui(c, c, 2, MPFR_RNDN);
            mpfr_div(expected, expected, c, MPFR_RNDN);
            real_from(c, matrix_at(&s.values, k, 0), s.values.type);
            mpfr_sub(c, c, expected, MPFR_RNDN);
            EXPECT(fabsl(mpfr_get_ld(c, MPFR_RNDN)) <= system_tolerance(&s), "%s: eigenvalue %ld",
                   describe_system(&s), (long)k);
        }
        system_free(&s);
    }
}

static void grade(const matrix_t* x, const int* exps)
{
    for (dim_t e = 0; e < x->m * x->n; e++)
        matrix_scale(x, e % x->m, e / x->m, exps[e % x->m] + exps[e / x->m]);
}

// A is graded not at all, or alike; or has a diagonal of zeros; or is tridiagonal.
TEST(solver_bounds_hold_when_the_second_matrix_is_graded)
{
    enum { MOST = 20 };
    random_t random = seeded(1);
    for (int turn = 0; turn < 8 * TYPES; turn++) {
        system_t s = pair_of(turn, random_int(&random, 2, MOST), turn / TYPES % 2 ? "uv" : "lv");
        const int reach = 1 << random_int(&random, 1, 7), kind = turn / TYPES / 2;
        int exps[MOST];
        for (int i = 0; i < MOST; i++)
            exps[i] = random_int(&random, -reach, reach);
        grade(&s.b, exps);
        if (kind == 1) grade(&s.a, exps);
        for (dim_t i = 0; kind == 2 && i < s.a.n; i++)
            memset(matrix_at(&s.a, i, i), 0, element_size(s.a.type));
        if (kind == 3) set_tridiagonal(&s.a, 2, -1);
        EXPECT(EXPECT_SOLVED(&s), "that was kind %d, over 2^%d", kind, reach);
        system_free(&s);
    }
}

TEST(solver_pair_that_is_not_definite_gives_its_pivot)
{
    for (int turn = 0; turn < TYPES; turn++) {
        system_t s = pair_of(turn, 12, turn % 2 ? "uv" : "lv"), untouched = pair_of(turn, 12, "lv");
        matrix_negate(&s.b, turn, turn, 0);
        capture_stderr();
        const err_t error = system_run(&s);
        EXPECT(!*captured_stderr() && error == BLIS_FAILURE && s.info == turn + 1 &&
                   matrix_same_bits(&s.v, &untouched.v) &&
                   matrix_same_bits(&s.values, &untouched.values),
               "%s: code %d, info %ld", describe_system(&s), error, (long)s.info);
        system_free(&s);
        system_free(&untouched);
    }
}
