// MPLAPACK's routines for binary128, spelt __float128, or long double where that is the format.
// respell.sh makes a copy of them for the _Float128 of GCC 13 and later.
#include <complex>

#include "classes.hpp"

// MPLAPACK 1.0 and 2.0 have the first name, and later releases the second.
__attribute__((weak)) void Mxerbla__Float128(const char* routine, int position);
__attribute__((weak)) void Mxerbla_binary128(const char* routine, int position);

template <> struct blis_mplapack::Family<qdouble_t> {
    static constexpr casc_dt_t real = BLIS_CASC_Q, complex = BLIS_CASC_W;
    static Handler handler()
    {
        return Mxerbla_binary128 != nullptr ? Mxerbla_binary128 : Mxerbla__Float128;
    }
};

template <> constexpr dim_t blis_mplapack::call_cost<qdouble_t> = 3;

#define REAL qdouble_t
#include "routines.hpp"

#define COMPLEX std::complex<qdouble_t>
#include "routines.hpp"
