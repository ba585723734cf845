// As casc_blas_types.h. This file has no guard: promoted.c reads it twice.

#define CASC_F77(name) d##name##_
#define CASC_F77_INDEX(name) id##name##_
#define CASC_F77_REAL(name) d##name##_
#define CASC_PREFIX "q"
#define CASC_CAPITALS "D"
#define CASC_T qdouble_t
#define CASC_R qdouble_t
#define CASC_DT BLIS_CASC_Q
#define CASC_REAL_DT BLIS_CASC_Q
#include "casc_blas_list.h"

#define CASC_F77(name) z##name##_
#define CASC_F77_INDEX(name) iz##name##_
#define CASC_F77_REAL(name) dz##name##_
#define CASC_F77_BY_REAL(name) zd##name##_
#define CASC_IS_COMPLEX
#define CASC_PREFIX "w"
#define CASC_CAPITALS "Z"
#define CASC_T qcomplex_t
#define CASC_R qdouble_t
#define CASC_DT BLIS_CASC_W
#define CASC_REAL_DT BLIS_CASC_Q
#include "casc_blas_list.h"
