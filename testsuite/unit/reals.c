#include "reals.h"

#define NAME(name) PASTE_EXPANDED(MEMBER, name)
#define CALL(name) PASTE_EXPANDED(bli_, NAME(name))
#define PASTE_EXPANDED(a, b) PASTE_TOKENS(a, b)
#define PASTE_TOKENS(a, b) a##b

#define MEMBER dd
#include "reals_calls.h"
#define MEMBER td
#include "reals_calls.h"
#define MEMBER qd
#include "reals_calls.h"
#define MEMBER q
#include "reals_calls.h"

#define CALLS(p)                                                                                   \
    p##_from, p##_to_double, p##_from_string, p##_to_string, p##_to_exact_string, p##_print

const real_type_t reals[REALS] = {
    {"double", BLIS_CASC_D, 8, .parts = 1},
    {"dd", BLIS_CASC_DD, 16, 2, 32, BLIS_DD_STRING_SIZE, BLIS_DD_EXACT_STRING_SIZE, CALLS(dd)},
    {"td", BLIS_CASC_TD, 24, 3, 48, BLIS_TD_STRING_SIZE, BLIS_TD_EXACT_STRING_SIZE, CALLS(td)},
    {"qd", BLIS_CASC_QD, 32, 4, 64, BLIS_QD_STRING_SIZE, BLIS_QD_EXACT_STRING_SIZE, CALLS(qd)},
    {"q", BLIS_CASC_Q, 16, 0, 36, BLIS_Q_STRING_SIZE, BLIS_Q_EXACT_STRING_SIZE, CALLS(q)}};

real_t real_convert(int from, const real_t* x, int to)
{
    if (to != REAL_D) return reals[to].from(from, x);
    return (real_t){{from == REAL_D ? x->d : reals[from].to_double(x)}};
}

// Often with a run of equal bits where FP64 parts end, and near an end of FP64's range or its own.
static real_t random_quad(random_t* random)
{
    static const int fields[][2] = {{0, 32766},     {0, 2},         {32765, 32766}, {16300, 16500},
                                    {16300, 16500}, {15300, 15480}, {17405, 17408}};
    const int* range = fields[random_int(random, 0, COUNT(fields) - 1)];
    uint64_t word[2] = {random_bits(random), random_bits(random)};
    const bool ones = random_int(random, 0, 1);
    for (int bit = random_int(random, -60, 111), end = bit + 64; bit < end && bit < 112; bit++) {
        const uint64_t mask = bit < 0 ? 0 : (uint64_t)1 << bit % 64;
        word[bit >= 64] = ones ? word[bit >= 64] | mask : word[bit >= 64] & ~mask;
    }
    word[1] &= ~((uint64_t)0x7fff << 48);
    word[1] |= (uint64_t)random_int(random, range[0], range[1]) << 48;
    real_t x = {{0}};
    memcpy(&x, word, sizeof word);
    return x;
}

real_t real_random(random_t* random, int type)
{
    if (type == REAL_Q) return random_quad(random);
    real_t x = {{0}};
    const int parts = reals[type].parts, fresh = random_int(random, 1, 4 * parts);
    awkward_parts(random, x.part, parts);
    if (fresh < parts) awkward_parts(random, x.part + fresh, parts - fresh);
    return x;
}

void real_value(mpfr_t value, int type, const real_t* x)
{
    if (type == REAL_Q)
        value_of_quad(value, x);
    else
        sum_of_parts(value, x->part, reals[type].parts);
}

bool real_is_nearest(int type, const real_t* x, const mpfr_t value)
{
    if (type != REAL_Q) {
        real_t nearest;
        parts_nearest(value, nearest.part, reals[type].parts);
        return same_parts(x->part, nearest.part, reals[type].parts);
    }
    MPFR_DECL_INIT(nearest, 113);
    MPFR_DECL_INIT(found, 113);
    quad_nearest(value, nearest);
    value_of_quad(found, x);
    if (mpfr_nan_p(nearest)) return mpfr_nan_p(found);
    return mpfr_equal_p(found, nearest) && !mpfr_signbit(found) == !mpfr_signbit(nearest);
}
