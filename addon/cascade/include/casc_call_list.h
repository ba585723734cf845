// The typed calls of one type, in one form (casc_calls.h). CASC_CALL(gemm) is bli_ddgemm, for one,
// and CASC_T its element.

#ifdef CASC_REAL_T
#define CASC_IS_COMPLEX
#else
#define CASC_REAL_T CASC_T
#endif

// ---- Level 3 ----

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        const CASC_T* b, inc_t rsb, inc_t csb, const CASC_T* beta,
                                        CASC_T* c, inc_t rsc, inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gemmt)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                         dim_t k, const CASC_T* alpha, const CASC_T* a, inc_t rsa,
                                         inc_t csa, const CASC_T* b, inc_t rsb, inc_t csb,
                                         const CASC_T* beta, CASC_T* c, inc_t rsc,
                                         inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(symm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_T* a,
                                        inc_t rsa, inc_t csa, const CASC_T* b, inc_t rsb, inc_t csb,
                                        const CASC_T* beta, CASC_T* c, inc_t rsc,
                                        inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        const CASC_T* beta, CASC_T* c, inc_t rsc,
                                        inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(syr2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                         dim_t k, const CASC_T* alpha, const CASC_T* a, inc_t rsa,
                                         inc_t csa, const CASC_T* b, inc_t rsb, inc_t csb,
                                         const CASC_T* beta, CASC_T* c, inc_t rsc,
                                         inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(trmm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_T* a,
                                        inc_t rsa, inc_t csa, CASC_T* b, inc_t rsb,
                                        inc_t csb CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(trsm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_T* a,
                                        inc_t rsa, inc_t csa, CASC_T* b, inc_t rsb,
                                        inc_t csb CASC_EXTRA_PARAMETERS);

// ---- Level 2 ----

BLIS_EXPORT_ADDON err_t CASC_CALL(gemv)(trans_t transa, conj_t conjx, dim_t m, dim_t n,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        const CASC_T* x, inc_t incx, const CASC_T* beta, CASC_T* y,
                                        inc_t incy CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(ger)(conj_t conjx, conj_t conjy, dim_t m, dim_t n,
                                       const CASC_T* alpha, const CASC_T* x, inc_t incx,
                                       const CASC_T* y, inc_t incy, CASC_T* a, inc_t rsa,
                                       inc_t csa CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(symv)(uplo_t uploa, conj_t conja, conj_t conjx, dim_t m,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        const CASC_T* x, inc_t incx, const CASC_T* beta, CASC_T* y,
                                        inc_t incy CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(syr)(uplo_t uploa, conj_t conjx, dim_t m, const CASC_T* alpha,
                                       const CASC_T* x, inc_t incx, CASC_T* a, inc_t rsa,
                                       inc_t csa CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(syr2)(uplo_t uploa, conj_t conjx, conj_t conjy, dim_t m,
                                        const CASC_T* alpha, const CASC_T* x, inc_t incx,
                                        const CASC_T* y, inc_t incy, CASC_T* a, inc_t rsa,
                                        inc_t csa CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(trmv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        CASC_T* x, inc_t incx CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(trsv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        CASC_T* x, inc_t incx CASC_EXTRA_PARAMETERS);

// ---- Level 1 ----

BLIS_EXPORT_ADDON err_t CASC_CALL(dotv)(conj_t conjx, conj_t conjy, dim_t n, const CASC_T* x,
                                        inc_t incx, const CASC_T* y, inc_t incy,
                                        CASC_T* rho CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(axpyv)(conj_t conjx, dim_t n, const CASC_T* alpha,
                                         const CASC_T* x, inc_t incx, CASC_T* y,
                                         inc_t incy CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(scalv)(conj_t conjalpha, dim_t n, const CASC_T* alpha, CASC_T* x,
                                         inc_t incx CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(normfv)(dim_t n, const CASC_T* x, inc_t incx,
                                          CASC_REAL_T* norm CASC_EXTRA_PARAMETERS);

// ---- The Hermitian forms ----

#ifdef CASC_IS_COMPLEX
BLIS_EXPORT_ADDON err_t CASC_CALL(hemm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_T* a,
                                        inc_t rsa, inc_t csa, const CASC_T* b, inc_t rsb, inc_t csb,
                                        const CASC_T* beta, CASC_T* c, inc_t rsc,
                                        inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(herk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                        const CASC_REAL_T* alpha, const CASC_T* a, inc_t rsa,
                                        inc_t csa, const CASC_REAL_T* beta, CASC_T* c, inc_t rsc,
                                        inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(her2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                         dim_t k, const CASC_T* alpha, const CASC_T* a, inc_t rsa,
                                         inc_t csa, const CASC_T* b, inc_t rsb, inc_t csb,
                                         const CASC_REAL_T* beta, CASC_T* c, inc_t rsc,
                                         inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(hemv)(uplo_t uploa, conj_t conja, conj_t conjx, dim_t m,
                                        const CASC_T* alpha, const CASC_T* a, inc_t rsa, inc_t csa,
                                        const CASC_T* x, inc_t incx, const CASC_T* beta, CASC_T* y,
                                        inc_t incy CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(her)(uplo_t uploa, conj_t conjx, dim_t m,
                                       const CASC_REAL_T* alpha, const CASC_T* x, inc_t incx,
                                       CASC_T* a, inc_t rsa, inc_t csa CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(her2)(uplo_t uploa, conj_t conjx, conj_t conjy, dim_t m,
                                        const CASC_T* alpha, const CASC_T* x, inc_t incx,
                                        const CASC_T* y, inc_t incy, CASC_T* a, inc_t rsa,
                                        inc_t csa CASC_EXTRA_PARAMETERS);
#endif

// ---- bli_ddgemm_casc, and bli_ddgemm with A, B or both in FP64 ----

#ifdef CASC_HAS_MIXED_CALLS
BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_casc)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, const CASC_T* alpha, const CASC_T* a,
                                             inc_t rsa, inc_t csa, const CASC_T* b, inc_t rsb,
                                             inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                                             inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_d_d)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                            dim_t k, const CASC_T* alpha, const double* a,
                                            inc_t rsa, inc_t csa, const double* b, inc_t rsb,
                                            inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                                            inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_d_dd)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, const CASC_T* alpha, const double* a,
                                             inc_t rsa, inc_t csa, const CASC_T* b, inc_t rsb,
                                             inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                                             inc_t csc CASC_EXTRA_PARAMETERS);
BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_dd_d)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, const CASC_T* alpha, const CASC_T* a,
                                             inc_t rsa, inc_t csa, const double* b, inc_t rsb,
                                             inc_t csb, const CASC_T* beta, CASC_T* c, inc_t rsc,
                                             inc_t csc CASC_EXTRA_PARAMETERS);
#endif

#include "casc_solver_list.h"

#ifdef CASC_BODIES
#include CASC_BODIES
#endif

#undef CASC_CALL
#undef CASC_PREFIX
#undef CASC_T
#undef CASC_REAL_T
#undef CASC_DT
#undef CASC_IS_COMPLEX
#undef CASC_HAS_MIXED_CALLS
