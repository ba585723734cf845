// Ties between the pivots of LU, exact and near.
#include "systems.h"

enum { TYPES = TYPE_COUNT - TYPE_DD };

// The first column's elements have one modulus but for their last bits, and lie where a first word
// changes, so that their quotients could round past 1.
TEST(solver_pivots_that_nearly_tie_leave_no_multiplier_above_one)
{
    random_t random = seeded(3);
    for (int turn = 0; turn < 10 * TYPES; turn++) {
        system_t s = system_create((system_spec_t){GETRF, TYPE_DD + turn % TYPES, 30, .n = 2});
        const exact_t a = exact_of(s.a, BLIS_DENSE, false);
        const double head = 1.5 + random_signed(&random) / 4;
        MPFR_DECL_INIT(size, ORACLE_BITS);
        for (number_t* x = a.at; x < a.at + a.m; x++) {
            mpfr_set_si_2exp(size, random_int(&random, -3, 3), -element_types[s.a.type].bits,
                             MPFR_RNDN);
            mpfr_add_d(size, size, head, MPFR_RNDN);
            mpfr_add_d(size, size, 0x1p-53, MPFR_RNDN);
            mpfr_set_d(x->im, a.is_complex ? 3 * random_signed(&random) : 0, MPFR_RNDN);
            mpfr_sin_cos(x->im, x->re, x->im, MPFR_RNDN);
            mpfr_mul(x->re, x->re, size, MPFR_RNDN);
            mpfr_mul(x->im, x->im, size, MPFR_RNDN);
            if (random_int(&random, 0, 1)) mpfr_neg(x->re, x->re, MPFR_RNDN);
        }
        exact_round(&s.a, a);
        EXPECT_SOLVED(&s);
        exact_free(a);
        system_free(&s);
    }
}

// Every modulus is the same but in one row, which is larger or smaller by its last bits.
TEST(solver_pivots_that_tie_go_to_the_first_of_the_largest)
{
    enum { ROWS = 600 };
    random_t random = seeded(4);
    for (int turn = 0; turn < 12 * TYPES; turn++) {
        system_t s = system_create((system_spec_t){GETRF, TYPE_DD + turn % TYPES, ROWS, .n = 3});
        const dim_t odd = random_int(&random, 0, 3) ? random_int(&random, 0, ROWS - 1) : 0;
        const int change = turn % 3 - 1;
        const double hi = 1.5 + random_signed(&random) / 4;
        for (dim_t e = 0; e < s.a.m * s.a.n; e++) {
            const double sign = random_int(&random, 0, 1) ? 1 : -1,
                         lo = 0x1p-60 + (e == odd) * change * 0x1p-98;
            const int part = is_complex_type(s.a.type) && random_int(&random, 0, 1);
            matrix_set(&s.a, e % ROWS, e / ROWS, part, (ddouble_t){sign * hi, sign * lo}, 0);
            if (is_complex_type(s.a.type))
                matrix_set(&s.a, e % ROWS, e / ROWS, !part, (ddouble_t){turn % 2 * 0.3, 0}, 0);
        }
        EXPECT_SOLVED(&s);
        const dim_t first = change > 0 ? odd : change < 0 && odd == 0;
        EXPECT(s.pivots[0] == first, "%s takes row %ld, not %ld", describe_system(&s),
               (long)s.pivots[0], (long)first);
        system_free(&s);
    }
}

// The second is larger by less than FP64 sees, and either modulus would underflow or overflow.
TEST(solver_pivots_that_nearly_tie_are_told_apart_at_the_ends_of_the_range)
{
    for (int huge = 0; huge < 2; huge++) {
        const double h = huge ? 0x1.8p1023 : 0x1p-1000;
        ddcomplex_t a[2] = {{{h, 0}, {huge ? h - 0x1p973 : 0, 0}},
                            {{h, 0}, {huge ? h : h * 0x1p-38, 0}}};
        dim_t pivot;
        EXPECT(bli_zzgetrf(2, 1, a, 1, 2, &pivot, NULL) == BLIS_SUCCESS && pivot == 1,
               "the smaller is the pivot at %g", h);
    }
}
