#include "contract.h"

// The multiple of u in the bound.
static long units(const problem_t* p)
{
    const element_t type = p->c.type;
    const int bits = element_types[type].bits;
    const bool narrows =
        element_types[p->a.type].bits > bits || element_types[p->b.type].bits > bits;
    const long real = is_solve(p->op)                        ? 8 * p->k + 32
                      : type == TYPE_D || is_binary128(type) ? p->k + 4
                                                             : 4 * p->k + 16;
    return real * (is_complex_type(operations[p->op].a) ? 4 : 1) * (narrows ? 2 : 1);
}

void contract_bound(mpfr_t bound, const problem_t* p, const mpfr_t sizes, const mpfr_t alpha,
                    mpfr_srcptr divisor)
{
    const bool quad = is_binary128(p->c.type);
    const int all = element_types[p->c.type].bits, least = quad ? -16494 : -1074;
    mpfr_mul_2si(bound, sizes, p->opts.bits && p->opts.bits < all ? -p->opts.bits : -all,
                 MPFR_RNDN);
    MPFR_DECL_INIT(underflow, 64);
    if (quad && !divisor) {
        // Its bound speaks of the normal range; below that, each rounding errs by half a unit.
        mpfr_set_ui_2exp(underflow, 1, least - 1, MPFR_RNDN);
        mpfr_max(bound, bound, underflow, MPFR_RNDN);
    } else {
        mpfr_set_ui(underflow, 1, MPFR_RNDN);
        mpfr_max(underflow, underflow, alpha, MPFR_RNDN);
        mpfr_mul_2si(underflow, underflow, least, MPFR_RNDN);
        mpfr_add(bound, bound, underflow, MPFR_RNDN);
    }
    mpfr_mul_si(bound, bound, units(p), MPFR_RNDN);
    if (!divisor) return;
    mpfr_mul_2si(underflow, divisor, least + (is_complex_type(p->c.type) ? 2 : 0), MPFR_RNDN);
    mpfr_add(bound, bound, underflow, MPFR_RNDN);
}

void contract_overflow(mpfr_t threshold, element_t type)
{
    // Half a unit in the last place above the largest number, or the largest first limb.
    const int digits = is_binary128(type) ? 113 : 53;
    mpfr_set_ui_2exp(threshold, 1, digits + 1, MPFR_RNDN);
    mpfr_sub_ui(threshold, threshold, 1, MPFR_RNDN);
    mpfr_mul_2si(threshold, threshold, element_types[type].range + 1 - digits, MPFR_RNDN);
}

static bool pair_is_normalised(ddouble_t x)
{
    return isinf(x.hi) ? x.lo == 0 : isnan(x.hi) || x.hi + x.lo == x.hi;
}

// The most that the limb after this one may be.
static double room_after(double limb)
{
    return isfinite(limb) && limb != 0 ? fmax(ldexp(1, ilogb(limb) - 52), 0x1p-1074) : 0;
}

bool contract_is_normalised(const matrix_t* x, dim_t i, dim_t j)
{
    const int limbs = element_types[x->type].limbs;
    for (int part = 0; part <= is_complex_type(x->type); part++) {
        if (limbs == 2 && !pair_is_normalised(*matrix_pair(x, i, j, part))) return false;
        const double* limb = matrix_limbs(x, i, j, part);
        for (int l = 1; limbs > 2 && l < limbs; l++)
            if (!(fabs(limb[l]) <= room_after(limb[l - 1]))) return false;
    }
    return true;
}
