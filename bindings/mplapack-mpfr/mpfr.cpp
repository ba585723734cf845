// MPLAPACK's routines for MPFR's numbers: mpreal and mpcomplex up to release 2, and the classes of
// gmpfrxx_mkII from release 3.
#include "precise.hpp"

// Stand-ins, as in ../mplapack/classes.hpp.

namespace mpfr
{
struct mpreal : ByAddress<Mpfr> {
    using ByAddress::ByAddress;
};

struct mpcomplex : ByAddress<Pair<Mpfr>> {
    using ByAddress::ByAddress;
};
} // namespace mpfr

namespace mpfrxx
{
struct mpfr_class : ByAddress<Mpfr> {
    using ByAddress::ByAddress;
};

struct mpc_class : ByAddress<Pair<Mpfr>> {
    using ByAddress::ByAddress;
};
} // namespace mpfrxx

#define REAL mpfr::mpreal
#include "../mplapack/routines.hpp"

#define COMPLEX mpfr::mpcomplex
#include "../mplapack/routines.hpp"
#undef REAL

#define REAL mpfrxx::mpfr_class
#include "../mplapack/routines.hpp"

#define COMPLEX mpfrxx::mpc_class
#include "../mplapack/routines.hpp"
#undef REAL
