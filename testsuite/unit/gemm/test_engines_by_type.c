// How each type runs on the engines.
#include "unit.h"

TEST(types_triple_double_has_the_papers_six_splits)
{
    for (int turn = 0; turn < 4; turn++) {
        const spec_t spec = {turn % 2 ? OP_DDGEMM_CASC : OP_TDGEMM, 30, 31, turn / 2 ? 600 : 100,
                             .seed = 1};
        problem_t p =
            turn % 2 ? problem_create_mixed(spec, TYPE_TD, TYPE_TD, TYPE_TD) : problem_create(spec);
        p.opts.engine = turn % 2 ? BLIS_CASC_ENGINE_AUTO : BLIS_CASC_ENGINE_CASCADE;
        EXPECT_RIGHT(&p);
        EXPECT(p.report.engine == BLIS_CASC_ENGINE_CASCADE && p.report.parts == 6 &&
                   p.report.repaired == 0,
               "k = %ld: %s in %d parts, %ld repaired", (long)p.k,
               bli_casc_engine_name(p.report.engine), p.report.parts, (long)p.report.repaired);
        problem_free(&p);
    }
}

TEST(types_quad_double_leaves_the_cascade_for_the_direct_engine)
{
    problem_t p = problem_create((spec_t){OP_QDGEMM, 30, 31, 100, .seed = 1});
    p.opts.engine = BLIS_CASC_ENGINE_CASCADE;
    EXPECT_RIGHT(&p);
    EXPECT(p.report.engine == BLIS_CASC_ENGINE_DIRECT, "the engine is %s",
           bli_casc_engine_name(p.report.engine));
    problem_free(&p);
}

// Each word is just above a power of two or nearly a whole ulp of the one before, and all are
// positive: the products that a kernel leaves out are then as large as they get, and add up.
static void fill_with_largest_words(const matrix_t* x, random_t* random)
{
    for (dim_t e = 0; e < x->m * x->n; e++) {
        double* word = matrix_limbs(x, e % x->m, e / x->m, 0);
        if (isnan(word[0])) continue;
        const double gap = random_int(random, 0, 1) ? 1 : 0.5; // the other is QD's half an ulp
        word[0] = 1 + fabs(random_signed(random)) / 64;
        for (int w = 1; w < element_types[x->type].limbs; w++)
            word[w] = ldexp(gap * (1 - fabs(random_signed(random)) / 64), ilogb(word[w - 1]) - 52);
    }
}

TEST(types_largest_words_keep_the_bound)
{
    static const dim_t depths[] = {1, 2, 3, 8, 33};
    random_t random = seeded(1);
    for (int turn = 0; turn < OP_COUNT * COUNT(depths); turn++) {
        const op_t op = turn / COUNT(depths);
        const dim_t k = depths[turn % COUNT(depths)];
        if (element_types[operations[op].c].limbs < 3) continue;
        problem_t p = problem_create((spec_t){op, strchr(operations[op].dims, 'k') ? 9 : k,
                                              operations[op].level == 3 ? 9 : k, k, .seed = 1});
        const matrix_t all[] = {p.a, p.b, p.before, problem_scalar(&p, &p.alpha),
                                problem_scalar(&p, &p.beta)};
        for (int x = 0; x < COUNT(all); x++)
            fill_with_largest_words(&all[x], &random);
        for (int e = 0; e < COUNT(engines); e++) {
            p.opts.engine = engines[e];
            EXPECT_RIGHT(&p);
        }
        problem_free(&p);
    }
}

TEST(types_fewer_bits_are_guaranteed_and_take_fewer_moduli)
{
    static const int bits[] = {24, 100, 130, 0};
    for (op_t op = OP_TDGEMM; op <= OP_QDGEMM; op++) {
        casc_report_t before = {0};
        for (int b = 0; b < COUNT(bits); b++) {
            problem_t p = problem_create((spec_t){op, 13, 11, 90, .seed = 1});
            p.opts.bits = bits[b];
            for (int e = 0; e < COUNT(engines); e++) {
                p.opts.engine = engines[e];
                EXPECT_RIGHT(&p);
            }
            EXPECT(p.report.engine == BLIS_CASC_ENGINE_INT8 && takes_more_moduli(p.report, before),
                   "%s takes %d moduli for %d bits", operations[op].name, p.report.parts, bits[b]);
            before = p.report;
            problem_free(&p);
        }
    }
}

// A line with a hash of the result of each gemm on each kind of data.
static void hash_int8_products(char* text, size_t size)
{
    static const char* const data[] = {"uniform", "cancelling", "graded-lines", "spread"};
    for (int turn = 0; turn < OP_COUNT * COUNT(data); turn++) {
        const op_t op = turn / COUNT(data);
        if (op == OP_DDGEMM_CASC || operations[op].form != FORM_GEMM) continue;
        problem_t p =
            problem_create((spec_t){op, 37, 35, 70, .family = data[turn % COUNT(data)], .seed = 3});
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        problem_run(&p);
        EXPECT(p.report.engine == BLIS_CASC_ENGINE_INT8, "%s left the engine", operations[op].name);
        unsigned long hash = 0;
        for (size_t at = 0; at < p.c.bytes; at++)
            hash = hash * 1000003 + (unsigned char)p.c.storage[at];
        const size_t used = strlen(text);
        snprintf(text + used, size - used, "%s %s %lx\n", operations[op].name,
                 data[turn % COUNT(data)], hash);
        problem_free(&p);
    }
}

TEST(types_int8_engine_gives_the_bits_of_the_portable_kernels)
{
    char ours[2048] = "";
    hash_int8_products(ours, sizeof ours);
    if (is_rerun()) {
        fputs(ours, stdout);
        return;
    }
    const char* portable = rerun("BLIS_CASC_ISA=portable");
    for (const char* line = strtok(ours, "\n"); line; line = strtok(NULL, "\n"))
        EXPECT(strstr(portable, line), "the portable kernels do not give %s", line);
}
