// The contract's edge values in double-double. Each case runs on every engine, alone and inside a
// large product.
#include "unit.h"

#define M DBL_MAX

typedef struct {
    ddouble_t row[2], column[2], right;
} case_t;

// The contract's table first, and then others of each kind. All are exact.
static const case_t cases[] = {
    {{{1, 0}, {0x1p-200, 0x1p-260}}, {{0, 0}, {1, 0}}, {0x1p-200, 0x1p-260}},
    {{{0x1p100, 0}, {0x1p-100, 0x1p-160}}, {{0x1p-100, 0}, {0x1p100, 0}}, {2, 0x1p-60}},
    {{{1 + 0x1p-30, 0}}, {{1 + 0x1p-30, 0}}, {1 + 0x1p-29, 0x1p-60}},
    {{{INFINITY, 0}, {1, 0}}, {{1, 0}, {1, 0}}, {INFINITY, 0}},
    {{{1e300, 0}}, {{1e300, 0}}, {INFINITY, 0}},
    {{{INFINITY, 0}}, {{0, 0}}, {NAN, 0}},
    {{{M, 0}}, {{1, 0}}, {M, 0}},
    {{{0x1p1000, 0}}, {{0x1p-1000, 0}}, {1, 0}},
    {{{-0x1.8p971, 0}, {M, 0}}, {{1, 0}, {1, 0}}, {M - 0x1p971, -0x1p970}},
    {{{0x1p-1074, 0}}, {{0x1p1000, 0}}, {0x1p-74, 0}},
    {{{0x1p-1000, 0x1p-1070}}, {{0x1p100, 0}}, {0x1p-900, 0x1p-970}},
    {{{0, 1}}, {{1, 0}}, {1, 0}},
    {{{1, 0}, {1, 0}}, {{0, 0}, {0, 0}}, {0, 0}},
    {{{1, 0}, {0, 0}}, {{0, 0}, {1, 0}}, {0, 0}},

    {{{-1e300, 0}}, {{1e300, 0}}, {-INFINITY, 0}},
    {{{INFINITY, 0}, {INFINITY, 0}}, {{1, 0}, {-1, 0}}, {NAN, 0}},
    {{{INFINITY, 0}, {1e300, 0}}, {{0x1p-1074, 0}, {-1e300, 0}}, {INFINITY, 0}},
    {{{1, NAN}}, {{1, 0}}, {NAN, 0}},
    {{{1, -INFINITY}}, {{2, 0}}, {-INFINITY, 0}},
    {{{0x1p1000, 0}, {0x1p1000, 0}}, {{0x1p100, 0}, {-0x1p100, 0}}, {0, 0}},
    {{{M, 0}, {M, 0}}, {{1, 0}, {1, 0}}, {INFINITY, 0}},
    {{{M, M}}, {{0x1p-10, 0}}, {M * 0x1p-9, 0}},
    {{{-0x1.8p971, M}}, {{0.25, 0}}, {(M - 0x1p971) / 4, -0x1p968}},
    {{{M, -M}, {0x1p-1070, 0}}, {{1, 0}, {3, 0}}, {0x3p-1070, 0}},
    {{{0x1p-600, 0}}, {{0x1p-474, 0}}, {0x1p-1074, 0}},
    {{{0x1p-600, 0}}, {{0x1p-600, 0}}, {0, 0}},
};

// Puts a case at row i and column j, on the steps `first` and `second`, with zeros on the others.
static void embed(const problem_t* p, const case_t* c, bool swap, dim_t i, dim_t j)
{
    for (dim_t s = 0; s < p->k; s++) {
        const int term = s == 0 ? 0 : s == p->k - 1 ? 1 : -1;
        *matrix_pair(&p->a, i, s, 0) =
            term < 0 ? (ddouble_t){0, 0} : (swap ? c->column : c->row)[term];
        *matrix_pair(&p->b, s, j, 0) =
            term < 0 ? (ddouble_t){0, 0} : (swap ? c->row : c->column)[term];
    }
}

