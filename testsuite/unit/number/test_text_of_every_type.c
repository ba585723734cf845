// The public calls for text, in every type. test_reading_text.c and test_writing_text.c go deeper
// with pairs.
#include "reals.h"

#include <unistd.h>

#ifdef HAVE_QUADMATH
#include <quadmath.h>
#endif

enum { SIZE = BLIS_QD_EXACT_STRING_SIZE };

// Binary128's longest expansions have 11,000 digits, and take milliseconds.
static int turns(int type)
{
    return type == REAL_Q ? 120 : 1500;
}

static bool same_real(int type, const real_t* x, const real_t* y)
{
    return memcmp(x, y, reals[type].size) == 0;
}

// Up to 100 digits, often near an end of the type's range.
static void random_decimal(random_t* random, int type, char text[SIZE])
{
    static const int exponents[2][6] = {{-324, -300, -260, 0, 30, 308},
                                        {-4966, -4950, -4932, 0, 30, 4932}};
    int length = snprintf(text, SIZE, "%d.", random_int(random, -2, 2));
    for (int d = random_int(random, 0, 99); d > 0; d--)
        text[length++] = (char)('0' + random_int(random, 0, 9));
    const int exponent = exponents[type == REAL_Q][random_int(random, 0, 5)];
    snprintf(text + length, (size_t)(SIZE - length), "e%d", exponent + random_int(random, -1, 1));
}

static bool mpfr_reads_as(const char* text, int type, const real_t* x)
{
    if (type == REAL_Q) {
        MPFR_DECL_INIT(value, 113);
        quad_of_text(text, value);
        return real_is_nearest(type, x, value);
    }
    real_t read;
    parts_of_text(text, read.part, reals[type].parts);
    return same_parts(read.part, x->part, reals[type].parts);
}

TEST(helpers_read_every_type_as_mpfr_does)
{
    random_t random = awkward_stream(8);
    for (int type = REAL_DD; type < REALS; type++) {
        for (int turn = 0; turn < turns(type); turn++) {
            char text[SIZE];
            real_t x;
            random_decimal(&random, type, text);
            EXPECT(reals[type].from_string(text, &x) == BLIS_SUCCESS &&
                       mpfr_reads_as(text, type, &x),
                   "%s misreads %s", reals[type].name, text);
        }
    }
}

TEST(helpers_write_every_type_as_mpfr_does)
{
    MPFR_DECL_INIT(value, TEXT_BITS);
    random_t random = awkward_stream(9);
    for (int type = REAL_DD; type < REALS; type++) {
        const real_type_t* t = &reals[type];
        for (int turn = 0; turn < turns(type); turn++) {
            char text[SIZE], expected[SIZE];
            const real_t x = real_random(&random, type);
            real_value(value, type, &x);
            mpfr_snprintf(expected, SIZE, "%.*Re", t->digits - 1, value);
            EXPECT(t->to_string(&x, text, t->string_size) == BLIS_SUCCESS &&
                       strcmp(text, expected) == 0,
                   "%s writes %s for %s", t->name, text, expected);
        }
    }
}

// Normalised parts come back as they were, and any others with their sum unchanged.
TEST(helpers_exact_text_of_every_type_reads_back)
{
    MPFR_DECL_INIT(value, TEXT_BITS);
    MPFR_DECL_INIT(read, TEXT_BITS);
    random_t random = awkward_stream(10);
    for (int type = REAL_DD; type < REALS; type++) {
        const real_type_t* t = &reals[type];
        for (int turn = 0; turn < turns(type) / 2; turn++) {
            char text[SIZE];
            const real_t x = real_random(&random, type);
            real_t back = x;
            if (!EXPECT(t->to_exact_string(&x, text, t->exact_string_size) == BLIS_SUCCESS &&
                            t->from_string(text, &back) == BLIS_SUCCESS &&
                            mpfr_reads_as(text, type, &back),
                        "%s fails on %s", t->name, text))
                continue;
            real_value(value, type, &x);
            real_value(read, type, &back);
            if (real_is_nearest(type, &x, value))
                EXPECT(real_is_nearest(type, &back, value), "%s has other parts", text);
            else
                EXPECT(mpfr_equal_p(read, value) || isinf(mpfr_get_d(value, MPFR_RNDN)),
                       "%s has another value", text);
        }
    }
}

