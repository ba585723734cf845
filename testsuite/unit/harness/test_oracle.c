// The oracle itself, on results that the tests write: it must hold each call to its own bound.
#include "systems.h"

// 1 x 1, with ones for alpha and the operands, and zeros for beta and a C that is only added to.
static void set_ones(problem_t* p)
{
    const matrix_t* all[] = {&p->a, &p->b, &p->before, &p->c};
    for (int x = 0; x < COUNT(all); x++) {
        if (!all[x]->storage) continue;
        memset(all[x]->at, 0, element_size(all[x]->type));
        if (x < 2 || is_in_place(p->op)) matrix_set(all[x], 0, 0, 0, (ddouble_t){1, 0}, 0);
    }
    problem_set_scalars(p, 1, 0);
}

// An error of 16u in an entry is 16 over the bound's multiple of u, up to terms in u and the
// oracle's 64 bits.
static void expect_units(problem_t* p, double units)
{
    set_ones(p);
    const double exact = operations[p->op].shape == FORM_SYR2K ? 2 : 1;
    const double error = ldexp(16 * exact, -element_types[p->c.type].bits);
    matrix_set(&p->c, 0, 0, 0, (ddouble_t){exact, error}, 0);
    const double residual = oracle_judge(p, 100).residual;
    EXPECT(fabs(residual * units / 16 - 1) < 0x1p-50, "%s into %s has a bound of %g u",
           operations[p->op].name, element_types[p->c.type].prefix, 16 / residual);
    problem_free(p);
}

TEST(oracle_has_the_bounds_of_the_contract)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        problem_t p = problem_create((spec_t){op, 1, 1, 1, .seed = 1});
        const element_t type = operations[op].a;
        const double units = is_solve(op) ? 8 + 32 : is_binary128(type) ? 1 + 4 : 4 + 16;
        expect_units(&p, is_complex_type(type) ? 4 * units : units);
    }
    for (int mix = 0; mix < MIXED_COUNT; mix++) {
        const int a = mix / 25, b = mix / 5 % 5, c = mix % 5;
        problem_t p = problem_create_mixed((spec_t){OP_DDGEMM, 1, 1, 1, .seed = 1}, real_types[a],
                                           real_types[b], real_types[c]);
        const double units = p.c.type == TYPE_D || is_binary128(p.c.type) ? 1 + 4 : 4 + 16;
        expect_units(&p, a > c || b > c ? 2 * units : units);
    }
}

TEST(oracle_refuses_a_right_value_in_the_wrong_words)
{
    static const struct {
        fp64x4_t a, c;
        bool right;
    } cases[] = {{{{1, 0x1p-52}}, {{1, 0x1p-52}}, true},
                 {{{1, 0x1p-51}}, {{1, 0x1p-51}}, false},
                 {{{1, 0x1p-60, 0x1p-120, 0x1p-171}}, {{1, 0x1p-60, 0x1p-120, 0x1p-171}}, false},
                 {{{1, 0x1p-120}}, {{1, 0, 0x1p-120}}, false},
                 {{{INFINITY}}, {{INFINITY}}, true},
                 {{{INFINITY}}, {{INFINITY, 0, 1}}, false},
                 {{{NAN}}, {{NAN, NAN}}, false},
                 {{{DBL_MAX, 0x1p-900, -DBL_MAX}}, {{0x1p-900}}, true},
                 {{{DBL_MAX, 0x1p-900, -DBL_MAX}}, {{0}}, false},
                 {{{DBL_MAX, 0x1p970}}, {{INFINITY}}, true},
                 {{{DBL_MAX, 0x1p969}}, {{INFINITY}}, false},
                 {{{DBL_MAX, 0x1p970}}, {{-INFINITY}}, false}};
    problem_t p = problem_create((spec_t){OP_QDGEMM, 1, 1, 1, .seed = 1});
    set_ones(&p);
    for (int c = 0; c < COUNT(cases); c++) {
        *(fp64x4_t*)p.a.at = cases[c].a;
        *(fp64x4_t*)p.c.at = cases[c].c;
        EXPECT((oracle_judge(&p, 100).residual <= 1) == cases[c].right, "case %d", c);
    }
    problem_free(&p);
}

// The oracle judges a third of the columns on their own at most, and the others in mixtures.
TEST(oracle_sees_every_column_of_a_solver)
{
    enum { ORDER = 50 };
    for (solver_t solver = 0; solver < SOLVER_COUNT; solver++) {
        system_t s =
            system_create((system_spec_t){solver, TYPE_DD, ORDER, ORDER, ORDER, .seed = 1});
        if (!EXPECT_SOLVED(&s)) continue;
        const bool factors = solver == POTRF || solver == GETRF || solver == GEQRF ||
                             solver == GETRI || solver == POTRI;
        const matrix_t* result = factors          ? &s.given_a
                                 : solver >= SYEV ? &s.v
                                 : s.x.n > 0      ? &s.x
                                                  : &s.given_b;
        for (dim_t j = 0; j < ORDER; j += 3) {
            ddouble_t *entry = matrix_pair(result, j, j, 0), right = *entry;
            entry->lo += 0x1p-70 * entry->hi;
            EXPECT(judge_system(&s, 2e4).residual > 1, "%s: column %ld is not seen",
                   describe_system(&s), (long)j);
            *entry = right;
        }
        system_free(&s);
    }
}
