// Levels 1 and 2: every length around those of the registers and of their unrolling, and long ones.
#include "unit.h"

static void check_length(random_t* random, op_t op, dim_t m, dim_t n, const char* storage,
                         const char* family)
{
    char letters[12];
    spec_t spec = random_spec(random, op, 1, letters);
    spec.m = m;
    spec.n = n;
    if (storage) spec.storage = storage;
    spec.family = family;
    problem_t p = problem_create(spec);
    EXPECT(EXPECT_RIGHT(&p), "that was %s data, stored as %.3s", family, spec.storage);
    problem_free(&p);
}

// Vectors of unit stride and the others take different paths.
TEST(vectors_of_every_short_length)
{
    static const dim_t lengths[] = {1,  2,  3,  4,  5,  7,  8,  9,  12, 15,
                                    16, 17, 24, 31, 32, 33, 63, 64, 65};
    random_t random = seeded(1);
    for (op_t op = 0; op < OP_COUNT; op++) {
        for (int l = 0; operations[op].level < 3 && l < COUNT(lengths); l++) {
            const dim_t n = lengths[random_int(&random, 0, COUNT(lengths) - 1)];
            check_length(&random, op, lengths[l], n, l % 2 ? "ccc" : "rrr", "uniform");
            if (operations[op].level == 1 || lengths[l] < 20)
                check_length(&random, op, lengths[l], n, NULL, "uniform");
        }
    }
}

// Positive terms leave no error to cancel, and the others put an odd element among ordinary ones.
TEST(vectors_of_great_length)
{
    static const char* const data[] = {"positive", "mixture", "unnormalised", "whole-range"};
    random_t random = seeded(2);
    for (op_t op = 0; op < OP_COUNT; op++) {
        const operation_t* o = &operations[op];
        for (int d = 0; o->level == 1 && d < COUNT(data); d++)
            check_length(&random, op, random_int(&random, 300, d ? 1500 : 5000), 1,
                         d % 2 ? NULL : "ccc", data[d]);
        if (o->level != 2) continue;
        const char* family = data[op % (COUNT(data) - is_solve(op))];
        const dim_t m = random_int(&random, 257, 300);
        if (strchr(o->dims, 'n')) {
            check_length(&random, op, 8 * m, 11, NULL, family);
            check_length(&random, op, 11, 8 * m, NULL, family);
        }
        check_length(&random, op, m, m - 100, NULL, family);
    }
}

// The reference BLAS skips a column when its element of x is zero. IEEE arithmetic does not.
TEST(vectors_of_zeros_still_meet_inf)
{
    for (int turn = 0; turn < 2 * OP_COUNT; turn++) {
        const op_t op = turn / 2;
        if (operations[op].level == 3 || is_solve(op)) continue;
        problem_t p =
            problem_create((spec_t){op, 19, 21, .storage = turn % 2 ? "ccc" : "rrr", .seed = 1});
        const matrix_t* x = is_in_place(op) ? &p.before : &p.b;
        if (p.a.storage && x->storage) {
            memset(x->at, 0, (size_t)x->m * element_size(x->type));
            matrix_set(&p.a, 11, p.a.n > 1 ? 3 : 0, 0, (ddouble_t){INFINITY, 0}, 0);
            EXPECT_RIGHT(&p);
        }
        problem_free(&p);
    }
}

// 3, 4 and 12 have the norm 13, which every type holds at each of these scales. The bound alone
// would let a subnormal norm be zero.
TEST(vectors_norm_leaves_the_range_only_with_its_value)
{
    static const double sides[] = {3, -4, 12};
    for (element_t type = TYPE_DD; type < TYPE_COUNT; type++) {
        const int range = element_types[type].range, least = is_binary128(type) ? -16494 : -1074;
        const int exps[] = {least, least + 20, -range, -range / 2 - 30, range / 2, range - 2};
        for (int turn = 0; turn < 2 * COUNT(exps); turn++) {
            const dim_t n = turn % 2 ? 3 : 75;
            problem_t p = problem_create((spec_t){(op_t)OP(FORM_NORMFV, type), n, .seed = 1});
            memset(p.a.at, 0, (size_t)n * element_size(type));
            for (int s = 0; s < COUNT(sides); s++)
                matrix_set(&p.a, s * (n - 1) / 2, 0, is_complex_type(type) && s == 1,
                           (ddouble_t){sides[s], 0}, exps[turn / 2]);
            EXPECT_RIGHT(&p);
            const long double norm = matrix_magnitude(&p.c, 0, 0);
            const bool is_zero = is_binary128(type) ? *(qdouble_t*)p.c.at == 0 : norm == 0;
            EXPECT(!is_zero && isfinite(norm), "%s of 13 * 2^%d is %Lg", operations[p.op].name,
                   exps[turn / 2], norm);
            problem_free(&p);
        }
    }
}

// The sum of squares is just below overflow or just beyond it, while the norm is far from either.
TEST(vectors_norm_where_its_square_meets_overflow)
{
    random_t random = seeded(3);
    for (int turn = 0; turn < 64 * (TYPE_COUNT - TYPE_DD); turn++) {
        const element_t type = (element_t)(TYPE_DD + turn / 64);
        problem_t p = problem_create((spec_t){(op_t)OP(FORM_NORMFV, type), 2, .seed = 1});
        const int exp = element_types[type].range / 2 + 1;
        const double below_one = 1 - (turn % 2 + 1) * 0x1p-53;
        memset(p.a.at, 0, 2 * element_size(type));
        matrix_set(&p.a, 0, 0, 0, (ddouble_t){below_one, random_signed(&random) * 0x1p-54}, exp);
        matrix_set(&p.a, 1, 0, 0, (ddouble_t){random_signed(&random), 0}, exp - 25 - turn / 2 % 2);
        EXPECT_RIGHT(&p);
        problem_free(&p);
    }
}