TEST(helpers_of_every_type_refuse_bad_arguments)
{
    for (int type = REAL_DD; type < REALS; type++) {
        const real_type_t* t = &reals[type];
        const real_t seven = real_convert(REAL_D, &(real_t){{7}}, type);
        real_t x = seven;
        char text[5];
        EXPECT(t->from_string("1e", &x) == BLIS_FAILURE && same_real(type, &x, &seven) &&
                   t->from_string(NULL, &x) == BLIS_NULL_POINTER &&
                   t->from_string("1", NULL) == BLIS_NULL_POINTER,
               "reading %s", t->name);
        EXPECT(t->to_string(&x, text, sizeof text) == BLIS_FAILURE && strcmp(text, "7.00") == 0 &&
                   t->to_exact_string(&x, text, sizeof text) == BLIS_FAILURE &&
                   t->to_string(&x, NULL, 9) == BLIS_NULL_POINTER &&
                   t->to_exact_string(&x, NULL, 9) == BLIS_NULL_POINTER,
               "writing %s", t->name);
        EXPECT(t->print(stdout, false, -1, 1, &x) == BLIS_NEGATIVE_DIMENSION &&
                   t->print(stdout, true, 1, 1, NULL) == BLIS_NULL_POINTER,
               "printing %s", t->name);
    }
}

// What printm, fprintm or fprintm_exact prints of a 2 x 3 matrix.
static void capture(int type, int printer, const void* a, char* text, size_t size)
{
    FILE* file = tmpfile();
    const int saved = dup(STDOUT_FILENO);
    if (!file || saved < 0) abort();
    fflush(stdout);
    dup2(fileno(file), STDOUT_FILENO);
    const err_t error = reals[type].print(printer ? file : NULL, printer == 2, 2, 3, a);
    fflush(NULL);
    dup2(saved, STDOUT_FILENO);
    close(saved);
    rewind(file);
    text[fread(text, 1, size - 1, file)] = '\0';
    fclose(file);
    EXPECT(error == BLIS_SUCCESS, "printing %s failed", reals[type].name);
}

TEST(helpers_print_matrices_of_every_type)
{
    random_t random = awkward_stream(11);
    for (int turn = 3 * REAL_DD; turn < 3 * REALS; turn++) {
        const int type = turn / 3, printer = turn % 3;
        const real_type_t* t = &reals[type];
        // A sign, a point, and an exponent of three digits or four.
        const int column = t->digits + (type == REAL_Q ? 8 : 7);
        real_t a[6];
        char entry[SIZE], expected[6 * SIZE], printed[6 * SIZE];
        for (size_t e = 0, length = 0; e < 6; e++) {
            const real_t x = real_random(&random, type);
            memcpy((char*)a + e * t->size, &x, t->size);
            (printer == 2 ? t->to_exact_string : t->to_string)(&x, entry, SIZE);
            length += (size_t)snprintf(expected + length, sizeof expected - length, "%*s%c", column,
                                       entry, e % 3 == 2 ? '\n' : ' ');
        }
        capture(type, printer, a, printed, sizeof printed);
        EXPECT(strcmp(printed, expected) == 0, "%s printed\n%s", t->name, printed);
    }
}

#ifdef HAVE_QUADMATH
TEST(helpers_agree_with_libquadmath)
{
    random_t random = awkward_stream(12);
    for (int turn = 0; turn < turns(REAL_Q); turn++) {
        char text[SIZE], theirs[SIZE];
        real_t x = real_random(&random, REAL_Q), read;
        quadmath_snprintf(theirs, SIZE, "%.35Qe", x.q);
        bli_q_to_string(x.q, text, SIZE);
        EXPECT(strcmp(text, theirs) == 0, "%s should be %s", text, theirs);

        bli_q_to_exact_string(x.q, text, SIZE);
        read.q = strtoflt128(text, NULL);
        EXPECT(same_real(REAL_Q, &read, &x), "libquadmath reads %s as another number", text);

        quadmath_snprintf(theirs, SIZE, "%Qa", x.q);
        EXPECT(bli_q_from_string(theirs, &read.q) == BLIS_SUCCESS && same_real(REAL_Q, &read, &x),
               "%s is misread", theirs);

        random_decimal(&random, REAL_Q, text);
        x.q = strtoflt128(text, NULL);
        EXPECT(bli_q_from_string(text, &read.q) == BLIS_SUCCESS && same_real(REAL_Q, &read, &x),
               "%s is misread", text);
    }
}
#endif
