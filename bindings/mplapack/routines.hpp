// MPLAPACK's routines for one real type. The file that includes this has defined Real, its type_of
// and call_cost, and handler(), which returns its Mxerbla.
//
// The linker matches the routines by their mangled names, so they cannot be templates, and the name
// of a type matters as much as its layout. Those of one type share an object file, so that a static
// link takes all of them or none.

#include <new>
#include <utility>

extern "C" {
#include "casc_lapack.h"
}

using namespace blis_mplapack;

#include "level1.hpp"
#include "level2.hpp"
#include "level3.hpp"
#include "lapack.hpp"
