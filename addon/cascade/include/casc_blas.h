// The calls of dd, q, zz and w in the Fortran convention: ddgemm_, wtrsv_, iqamax_ and so on.
#ifndef CASC_BLAS_H
#define CASC_BLAS_H

// As in BLIS, this macro leaves the BLAS's names to another header, such as Eigen's or PETSc's,
// that declares them with other types.
#ifndef BLIS_DISABLE_BLAS_DEFS
#include "casc_blas_types.h"
#endif

#endif
