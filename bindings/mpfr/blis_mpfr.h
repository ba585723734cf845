// The BLAS and the solvers on arrays of mpfr_t and mpc_t, in which each entry has its own precision
// (docs/mpfr.md). The calls take the arguments of those in blis.h, and have the same three forms:
// bli_mpfr_gemm, bli_mpfr_gemm_ex and bli_mpfr_gemm_opt.
#ifndef BLIS_MPFR_H
#define BLIS_MPFR_H

#include "blis.h"

#include <mpfr.h>

// An mpc_t is two mpfr_t, and that is all of MPC that the library needs.
#if __has_include(<mpc.h>)
#include <mpc.h>
typedef mpc_t blis_mpc_t;
typedef mpc_ptr blis_mpc_ptr;
typedef mpc_srcptr blis_mpc_srcptr;
#else
typedef struct blis_mpc {
    mpfr_t re, im;
} blis_mpc_t[1], *blis_mpc_ptr;
typedef const struct blis_mpc* blis_mpc_srcptr;
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define BLIS_MPFR_IS(expression)
#define BLIS_MPFR_COPIES(...)
#include "blis_mpfr_forms.h"
#undef BLIS_MPFR_IS
#undef BLIS_MPFR_COPIES

// The type of a flat float (casc_floats.h) for the calls on views, with MPFR as its arithmetic.
BLIS_EXPORT_ADDON casc_dt_t bli_mpfr_float_type(mpfr_prec_t bits, bool is_complex);

// A real element of such a type := the nearest to some text in the syntax of C's strtod. If that is
// no number, the call returns BLIS_FAILURE and writes nothing.
BLIS_EXPORT_ADDON err_t bli_mpfr_float_from_string(mpfr_prec_t bits, const char* text,
                                                   void* element);

// The element to two or more digits, as by snprintf and %e.
BLIS_EXPORT_ADDON int bli_mpfr_float_to_string(mpfr_prec_t bits, const void* element, int digits,
                                               char* text, size_t size);

#ifdef __cplusplus
}
#endif

#endif
