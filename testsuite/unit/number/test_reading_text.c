// Reading text.
#include "awkward.h"
#include "text.h"
#include "casc_read.h"

#include <time.h>

enum { MAX_PARTS = 4, MAX_DIGITS = 1700, LONGEST = 4000 };

static bool reads_as(const char* text, double hi, double lo)
{
    ddouble_t x = {7, 7};
    const err_t error = bli_dd_from_string(text, &x);
    return EXPECT(
        error == BLIS_SUCCESS && same_parts((double[]){x.hi, x.lo}, (double[]){hi, lo}, 2),
        "'%.60s' gives code %d and (%a, %a), not (%a, %a)", text, error, x.hi, x.lo, hi, lo);
}

TEST(helpers_read_known_numbers)
{
    reads_as("0.1", 0x1.999999999999ap-4, -0x1.999999999999ap-58);
    reads_as("1329227995784915872903807060280344577", 0x1p120, 1);
    reads_as("1.0000000000000000000000000000000000000001", 1, 1e-40);
    reads_as("9007199254740995", 0x1p53 + 4, -1);
    reads_as("9007199254740994.999999999999999999", 0x1p53 + 2, 1);
    reads_as("0X1.0000000000000000000000000000000001P+4", 16, 0x1p-132);
    reads_as("0x1d", 29, 0);
    reads_as("0x1.fffffffffffff8p1023", INFINITY, 0);
    reads_as("0x1.fffffffffffff7ffffffffffffffffp1023", DBL_MAX, 0x1p970);
    reads_as("-0x1p-1075", -0.0, 0);
    reads_as("0x1.00000000000000000001p-1075", 0x1p-1074, 0);
    reads_as("\t-0.e5 \r\n", -0.0, 0);
    reads_as("-InFiNiTy", -INFINITY, 0);
    reads_as("NaN(a_1)", NAN, 0);

    double thousandth[2];
    parts_of_text("1.0e-3", thousandth, 2);
    static const char* const fortran[] = {"1.0D-3", "1.0d-3", "1.0Q-3", "+.1q-02"};
    for (int f = 0; f < COUNT(fortran); f++)
        reads_as(fortran[f], thousandth[0], thousandth[1]);
}

// The words are joined at random. strtod says which results are numbers, once their D or Q is an e.
TEST(helpers_read_the_syntax_of_strtod)
{
    static const char* const words[] = {"0",  "1",  "95", "007", "1",    ".",     ".",   "-",
                                        "+",  "e",  "E",  "d",   "Q",    "p",     "P",   "f",
                                        "0x", "0X", " ",  "\n",  "inf",  "INITY", "nan", "(",
                                        ")",  "_",  "()", ",",   "\xb5", "\x10"};
    random_t random = awkward_stream(1);
    int numbers = 0;
    for (int turn = 0; turn < 60000; turn++) {
        char text[64] = "", in_c[64], *end = NULL;
        for (int w = random_int(&random, 0, 6), length = 0; w > 0; w--)
            length += snprintf(text + length, sizeof text - (size_t)length, "%s",
                               words[random_int(&random, 0, COUNT(words) - 1)]);
        memcpy(in_c, text, sizeof text);
        for (char* letter = in_c; !strpbrk(text, "xX") && (letter = strpbrk(letter, "dQ"));)
            *letter = 'e';
        const double hi = strtod(in_c, &end);
        const bool is_number = end != in_c && end[strspn(end, " \n")] == '\0';
        ddouble_t x = {7, 7};
        const err_t error = bli_dd_from_string(text, &x);
        EXPECT(is_number ? error == BLIS_SUCCESS && same_parts(&x.hi, &hi, 1)
                         : error == BLIS_FAILURE && same_pair(x, (ddouble_t){7, 7}),
               "'%s' gives code %d and %a", text, error, x.hi);
        numbers += is_number;
    }
    EXPECT(numbers > 2000, "only %d were numbers", numbers);
}

