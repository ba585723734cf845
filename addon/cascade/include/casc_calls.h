// The typed calls: bli_ddgemm, bli_qsyrk, bli_qdtrsv and so on. Each has three forms:
//
//   bli_NAME      the arguments of BLIS's typed call;
//   bli_NAME_ex   those, a context and a runtime, as in BLIS;
//   bli_NAME_opt  those, options and a report (casc_options.h).
//
// Any of the four extra pointers may be null. casc_views.h says what each call computes.
//
// This file has no guard. It lists the forms, casc_call_types.h the types, and casc_call_list.h the
// calls; api/casc_typed.c reads it again to define them.

// The parameters of a matrix a are a, rsa and csa, and those of a vector x are x and incx.
// NOLINTBEGIN(bugprone-macro-parentheses): they are declarations
#define CASC_MAT(a) CASC_T *a, inc_t rs##a, inc_t cs##a
#define CASC_VEC(x) CASC_T *x, inc_t inc##x
// NOLINTEND(bugprone-macro-parentheses)

#define CASC_FORM(name) name
#define CASC_EXTRAS
#define CASC_EXTRA_ARGUMENTS NULL, NULL, NULL, NULL
#include "casc_call_types.h"

#define CASC_FORM(name) name##_ex
#define CASC_EXTRAS , const cntx_t *cntx, const rntm_t *rntm
#define CASC_EXTRA_ARGUMENTS cntx, rntm, NULL, NULL
#include "casc_call_types.h"

#define CASC_FORM(name) name##_opt
#define CASC_EXTRAS                                                                                \
    , const cntx_t *cntx, const rntm_t *rntm, const casc_opts_t *opts, casc_report_t *report
#define CASC_EXTRA_ARGUMENTS cntx, rntm, opts, report
#include "casc_call_types.h"

#undef CASC_MAT
#undef CASC_VEC
