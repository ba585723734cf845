// Skipping zeros, and widening.
#include "unit.h"

static const char* const sparse_families[] = {"identity", "banded", "sparse"};

// Keeps about one element in 16, and writes the others as zeros of either sign.
static void thin_out(const matrix_t* x, random_t* random)
{
    for (dim_t e = 0; x->storage && e < x->m * x->n; e++) {
        const dim_t i = e % x->m, j = e / x->m;
        const double zero = random_int(random, 0, 1) ? 0.0 : -0.0;
        // The unstored triangle is all ones, and stays so.
        const bool stored = memcmp(matrix_at(x, i, j), "\xff\xff\xff\xff\xff\xff\xff\xff", 8) != 0;
        const bool dropped = stored && i != j && random_int(random, 0, 15) != 0;
        for (int part = 0; dropped && part <= is_complex_type(x->type); part++)
            matrix_set(x, i, j, part, (ddouble_t){zero, zero}, 0);
    }
}

static bool is_level_3(op_t op)
{
    return op != OP_DDGEMM_CASC && operations[op].level == 3;
}

// A problem in which A (0), B (1) or both are sparse.
static problem_t thinned_problem(random_t* random, op_t op, int which)
{
    char letters[12];
    spec_t spec = random_spec(random, op, 9, letters);
    const form_t form = operations[op].shape;
    const dim_t least = form == FORM_TRSM || form == FORM_TRMM ? 140 : 66;
    spec.m += least;
    spec.n += least;
    spec.k += least;
    problem_t p = problem_create(spec);
    p.opts.engine = BLIS_CASC_ENGINE_DIRECT;
    if (which != 1 || form == FORM_SYRK || form == FORM_TRSM) thin_out(&p.a, random);
    if (which != 0) thin_out(form == FORM_TRMM ? &p.before : &p.b, random);
    return p;
}

TEST(sparse_operands_are_skipped_in_every_level_3_call)
{
    random_t random = {1};
    for (int turn = 0; turn < 3 * OP_COUNT; turn++) {
        if (!is_level_3((op_t)(turn / 3))) continue;
        problem_t p = thinned_problem(&random, (op_t)(turn / 3), turn % 3);
        EXPECT_RIGHT(&p);
        EXPECT(p.report.sparse && p.report.engine == BLIS_CASC_ENGINE_DIRECT,
               "%s multiplied the zeros of operand %d", operations[p.op].name, turn % 3);
        problem_free(&p);
    }
}

// The oracle follows IEEE arithmetic, in which zero times Inf is NaN.
TEST(sparse_zeros_still_meet_inf_nan_and_overflow)
{
    static const double values[] = {INFINITY, NAN, DBL_MAX, -INFINITY};
    random_t random = {2};
    for (int turn = 0; turn < 4 * OP_COUNT; turn++) {
        const op_t op = (op_t)(turn / 4);
        if (!is_level_3(op) || is_solve(op)) continue;
        // Judging every entry is slow, so the other types share the four turns among them.
        if (operations[op].c != TYPE_DD && turn % 4 != op % 4) continue;
        problem_t p = thinned_problem(&random, op, turn % 2);
        const matrix_t* x = turn % 4 < 2 ? &p.a : p.b.storage ? &p.b : &p.before;
        const dim_t i = random_int(&random, 0, 60);
        matrix_set(x, i, i, 0, (ddouble_t){values[random_int(&random, 0, 3)], 0}, 0);
        problem_run(&p);
        EXPECT(oracle_judge(&p, 1e7).residual <= 1, "%s is wrong in turn %d", operations[op].name,
               turn);
        problem_free(&p);
    }
}

