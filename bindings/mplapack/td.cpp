// MPLAPACK's routines for libQD3's td_real and its complex numbers.
#include "classes.hpp"

// A stand-in, like those of classes.hpp.
struct td_real {
    double x[3];
};

__attribute__((weak)) void Mxerbla_td(const char* routine, int position);

template <> struct blis_mplapack::Family<td_real> {
    static constexpr casc_dt_t real = BLIS_CASC_TD, complex = BLIS_CASC_ZTD;
    static Handler handler()
    {
        return Mxerbla_td;
    }
};

#define REAL td_real
#include "routines.hpp"

#define COMPLEX qd3_complex<td_real>
#include "routines.hpp"
