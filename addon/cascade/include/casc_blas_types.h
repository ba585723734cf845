// The types that have the Fortran convention. This file has no guard: netlib/casc_f77.c reads it
// again to define the routines of casc_blas_list.h.
//
// CASC_F77_REAL names a function with a real result, as dznrm2 is named, and CASC_F77_BY_REAL a
// routine with a real scalar, as zdscal is.

#define CASC_F77(name) dd##name##_
#define CASC_F77_INDEX(name) idd##name##_
#define CASC_F77_REAL(name) dd##name##_
#define CASC_PREFIX "dd"
#define CASC_CAPITALS "DD"
#define CASC_T ddouble_t
#define CASC_R ddouble_t
#define CASC_DT BLIS_CASC_DD
#define CASC_REAL_DT BLIS_CASC_DD
#include "casc_blas_list.h"

#define CASC_F77(name) q##name##_
#define CASC_F77_INDEX(name) iq##name##_
#define CASC_F77_REAL(name) q##name##_
#define CASC_PREFIX "q"
#define CASC_CAPITALS "Q"
#define CASC_T qdouble_t
#define CASC_R qdouble_t
#define CASC_DT BLIS_CASC_Q
#define CASC_REAL_DT BLIS_CASC_Q
#include "casc_blas_list.h"

#define CASC_F77(name) zz##name##_
#define CASC_F77_INDEX(name) izz##name##_
#define CASC_F77_REAL(name) ddzz##name##_
#define CASC_F77_BY_REAL(name) zzdd##name##_
#define CASC_IS_COMPLEX
#define CASC_PREFIX "zz"
#define CASC_CAPITALS "ZZ"
#define CASC_T ddcomplex_t
#define CASC_R ddouble_t
#define CASC_DT BLIS_CASC_ZZ
#define CASC_REAL_DT BLIS_CASC_DD
#include "casc_blas_list.h"

#define CASC_F77(name) w##name##_
#define CASC_F77_INDEX(name) iw##name##_
#define CASC_F77_REAL(name) qw##name##_
#define CASC_F77_BY_REAL(name) wq##name##_
#define CASC_IS_COMPLEX
#define CASC_PREFIX "w"
#define CASC_CAPITALS "W"
#define CASC_T qcomplex_t
#define CASC_R qdouble_t
#define CASC_DT BLIS_CASC_W
#define CASC_REAL_DT BLIS_CASC_Q
#include "casc_blas_list.h"
