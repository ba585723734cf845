// MPLAPACK's routines for binary128, spelt __float128, or long double where that is the format.
// respell.sh makes a copy of them for the _Float128 of GCC 13 and later.
#include "short.hpp"

using Real = qdouble_t;

template <> constexpr blis_mplapack::Int blis_mplapack::call_cost<Real>()
{
    return 3;
}

template <> constexpr casc_dt_t blis_mplapack::type_of<Real>()
{
    return BLIS_CASC_Q;
}

// MPLAPACK 1.0 and 2.0 have the first name, and later releases the second.
__attribute__((weak)) void Mxerbla__Float128(const char* routine, int position);
__attribute__((weak)) void Mxerbla_binary128(const char* routine, int position);

static blis_mplapack::Handler handler()
{
    return Mxerbla_binary128 != nullptr ? Mxerbla_binary128 : Mxerbla__Float128;
}

#include "routines.hpp"
