// gelss where the rank is not full, and the inverses of singular factors.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

// The first `rank` values are 1 + i/8, or their reciprocals; the others are `rest`.
static void set_values(system_t* s, dim_t rank, double rest, bool reciprocals, random_t random)
{
    const exact_t values = exact_zeros(bli_min(s->a.m, s->a.n), 1, false);
    for (dim_t i = 0; i < values.m; i++) {
        mpfr_set_d(values.at[i].re, i < rank ? 1 + (double)i / 8 : rest, MPFR_RNDN);
        if (i < rank && reciprocals) mpfr_ui_div(values.at[i].re, 1, values.at[i].re, MPFR_RNDN);
    }
    set_spectrum(s, values, &random);
    exact_free(values);
}

// The same reflectors make A, the A that is left by the cutoff, and the adjoint of its
// pseudoinverse. That has a condition below 3, so X errs by at most 9 times what A does.
TEST(solver_least_squares_drop_what_is_below_the_cutoff)
{
    random_t random = seeded(1);
    for (int turn = 0; turn < 6 * TYPES; turn++) {
        char letters[8];
        system_spec_t spec = random_system(&random, GELSS, TYPE_DD + turn % TYPES, letters);
        spec.m = random_int(&random, 1, 14);
        spec.n = random_int(&random, 1, 14);
        spec.k = 2;
        system_t s = system_create(spec);
        matrix_t cutoff = matrix_create(real_type(spec.type), 1, 1, 'c');
        matrix_set(&cutoff, 0, 0, 0, (ddouble_t){1, 0}, -10);
        const bool is_given = turn / TYPES % 2;
        const dim_t rank = random_int(&random, is_given, (int)bli_min(spec.m, spec.n));
        s.cutoff = is_given ? cutoff.at : NULL;
        set_values(&s, rank, is_given ? 0x1p-11 : 0, false, random);
        EXPECT(system_run(&s) == BLIS_SUCCESS && s.rank == rank, "%s has rank %ld, not %ld",
               describe_system(&s), (long)s.rank, (long)rank);
        if (!is_given) EXPECT_JUDGED(&s);

        set_values(&s, rank, 0, true, random);
        const exact_t inverse = exact_of(matrix_transposed(s.a), BLIS_DENSE, true),
                      b = exact_of(s.b, BLIS_DENSE, false), x = exact_of(s.x, BLIS_DENSE, false);
        for (dim_t j = 0; j < x.n; j++)
            exact_add_product(exact_column(x, j), -1, inverse, exact_column(b, j));
        EXPECT(exact_norm(x) <= 9 * system_tolerance(&s) * exact_norm(b),
               "%s is not the shortest solution", describe_system(&s));
        EXACT_FREE(inverse, b, x);
        matrix_free(&cutoff);
        system_free(&s);
    }
}

TEST(solver_cutoff_is_exclusive_unless_asked_and_must_be_finite)
{
    const ddouble_t a[4] = {{2, 0}, {0, 0}, {0, 0}, {1, 0}}, b[2] = {{4, 0}, {3, 0}};
    ddouble_t x[2], cutoff = {0.5, 0};
    dim_t rank;
    bli_ddgelss(2, 2, 1, a, 1, 2, b, 1, 2, x, 1, 2, &cutoff, &rank, NULL);
    EXPECT(rank == 2 && x[0].hi == 2 && x[1].hi == 3, "rank %ld", (long)rank);
    const casc_mat_t va = bli_casc_matrix(BLIS_CASC_DD, 2, 2, a, 1, 2),
                     vb = bli_casc_vector(BLIS_CASC_DD, 2, b, 1),
                     vx = bli_casc_vector(BLIS_CASC_DD, 2, x, 1);
    bli_casc_gelss(&va, &vb, &vx, &(casc_rank_t){&cutoff, true, .rank = &rank}, NULL);
    EXPECT(rank == 1 && x[0].hi == 2 && x[1].hi == 0, "rank %ld", (long)rank);
    cutoff.hi = NAN;
    capture_stderr();
    const err_t error = bli_ddgelss(2, 2, 1, a, 1, 2, b, 1, 2, x, 1, 2, &cutoff, NULL, NULL);
    EXPECT(strcmp(captured_stderr(), "libblis: bli_ddgelss: cutoff is Inf or NaN\n") == 0 &&
               error == BLIS_FAILURE && x[1].hi == 0,
           "code %d", error);
}

TEST(solver_inverses_of_singular_factors_are_refused)
{
    for (int turn = 0; turn < 2 * TYPES; turn++) {
        system_t s = system_create(
            (system_spec_t){turn < TYPES ? GETRI : POTRI, TYPE_DD + turn % TYPES, 0, .n = 6});
        system_prepare(&s);
        memset(matrix_at(&s.given_a, 4, 4), 0, element_size(s.a.type));
        matrix_t before = matrix_clone(&s.given_a);
        capture_stderr();
        const err_t error = system_call(&s);
        EXPECT(strstr(captured_stderr(), "a has a pivot of zero") && error == BLIS_FAILURE &&
                   matrix_same_bits(&before, &s.given_a),
               "%s: code %d", describe_system(&s), error);
        matrix_free(&before);
        system_free(&s);
    }
}
