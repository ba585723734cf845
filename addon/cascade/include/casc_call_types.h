// The types of the typed calls, for one of their forms (casc_calls.h).

#define CASC_CALL(name) CASC_FORM(bli_dd##name)
#define CASC_PREFIX "bli_dd"
#define CASC_T ddouble_t
#define CASC_HAS_MIXED_CALLS
#define CASC_DT BLIS_CASC_DD
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_zz##name)
#define CASC_PREFIX "bli_zz"
#define CASC_T ddcomplex_t
#define CASC_REAL_T ddouble_t
#define CASC_DT BLIS_CASC_ZZ
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_q##name)
#define CASC_PREFIX "bli_q"
#define CASC_T qdouble_t
#define CASC_DT BLIS_CASC_Q
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_td##name)
#define CASC_PREFIX "bli_td"
#define CASC_T fp64x3_t
#define CASC_DT BLIS_CASC_TD
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_qd##name)
#define CASC_PREFIX "bli_qd"
#define CASC_T fp64x4_t
#define CASC_DT BLIS_CASC_QD
#include "casc_call_list.h"

#undef CASC_FORM
#undef CASC_EXTRA_PARAMETERS
#undef CASC_EXTRA_ARGUMENTS
