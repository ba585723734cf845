// The calls on views that take arrays of mpfr_t as they are. Scalars are mpfr_t too, and the views'
// types are ignored.
#ifndef IN_PLACE_H
#define IN_PLACE_H

#include "blis_mpfr.h"

#pragma GCC visibility push(hidden)

err_t blis_mpfr_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                     const casc_mat_t* c, const casc_extras_t* extras);
err_t blis_mpfr_syrk(const void* alpha, const casc_mat_t* a, const void* beta, const casc_mat_t* c,
                     const casc_extras_t* extras);
err_t blis_mpfr_trmm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                     const casc_extras_t* extras);
err_t blis_mpfr_trsm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                     const casc_extras_t* extras);

#pragma GCC visibility pop

#endif
