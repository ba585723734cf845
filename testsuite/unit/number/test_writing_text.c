// Writing text, and reading it back.
#include "awkward.h"
#include "text.h"
#include "casc_read.h"
#include "casc_write.h"

enum { MAX_PARTS = 4, SIZE = BLIS_DD_EXACT_STRING_SIZE };

typedef err_t writer_fn(ddouble_t x, char* text, size_t size);

// With just enough room the text is whole. With any less it is cut, and nothing beyond is written.
static void expect_text(writer_fn* writer, double hi, double lo, const char* expected)
{
    const size_t length = strlen(expected);
    for (size_t size = 0; size <= length + 1; size++) {
        char text[128];
        memset(text, '#', sizeof text);
        const err_t error = writer((ddouble_t){hi, lo}, text, size);
        EXPECT(error == (size > length ? BLIS_SUCCESS : BLIS_FAILURE) && text[size] == '#' &&
                   (size == 0 || (!text[size - 1] && memcmp(text, expected, size - 1) == 0)),
               "(%a, %a) in %zu bytes is '%.*s', not '%s'", hi, lo, size, (int)size, text,
               expected);
    }
}

TEST(helpers_write_known_numbers)
{
    writer_fn *const exact = bli_dd_to_exact_string, *const rounded = bli_dd_to_string;
    expect_text(exact, 0x1.999999999999ap-4, -0x1.999999999999ap-58, "1e-01");
    expect_text(exact, 0.1, 0, "1.000000000000000055511151231257827021181583404541015625e-01");
    expect_text(exact, 1, 1e-40, "1.0000000000000000000000000000000000000001e+00");
    expect_text(exact, 0x1p120, 1, "1.329227995784915872903807060280344577e+36");
    expect_text(exact, 0x1p53 + 2, 1, "9.00719925474099499999999999999999e+15");
    expect_text(exact, -0x1p-1074, 0, "-5e-324");
    expect_text(exact, 1.5, -0.0, "1.5e+00");
    expect_text(exact, -0.0, 0, "-0e+00");
    expect_text(exact, 0.25, 3, "3.25e+00");
    expect_text(exact, -1, 1, "0e+00");
    expect_text(exact, 1, -INFINITY, "-inf");
    expect_text(exact, NAN, 0, "nan");

    // 2^-46 and 7 * 2^-45 have 33 digits, of which the last is 5.
    expect_text(rounded, 0x1p-46, 0, "1.4210854715202003717422485351562e-14");
    expect_text(rounded, 0x1p-46, 0x1p-1074, "1.4210854715202003717422485351563e-14");
    expect_text(rounded, 0x1p-45 * 7, 0, "1.9895196601282805204391479492188e-13");
    expect_text(rounded, 0x1p-45 * 7, -0x1p-1074, "1.9895196601282805204391479492187e-13");
    expect_text(rounded, 10, -0x1p-200, "1.0000000000000000000000000000000e+01");
    expect_text(rounded, -DBL_MAX, -DBL_MAX, "-3.5953862697246314162905484746341e+308");
    expect_text(rounded, -0.0, 0, "-0.0000000000000000000000000000000e+00");
    expect_text(rounded, INFINITY, -INFINITY, "nan");
}

TEST(helpers_write_32_digits_as_mpfr_rounds_them)
{
    MPFR_DECL_INIT(sum, TEXT_BITS);
    random_t random = awkward_stream(3);
    for (int turn = 0; turn < 4000; turn++) {
        double part[2];
        awkward_parts(&random, part, 2);
        if (turn % 8 == 0) awkward_parts(&random, &part[1], 1);
        char text[BLIS_DD_STRING_SIZE], expected[64];
        sum_of_parts(sum, part, 2);
        mpfr_snprintf(expected, sizeof expected, "%.31Re", sum);
        EXPECT(bli_dd_to_string((ddouble_t){part[0], part[1]}, text, sizeof text) == BLIS_SUCCESS &&
                   strcmp(text, expected) == 0,
               "(%a, %a) is %s, not %s", part[0], part[1], text, expected);
    }
}

static bool mpfr_reads_back(const char* text, const double* part, int parts)
{
    double back[MAX_PARTS];
    parts_of_text(text, back, parts);
    return same_parts(back, part, parts);
}

