// Rounding is monotonic, so an entry is settled if both ends of an interval round alike. Pairs of
// doubles tell that for nearly all entries. Exact sums tell it at the ends of the exponent range,
// and where beta*c cancels the product.
#include "casc_settle.h"
#include "casc_accumulator.h"

typedef struct {
    double hi, lo;
} pair_t;

static pair_t exact_product(double a, double b)
{
    if (fabs(a) == 1 || a == 0) return (pair_t){a * b, 0};
    const volatile double product = a * b; // so that it is fused into no sum
    return (pair_t){product, fma(a, b, -product)};
}

typedef enum { SETTLED, DOUBTFUL, HOPELESS } verdict_t;

// With u = 2^-53 and M for the magnitudes of the two products, `rest` is below 3.1uM. Its five
// roundings, the third limb and the rounding of each end come to under 2^-102 M, and underflow to
// under 2^-1070. Whatever overflows leaves an end that is not finite.
static verdict_t settle_in_pairs(const casc_factors_t* f, const casc_estimate_t* x, double old,
                                 double* c)
{
    const int exp = x->exp + f->exp;
    if (abs(exp) > 2 * (DBL_MAX_EXP - 2)) return DOUBTFUL;
    const double first = casc_pow2(exp / 2), second = casc_pow2(exp - exp / 2);
    const pair_t p = exact_product(f->fraction, x->limb[0] * first * second),
                 q = exact_product(f->beta, old);
    const double head = p.hi + q.hi, from_q = head - p.hi;
    const double rest = ((p.hi - (head - from_q)) + (q.hi - from_q)) + (p.lo + q.lo) +
                        f->fraction * (x->limb[1] * first * second);
    const double own = 0x1p-100 * (fabs(p.hi) + fabs(q.hi)) + 0x1p-960,
                 inherited = 2 * (x->error * first * second);
    const double low = head + (rest - (own + inherited)), high = head + (rest + (own + inherited));
    if (low == high && isfinite(low)) {
        *c = low;
        return SETTLED;
    }
    return inherited > 0x1p-54 * (fabs(head + rest) + own) + 0x1p-1022 ? HOPELESS : DOUBTFUL;
}

static double rounded(const casc_factors_t* f, const double* parts, int count, int exp, double old)
{
    static const double one = 1;
    casc_accumulator_t sum;
    casc_accumulator_begin(&sum, f->alpha);
    casc_accumulate(&sum, &(casc_products_t){.a = (const char*)parts,
                                             .b = (const char*)&one,
                                             .a_stride = sizeof *parts,
                                             .count = count,
                                             .exp = exp});
    return casc_accumulator_round(&sum, f->beta, old);
}

static double nearest_multiple(double x, double unit)
{
    const double rounder = copysign(0x1p52 * unit, x);
    return fabs(x) >= fabs(rounder) ? x : (x + rounder) - rounder;
}

bool casc_settle(const casc_factors_t* f, const casc_estimate_t* x, double* c)
{
    const double old = f->beta != 0 ? *c : 0;
    const verdict_t verdict = settle_in_pairs(f, x, old, c);
    if (verdict == SETTLED) return true;
    double parts[CASC_MAX_LIMBS + 1], *last = &parts[x->limbs];

    // An error below a quarter of the unit leaves one sum, which decides even ties and zeros.
    const double unit = x->unit < DBL_MIN_EXP ? 0 : casc_pow2(x->unit);
    if (4 * x->error < unit) {
        *last = 0;
        for (int l = 0; l < x->limbs; l++) {
            parts[l] = nearest_multiple(x->limb[l], unit);
            *last += x->limb[l] - parts[l];
        }
        *last = nearest_multiple(*last, unit);
        *c = rounded(f, parts, x->limbs + 1, x->exp, old);
        return true;
    }
    if (verdict == HOPELESS) return false;

    memcpy(parts, x->limb, (size_t)x->limbs * sizeof *parts);
    *last = -x->error;
    const double low = rounded(f, parts, x->limbs + 1, x->exp, old);
    *last = x->error;
    const double high = rounded(f, parts, x->limbs + 1, x->exp, old);
    // Only beta*c can make NaN here, and it does at both ends.
    if (!isnan(low) && (low != high || !signbit(low) != !signbit(high))) return false;
    *c = low;
    return true;
}
