// Rounding is monotonic, so an entry is settled if both ends of an interval round alike. A kernel
// tells that for nearly all entries, in pairs of doubles. The exact sums here tell it at the ends
// of the exponent range, and where beta*c cancels the product.
#include "casc_settle.h"
#include "casc_accumulator.h"

static double rounded(const casc_multipliers_t* f, const double* parts, int count, int exp,
                      double old)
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

bool casc_settle(const casc_multipliers_t* f, const casc_estimate_t* x, double* c)
{
    const double old = f->beta != 0 ? *c : 0;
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
    if (x->is_hopeless) return false;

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