// The text reads back, and neither neighbour of the sum with a digit less does.
static void expect_shortest(const char* text, const double* part, int parts)
{
    EXPECT(mpfr_reads_back(text, part, parts), "%s is not (%a, ... %a)", text, part[0],
           part[parts - 1]);
    MPFR_DECL_INIT(sum, TEXT_BITS);
    sum_of_parts(sum, part, parts);
    const char* point = strchr(text, '.');
    for (int side = 0; point && side < 2; side++) {
        char shorter[SIZE];
        mpfr_snprintf(shorter, sizeof shorter, "%.*R*e", (int)strcspn(point, "e") - 2,
                      side ? MPFR_RNDU : MPFR_RNDD, sum);
        EXPECT(!mpfr_reads_back(shorter, part, parts), "%s would do for %s", shorter, text);
    }
}

TEST(helpers_write_the_shortest_text_that_reads_back)
{
    MPFR_DECL_INIT(x, TEXT_BITS);
    MPFR_DECL_INIT(tiny, 2);
    random_t random = awkward_stream(4);
    for (int turn = 0; turn < 3000; turn++) {
        // Whatever reading can give: normalised parts, and those that lie just short of a tie.
        const int parts = turn % 2 ? 2 : random_int(&random, 1, MAX_PARTS);
        const casc_format_t format = {parts, 64, DBL_MANT_DIG};
        double part[MAX_PARTS], back[MAX_PARTS];
        awkward_parts(&random, part, parts);
        sum_of_parts(x, part, parts);
        mpfr_set_si_2exp(tiny, random_int(&random, -1, 1), -1200, MPFR_RNDN);
        mpfr_add(x, x, tiny, MPFR_RNDN);
        parts_nearest(x, part, parts);

        char text[SIZE];
        const bool written = parts == 2 ? bli_dd_to_exact_string((ddouble_t){part[0], part[1]},
                                                                 text, SIZE) == BLIS_SUCCESS
                                        : casc_write_exact(&format, part, text, SIZE);
        if (EXPECT(written && casc_read(text, &format, back) && same_parts(back, part, parts),
                   "%s does not read back", text))
            expect_shortest(text, part, parts);
    }
}

TEST(helpers_write_every_digit_of_a_pair_that_is_not_normalised)
{
    static const double pairs[][2] = {{0x1p-1074, -DBL_MAX},
                                      {DBL_MAX, DBL_MAX},
                                      {0.1, 0.1},
                                      {1, -0x1.fffffffffffffp-1},
                                      {0, 0.1}};
    MPFR_DECL_INIT(sum, TEXT_BITS);
    MPFR_DECL_INIT(read, TEXT_BITS);
    for (int p = 0; p < COUNT(pairs); p++) {
        char text[SIZE];
        sum_of_parts(sum, pairs[p], 2);
        EXPECT(bli_dd_to_exact_string((ddouble_t){pairs[p][0], pairs[p][1]}, text, SIZE) ==
                       BLIS_SUCCESS &&
                   mpfr_strtofr(read, text, NULL, 10, MPFR_RNDN) == 0 && mpfr_equal_p(read, sum),
               "pair %d is %s", p, text);
    }
    // With a sign, a point, "e+308" and the terminator.
    const casc_format_t format = casc_format_of(casc_type_of(BLIS_CASC_DD));
    EXPECT(casc_max_digits(&format) + 8 <= SIZE, "the size is too small");
}

TEST(helpers_print_a_matrix_that_reads_back)
{
    const ddouble_t a[2][2] = {{{0.1, 0}, {1, 1e-40}}, {{-DBL_MAX, 0x1p-1074}, {INFINITY, 0}}};
    char text[4 * SIZE] = "", *state = NULL;
    FILE* file = fmemopen(text, sizeof text, "w");
    EXPECT(bli_ddfprintm_exact(file, NULL, 2, 2, *a, 2, 1) == BLIS_SUCCESS, "printing failed");
    fclose(file);
    for (int e = 0; e < 4; e++) {
        ddouble_t x = {0, 0};
        const char* field = strtok_r(e ? NULL : text, e % 2 ? "\n" : " ", &state);
        EXPECT(bli_dd_from_string(field, &x) == BLIS_SUCCESS && same_pair(x, a[e / 2][e % 2]),
               "entry %d is (%a, %a)", e, x.hi, x.lo);
    }
}
