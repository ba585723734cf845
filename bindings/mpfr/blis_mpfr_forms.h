// The lists of calls, in each of their three forms. This file has no guard: calls.c reads it again.

#define BLIS_MPFR_FORM(name) name
#define BLIS_MPFR_EXTRAS
#define BLIS_MPFR_EXTRA_ARGUMENTS NULL, NULL, NULL, NULL
#include "blis_mpfr_calls.h"

#define BLIS_MPFR_FORM(name) name##_ex
#define BLIS_MPFR_EXTRAS , const cntx_t *cntx, const rntm_t *rntm
#define BLIS_MPFR_EXTRA_ARGUMENTS cntx, rntm, NULL, NULL
#include "blis_mpfr_calls.h"

#define BLIS_MPFR_FORM(name) name##_opt
#define BLIS_MPFR_EXTRAS                                                                           \
    , const cntx_t *cntx, const rntm_t *rntm, const casc_opts_t *opts, casc_report_t *report
#define BLIS_MPFR_EXTRA_ARGUMENTS cntx, rntm, opts, report
#include "blis_mpfr_calls.h"
