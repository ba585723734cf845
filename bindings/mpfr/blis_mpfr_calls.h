// The calls of blis_mpfr.h, in one form. This file has no guard: calls.c reads it again, and
// then what each call is becomes its body.

#define BLIS_MPFR_CALL(name) BLIS_MPFR_FORM(bli_mpfr_##name)

// C := beta*C + alpha*op(A)*op(B).
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, mpfr_srcptr alpha, mpfr_srcptr a, inc_t rsa,
                                             inc_t csa, mpfr_srcptr b, inc_t rsb, inc_t csb,
                                             mpfr_srcptr beta, mpfr_ptr c, inc_t rsc,
                                             inc_t csc BLIS_MPFR_EXTRAS)
    BLIS_MPFR_IS(blis_mpfr_gemm(alpha, INPUT(a, transa, m, k), INPUT(b, transb, k, n), beta,
                                OUTPUT(c, BLIS_DENSE, m, n), AS(gemm)));

// C := beta*C + alpha*op(A)*op(A)^T, on one triangle.
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                             mpfr_srcptr alpha, mpfr_srcptr a, inc_t rsa, inc_t csa,
                                             mpfr_srcptr beta, mpfr_ptr c, inc_t rsc,
                                             inc_t csc BLIS_MPFR_EXTRAS)
    BLIS_MPFR_IS(blis_mpfr_syrk(alpha, INPUT(a, transa, m, k), beta, OUTPUT(c, uploc, m, m),
                                AS(syrk)));

// B := alpha*op(A)*B, or B*op(A), for a triangular A.
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trmm)(side_t side, uplo_t uploa, trans_t transa,
                                             diag_t diaga, dim_t m, dim_t n, mpfr_srcptr alpha,
                                             mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_ptr b,
                                             inc_t rsb, inc_t csb BLIS_MPFR_EXTRAS)
    BLIS_MPFR_IS(blis_mpfr_trmm(side, alpha, TRIANGLE(a, side == BLIS_LEFT ? m : n),
                                OUTPUT(b, BLIS_DENSE, m, n), AS(trmm)));

// Solves op(A)*X = alpha*B, or X*op(A) = alpha*B. X replaces B.
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trsm)(side_t side, uplo_t uploa, trans_t transa,
                                             diag_t diaga, dim_t m, dim_t n, mpfr_srcptr alpha,
                                             mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_ptr b,
                                             inc_t rsb, inc_t csb BLIS_MPFR_EXTRAS)
    BLIS_MPFR_IS(blis_mpfr_trsm(side, alpha, TRIANGLE(a, side == BLIS_LEFT ? m : n),
                                OUTPUT(b, BLIS_DENSE, m, n), AS(trsm)));

#define BLIS_MPFR_PTR mpfr_ptr
#define BLIS_MPFR_SRCPTR mpfr_srcptr
#define BLIS_MPFR_IS_COMPLEX 0
#include "blis_mpfr_solvers.h"

#define BLIS_MPFR_CALL(name) BLIS_MPFR_FORM(bli_mpc_##name)
#define BLIS_MPFR_PTR blis_mpc_ptr
#define BLIS_MPFR_SRCPTR blis_mpc_srcptr
#define BLIS_MPFR_IS_COMPLEX 1
#include "blis_mpfr_solvers.h"

#undef BLIS_MPFR_FORM
#undef BLIS_MPFR_EXTRAS
#undef BLIS_MPFR_EXTRA_ARGUMENTS
