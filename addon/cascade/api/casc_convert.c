// Conversions between double-double and the other binary formats.
#include "casc_base.h"
#include "casc_fpenv.h"

ddouble_t bli_dd_from_double(double x)
{
    return (ddouble_t){x, 0};
}

// In these functions, volatile keeps the arithmetic between the two changes of environment.

double bli_dd_to_double(ddouble_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    const volatile ddouble_t in = x;
    const volatile double sum = in.hi + in.lo;
    casc_fpenv_leave(env);
    return sum;
}

qdouble_t bli_dd_to_quad(ddouble_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    const volatile ddouble_t in = x;
    const volatile qdouble_t sum = in.lo == 0 ? (qdouble_t)in.hi : (qdouble_t)in.hi + in.lo;
    casc_fpenv_leave(env);
    return sum;
}

ddouble_t bli_dd_from_quad(qdouble_t x)
{
    const casc_fpenv_t env = casc_fpenv_enter();
    const volatile qdouble_t in = x;
    volatile ddouble_t out = {(double)in, 0};
    if (isfinite(out.hi)) out.lo = (double)(in - out.hi);
    // Rounding lo may have made a tie, which a normalised pair breaks to even.
    const double sum = out.hi + out.lo;
    if (isfinite(out.hi) && sum != out.hi) {
        out.lo = isfinite(sum) ? -out.lo : nextafter(out.lo, 0);
        if (isfinite(sum)) out.hi = sum;
    }
    casc_fpenv_leave(env);
    return out;
}
