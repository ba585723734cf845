// The conversions and printing of pairs.
#include "awkward.h"
#include "text.h"

#include <fenv.h>

TEST(helpers_convert_between_binary_formats)
{
    const ddouble_t third = bli_dd_from_quad((qdouble_t)1 / 3);
    EXPECT(same_pair(third, (ddouble_t){0x1.5555555555555p-2, 0x1.5555555555555p-56}),
           "1/3 is (%a, %a)", third.hi, third.lo);
    EXPECT(bli_dd_to_quad((ddouble_t){1, 0x1p-100}) - 1 == 0x1p-100, "lo is lost");
    EXPECT(bli_dd_to_double((ddouble_t){0x1p-70, 3}) == 3 &&
               same_pair(bli_dd_from_double(3), (ddouble_t){3, 0}),
           "doubles");
    EXPECT(same_pair(bli_dd_from_quad((qdouble_t)DBL_MAX * 2), (ddouble_t){INFINITY, 0}),
           "overflow");
    EXPECT(isnan(bli_dd_from_quad(NAN).hi), "NaN");
    // Here lo rounds up to half an ulp of an odd hi.
    const ddouble_t tie = bli_dd_from_quad((qdouble_t)(1 + 0x1p-52) + 0x1p-53 - 0x1p-112);
    EXPECT(same_pair(tie, (ddouble_t){1 + 0x1p-51, -0x1p-53}), "a tie gives (%a, %a)", tie.hi,
           tie.lo);
    const ddouble_t top = bli_dd_from_quad((qdouble_t)DBL_MAX + 0x1p970 - 0x1p911);
    EXPECT(top.hi == DBL_MAX && top.hi + top.lo == top.hi, "a tie at the top gives (%a, %a)",
           top.hi, top.lo);
}

// The compiler's arithmetic is the reference.
TEST(helpers_convert_binary128_as_ieee_does)
{
    random_t random = awkward_stream(6);
    for (int turn = 0; turn < 20000; turn++) {
        double part[3];
        awkward_parts(&random, part, 3);
        if (turn % 8 == 0) awkward_parts(&random, &part[1], 1);
        const qdouble_t sum = (qdouble_t)part[0] + part[1];
        EXPECT(bli_dd_to_quad((ddouble_t){part[0], part[1]}) == sum, "(%a, %a)", part[0], part[1]);

        const qdouble_t x =
            (sum + part[2]) * (turn % 3 ? 1 : ldexp(1, random_int(&random, -60, 2)));
        const double hi = (double)x, lo = isfinite(hi) ? (double)(x - hi) : 0;
        const ddouble_t pair = bli_dd_from_quad(x);
        // A tie is written from its even side, and one with Inf is avoided.
        const bool right = hi + lo == hi       ? same_pair(pair, (ddouble_t){hi, lo})
                           : isfinite(hi + lo) ? same_pair(pair, (ddouble_t){hi + lo, -lo})
                                               : same_pair(pair, (ddouble_t){hi, nextafter(lo, 0)});
        EXPECT(right, "(%a, %a) became (%a, %a)", hi, lo, pair.hi, pair.lo);
    }
    const double marked = -nan("1954"),
                 back = bli_dd_from_quad(bli_dd_to_quad((ddouble_t){marked, 0})).hi;
    uint64_t bits[2];
    memcpy(&bits[0], &marked, sizeof marked);
    memcpy(&bits[1], &back, sizeof back);
    EXPECT(bits[0] == bits[1], "a NaN lost its sign or its payload");
    EXPECT(signbit(bli_dd_from_quad(bli_dd_to_quad((ddouble_t){-0.0, 0})).hi), "-0 lost its sign");
}

TEST(helpers_read_and_write_decimals_as_mpfr_does)
{
    MPFR_DECL_INIT(exact, TEXT_BITS);
    MPFR_DECL_INIT(read, TEXT_BITS);
    random_t random = {1};
    for (int turn = 0; turn < 300; turn++) {
        // 106 bits or fewer, which binary128 holds exactly.
        const int exp = random_int(&random, -900, 1000);
        ddouble_t x = {ldexp(1.5 + random_signed(&random) / 2, exp),
                       ldexp(rint(0x1p52 * random_signed(&random)), exp - 105)},
                  back = {0, 0};
        char text[BLIS_DD_STRING_SIZE], expected[64];
        sum_of_parts(exact, (double[]){x.hi, x.lo}, 2);
        mpfr_snprintf(expected, sizeof expected, "%.31Re", exact);
        fesetround(turn % 2 ? FE_UPWARD : FE_TONEAREST);
        const bool done = bli_dd_to_string(x, text, sizeof text) == BLIS_SUCCESS &&
                          bli_dd_from_string(expected, &back) == BLIS_SUCCESS;
        fesetround(FE_TONEAREST);
        EXPECT(done && strcmp(text, expected) == 0, "%s should be %s", text, expected);
        // One rounding of lo.
        mpfr_set_str(exact, expected, 10, MPFR_RNDN);
        sum_of_parts(read, (double[]){back.hi, back.lo}, 2);
        mpfr_sub(read, read, exact, MPFR_RNDN);
        EXPECT(fabs(mpfr_get_d(read, MPFR_RNDA)) <= back.hi * 0x1p-107, "%s is misread", expected);
    }
}

TEST(helpers_reject_what_is_not_a_number)
{
    static const char* const bad[] = {"", " ", "1,5", "1 2", "1e", "abc"};
    ddouble_t x = {7, 0};
    for (int b = 0; b < COUNT(bad); b++)
        EXPECT(bli_dd_from_string(bad[b], &x) == BLIS_FAILURE && x.hi == 7, "'%s' was read",
               bad[b]);
    EXPECT(bli_dd_from_string(" -inf\r\n", &x) == BLIS_SUCCESS &&
               same_pair(x, (ddouble_t){-INFINITY, 0}),
           "-inf");
    char small[8];
    EXPECT(bli_dd_to_string((ddouble_t){1, 0}, small, sizeof small) == BLIS_FAILURE,
           "it cannot fit");
}

TEST(helpers_print_a_matrix)
{
    const ddouble_t a[4] = {{1, 0x1p-100}, {-0.5, 0}, {INFINITY, 0}, {0, 0}};
    char text[256] = "";
    FILE* file = fmemopen(text, sizeof text, "w");
    EXPECT(bli_ddfprintm(file, "a:", 2, 2, a, 1, 2) == BLIS_SUCCESS, "printing failed");
    fclose(file);
    EXPECT(
        strcmp(
            text,
            "a:\n"
            "  1.0000000000000000000000000000008e+00                                     inf\n"
            " -5.0000000000000000000000000000000e-01   0.0000000000000000000000000000000e+00\n") ==
            0,
        "printed\n%s", text);
}
