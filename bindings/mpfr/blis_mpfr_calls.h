// The calls of blis_mpfr.h, in one form. This file has no guard.

// C := beta*C + alpha*op(A)*op(B).
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, mpfr_srcptr alpha, mpfr_srcptr a, inc_t rsa,
                                             inc_t csa, mpfr_srcptr b, inc_t rsb, inc_t csb,
                                             mpfr_srcptr beta, mpfr_ptr c, inc_t rsc,
                                             inc_t csc BLIS_MPFR_EXTRAS);

// C := beta*C + alpha*op(A)*op(A)^T, on one triangle.
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                             mpfr_srcptr alpha, mpfr_srcptr a, inc_t rsa, inc_t csa,
                                             mpfr_srcptr beta, mpfr_ptr c, inc_t rsc,
                                             inc_t csc BLIS_MPFR_EXTRAS);

// B := alpha*op(A)*B, or B*op(A), for a triangular A.
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trmm)(side_t side, uplo_t uploa, trans_t transa,
                                             diag_t diaga, dim_t m, dim_t n, mpfr_srcptr alpha,
                                             mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_ptr b,
                                             inc_t rsb, inc_t csb BLIS_MPFR_EXTRAS);

// Solves op(A)*X = alpha*B, or X*op(A) = alpha*B. X replaces B.
BLIS_EXPORT_ADDON err_t BLIS_MPFR_CALL(trsm)(side_t side, uplo_t uploa, trans_t transa,
                                             diag_t diaga, dim_t m, dim_t n, mpfr_srcptr alpha,
                                             mpfr_srcptr a, inc_t rsa, inc_t csa, mpfr_ptr b,
                                             inc_t rsb, inc_t csb BLIS_MPFR_EXTRAS);

#undef BLIS_MPFR_CALL
#undef BLIS_MPFR_EXTRAS
