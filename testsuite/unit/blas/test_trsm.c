// trsm and trsv in every type, beyond the 64 rows at which they begin to recurse.
#include "unit.h"
#include "contract.h"

// Every side, triangle, transposition and diagonal; a complex call is conjugated at random.
TEST(solves_of_several_blocks_keep_the_bound)
{
    static const char* const data[] = {"uniform", "graded-lines", "unnormalised", "banded",
                                       "spread"};
    random_t random = seeded(1);
    for (op_t op = 0; op < OP_COUNT; op++) {
        const bool has_side = operations[op].level == 3;
        for (int turn = 0; is_solve(op) && turn < (has_side ? 16 : 8); turn++) {
            const bool right = turn / 8;
            const char letters[] = {"lr"[right], "lu"[turn % 2],
                                    "ntch"[turn / 2 % 2 + 2 * random_int(&random, 0, 1)],
                                    "nu"[turn / 4 % 2]};
            const dim_t order = random_int(&random, 65, 140), others = random_int(&random, 1, 5);
            problem_t p = problem_create((spec_t){
                op, right ? others : order, right ? order : others, 0, letters + !has_side,
                &"ccrrgnnc"[random_int(&random, 0, 5)], data[turn % COUNT(data)], (uint64_t)turn});
            p.opts.engine = engines[turn % COUNT(engines)];
            EXPECT(EXPECT_RIGHT(&p), "that was %s data", data[turn % COUNT(data)]);
            problem_free(&p);
        }
    }
}

static bool same_element(const matrix_t* x, const matrix_t* y, dim_t i, dim_t j)
{
    return memcmp(matrix_at(x, i, j), matrix_at(y, i, j), element_size(x->type)) == 0;
}

// In a lower solve, a zero or an infinity on the diagonal, or a NaN in B.
TEST(solves_keep_a_bad_row_from_those_before_it)
{
    enum { ZERO_PIVOT, INFINITE_PIVOT, NAN_IN_B, KINDS, ORDER = 90, ROW = 70 };
    for (int turn = 0; turn < KINDS * OP_COUNT; turn++) {
        const int kind = turn % KINDS;
        if (!is_solve(turn / KINDS)) continue;
        problem_t p = problem_create((spec_t){turn / KINDS, ORDER, 3, .seed = 1});
        EXPECT_RIGHT(&p);
        matrix_t regular = matrix_clone(&p.c);
        if (kind != NAN_IN_B) memset(matrix_at(&p.a, ROW, ROW), 0, element_size(p.a.type));
        if (kind == INFINITE_PIVOT) matrix_set(&p.a, ROW, ROW, 0, (ddouble_t){INFINITY, 0}, 0);
        for (dim_t j = 0; kind == NAN_IN_B && j < p.n; j++)
            matrix_set(&p.before, ROW, j, 0, (ddouble_t){NAN, 0}, 0);
        EXPECT(problem_run(&p) == BLIS_SUCCESS, "%s refused", operations[p.op].name);
        for (dim_t e = 0; e < p.m * p.n; e++) {
            const dim_t i = e % p.m, j = e / p.m;
            const long double size = matrix_magnitude(&p.c, i, j);
            const bool right = i < ROW ? same_element(&p.c, &regular, i, j)
                               : kind != INFINITE_PIVOT
                                   ? !isfinite(size)
                                   : isfinite(size) && (size == 0) == (i == ROW);
            EXPECT(right && contract_is_normalised(&p.c, i, j), "%s, kind %d: row %ld",
                   operations[p.op].name, kind, (long)i);
        }
        matrix_free(&regular);
        problem_free(&p);
    }
}

// The reciprocal of a pivot, or its last words, would leave the range where the quotient does not;
// or the solution itself goes down through the subnormal numbers.
TEST(solves_keep_the_bound_at_the_ends_of_the_range)
{
    for (op_t op = 0; op < OP_COUNT; op++) {
        const int range = element_types[operations[op].a].range;
        const int exps[][2] = {{range - 8, range - 8}, {range - 8, 0},         {range - 8, -40},
                               {-range, -range},       {-range - 30, -100},    {0, 60 - range},
                               {0, -range - 30},       {range / 2, -range / 2}};
        for (int turn = 0; is_solve(op) && turn < 2 * COUNT(exps); turn++) {
            const int* exp = exps[turn / 2];
            problem_t p =
                problem_create((spec_t){op, turn % 2 ? 70 : 5, 2, .seed = (uint64_t)turn});
            matrix_scale_all(&p.a, exp[0]);
            matrix_scale_all(&p.before, exp[1]);
            p.opts.engine = engines[turn % COUNT(engines)];
            EXPECT(EXPECT_RIGHT(&p), "A is near 2^%d and B near 2^%d", exp[0], exp[1]);
            problem_free(&p);
        }
    }
}
