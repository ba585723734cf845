// bli_casc_castm.
#include "reals.h"

#include <unistd.h>

enum { LARGEST = 5, LENGTH = 4 * LARGEST * LARGEST, UNTOUCHED = 0x5a };

static const trans_t transes[] = {BLIS_NO_TRANSPOSE, BLIS_TRANSPOSE, BLIS_CONJ_NO_TRANSPOSE,
                                  BLIS_CONJ_TRANSPOSE};

static char* entry(const casc_mat_t* x, size_t size, dim_t i, dim_t j)
{
    return (char*)x->at + (i * x->rs + j * x->cs) * (ptrdiff_t)size;
}

// By rows or by columns, with gaps or none, and in either direction, about the storage's middle.
static casc_mat_t random_view(random_t* random, casc_dt_t type, dim_t m, dim_t n, real_t* storage)
{
    const inc_t near = random_int(random, 1, 2), far = near * LARGEST;
    const bool by_rows = random_int(random, 0, 1);
    const inc_t rs = (by_rows ? far : near) * (random_int(random, 0, 3) ? 1 : -1),
                cs = (by_rows ? near : far) * (random_int(random, 0, 3) ? 1 : -1);
    return bli_casc_matrix(type, m, n, storage + LENGTH, rs, cs);
}

static void expect_cast(random_t* random, int from, int to, bool is_complex, trans_t trans)
{
    const bool swap = bli_does_trans(trans);
    const size_t in_size = reals[from].size, out_size = reals[to].size;
    const dim_t m = random_int(random, 0, LARGEST), n = random_int(random, 0, LARGEST);
    static real_t in[2 * LENGTH], out[2 * LENGTH], right[2 * LENGTH];
    memset(out, UNTOUCHED, sizeof out);
    memset(right, UNTOUCHED, sizeof right);
    casc_mat_t a = random_view(random, is_complex ? complex_ids[from] : reals[from].id,
                               swap ? n : m, swap ? m : n, in),
               b = random_view(random, is_complex ? complex_ids[to] : reals[to].id, m, n, right);
    a.trans = trans;
    for (dim_t e = 0; e < m * n << is_complex; e++) {
        const dim_t i = e % m, j = e / m % n, part = e / (m * n);
        const real_t x = real_random(random, from);
        real_t y = from == to ? x : real_convert(from, &x, to);
        for (int p = 0; part && bli_does_conj(trans) && p < 4; p++)
            if (to != REAL_Q || p == 1) y.part[p] = -y.part[p];
        memcpy((char*)entry(&a, in_size << is_complex, swap ? j : i, swap ? i : j) + part * in_size,
               &x, in_size);
        memcpy((char*)entry(&b, out_size << is_complex, i, j) + part * out_size, &y, out_size);
    }
    b.at = out + LENGTH;
    EXPECT(bli_casc_castm(&a, &b, NULL) == BLIS_SUCCESS &&
               memcmp((char*)out, (char*)right, sizeof out) == 0,
           "type %d to %d, %d x %d, trans %d", a.type, b.type, (int)m, (int)n, trans);
}

TEST(helpers_cast_a_matrix_as_each_entry_converts)
{
    random_t random = awkward_stream(14);
    for (int turn = 0; turn < 20 * COUNT(transes); turn++) {
        for (int pair = 0; pair < REALS * REALS; pair++) {
            const int from = pair / REALS, to = pair % REALS;
            expect_cast(&random, from, to, false, transes[turn % COUNT(transes)]);
            if (from != REAL_D && to != REAL_D)
                expect_cast(&random, from, to, true, transes[turn % COUNT(transes)]);
        }
    }
}

static void expect_refusal(const casc_mat_t* a, const casc_mat_t* b, err_t code, const char* start)
{
    FILE* capture = tmpfile();
    const int saved = dup(STDERR_FILENO);
    if (!capture || saved < 0) abort();
    dup2(fileno(capture), STDERR_FILENO);
    const err_t returned = bli_casc_castm(a, b, NULL);
    dup2(saved, STDERR_FILENO);
    close(saved);

    char text[256] = "", expected[64];
    rewind(capture);
    text[fread(text, 1, sizeof text - 1, capture)] = 0;
    fclose(capture);
    snprintf(expected, sizeof expected, "libblis: bli_casc_castm: %s", start);
    EXPECT(returned == code && strstr(text, expected) == text && occurrences(text, "\n") == 1,
           "expected %d and '%s', got %d and '%s'", code, expected, returned, text);
}

#define REFUSES(field, value, code, start)                                                         \
    do {                                                                                           \
        casc_mat_t a = good_a, b = good_b;                                                         \
        (field) = (value);                                                                         \
        expect_refusal(&a, &b, code, start);                                                       \
    } while (0)

TEST(arguments_of_a_cast)
{
    const double in[6] = {1, 2, 3, 4, 5, 6};
    fp64x4_t out[6] = {{{0}}};
    const casc_mat_t good_a = bli_casc_matrix(BLIS_CASC_D, 2, 3, in, 1, 2),
                     good_b = bli_casc_matrix(BLIS_CASC_QD, 2, 3, out, 1, 2);
    expect_refusal(NULL, &good_b, BLIS_NULL_POINTER, "a is null");
    expect_refusal(&good_a, NULL, BLIS_NULL_POINTER, "b is null");
    REFUSES(a.at, NULL, BLIS_NULL_POINTER, "a is null");
    REFUSES(b.at, NULL, BLIS_NULL_POINTER, "b is null");
    REFUSES(a.type, (casc_dt_t)0, BLIS_INVALID_DATATYPE, "a has a type");
    REFUSES(b.type, (casc_dt_t)99, BLIS_INVALID_DATATYPE, "b has a type");
    REFUSES(a.type, BLIS_CASC_ZZ, BLIS_INCONSISTENT_DATATYPES, "a has a type");
    REFUSES(b.type, BLIS_CASC_ZZ, BLIS_INCONSISTENT_DATATYPES, "a has a type");
    REFUSES(b.m, -1, BLIS_NEGATIVE_DIMENSION, "m is");
    REFUSES(a.trans, BLIS_TRANSPOSE, BLIS_NONCONFORMAL_DIMENSIONS, "a has dimensions");
    REFUSES(a.trans, (trans_t)'T', BLIS_INVALID_TRANS, "transa");
    REFUSES(b.trans, BLIS_TRANSPOSE, BLIS_INVALID_TRANS, "b is the output");
    REFUSES(b.cs, 1, BLIS_INVALID_DIM_STRIDE_COMBINATION, "rsb, csb");
    REFUSES(a.cs, INT64_MAX, BLIS_INVALID_DIM_STRIDE_COMBINATION, "rsa, csa");
    for (int e = 0; e < COUNT(out); e++)
        EXPECT(out[e].part[0] == 0, "a call that failed wrote to B");
}
