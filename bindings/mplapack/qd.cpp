// MPLAPACK's routines for QD's qd_real and its complex numbers.
#include <qd/qd_real.h>

#include "classes.hpp"

static_assert(sizeof(qd_real) == sizeof(fp64x4_t), "qd_real is not four doubles");

__attribute__((weak)) void Mxerbla_qd(const char* routine, int position);

template <> struct blis_mplapack::Family<qd_real> {
    static constexpr casc_dt_t real = BLIS_CASC_QD, complex = BLIS_CASC_ZQD;
    static Handler handler()
    {
        return Mxerbla_qd;
    }
};

template <> constexpr dim_t blis_mplapack::call_cost<qd_real> = 1;

#define WITH_MPACK
#define REAL qd_real
#include "routines.hpp"

#define COMPLEX qd_complex
#include "routines.hpp"

#define COMPLEX qd3_complex<qd_real>
#include "routines.hpp"
