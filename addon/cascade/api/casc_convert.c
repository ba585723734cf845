// Conversions between double-double and the other binary formats. Those of binary128 work in
// integers, for the reason that casc_fpenv.h gives.
#include "casc_exact.h"
#include "casc_fpenv.h"

ddouble_t bli_dd_from_double(double x)
{
    return (ddouble_t){x, 0};
}

// In this file, volatile keeps the arithmetic between the two changes of environment.

double bli_dd_to_double(ddouble_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    const volatile ddouble_t in = x;
    const volatile double sum = in.hi + in.lo;
    casc_fpenv_leave(env);
    return sum;
}

static void convert(const casc_format_t* from, const void* in, const casc_format_t* to, void* out)
{
    uint32_t limbs[casc_exact_limbs(from)];
    casc_exact_t x = {.magnitude.limb = limbs};
    casc_exact_from_element(&x, from, in);
    casc_exact_to_element(&x, to, out);
}

qdouble_t bli_dd_to_quad(ddouble_t x)
{
    qdouble_t sum;
    convert(&casc_format_dd, &x, &casc_format_q, &sum);
    return sum;
}

// Rounding lo may have made a tie, which a normalised pair breaks to even. Where that would be Inf,
// lo gives up its last bit instead.
static ddouble_t break_tie(ddouble_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    volatile ddouble_t out = x;
    const double sum = out.hi + out.lo;
    if (isfinite(out.hi) && sum != out.hi) {
        out.lo = isfinite(sum) ? -out.lo : nextafter(out.lo, 0);
        if (isfinite(sum)) out.hi = sum;
    }
    casc_fpenv_leave(env);
    return out;
}

ddouble_t bli_dd_from_quad(qdouble_t x)
{
    ddouble_t pair;
    convert(&casc_format_q, &x, &casc_format_dd, &pair);
    return break_tie(pair);
}
