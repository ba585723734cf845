// Seeded property tests: the contract's bound on every family, operation, engine and shape.
#include "unit.h"
#include "casc_direct.h"

static void check_random_problem(random_t* random, op_t op, const family_t* family,
                                 casc_engine_t engine)
{
    static const double scalars[] = {0, 1, -1};
    char letters[12];
    spec_t spec = random_spec(random, op, 40, letters);
    if (random_int(random, 0, 5) == 0) *(operations[op].level == 1 ? &spec.m : &spec.k) += 250;
    spec.family = family->name;
    problem_t p = problem_create(spec);
    if (random_int(random, 0, 1))
        problem_set_scalars(&p, scalars[random_int(random, 1, 2)],
                            scalars[random_int(random, 0, 2)]);
    p.opts.engine = engine;
    EXPECT(EXPECT_RIGHT(&p), "that was %s data with seed %lu", family->name,
           (unsigned long)spec.seed);
    problem_free(&p);
}

// Each family meets `turns` engines, which start at another for the next family or operation.
static void check_operation(op_t op, int turns)
{
    random_t random = seeded((uint64_t)op);
    for (int f = 0; f < family_count; f++)
        for (int turn = 0; turn < turns; turn++)
            if (!is_solve(op) || !families[f].extreme)
                check_random_problem(&random, op, &families[f],
                                     engines[(op + f + turn) % COUNT(engines)]);
}

TEST(property_cascade_keeps_the_bound)
{
    check_operation(OP_DDGEMM_CASC, 9);
}

TEST(property_general_products_keep_the_bound)
{
    for (op_t op = OP_DDGEMM; op < OP_COUNT; op++)
        if (operations[op].form == FORM_GEMM) check_operation(op, COUNT(engines));
}

TEST(property_structured_calls_keep_the_bound)
{
    for (op_t op = 0; op < OP_COUNT; op++)
        if (operations[op].level == 3 && operations[op].form != FORM_GEMM)
            check_operation(op, COUNT(engines));
}

TEST(property_vector_calls_keep_the_bound)
{
    for (op_t op = 0; op < OP_COUNT; op++)
        if (operations[op].level < 3) check_operation(op, 2);
}

TEST(property_every_edge_tile_is_right)
{
    static const op_t ops[] = {OP_DDGEMM, OP_TDGEMM, OP_QDGEMM};
    for (int turn = 0; turn < COUNT(ops) * COUNT(engines); turn++) {
        for (dim_t size = 1; size <= 34; size++) {
            problem_t p =
                problem_create((spec_t){ops[turn % COUNT(ops)], size, 35 - size, 1 + size % 17,
                                        .storage = size % 2 ? "nrc" : "rcr", .seed = 1});
            p.opts.engine = engines[turn / COUNT(ops)];
            EXPECT_RIGHT(&p);
            problem_free(&p);
        }
    }
}

