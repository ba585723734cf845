// MPLAPACK's routines for QD's dd_real, and Cgemm.
#include <qd/dd_real.h>

#include "short.hpp"

// As much of MPLAPACK's class as the calling convention sees. Its copy constructor is not trivial,
// so an argument is passed as the address of the caller's copy, and the constructor is not called
// from here.
class dd_complex
{
  public:
    dd_complex(const dd_complex& other);

  private:
    ddcomplex_t value_;
};

using Real = dd_real;
static_assert(sizeof(Real) == sizeof(ddouble_t), "dd_real is not a pair of doubles");

template <> constexpr blis_mplapack::Int blis_mplapack::call_cost<Real>()
{
    return 8;
}

template <> constexpr casc_dt_t blis_mplapack::type_of<Real>()
{
    return BLIS_CASC_DD;
}

template <> constexpr casc_dt_t blis_mplapack::type_of<dd_complex>()
{
    return BLIS_CASC_ZZ;
}

__attribute__((weak)) void Mxerbla_dd(const char* routine, int position);

static blis_mplapack::Handler handler()
{
    return Mxerbla_dd;
}

#include "routines.hpp"

// NOLINTBEGIN(performance-unnecessary-value-param): the signature is MPLAPACK's
BLIS_MPLAPACK_ROUTINE void Cgemm(const char* transa, const char* transb, Int m, Int n, Int k,
                                 dd_complex alpha, dd_complex* a, Int lda, dd_complex* b, Int ldb,
                                 dd_complex beta, dd_complex* c, Int ldc)
{
    Arguments arguments("Cgemm ", handler());
    const Transposes op = check_gemm(arguments, transa, transb, m, n, k, lda, ldb, ldc);
    if (arguments.accepted())
        run(__func__, bli_casc_gemm, alpha, matrix(op.a, m, k, a, lda), matrix(op.b, k, n, b, ldb),
            beta, matrix(m, n, c, ldc));
}
// NOLINTEND(performance-unnecessary-value-param)