// Its two products are then summed apart, against a bound that leaves a shallow sum little room.
TEST(sparse_syr2k_of_little_depth_keeps_the_bound)
{
    random_t random = {3};
    for (element_t type = TYPE_DD; type < TYPE_COUNT; type++) {
        for (dim_t k = 4; k <= 32; k *= 2) {
            problem_t p =
                problem_create((spec_t){(op_t)OP(FORM_SYR2K, type), 100, 0, k, .seed = 1});
            thin_out(&p.a, &random);
            p.opts.engine = BLIS_CASC_ENGINE_DIRECT;
            EXPECT_RIGHT(&p);
            problem_free(&p);
        }
        problem_t p = problem_create(
            (spec_t){(op_t)OP(FORM_SYR2K, type), 64, 0, 4, .family = "identity", .seed = 1});
        EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}

// The error test takes so large a C in pieces, and one that is all unproven skips zeros by itself.
TEST(large_sparse_syr2k_keeps_both_products_in_every_piece)
{
    random_t random = {4};
    problem_t p = problem_create((spec_t){OP_DDSYR2K, 4100, 0, 128, .family = "kernel", .seed = 1});
    thin_out(&p.a, &random);
    p.opts.engine = BLIS_CASC_ENGINE_INT8;
    EXPECT_RIGHT(&p);
    problem_free(&p);
}

TEST(threads_change_no_bit_of_a_sparse_product)
{
    for (int f = 0; f < COUNT(sparse_families); f++) {
        problem_t p = problem_create(
            (spec_t){OP_DDGEMM, 301, 270, 290, .family = sparse_families[f], .seed = 1});
        EXPECT_RIGHT(&p);
        matrix_t first = matrix_clone(&p.c);
        const rntm_t rntm = threads(3);
        p.rntm = &rntm;
        problem_run(&p);
        EXPECT(p.report.sparse && matrix_same_bits(&first, &p.c), "%s data", sparse_families[f]);
        matrix_free(&first);
        problem_free(&p);
    }
}

TEST(sparse_look_is_not_misled)
{
    // Dense data is left alone, and so is a forced engine.
    for (int turn = 0; turn < 3; turn++) {
        problem_t p = problem_create(
            (spec_t){OP_DDGEMM, 70, 70, 70, .family = turn ? "banded" : "uniform", .seed = 1});
        p.opts.engine = turn == 0 ? BLIS_CASC_ENGINE_AUTO : engines[2 * turn - 2];
        EXPECT_RIGHT(&p);
        EXPECT(!p.report.sparse, "turn %d skipped zeros", turn);
        problem_free(&p);
    }
    // A pair can be zero without looking it, and a column can be empty or full.
    problem_t p = problem_create((spec_t){OP_DDGEMM, 90, 80, 100, .family = "sparse", .seed = 1});
    for (dim_t s = 0; s < p.k; s++) {
        *matrix_pair(&p.b, s, 3, 0) = (ddouble_t){2, -2};
        *matrix_pair(&p.b, s, 4, 0) = (ddouble_t){0, 1 + (double)s};
        *matrix_pair(&p.a, 5, s, 0) = (ddouble_t){0, 0x1p-1074};
    }
    EXPECT_RIGHT(&p);
    EXPECT(p.report.sparse, "the zeros were multiplied");
    problem_free(&p);
}

static casc_report_t report_of(op_t op, dim_t n, const char* family, casc_engine_t engine)
{
    problem_t p = problem_create((spec_t){op, n, n + 3, n - 5, .family = family, .seed = 1});
    p.opts.engine = engine;
    EXPECT_RIGHT(&p);
    problem_free(&p);
    return p.report;
}

// With a sample, and without.
TEST(widening_takes_the_place_of_repair)
{
    static const char* const graded[] = {"dominant", "decaying", "spread"};
    static const op_t ops[] = {OP_DDGEMM, OP_ZZGEMM, OP_QGEMM, OP_DDSYRK, OP_TDGEMM, OP_QDGEMM};
    for (int turn = 0; turn < 2 * COUNT(graded) * COUNT(ops); turn++) {
        const op_t op = ops[turn / 2 % COUNT(ops)];
        const char* family = graded[turn / 2 / COUNT(ops)];
        const dim_t n = turn % 2 ? 140 : 50;
        const casc_report_t flat = report_of(op, n, "positive", BLIS_CASC_ENGINE_INT8),
                            wide = report_of(op, n, family, BLIS_CASC_ENGINE_INT8);
        EXPECT(wide.parts != flat.parts && wide.repaired <= n * n / 100,
               "%s on %s data: %d parts, %ld repaired", operations[op].name, family, wide.parts,
               (long)wide.repaired);
    }
}

TEST(widening_adds_splits_only_while_they_beat_the_direct_engine)
{
    const casc_report_t quad = report_of(OP_QGEMM, 60, "spread", BLIS_CASC_ENGINE_CASCADE),
                        pair = report_of(OP_DDGEMM_CASC, 60, "spread", BLIS_CASC_ENGINE_CASCADE);
    EXPECT(quad.parts == 6 && quad.repaired < 36, "%d splits, %ld repaired", quad.parts,
           (long)quad.repaired);
    EXPECT(pair.parts == 4 && pair.repaired > 0, "the paper's call took %d splits", pair.parts);
}

// Every element of a line is 2^-drop of its one large element, which meets only zeros. So nothing
// but the floor, or widening, can prove an entry, and each element's rounding counts in full.
TEST(widening_keeps_the_bound_at_the_floor)
{
    for (int drop = 0; drop < 72; drop++) {
        problem_t p =
            problem_create((spec_t){OP_DDGEMM, 9, 7, 130, .family = "positive", .seed = 1});
        problem_set_scalars(&p, 1, 0);
        for (dim_t s = 0; s < p.k; s++) {
            for (dim_t i = 0; s != 2 && i < p.m; i++)
                *matrix_pair(&p.a, i, s, 0) = (ddouble_t){s == 0 ? ldexp(1, drop) : 0, 0};
            for (dim_t j = 0; s != 2 && j < p.n; j++)
                *matrix_pair(&p.b, s, j, 0) = (ddouble_t){s == 1 ? ldexp(1, drop) : 0, 0};
        }
        // Another row and column meet those, so that balancing cannot drop them.
        *matrix_pair(&p.a, 0, 1, 0) = *matrix_pair(&p.b, 0, 0, 0) = (ddouble_t){ldexp(1, drop), 0};
        p.opts.engine = BLIS_CASC_ENGINE_INT8;
        EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}

TEST(widening_leaves_structural_zeros_to_the_engine)
{
    for (int e = 0; e < 2; e++) {
        const casc_report_t report = report_of(
            OP_QGEMM, 200, "disconnected", e ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE);
        EXPECT(report.repaired < 200, "%ld entries were repaired", (long)report.repaired);
    }
}