static void check_cases(dim_t m, dim_t n, dim_t k)
{
    for (int turn = 0; turn < COUNT(cases) * 2 * COUNT(engines); turn++) {
        const case_t* c = &cases[turn % COUNT(cases)];
        problem_t p = problem_create((spec_t){OP_DDGEMM, m, n, k, .seed = 1});
        problem_set_scalars(&p, 1, 0);
        p.opts.engine = engines[turn / COUNT(cases) / 2];
        embed(&p, c, turn / COUNT(cases) % 2, m - 1, n - 1);
        EXPECT_RIGHT(&p);
        const ddouble_t got = *matrix_pair(&p.c, m - 1, n - 1, 0);
        EXPECT(isnan(c->right.hi) ? isnan(got.hi) : same_pair(got, c->right),
               "case %d on %s is (%a, %a)", turn % COUNT(cases),
               bli_casc_engine_name(p.opts.engine), got.hi, got.lo);
        problem_free(&p);
    }
}

TEST(edge_small_cases_alone)
{
    check_cases(1, 1, 2);
    check_cases(1, 1, 200);
}

TEST(edge_small_cases_inside_a_large_product)
{
    check_cases(50, 47, 260);
}

// A*B alone would overflow or underflow, and alpha brings it back.
TEST(edge_alpha_rescues_the_product)
{
    for (int turn = 0; turn < 2 * COUNT(engines); turn++) {
        const int exp = turn % 2 ? 600 : -530;
        problem_t p = problem_create((spec_t){OP_DDGEMM, 13, 11, 300, .seed = 1});
        matrix_scale_all(&p.a, exp);
        matrix_scale_all(&p.b, exp);
        problem_set_scalars(&p, ldexp(1, -exp), 0);
        p.opts.engine = engines[turn / 2];
        EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}

TEST(edge_trsm_divides_exactly_and_by_zero)
{
    const ddouble_t one = {1, 0};
    static const struct {
        ddouble_t b, a, x;
    } quotients[] = {
        {{6, 0}, {3, 0}, {2, 0}},           {{1, 0}, {0, 0}, {INFINITY, 0}},
        {{-1, 0}, {0, 0}, {-INFINITY, 0}},  {{0x1p-100, 0}, {0x1p-1074, 0}, {0x1p974, 0}},
        {{M, 0}, {M, 0}, {1, 0}},           {{1, 0}, {INFINITY, 0}, {0, 0}},
        {{M, 0}, {0.25, 0}, {INFINITY, 0}}, {{0, 0}, {0, 0}, {NAN, 0}}};
    for (int q = 0; q < COUNT(quotients); q++) {
        ddouble_t x = quotients[q].b;
        bli_ddtrsm(BLIS_LEFT, BLIS_LOWER, BLIS_NO_TRANSPOSE, BLIS_NONUNIT_DIAG, 1, 1, &one,
                   &quotients[q].a, 1, 1, &x, 1, 1);
        EXPECT(isnan(quotients[q].x.hi) ? isnan(x.hi) : same_pair(x, quotients[q].x),
               "quotient %d is (%a, %a)", q, x.hi, x.lo);
    }
    for (op_t op = OP_DDTRSM; op <= OP_ZZTRSM; op++) {
        problem_t p = problem_create((spec_t){op, 100, 9, .seed = 1});
        problem_run(&p);
        matrix_t regular = matrix_clone(&p.c);
        memset(matrix_at(&p.a, 70, 70), 0, element_size(p.a.type));
        EXPECT(problem_run(&p) == BLIS_SUCCESS, "a singular matrix is no error");
        for (dim_t e = 0; e < p.m * p.n; e++) {
            const ddouble_t x = *matrix_pair(&p.c, e % p.m, e / p.m, 0);
            EXPECT(e % p.m < 70 ? same_pair(x, *matrix_pair(&regular, e % p.m, e / p.m, 0))
                                : !isfinite(x.hi),
                   "row %ld", (long)(e % p.m));
        }
        matrix_free(&regular);
        problem_free(&p);
    }
}
