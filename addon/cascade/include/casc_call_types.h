// The types of the typed calls, for one of their forms (casc_calls.h). CASC_R is the real type of a
// complex one, and CASC_Z the complex type of a real one.

#define CASC_CALL(name) CASC_FORM(bli_dd##name)
#define CASC_PREFIX "bli_dd"
#define CASC_T ddouble_t
#define CASC_Z ddcomplex_t
#define CASC_DT BLIS_CASC_DD
#define CASC_HAS_MIXED_CALLS
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_zz##name)
#define CASC_PREFIX "bli_zz"
#define CASC_T ddcomplex_t
#define CASC_R ddouble_t
#define CASC_DT BLIS_CASC_ZZ
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_q##name)
#define CASC_PREFIX "bli_q"
#define CASC_T qdouble_t
#define CASC_Z qcomplex_t
#define CASC_DT BLIS_CASC_Q
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_w##name)
#define CASC_PREFIX "bli_w"
#define CASC_T qcomplex_t
#define CASC_R qdouble_t
#define CASC_DT BLIS_CASC_W
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_td##name)
#define CASC_PREFIX "bli_td"
#define CASC_T fp64x3_t
#define CASC_Z tdcomplex_t
#define CASC_DT BLIS_CASC_TD
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_ztd##name)
#define CASC_PREFIX "bli_ztd"
#define CASC_T tdcomplex_t
#define CASC_R fp64x3_t
#define CASC_DT BLIS_CASC_ZTD
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_qd##name)
#define CASC_PREFIX "bli_qd"
#define CASC_T fp64x4_t
#define CASC_Z qdcomplex_t
#define CASC_DT BLIS_CASC_QD
#include "casc_call_list.h"

#define CASC_CALL(name) CASC_FORM(bli_zqd##name)
#define CASC_PREFIX "bli_zqd"
#define CASC_T qdcomplex_t
#define CASC_R fp64x4_t
#define CASC_DT BLIS_CASC_ZQD
#include "casc_call_list.h"

#include "casc_rounded_calls.h"

#undef CASC_FORM
#undef CASC_EXTRAS
#undef CASC_EXTRA_ARGUMENTS
