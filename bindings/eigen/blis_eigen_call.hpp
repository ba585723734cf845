// Part of blis_eigen.hpp: one call of the library, on any served scalar.
#ifndef BLIS_EIGEN_CALL_HPP
#define BLIS_EIGEN_CALL_HPP

#include <cstdlib>

#include "blis_eigen_mpfr.hpp"

namespace blis_eigen
{

// What the body of a call gets: the views of its arguments, in their order, and the extras.
struct Call {
    const casc_mat_t* x;
    const casc_extras_t* extras;
};

template <typename Body> void enter(const char* name, const casc_mat_t* views, Body body)
{
    const casc_extras_t extras = {nullptr, nullptr, nullptr, nullptr, name};
    const err_t error = body(Call{views, &extras});
    if (error == BLIS_MALLOC_RETURNED_NULL) Eigen::internal::throw_std_bad_alloc();
    // Any other error is a malformed Map, which the library has described on stderr.
    if (error != BLIS_SUCCESS) std::abort();
}

// Returns false, with nothing written, if the numbers are too long for the library. The name is the
// one that BLIS_CASC_VERBOSE shows.
template <typename Scalar, size_t Count, typename Body>
If<FamilyOf<Scalar>::value == MPFR, bool> call(const char* name, const Argument (&arguments)[Count],
                                               Body body)
{
    Floats<typename Parts<Scalar>::Real, Count> floats(arguments);
    if (!floats.are_in_reach()) return false;
    enter(name, floats.copy_in(), body);
    floats.copy_out();
    return true;
}

template <typename Scalar, size_t Count, typename Body>
If<FamilyOf<Scalar>::value != MPFR, bool> call(const char* name, const Argument (&arguments)[Count],
                                               Body body)
{
    static_assert(sizeof(typename Parts<Scalar>::Real) ==
                      (FamilyOf<Scalar>::value == QUAD_DOUBLE ? 4 : 2) * sizeof(double),
                  "the scalar does not have the library's layout");
    casc_mat_t views[Count];
    for (size_t a = 0; a < Count; a++)
        views[a] = arguments[a].view;
    enter(name, views, body);
    return true;
}

// A solver's failure is no error if `info` accounts for it.
inline err_t unless_reported(err_t error, const dim_t& info)
{
    return error == BLIS_FAILURE && info ? BLIS_SUCCESS : error;
}

} // namespace blis_eigen

#endif