// A number that decides how the last of `parts` parts rounds, or one beside it, to any length.
static void write_awkward_number(random_t* random, int parts, char text[LONGEST])
{
    MPFR_DECL_INIT(x, TEXT_BITS);
    MPFR_DECL_INIT(step, 2);
    double part[MAX_PARTS];
    awkward_parts(random, part, parts);
    sum_of_parts(x, part, parts);
    const double last = part[parts - 1];
    const int half_ulp = (fabs(last) < DBL_MIN ? DBL_MIN_EXP - 1 : ilogb(last)) - DBL_MANT_DIG;
    const int exps[] = {half_ulp, random_int(random, -1300, half_ulp)};
    for (int e = 0; e < COUNT(exps); e++) {
        mpfr_set_si_2exp(step, random_int(random, -1, 1), exps[e], MPFR_RNDN);
        mpfr_add(x, x, step, MPFR_RNDN);
    }
    const bool hex = random_int(random, 0, 3) == 0;
    const int count = random_int(random, 0, 1) ? MAX_DIGITS : random_int(random, 2, 20 * parts);
    char digits[MAX_DIGITS + 2];
    mpfr_exp_t exp = 0;
    mpfr_get_str(digits, &exp, hex ? 16 : 10, (size_t)count, x,
                 random_int(random, 0, 1) ? MPFR_RNDZ : MPFR_RNDA);
    const int sign = digits[0] == '-', point = random_int(random, 0, count);
    snprintf(text, LONGEST, "%.*s%s%.*s.%s%c%ld", sign, digits, hex ? "0x" : "", point,
             digits + sign, digits + sign + point, hex ? 'p' : 'e',
             (long)(exp - point) * (hex ? 4 : 1));
}

TEST(helpers_read_each_part_as_mpfr_rounds_it)
{
    random_t random = awkward_stream(2);
    for (int turn = 0; turn < 6000; turn++) {
        const int parts = turn % 2 ? 2 : random_int(&random, 1, MAX_PARTS);
        char text[LONGEST];
        double expected[MAX_PARTS], read[MAX_PARTS];
        write_awkward_number(&random, random_int(&random, 1, parts), text);
        parts_of_text(text, expected, parts);
        if (parts == 2)
            reads_as(text, expected[0], expected[1]);
        else
            EXPECT(casc_read(text, &(casc_format_t){parts, 64, DBL_MANT_DIG}, read) &&
                       same_parts(read, expected, parts),
                   "%d parts of %s", parts, text);
    }
}

// The text is `head`, `count` times one character, and `tail`. Returns the processor's time.
static double read_long(const char* head, char filler, size_t count, const char* tail, double hi,
                        double lo)
{
    const size_t before = strlen(head), after = strlen(tail) + 1;
    char* text = must_allocate(before + count + after);
    memcpy(text, head, before + 1);
    memset(text + before, filler, count);
    memcpy(text + before + count, tail, after);
    const clock_t start = clock();
    reads_as(text, hi, lo);
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    free(text);
    return seconds;
}

TEST(helpers_read_long_text_in_linear_time)
{
    enum { MILLION = 1000000 };
    reads_as("1e999999999", INFINITY, 0);
    reads_as("-1e-999999999", -0.0, 0);
    reads_as("0e999999999999999999999999", 0, 0);
    reads_as("0x1p18446744073709551616", INFINITY, 0);
    read_long("1e-", '9', MILLION, "", 0, 0);
    read_long("1e", '0', MILLION, "2", 100, 0);
    read_long("0.", '0', MILLION, "25e1000001", 2.5, 0);
    read_long("25", '0', MILLION, "e-1000001", 2.5, 0);
    read_long("0x3", '0', MILLION, "p-4000000", 3, 0);
    // The very last digit breaks a tie.
    read_long("9007199254740993.", '0', MILLION, "", 0x1p53, 1);
    read_long("9007199254740993.", '0', MILLION, "1", 0x1p53 + 2, -1);
    read_long("0x20000000000001.", '0', MILLION, "1", 0x1p53 + 2, -1);

    // Sixteen times the digits would take 256 times as long by a quadratic method.
    const double hi = 0x1.5555555555555p-2, lo = 0x1.5555555555555p-56;
    const double shorter = read_long("0.", '3', MILLION / 4, "", hi, lo),
                 longer = read_long("0.", '3', (size_t)4 * MILLION, "", hi, lo);
    EXPECT(longer <= 64 * shorter + 0.1, "%g s, after %g s", longer, shorter);
}
