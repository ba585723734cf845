// MPLAPACK's routines for QD's dd_real and its complex numbers.
#include <qd/dd_real.h>

#include "classes.hpp"

static_assert(sizeof(dd_real) == sizeof(ddouble_t), "dd_real is not a pair of doubles");

__attribute__((weak)) void Mxerbla_dd(const char* routine, int position);

template <> struct blis_mplapack::Family<dd_real> {
    static constexpr casc_dt_t real = BLIS_CASC_DD, complex = BLIS_CASC_ZZ;
    static Handler handler()
    {
        return Mxerbla_dd;
    }
};

template <> constexpr dim_t blis_mplapack::call_cost<dd_real> = 8;

#define REAL dd_real
#include "routines.hpp"

#define COMPLEX dd_complex
#include "routines.hpp"

#define COMPLEX qd3_complex<dd_real>
#include "routines.hpp"
