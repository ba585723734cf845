// Level 3 on arrays of mpfr_t, in which each entry has its own precision (docs/mpfr.md). The
// calls take the arguments of BLIS's typed calls, and have the same three forms as those in blis.h:
// bli_mpfr_gemm, bli_mpfr_gemm_ex and bli_mpfr_gemm_opt.
#ifndef BLIS_MPFR_H
#define BLIS_MPFR_H

#include "blis.h"

#include <mpfr.h>

#ifdef __cplusplus
extern "C" {
#endif

#define BLIS_MPFR_CALL(name) bli_mpfr_##name
#define BLIS_MPFR_EXTRAS
#include "blis_mpfr_calls.h"

#define BLIS_MPFR_CALL(name) bli_mpfr_##name##_ex
#define BLIS_MPFR_EXTRAS , const cntx_t *cntx, const rntm_t *rntm
#include "blis_mpfr_calls.h"

#define BLIS_MPFR_CALL(name) bli_mpfr_##name##_opt
#define BLIS_MPFR_EXTRAS                                                                           \
    , const cntx_t *cntx, const rntm_t *rntm, const casc_opts_t *opts, casc_report_t *report
#include "blis_mpfr_calls.h"

#ifdef __cplusplus
}
#endif

#endif
