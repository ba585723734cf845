// The floats' operations element by element (casc_floats.h).
#ifndef ELEMENTWISE_H
#define ELEMENTWISE_H

#include "blis_mpfr.h"

#pragma GCC visibility push(hidden)

casc_float_map_fn blis_mpfr_map, blis_mpfr_map_complex;

// An angle of 2^e takes e digits of pi. Beyond this it gives NaN, where MPFR would take minutes,
// and then run out of memory.
static inline bool blis_mpfr_is_too_large(mpfr_srcptr angle)
{
    return mpfr_regular_p(angle) && mpfr_get_exp(angle) > 1 << 22;
}

#pragma GCC visibility pop

#endif
