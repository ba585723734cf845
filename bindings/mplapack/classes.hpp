// Stand-ins for the classes of MPLAPACK and of libQD3 that Debian's QD lacks. Each has as much of
// the real one as the linker and the calling convention see.
#ifndef BLIS_MPLAPACK_CLASSES_HPP
#define BLIS_MPLAPACK_CLASSES_HPP

#include "fixed.hpp"

// The complex classes of MPLAPACK 1 and 2.
struct dd_complex : blis_mplapack::ByAddress<ddcomplex_t> {
    using ByAddress::ByAddress;
};

struct qd_complex : blis_mplapack::ByAddress<qdcomplex_t> {
    using ByAddress::ByAddress;
};

// libQD3's, which later releases use for dd_complex, td_complex and qd_complex.
template <typename Real> struct qd3_complex {
    Real re, im;
};

using namespace blis_mplapack;
template <typename T, typename Real> using Routine = FixedRoutine<T, Real>;

#endif
