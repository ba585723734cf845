// Defines MPLAPACK's routines for one type of element, with integers of both widths. The file that
// includes this has defined the template Routine, and the macros REAL and, for the complex
// routines, COMPLEX. This file has no guard.
//
// The linker matches the routines by their mangled names, so they cannot be templates, and the name
// of a type matters as much as its layout. Those of one real type share an object file, so that a
// static link takes all of them or none.

#ifdef COMPLEX
#define T COMPLEX
#define BY_KIND(real, complex) complex
#define IF_REAL(...)
#define IF_COMPLEX(...) __VA_ARGS__
#else
#define T REAL
#define BY_KIND(real, complex) real
#define IF_REAL(...) __VA_ARGS__
#define IF_COMPLEX(...)
#endif
#define THIS_ROUTINE Routine<T, REAL>(__func__)

#define INT std::int64_t
#include "blas.hpp"
#include "lapack.hpp"
#undef INT

#define INT std::int32_t
#include "blas.hpp"
#include "lapack.hpp"
#undef INT

#undef T
#undef BY_KIND
#undef IF_REAL
#undef IF_COMPLEX
#undef THIS_ROUTINE
#undef COMPLEX
