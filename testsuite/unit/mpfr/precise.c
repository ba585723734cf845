#include "precise.h"

trial_t trial;

enum { MOST_MATRICES = 4096 };
static precise_t all[MOST_MATRICES];
static int count;

static dim_t numbers_in(precise_t x)
{
    return x.m * x.n * x.parts;
}

static precise_t create(dim_t m, dim_t n, int parts, int bits)
{
    const precise_t x = {must_allocate((size_t)(m * n * parts + 1) * sizeof(mpfr_t)), m, n, parts};
    for (dim_t e = 0; e < numbers_in(x); e++) {
        mpfr_init2(x.at + e, bits);
        mpfr_set_zero(x.at + e, 1);
    }
    if (count == MOST_MATRICES) abort();
    return all[count++] = x;
}

static precise_t for_judge(dim_t m, dim_t n, int parts)
{
    return create(m, n, parts, trial.bits + 64);
}

void on_both_kinds(void (*test)(void), int bits, dim_t n, mpfr_exp_t scale)
{
    const mpfr_exp_t emin = mpfr_get_emin(), emax = mpfr_get_emax();
    for (int parts = 1; parts <= 2; parts++) {
        mpfr_set_emin(mpfr_get_emin_min());
        mpfr_set_emax(mpfr_get_emax_max());
        trial = (trial_t){bits, parts, n, scale, seeded((uint64_t)(bits + 7 * n))};
        test();
        for (; count > 0; free(all[--count].at))
            for (dim_t e = 0; e < numbers_in(all[count - 1]); e++)
                mpfr_clear(all[count - 1].at + e);
    }
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

precise_t zeros(dim_t m, dim_t n, int parts)
{
    return create(m, n, parts, trial.bits);
}

precise_t identity(dim_t n)
{
    const precise_t x = zeros(n, n, trial.parts);
    for (dim_t i = 0; i < n; i++)
        mpfr_set_ui(part_at(x, i, i, 0), 1, MPFR_RNDN);
    return x;
}

precise_t uniform(dim_t m, dim_t n, mpfr_exp_t scale)
{
    const precise_t x = zeros(m, n, trial.parts);
    MPFR_DECL_INIT(piece, 64);
    for (dim_t e = 0; e < numbers_in(x); e++) {
        for (int below = 0; below < trial.bits + 8; below += 50) {
            mpfr_set_d(piece, random_signed(&trial.random), MPFR_RNDN);
            mpfr_mul_2si(piece, piece, scale - below, MPFR_RNDN);
            mpfr_add(x.at + e, x.at + e, piece, MPFR_RNDN);
        }
    }
    return x;
}

static precise_t assigned(precise_t to, precise_t x, mpfr_exp_t by)
{
    for (dim_t e = 0; e < numbers_in(x); e++)
        mpfr_mul_2si(to.at + e, x.at + e, by, MPFR_RNDN);
    return to;
}

precise_t rounded(precise_t x)
{
    return assigned(zeros(x.m, x.n, x.parts), x, 0);
}

precise_t scaled(precise_t x, mpfr_exp_t by)
{
    return assigned(for_judge(x.m, x.n, x.parts), x, by);
}

precise_t product(precise_t a, precise_t b)
{
    const precise_t c = for_judge(a.m, b.n, bli_max(a.parts, b.parts)), term = for_judge(1, 1, 1);
    for (int pair = 0; pair < a.parts * b.parts; pair++) {
        const int of_a = pair % a.parts, of_b = pair / a.parts;
        for (dim_t e = 0; e < c.m * c.n; e++) {
            mpfr_ptr sum = part_at(c, e, 0, of_a ^ of_b);
            for (dim_t p = 0; p < a.n; p++) {
                mpfr_mul(term.at, part_at(a, e % c.m, p, of_a), part_at(b, p, e / c.m, of_b),
                         MPFR_RNDN);
                (of_a && of_b ? mpfr_sub : mpfr_add)(sum, sum, term.at, MPFR_RNDN);
            }
        }
    }
    return c;
}

precise_t plus(precise_t a, int sign, precise_t b)
{
    const precise_t c = scaled(a, 0);
    if (a.m != b.m || a.n != b.n || a.parts != b.parts) abort();
    for (dim_t e = 0; e < numbers_in(c); e++)
        (sign < 0 ? mpfr_sub : mpfr_add)(c.at + e, c.at + e, b.at + e, MPFR_RNDN);
    return c;
}

precise_t op_of(precise_t x, trans_t op)
{
    const bool turns = bli_does_trans(op);
    const precise_t y = for_judge(turns ? x.n : x.m, turns ? x.m : x.n, x.parts);
    for (dim_t e = 0; e < numbers_in(x); e++) {
        const dim_t i = e / x.parts % x.m, j = e / x.parts / x.m;
        const int part = (int)(e % x.parts);
        mpfr_mul_si(part_at(y, turns ? j : i, turns ? i : j, part), x.at + e,
                    part && bli_does_conj(op) ? -1 : 1, MPFR_RNDN);
    }
    return y;
}

precise_t triangle_of(precise_t x, uplo_t uplo, diag_t diag)
{
    const precise_t y = scaled(x, 0);
    for (dim_t e = 0; e < numbers_in(x); e++) {
        const dim_t i = e / x.parts % x.m, j = e / x.parts / x.m;
        if (i == j ? diag == BLIS_UNIT_DIAG : (i < j) == (uplo == BLIS_LOWER))
            mpfr_set_ui(y.at + e, i == j && e % x.parts == 0, MPFR_RNDN);
    }
    return y;
}

precise_t diagonal_of(precise_t column)
{
    const precise_t d = for_judge(column.m, column.m, column.parts);
    for (dim_t e = 0; e < numbers_in(column); e++)
        mpfr_set(part_at(d, e / d.parts, e / d.parts, (int)(e % d.parts)), column.at + e,
                 MPFR_RNDN);
    return d;
}

precise_t unitary(dim_t n)
{
    precise_t q = identity(n);
    for (int turn = 0; turn < 2; turn++) {
        const precise_t v = uniform(n, 1, 0), adjoint = op_of(v, BLIS_CONJ_TRANSPOSE),
                        factor = product(adjoint, v);
        mpfr_ui_div(factor.at, 2, factor.at, MPFR_RNDN);
        q = plus(q, -1, product(product(v, factor), product(adjoint, q)));
    }
    return q;
}

long double size_of(precise_t x)
{
    MPFR_DECL_INIT(most, 64);
    MPFR_DECL_INIT(sum, 64);
    MPFR_DECL_INIT(size, 64);
    mpfr_set_zero(most, 1);
    for (dim_t j = 0; j < x.n; j++) {
        mpfr_set_zero(sum, 1);
        for (dim_t i = 0; i < x.m; i++) {
            mpfr_abs(size, part_at(x, i, j, 0), MPFR_RNDN);
            if (x.parts == 2) mpfr_hypot(size, size, part_at(x, i, j, 1), MPFR_RNDN);
            mpfr_add(sum, sum, size, MPFR_RNDN);
        }
        if (!mpfr_number_p(sum)) return NAN;
        mpfr_max(most, most, sum, MPFR_RNDN);
    }
    mpfr_log2(most, most, MPFR_RNDN);
    return mpfr_get_ld(most, MPFR_RNDN);
}

bool expect_small(const char* what, precise_t error, long double size)
{
    const long double own = size_of(error),
                      over = own - size + trial.bits - log2l(30.0L * (long double)trial.n);
    return EXPECT(own == -INFINITY || over < 0,
                  "%s, %s, n = %ld at %d bits: 2^%.1Lf times the bound", what,
                  trial.parts == 2 ? "complex" : "real", (long)trial.n, trial.bits, over);
}

bool expect_product(const char* what, precise_t c, precise_t a, precise_t b)
{
    return expect_small(what, plus(c, -1, product(a, b)), size_of(a) + size_of(b));
}

bool expect_orthonormal(const char* what, precise_t q)
{
    return expect_small(what, plus(identity(q.n), -1, product(op_of(q, BLIS_CONJ_TRANSPOSE), q)),
                        0);
}

bool same_numbers(precise_t x, precise_t y)
{
    return size_of(plus(x, -1, y)) == -INFINITY;
}
