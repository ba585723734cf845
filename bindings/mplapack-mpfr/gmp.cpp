// MPLAPACK's routines for GMP's numbers: gmpxx.h's mpf_class and MPLAPACK's mpc_class up to release
// 2, and the classes of gmpfrxx_mkII from release 3.
#include "precise.hpp"

// Stand-ins, as in ../mplapack/classes.hpp.

template <typename Kind, typename Expression> struct __gmp_expr : ByAddress<Mpf> {
    using ByAddress::ByAddress;
};
using mpf_class = __gmp_expr<mpf_t, mpf_t>;

struct mpc_class : ByAddress<Pair<Mpf>> {
    using ByAddress::ByAddress;
};

namespace gmpxx
{
struct mpf_class : ByAddress<Mpf> {
    using ByAddress::ByAddress;
};

struct mpfc_class : ByAddress<Pair<Mpf>> {
    using ByAddress::ByAddress;
};
} // namespace gmpxx

#define REAL mpf_class
#include "../mplapack/routines.hpp"

#define COMPLEX mpc_class
#include "../mplapack/routines.hpp"
#undef REAL

#define REAL gmpxx::mpf_class
#include "../mplapack/routines.hpp"

#define COMPLEX gmpxx::mpfc_class
#include "../mplapack/routines.hpp"
#undef REAL
