// The types that have the Fortran convention. This file has no guard: fortran/casc_f77.c reads it
// again to define the routines of casc_blas_list.h.

#define CASC_F77(name) dd##name##_
#define CASC_F77_INDEX(name) idd##name##_
#define CASC_CALL(name) bli_dd##name
#define CASC_PREFIX "DD"
#define CASC_T ddouble_t
#define CASC_DT BLIS_CASC_DD
#include "casc_blas_list.h"

#define CASC_F77(name) q##name##_
#define CASC_F77_INDEX(name) iq##name##_
#define CASC_CALL(name) bli_q##name
#define CASC_PREFIX "Q"
#define CASC_T qdouble_t
#define CASC_DT BLIS_CASC_Q
#include "casc_blas_list.h"