// Large enough for several blocks of every kind, and for Strassen's algorithm.
TEST(large_products_keep_the_bound)
{
    static const spec_t specs[] = {
        {OP_DDGEMM_CASC, 4200, 9, 20, "tn", "rcr", "rare-outlier", 1},
        {OP_DDGEMM_CASC, 210, 720, 270, "nt", "ccc", "graded", 2},
        {OP_DDGEMM, 770, 760, 700, "nn", "ccr", "rare-outlier", 3},
        {OP_DDSYRK, 640, 0, 500, "ut", "ccc", "gaussian", 4},
        {OP_ZZHERK, 330, 0, 330, "lh", "rrr", "gaussian", 5},
        {OP_DDGEMMT, 4200, 0, 2, "lnt", "ccc", "uniform", 6},
        {OP_DDTRMM, 300, 290, 0, "rutn", "ccc", "uniform", 7},
        {OP_DDTRSM, 333, 200, 0, "lunn", "rcc", "graded-lines", 8},
        {OP_ZZTRSM, 90, 150, 0, "rlhn", "ccc", "uniform", 9},
        {OP_DDGEMV, 1500, 700, 0, "nn", "cnn", "heavy-tailed", 10},
        {OP_DDDOTV, 40001, 0, 0, "nn", "ngc", "mixture", 11},
        {OP_DDSYR2K, 150, 0, 333, "lnt", "crc", "graded", 12},
        {OP_TDGEMM, 530, 410, 600, "tn", "crc", "rare-outlier", 13},
        {OP_QDGEMM, 410, 530, 600, "nt", "rcc", "rare-outlier", 14},
        {OP_QDGEMM, 3, 2, 70000, "tn", "ccc", "positive", 15},
        {OP(FORM_SYRK, TYPE_TD), 330, 0, 330, "ln", "ccc", "graded", 16},
        {OP(FORM_TRSM, TYPE_QD), 290, 200, 0, "lltn", "ccc", "uniform", 17},
        {OP(FORM_HER2K, TYPE_ZZ), 150, 0, 270, "uhn", "crc", "gaussian", 18}};
    for (int s = 0; s < COUNT(specs); s++) {
        problem_t p = problem_create(specs[s]);
        if (p.c.m > 300 && p.k > 300 && p.c.n > 1) p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}

TEST(property_hard_families_fail_without_repair)
{
    static const char* const hard[] = {"graded",      "heavy-tailed", "outlier",    "rare-outlier",
                                       "vandermonde", "kernel",       "whole-range"};
    for (int h = 0; h < COUNT(hard); h++) {
        for (op_t op = OP_DDGEMM_CASC; op <= OP_DDGEMM; op++) {
            problem_t p = problem_create((spec_t){op, 24, 24, 100, .family = hard[h], .seed = 1});
            problem_set_scalars(&p, 1, 0);
            p.opts.engine = BLIS_CASC_ENGINE_INT8;
            EXPECT_RIGHT(&p);
            p.opts.no_repair = true;
            problem_run(&p);
            EXPECT(oracle_judge(&p, 1e6).residual > 1e3, "%s passes on %s data without repair",
                   operations[op].name, hard[h]);
            EXPECT(p.report.repaired == 0 && !p.report.balanced, "the option was ignored");
            problem_free(&p);
        }
    }
}

TEST(property_ordinary_data_needs_no_repair)
{
    static const char* const easy[] = {"uniform",    "gaussian",     "positive", "integers",
                                       "cancelling", "graded-lines", "graded"};
    static const op_t ops[] = {OP_DDGEMM, OP_ZZGEMM, OP_QGEMM, OP_TDGEMM, OP_QDGEMM};
    for (int turn = 0; turn < COUNT(easy) * COUNT(ops) * 2; turn++) {
        const char* family = easy[turn % COUNT(easy)];
        const op_t op = ops[turn / COUNT(easy) / 2];
        const bool int8 = turn / COUNT(easy) % 2;
        if (op == OP_QDGEMM && !int8) continue; // the cascade does not reach its precision
        problem_t p = problem_create((spec_t){op, 20, 21, 270, .family = family, .seed = 2});
        p.opts.engine = int8 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE;
        problem_run(&p);
        const bool graded = strcmp(family, "graded") == 0;
        EXPECT(p.report.engine == p.opts.engine && p.report.repaired == 0 &&
                   p.report.balanced == graded,
               "%s on %s data: %s, %ld repaired", operations[p.op].name, family,
               bli_casc_engine_name(p.report.engine), (long)p.report.repaired);
        matrix_t guarded = matrix_clone(&p.c);
        p.opts.no_repair = true;
        problem_run(&p);
        EXPECT(graded || matrix_same_bits(&guarded, &p.c), "the test changed the result on %s data",
               family);
        matrix_free(&guarded);
        problem_free(&p);
    }
}

TEST(property_fewer_bits_are_guaranteed_and_cheaper)
{
    static const int bits[] = {24, 53, 63, 64, 80, 85, 86, 105, 110, 200};
    for (int turn = 0; turn < 4; turn++) {
        double cost[COUNT(bits)] = {0};
        for (int b = 0; b < COUNT(bits); b++) {
            for (int f = b % 4; f < family_count; f += 4) {
                problem_t p = problem_create((spec_t){turn & 1 ? OP_QGEMM : OP_DDGEMM, 9, 7, 60,
                                                      .family = families[f].name, .seed = 5});
                p.opts.engine = turn & 2 ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE;
                p.opts.bits = bits[b];
                EXPECT_RIGHT(&p);
                cost[b] = p.report.predicted;
                problem_free(&p);
            }
            EXPECT(b == 0 || cost[b] >= cost[b - 1], "%d bits cost less than %d", bits[b],
                   bits[b - 1]);
        }
        EXPECT(cost[4] < cost[COUNT(bits) - 1], "80 bits save nothing");
    }
}

TEST(property_direct_groups_fit_the_bound)
{
    static const casc_dt_t ids[] = {BLIS_CASC_DD, BLIS_CASC_TD, BLIS_CASC_QD};
    for (int t = 0; t < COUNT(ids); t++) {
        const casc_type_t* type = casc_type_of(ids[t]);
        const int n = type->limbs;
        const double unit = ldexp(1, 53 * n - (int)type->bits);
        for (dim_t k = 1; k < 1 << 30; k += 1 + k / 300) {
            const dim_t group = casc_direct_group(type, n, k, k);
            const double bound = (double)(4 * k + 16) * unit;
            EXPECT(group > 0 && casc_direct_error(n, k, group) < bound, "no group fits k = %ld",
                   (long)k);
            EXPECT(casc_direct_error(n, k, 1) < bound, "single steps do not fit k = %ld", (long)k);
            EXPECT((n == 2 && k > 1) || casc_direct_group(type, n, 2 * k, k) > 0,
                   "no group fits syr2k at k = %ld", (long)k);
            EXPECT(k < 256 || group >= (n == 2 ? CASC_DIRECT_MAX_GROUP : 8),
                   "k = %ld has groups of %ld", (long)k, (long)group);
        }
    }
}
