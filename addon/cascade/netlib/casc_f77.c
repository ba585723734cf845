// The routines in the Fortran convention. casc_blas_list.h and casc_lapack_list.h say what each
// does.
#include "casc_type.h"

#ifdef BLIS_ENABLE_BLAS

#include "casc_f77.h"

#define CASC_ONE (casc_type_of(CASC_DT)->one)
#include "casc_blas_types.h"

#endif
