// bli_casc_compare.
#include "unit.h"

// They ascend, and the last has no order.
static const double ladder[][2] = {{-INFINITY, 0}, {-1, -0x1p-100}, {-1, 0},       {-0x1p-1074, 0},
                                   {0, 0},         {1, -0x1p-100},  {1, 0},        {1, 0x1p-100},
                                   {2, 0},         {0x1p1023, 0},   {INFINITY, 0}, {NAN, 0}};
enum { RUNGS = sizeof ladder / sizeof *ladder, UNTOUCHED = 77 };

TEST(comparisons_are_exact)
{
    const casc_dt_t types[] = {BLIS_CASC_DD, BLIS_CASC_Q, BLIS_CASC_TD, BLIS_CASC_QD};
    const size_t sizes[] = {16, 16, 24, 32};
    fp64x4_t room[RUNGS];
    for (int t = 0; t < COUNT(types); t++) {
        const casc_mat_t pairs = bli_casc_vector(BLIS_CASC_DD, RUNGS, ladder, 1),
                         all = bli_casc_vector(types[t], RUNGS, room, 1);
        EXPECT(bli_casc_castm(&pairs, &all, NULL) == BLIS_SUCCESS, "the cast failed");
        for (int n = 0; n <= RUNGS; n++) {
            for (int j = 0; j < RUNGS; j++) {
                const casc_mat_t x = bli_casc_vector(types[t], n, room, 1),
                                 y = bli_casc_vector(types[t], n, (char*)room + j * sizes[t], 0);
                double signs[RUNGS + 1];
                signs[n] = UNTOUCHED;
                EXPECT(bli_casc_compare(&x, &y, signs, NULL) == BLIS_SUCCESS, "the call failed");
                EXPECT(signs[n] == UNTOUCHED, "it wrote beyond %d signs", n);
                for (int i = 0; i < n; i++)
                    EXPECT(i == RUNGS - 1 || j == RUNGS - 1 ? isnan(signs[i])
                           : i == j                         ? signs[i] == 0
                                                            : signs[i] * (i - j) > 0,
                           "type %d: rungs %d and %d give %g", t, i, j, signs[i]);
            }
        }
    }
}

static void expect_refusal(casc_mat_t x, casc_mat_t y, double* signs, err_t code, const char* words)
{
    capture_stderr();
    const err_t returned = bli_casc_compare(&x, &y, signs, NULL);
    const char* said = captured_stderr();
    EXPECT(returned == code && strstr(said, words), "expected '%s', not '%s'", words, said);
}

TEST(arguments_of_a_comparison)
{
    const casc_mat_t two = bli_casc_vector(BLIS_CASC_DD, 2, ladder, 1),
                     three = bli_casc_vector(BLIS_CASC_DD, 3, ladder, 1),
                     pairs = bli_casc_vector(BLIS_CASC_ZZ, 2, ladder, 1);
    double signs[3] = {UNTOUCHED};
    expect_refusal(two, three, signs, BLIS_NONCONFORMAL_DIMENSIONS, "y has dimensions");
    expect_refusal(two, pairs, signs, BLIS_INCONSISTENT_DATATYPES, "y has a type");
    expect_refusal(pairs, pairs, signs, BLIS_INVALID_DATATYPE, "x must be real");
    expect_refusal(two, two, NULL, BLIS_NULL_POINTER, "signs is null");
    EXPECT(signs[0] == UNTOUCHED, "a call that failed wrote a sign");
}
