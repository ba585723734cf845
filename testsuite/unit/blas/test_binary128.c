// binary128: every bit, and the whole range.
#include "unit.h"

static qdouble_t from_bits(uint64_t high, uint64_t low)
{
    const uint64_t words[2] = {low, high};
    qdouble_t x;
    memcpy(&x, words, sizeof x);
    return x;
}

// Exponents near those at which something changes, and fractions with long runs of equal bits.
static qdouble_t awkward(random_t* random)
{
    static const int fields[] = {2,     60,           8191,         16383, 16383,
                                 16383, 16383 + 9000, 16383 - 9000, 32765};
    const int near = fields[random_int(random, 0, COUNT(fields) - 1)];
    const uint64_t field = (uint64_t)random_int(random, near - 2, near + 2);
    uint64_t high = random_bits(random), low = random_bits(random);
    const int form = random_int(random, 0, 5);
    if (form < 3) high = form == 0 ? UINT64_MAX : 0;
    if (form < 4) low = form == 0 ? ~(low >> 60) : form == 1 ? 0 : low >> random_int(random, 0, 63);
    return from_bits(random_bits(random) >> 63 << 63 | field << 48 | high >> 16, low);
}

static bool same_quad(qdouble_t x, qdouble_t y)
{
    return x == y || (x != x && y != y);
}

// With one term the exact result has at most 226 bits, and the compiler's arithmetic rounds it too.
// Ours may differ only within 2^-20 ulp of a tie, which random fractions do not come to.
TEST(edge_quad_products_and_sums_round_as_ieee_does)
{
    enum { N = 40 };
    const qdouble_t one = 1, zero = 0;
    random_t random = {1};
    qdouble_t x[N], y[N], c[N][N];
    for (int turn = 0; turn < 12; turn++) {
        casc_opts_t opts = bli_casc_opts();
        opts.engine = engines[turn % 3];
        for (int i = 0; i < N; i++) {
            x[i] = awkward(&random);
            y[i] = i % 2 ? from_bits((uint64_t)random_int(&random, 1, 32766) << 48, 0)
                         : from_bits((uint64_t)random_int(&random, 16300, 16400) << 48 |
                                         random_bits(&random) >> 16,
                                     random_bits(&random));
        }
        bli_qgemm_opt(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, 1, &one, x, 1, 1, y, 1, 1, &zero,
                      *c, N, 1, NULL, NULL, &opts, NULL);
        for (int e = 0; e < N * N; e++) {
            // A fixed-point engine is exact on the powers of two, which leave all 113 bits of x.
            if (e % 2 || opts.engine == BLIS_CASC_ENGINE_DIRECT)
                EXPECT(same_quad(c[e / N][e % N], x[e / N] * y[e % N]), "product %d on %s", e,
                       bli_casc_engine_name(opts.engine));
            c[e / N][e % N] = x[e % N];
        }
        for (int i = 0; i < N; i++)
            y[i] = 1;
        bli_qgemm_opt(BLIS_NO_TRANSPOSE, BLIS_NO_TRANSPOSE, N, N, 1, &one, x, 1, 1, y, 1, 1, &one,
                      *c, N, 1, NULL, NULL, &opts, NULL);
        for (int e = 0; e < N * N; e++)
            EXPECT(same_quad(c[e / N][e % N], x[e / N] + x[e % N]), "sum %d on %s", e,
                   bli_casc_engine_name(opts.engine));
    }
}

TEST(edge_quad_far_exponents_stay_on_the_fast_engines)
{
    for (int turn = 0; turn < 2; turn++) {
        problem_t p = problem_create((spec_t){OP_QGEMM, 17, 15, 300, .seed = 1});
        for (dim_t s = 0; s < p.k; s++) {
            for (dim_t l = 0; l < 15; l++) {
                *(qdouble_t*)matrix_at(&p.a, l, s) *= from_bits((uint64_t)(16383 + 9000) << 48, 0);
                *(qdouble_t*)matrix_at(&p.b, s, l) *= from_bits((uint64_t)(16383 - 9000) << 48, 0);
            }
        }
        p.opts.engine = turn ? BLIS_CASC_ENGINE_INT8 : BLIS_CASC_ENGINE_CASCADE;
        EXPECT_RIGHT(&p);
        EXPECT(p.report.repaired == 0, "%ld entries were repaired", (long)p.report.repaired);
        problem_free(&p);
    }
}
