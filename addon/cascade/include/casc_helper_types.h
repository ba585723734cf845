// The types that have conversions and text. This file has no guard: api/casc_helpers.c reads
// it again to define the calls of casc_helper_list.h.

#define CASC_CALL(name) bli_dd##name
#define CASC_T ddouble_t
#define CASC_DT BLIS_CASC_DD
#define CASC_DIGITS 32
#include "casc_helper_list.h"

#define CASC_CALL(name) bli_td##name
#define CASC_T fp64x3_t
#define CASC_DT BLIS_CASC_TD
#define CASC_DIGITS 48
#include "casc_helper_list.h"

#define CASC_CALL(name) bli_qd##name
#define CASC_T fp64x4_t
#define CASC_DT BLIS_CASC_QD
#define CASC_DIGITS 64
#include "casc_helper_list.h"

#define CASC_CALL(name) bli_q##name
#define CASC_T qdouble_t
#define CASC_DT BLIS_CASC_Q
#define CASC_DIGITS 36
#include "casc_helper_list.h"
