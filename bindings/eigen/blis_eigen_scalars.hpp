// Part of blis_eigen.hpp: which scalars the library serves, and from what size.
//
// A scalar is recognised without its own header, which may so come later or not at all.
#ifndef BLIS_EIGEN_SCALARS_HPP
#define BLIS_EIGEN_SCALARS_HPP

#include <complex>
#include <type_traits>
#include <utility>

#include "blis.h"

struct dd_real;
struct qd_real;

namespace boost
{
namespace multiprecision
{
namespace backends
{
struct float128_backend;
} // namespace backends
} // namespace multiprecision
} // namespace boost

namespace blis_eigen
{

enum Family { DOUBLE_DOUBLE, QUAD_DOUBLE, BINARY128, MPFR, UNSERVED };

template <Family F> using Is = std::integral_constant<Family, F>;
template <bool Holds, typename T = void> using If = typename std::enable_if<Holds, T>::type;

template <typename Scalar, typename = void> struct FamilyOf : Is<UNSERVED> {
};
template <> struct FamilyOf<dd_real> : Is<DOUBLE_DOUBLE> {
};
template <> struct FamilyOf<qd_real> : Is<QUAD_DOUBLE> {
};
template <> struct FamilyOf<qdouble_t> : Is<BINARY128> {
};
template <typename Number>
struct FamilyOf<Number, If<std::is_same<typename Number::backend_type,
                                        boost::multiprecision::backends::float128_backend>::value>>
    : Is<BINARY128> {
};
// Any of Boost's numbers that holds one mpfr_t. blis-mpfr's compiler flags define this macro, so a
// program that does not link it keeps Eigen's own code.
#ifdef BLIS_CASC_WITH_MPFR
template <typename Number>
struct FamilyOf<Number, decltype(void(std::declval<Number&>().backend().data()[0]._mpfr_prec))>
    : Is<MPFR> {
};
#endif
template <typename Real> struct FamilyOf<std::complex<Real>> : FamilyOf<Real> {
};

template <typename Scalar> struct Parts : std::integral_constant<int, 1> {
    using Real = Scalar;
};
template <typename Part> struct Parts<std::complex<Part>> : std::integral_constant<int, 2> {
    using Real = Part;
};

// T, in a specialisation that is only for the served scalars.
template <typename Scalar, typename T = Scalar, bool Also = true>
using IfServed = If<FamilyOf<Scalar>::value != UNSERVED && Also, T>;

// For MPFR it only tells real from complex, until the precision is known.
template <typename Scalar> casc_dt_t type_of()
{
    const bool is_complex = Parts<Scalar>::value == 2;
    switch (FamilyOf<Scalar>::value) {
    case DOUBLE_DOUBLE:
        return is_complex ? BLIS_CASC_ZZ : BLIS_CASC_DD;
    case QUAD_DOUBLE:
        return is_complex ? BLIS_CASC_ZQD : BLIS_CASC_QD;
    case BINARY128:
        return is_complex ? BLIS_CASC_W : BLIS_CASC_Q;
    default:
        return bli_casc_float_type(BLIS_CASC_FLOAT_MIN_BITS, is_complex);
    }
}

// The least order at which the library is faster than Eigen's own code on every scalar, measured
// on an AMD Zen 5. The scalars differ little in this.
enum LeastOrder {
    GEMV = 6,
    GEMMT = 4,
    TRMM = 6,
    HEMM = 4,
    TRSV = 14,
    TRSM = 6,
    POTRF = 6,
    GETRF = 8,
    GEQRF = 8,
    SYEV = 4,
    GEEV = 9,
    GESVD = 6
};

// Whether a product of m x k and k x n has as much work as a square one of that order.
inline bool pays(LeastOrder order, dim_t m, dim_t n, dim_t k)
{
    return m * n * k >= static_cast<dim_t>(order) * order * order;
}

} // namespace blis_eigen

#endif
