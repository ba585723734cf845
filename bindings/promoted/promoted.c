// The routines for binary128 under the names of those for double precision, for Fortran that is
// compiled with -freal-8-real-16.
#define BLIS_DISABLE_BLAS_DEFS
#include "casc_base.h"

#define CASC_IS(expression)
#define CASC_DOES(expression)
#include "promoted_types.h"
#undef CASC_IS
#undef CASC_DOES

#include "casc_f77.h"

#define CASC_ONE ((const qdouble_t[]){1, 0})
#include "promoted_types.h"
