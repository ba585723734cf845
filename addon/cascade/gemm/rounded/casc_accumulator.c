#include "casc_accumulator.h"

// A term is below 2^113, so a bin takes this many, and what it had after the last carries.
enum { TERMS_PER_CARRY = 8192, MASK_BITS = 64, BYTE = 1 << CASC_BIN_BITS };

// A finite double as an integer times 2^exp.
typedef struct {
    int64_t integer;
    int exp;
} unpacked_t;

static inline unpacked_t unpack(double x)
{
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    const int field = (int)(bits >> 52 & 0x7ff);
    const int64_t size = (bits & (((int64_t)1 << 52) - 1)) | (int64_t)(field != 0) << 52,
                  sign = bits >> 63;
    return (unpacked_t){(size ^ sign) - sign, field + (field == 0) - 1075};
}

// Extends the range of the bins that are in use to include this one.
static void reach(casc_accumulator_t* sum, int bin)
{
    if (sum->first == sum->end) sum->first = sum->end = bin;
    while (sum->first > bin)
        sum->bin[--sum->first] = 0;
    while (sum->end <= bin)
        sum->bin[sum->end++] = 0;
}

static inline void add_term(casc_accumulator_t* sum, double a, double b, int exp)
{
    if (!isfinite(a) || !isfinite(b)) {
        sum->special += a * b;
        return;
    }
    const unpacked_t x = unpack(a), y = unpack(b);
    if (x.integer == 0 || y.integer == 0) return;
    const unsigned place = (unsigned)(x.exp + y.exp + exp - CASC_LOWEST_BIT);
    const int bin = (int)(place / CASC_BIN_BITS);
    if (bin < sum->first || bin >= sum->end) reach(sum, bin);
    sum->bin[bin] +=
        (casc_bin_t)(int64_t)((uint64_t)x.integer << place % CASC_BIN_BITS) * y.integer;
}

// Leaves each bin in [0, 256), except that the last is -1 if the sum is negative. The sum is
// negated first, if asked. Returns its sign.
static int carry(casc_accumulator_t* sum, bool negate)
{
    casc_bin_t rest = 0;
    int bin = sum->first;
    for (; bin < sum->end || (rest != 0 && rest != -1); bin++) {
        if (bin < sum->end) rest += negate ? -sum->bin[bin] : sum->bin[bin];
        sum->bin[bin] = rest & (BYTE - 1);
        rest >>= CASC_BIN_BITS;
    }
    // Bytes that only extend the sign are dropped, so that carrying again adds no bin.
    while (bin > sum->first && sum->bin[bin - 1] == (rest & (BYTE - 1)))
        bin--;
    if (rest < 0) sum->bin[bin++] = -1;
    sum->end = bin;
    return rest < 0 ? -1 : bin > sum->first;
}

// The bins hold the terms times alpha's power of two.
static int exponent_of_alpha(const casc_accumulator_t* sum)
{
    return isfinite(sum->alpha) ? unpack(sum->alpha).exp : 0;
}

void casc_accumulate(casc_accumulator_t* sum, const casc_products_t* terms)
{
    const casc_products_t t = *terms;
    const int exp = t.exp + exponent_of_alpha(sum);
    for (dim_t first = 0; first < t.count && !isnan(sum->special); first += MASK_BITS) {
        if (first > 0 && first % TERMS_PER_CARRY == 0) carry(sum, false);
        uint64_t steps = t.a_mask ? t.a_mask[first / MASK_BITS] & t.b_mask[first / MASK_BITS]
                                  : UINT64_MAX >> casc_max(first + MASK_BITS - t.count, 0);
        for (; steps; steps &= steps - 1) {
            const dim_t p = first + __builtin_ctzll(steps);
            add_term(sum, *(const double*)(t.a + p * t.a_stride),
                     *(const double*)(t.b + p * t.b_stride), exp);
        }
    }
}

// The bits of the double nearest to a positive sum that has been carried.
static uint64_t nearest(const casc_accumulator_t* sum)
{
    // The top eight bytes have 57 bits or more, and the last of those also stands for all below.
    const int low = sum->end - 8;
    uint64_t head = 0;
    for (int bin = sum->end - 1; bin >= low; bin--)
        head = head << CASC_BIN_BITS | (bin >= sum->first ? (uint64_t)sum->bin[bin] : 0);
    for (int bin = sum->first; bin < low && !(head & 1); bin++)
        head |= sum->bin[bin] != 0;

    const int exp = low * CASC_BIN_BITS + CASC_LOWEST_BIT, top = exp + 64 - __builtin_clzll(head);
    const int unit = (int)casc_max(top, DBL_MIN_EXP) - DBL_MANT_DIG, dropped = unit - exp;
    if (top > DBL_MAX_EXP) return (uint64_t)0x7ff << 52;
    if (dropped > 64) return 0;
    const uint64_t kept = head >> (dropped - 1) >> 1, half = (uint64_t)1 << (dropped - 1);
    const bool up = (head & half) && ((head & (half - 1)) || (kept & 1));
    // The leading bit adds one to the exponent's field, and so does a carry out of the fraction.
    return ((uint64_t)(unit + 1074) << 52) + kept + up;
}

double casc_accumulator_round(casc_accumulator_t* sum, double beta, double c)
{
    const int sign_of_terms = carry(sum, false);
    if (sum->special != 0 || !isfinite(sum->alpha)) {
        sum->special = sum->alpha * (sum->special != 0 ? sum->special : sign_of_terms);
    } else {
        const int64_t factor = unpack(sum->alpha).integer;
        for (int bin = sum->first; bin < sum->end; bin++)
            sum->bin[bin] = (casc_bin_t)(int64_t)sum->bin[bin] * factor;
    }
    add_term(sum, beta, c, 0);
    if (sum->special != 0) return isnan(sum->special) ? NAN : sum->special;

    const int sign = carry(sum, false);
    if (sign == 0) return 0;
    if (sign < 0) carry(sum, true);
    const uint64_t bits = nearest(sum) | (uint64_t)(sign < 0) << 63;
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}
