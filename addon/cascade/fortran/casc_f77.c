// The Fortran BLAS convention. Each routine reads its arguments, and makes a typed call.
#include "casc_base.h"

#ifdef BLIS_ENABLE_BLAS

#include "casc_f77_arguments.h"
#include "casc_f77_report.h"
#include "casc_magnitude.h"

// A program may define some of these routines itself, as PETSc's f2cblaslapack does, and take the
// rest from libblis.a, where all are in one object.
#define CASC_REPLACEABLE __attribute__((weak))

#define CASC_BODIES "casc_f77_bodies.h"
#include "casc_blas_types.h"

#endif
