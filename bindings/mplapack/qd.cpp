// MPLAPACK's routines for QD's qd_real.
#include <qd/qd_real.h>

#include "short.hpp"

using Real = qd_real;
static_assert(sizeof(Real) == sizeof(fp64x4_t), "qd_real is not four doubles");

template <> constexpr blis_mplapack::Int blis_mplapack::call_cost<Real>()
{
    return 1;
}

template <> constexpr casc_dt_t blis_mplapack::type_of<Real>()
{
    return BLIS_CASC_QD;
}

__attribute__((weak)) void Mxerbla_qd(const char* routine, int position);

static blis_mplapack::Handler handler()
{
    return Mxerbla_qd;
}

#include "routines.hpp"
