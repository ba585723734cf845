// The public conversions of one number. They work in integers, for the reason that casc_fpenv.h
// gives.
#include "casc_exact.h"
#include "casc_fpenv.h"

static void convert(casc_dt_t from_type, const void* in, casc_dt_t to_type, void* out)
{
    const casc_format_t from = casc_format_of(from_type), to = casc_format_of(to_type);
    casc_convert_element(&from, in, &to, out);
}

#define CASC_BODIES "casc_convert_bodies.h"
#include "casc_helper_types.h"

// Rounding lo may have made a tie, which a normalised pair breaks to even. Where that would be Inf,
// lo gives up its last bit instead. Volatile keeps the arithmetic between the two changes of
// environment.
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
    return break_tie(bli_dd_from_q(x));
}

qdouble_t bli_dd_to_quad(ddouble_t x)
{
    return bli_q_from_dd(x);
}
