// Conversions of one number between every pair of real types.
#include "reals.h"

static void expect_conversions(int from, const real_t* x)
{
    MPFR_DECL_INIT(value, TEXT_BITS);
    real_value(value, from, x);
    for (int to = 0; to < REALS; to++) {
        const real_t y = real_convert(from, x, to);
        EXPECT(real_is_nearest(to, &y, value), "%s (%a, %a, %a, %a) became %s (%a, %a, %a, %a)",
               reals[from].name, x->part[0], x->part[1], x->part[2], x->part[3], reals[to].name,
               y.part[0], y.part[1], y.part[2], y.part[3]);
        for (int p = 1; p < reals[to].parts; p++)
            EXPECT(y.part[p] != 0 || !signbit(y.part[p]), "part %d is -0", p);
    }
}

TEST(helpers_convert_every_pair_of_types_as_mpfr_rounds)
{
    random_t random = awkward_stream(7);
    for (int turn = 0; turn < 8000 * REALS; turn++) {
        const real_t x = real_random(&random, turn % REALS);
        expect_conversions(turn % REALS, &x);
    }
}

TEST(helpers_convert_edge_values)
{
    static const real_t edges[] = {
        {{-0.0, 0, 0, 0}},
        {{1, -0.0, -0.0, -0.0}},
        {{0, 0, 3, -1}},
        {{-INFINITY, 1, 0, 0}},
        {{1, INFINITY, -INFINITY, 0}},
        {{1, 0, 0, NAN}},
        {{DBL_MAX, DBL_MAX, -DBL_MAX, 0x1p-1074}},
        {{DBL_MAX, 0x1p970, -0x1p-1074, 0}},
        {{1, 0x1p-53, 0, 0x1p-1074}}, // the last part breaks a tie of the first
        {{1, 0x1p-113, 0x1p-500, 0}}, // and one of binary128
        {{1, -0x1.8p-54, 0, 0}},      // the gap below 1 is half that above
        {{1, -0x1.fffffffffffffp-55, -0x1p-108, -0x1p-200}}};
    for (int e = 0; e < COUNT(edges); e++) {
        for (int from = 0; from < REALS; from++) {
            const real_t x = from == REAL_Q ? real_convert(REAL_QD, &edges[e], REAL_Q) : edges[e];
            expect_conversions(from, &x);
        }
    }
}
