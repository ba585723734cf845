// bli_casc_gemm with A, B and C of any real types, or any complex ones.
#include "unit.h"

// Each combination meets a third of the families, and every engine.
TEST(mixed_types_keep_the_bound_of_c)
{
    random_t random = seeded(1);
    for (int combination = 0; combination < MIXED_COUNT; combination++) {
        for (int f = combination % 3; f < family_count; f += 3) {
            problem_t p = random_mixed_problem(&random, combination, families[f].name);
            p.opts.engine = engines[(f / 3 + combination / 3) % COUNT(engines)];
            EXPECT(EXPECT_RIGHT(&p), "that was %s data", families[f].name);
            problem_free(&p);
        }
    }
}

TEST(mixed_types_that_are_complex_keep_the_bound_of_c)
{
    static const element_t types[] = {TYPE_ZZ, TYPE_W, TYPE_ZTD, TYPE_ZQD};
    random_t random = seeded(2);
    for (int turn = 0; turn < 3 * 64; turn++) {
        char letters[12];
        spec_t spec = random_spec(&random, OP_ZZGEMM, 24, letters);
        spec.family = families[turn % family_count].name;
        problem_t p =
            problem_create_mixed(spec, types[turn / 16 % 4], types[turn / 4 % 4], types[turn % 4]);
        p.opts.engine = engines[turn / 64];
        EXPECT(EXPECT_RIGHT(&p), "that was %s data", spec.family);
        problem_free(&p);
    }
}

// The operands are beyond the range of C's type and their product is not, or the other way round.
TEST(mixed_types_need_not_share_a_range)
{
    static const struct {
        element_t a, b, c;
        int exp_a, exp_b;
    } cases[] = {{TYPE_Q, TYPE_Q, TYPE_D, 9000, -9000},  {TYPE_Q, TYPE_Q, TYPE_DD, -9000, 9000},
                 {TYPE_Q, TYPE_QD, TYPE_QD, 1500, -800}, {TYPE_TD, TYPE_Q, TYPE_TD, 1000, -1900},
                 {TYPE_Q, TYPE_DD, TYPE_DD, 3000, 0},    {TYPE_D, TYPE_Q, TYPE_QD, 0, -3000},
                 {TYPE_DD, TYPE_QD, TYPE_Q, 1000, 1000}, {TYPE_D, TYPE_TD, TYPE_Q, -1000, -1000}};
    for (int turn = 0; turn < COUNT(cases) * COUNT(engines); turn++) {
        const int c = turn / COUNT(engines);
        problem_t p = problem_create_mixed((spec_t){OP_DDGEMM, 13, 11, 70, .seed = 1}, cases[c].a,
                                           cases[c].b, cases[c].c);
        matrix_scale_all(&p.a, cases[c].exp_a);
        matrix_scale_all(&p.b, cases[c].exp_b);
        problem_set_scalars(&p, 0.75, 0);
        p.opts.engine = engines[turn % COUNT(engines)];
        EXPECT(EXPECT_RIGHT(&p), "that was case %d", c);
        problem_free(&p);
    }
}

// Fewer moduli would be no saving if the direct engine made up for them.
static casc_report_t on_int8(element_t a, element_t b, element_t c)
{
    problem_t p = problem_create_mixed((spec_t){OP_DDGEMM, 30, 31, 100, .seed = 1}, a, b, c);
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    EXPECT_RIGHT(&p);
    EXPECT(p.report.engine == BLIS_CASC_ENGINE_INT8 && p.report.repaired == 0,
           "%s times %s into %s: %s, %ld repaired", element_types[a].prefix,
           element_types[b].prefix, element_types[c].prefix, bli_casc_engine_name(p.report.engine),
           (long)p.report.repaired);
    problem_free(&p);
    return p.report;
}

// binary128 is left out: it is less than a modulus from double-double.
TEST(mixed_types_pay_only_for_their_bits)
{
    static const element_t rising[] = {TYPE_D, TYPE_DD, TYPE_TD, TYPE_QD};
    static const char* const varied[] = {"A", "B", "A and B", "C"};
    casc_report_t before[COUNT(varied)] = {{0}};
    for (int t = 0; t < COUNT(rising); t++) {
        const element_t type = rising[t];
        const casc_report_t now[] = {on_int8(type, TYPE_QD, TYPE_QD),
                                     on_int8(TYPE_QD, type, TYPE_QD), on_int8(type, type, TYPE_QD),
                                     on_int8(TYPE_QD, TYPE_QD, type)};
        for (int v = 0; v < COUNT(varied); v++) {
            EXPECT(takes_more_moduli(now[v], before[v]),
                   "%s in %s: %d moduli, and %d in the type before", varied[v],
                   element_types[type].prefix, now[v].parts, before[v].parts);
            before[v] = now[v];
        }
    }
}
