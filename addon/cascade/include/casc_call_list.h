// The typed calls of one type, in one form (casc_calls.h). CASC_CALL(gemm) is bli_ddgemm, for one,
// and CASC_T its element. api/casc_typed.c says how CASC_OP and its like make views.

#ifdef CASC_R
#define CASC_IS_COMPLEX
#define CASC_Z CASC_T
#else
#define CASC_R CASC_T
#endif

// ---- Level 3 ----

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm)(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                        const CASC_T* alpha, const CASC_MAT(a), const CASC_MAT(b),
                                        const CASC_T* beta, CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemm(alpha, CASC_OP(a, transa, m, k), CASC_OP(b, transb, k, n), beta,
                          CASC_ALL(c, m, n), CASC_AS(gemm)));

BLIS_EXPORT_ADDON err_t CASC_CALL(gemmt)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                         dim_t k, const CASC_T* alpha, const CASC_MAT(a),
                                         const CASC_MAT(b), const CASC_T* beta,
                                         CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemmt(alpha, CASC_OP(a, transa, m, k), CASC_OP(b, transb, k, m), beta,
                           CASC_HALF(c, uploc, 0, m), CASC_AS(gemmt)));

BLIS_EXPORT_ADDON err_t CASC_CALL(symm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_MAT(a),
                                        const CASC_MAT(b), const CASC_T* beta,
                                        CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_symm(side, alpha, CASC_HALF(a, uploa, conja, side == BLIS_LEFT ? m : n),
                          CASC_OP(b, transb, m, n), beta, CASC_ALL(c, m, n), CASC_AS(symm)));

BLIS_EXPORT_ADDON err_t CASC_CALL(syrk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                        const CASC_T* alpha, const CASC_MAT(a), const CASC_T* beta,
                                        CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_syrk(alpha, CASC_OP(a, transa, m, k), beta, CASC_HALF(c, uploc, 0, m),
                          CASC_AS(syrk)));

BLIS_EXPORT_ADDON err_t CASC_CALL(syr2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                         dim_t k, const CASC_T* alpha, const CASC_MAT(a),
                                         const CASC_MAT(b), const CASC_T* beta,
                                         CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_syr2k(alpha, CASC_OP(a, transa, m, k), CASC_OP(b, transb, m, k), beta,
                           CASC_HALF(c, uploc, 0, m), CASC_AS(syr2k)));

BLIS_EXPORT_ADDON err_t CASC_CALL(trmm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_MAT(a),
                                        CASC_MAT(b) CASC_EXTRAS)
    CASC_IS(bli_casc_trmm(side, alpha, CASC_TRIANGLE(a, side == BLIS_LEFT ? m : n),
                          CASC_ALL(b, m, n), CASC_AS(trmm)));

BLIS_EXPORT_ADDON err_t CASC_CALL(trsm)(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_MAT(a),
                                        CASC_MAT(b) CASC_EXTRAS)
    CASC_IS(bli_casc_trsm(side, alpha, CASC_TRIANGLE(a, side == BLIS_LEFT ? m : n),
                          CASC_ALL(b, m, n), CASC_AS(trsm)));

// ---- Level 2 ----

BLIS_EXPORT_ADDON err_t CASC_CALL(gemv)(trans_t transa, conj_t conjx, dim_t m, dim_t n,
                                        const CASC_T* alpha, const CASC_MAT(a), const CASC_VEC(x),
                                        const CASC_T* beta, CASC_VEC(y) CASC_EXTRAS)
    CASC_IS(bli_casc_gemv(alpha, CASC_STORED(a, transa, m, n),
                          CASC_LINE(x, conjx, bli_does_trans(transa) ? m : n), beta,
                          CASC_LINE(y, 0, bli_does_trans(transa) ? n : m), CASC_AS(gemv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(ger)(conj_t conjx, conj_t conjy, dim_t m, dim_t n,
                                       const CASC_T* alpha, const CASC_VEC(x), const CASC_VEC(y),
                                       CASC_MAT(a) CASC_EXTRAS)
    CASC_IS(bli_casc_ger(alpha, CASC_LINE(x, conjx, m), CASC_LINE(y, conjy, n), CASC_ALL(a, m, n),
                         CASC_AS(ger)));

BLIS_EXPORT_ADDON err_t CASC_CALL(symv)(uplo_t uploa, conj_t conja, conj_t conjx, dim_t m,
                                        const CASC_T* alpha, const CASC_MAT(a), const CASC_VEC(x),
                                        const CASC_T* beta, CASC_VEC(y) CASC_EXTRAS)
    CASC_IS(bli_casc_symv(alpha, CASC_HALF(a, uploa, conja, m), CASC_LINE(x, conjx, m), beta,
                          CASC_LINE(y, 0, m), CASC_AS(symv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(syr)(uplo_t uploa, conj_t conjx, dim_t m, const CASC_T* alpha,
                                       const CASC_VEC(x), CASC_MAT(a) CASC_EXTRAS)
    CASC_IS(bli_casc_syr(alpha, CASC_LINE(x, conjx, m), CASC_HALF(a, uploa, 0, m), CASC_AS(syr)));

BLIS_EXPORT_ADDON err_t CASC_CALL(syr2)(uplo_t uploa, conj_t conjx, conj_t conjy, dim_t m,
                                        const CASC_T* alpha, const CASC_VEC(x), const CASC_VEC(y),
                                        CASC_MAT(a) CASC_EXTRAS)
    CASC_IS(bli_casc_syr2(alpha, CASC_LINE(x, conjx, m), CASC_LINE(y, conjy, m),
                          CASC_HALF(a, uploa, 0, m), CASC_AS(syr2)));

BLIS_EXPORT_ADDON err_t CASC_CALL(trmv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                        const CASC_T* alpha, const CASC_MAT(a),
                                        CASC_VEC(x) CASC_EXTRAS)
    CASC_IS(bli_casc_trmv(alpha, CASC_TRIANGLE(a, m), CASC_LINE(x, 0, m), CASC_AS(trmv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(trsv)(uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                        const CASC_T* alpha, const CASC_MAT(a),
                                        CASC_VEC(x) CASC_EXTRAS)
    CASC_IS(bli_casc_trsv(alpha, CASC_TRIANGLE(a, m), CASC_LINE(x, 0, m), CASC_AS(trsv)));

// ---- Level 1 ----

BLIS_EXPORT_ADDON err_t CASC_CALL(dotv)(conj_t conjx, conj_t conjy, dim_t n, const CASC_VEC(x),
                                        const CASC_VEC(y), CASC_T* rho CASC_EXTRAS)
    CASC_IS(bli_casc_dotv(CASC_LINE(x, conjx, n), CASC_LINE(y, conjy, n), rho, CASC_AS(dotv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(axpyv)(conj_t conjx, dim_t n, const CASC_T* alpha,
                                         const CASC_VEC(x), CASC_VEC(y) CASC_EXTRAS)
    CASC_IS(bli_casc_axpyv(alpha, CASC_LINE(x, conjx, n), CASC_LINE(y, 0, n), CASC_AS(axpyv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(scalv)(conj_t conjalpha, dim_t n, const CASC_T* alpha,
                                         CASC_VEC(x) CASC_EXTRAS)
    CASC_IS(bli_casc_scalv(conjalpha, alpha, CASC_LINE(x, 0, n), CASC_AS(scalv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(normfv)(dim_t n, const CASC_VEC(x), CASC_R* norm CASC_EXTRAS)
    CASC_IS(bli_casc_normfv(CASC_LINE(x, 0, n), norm, CASC_AS(normfv)));

// ---- The Hermitian forms ----

#ifdef CASC_IS_COMPLEX

BLIS_EXPORT_ADDON err_t CASC_CALL(hemm)(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                        dim_t m, dim_t n, const CASC_T* alpha, const CASC_MAT(a),
                                        const CASC_MAT(b), const CASC_T* beta,
                                        CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_hemm(side, alpha, CASC_HALF(a, uploa, conja, side == BLIS_LEFT ? m : n),
                          CASC_OP(b, transb, m, n), beta, CASC_ALL(c, m, n), CASC_AS(hemm)));

BLIS_EXPORT_ADDON err_t CASC_CALL(herk)(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                        const CASC_R* alpha, const CASC_MAT(a), const CASC_R* beta,
                                        CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_herk(alpha, CASC_OP(a, transa, m, k), beta, CASC_HALF(c, uploc, 0, m),
                          CASC_AS(herk)));

BLIS_EXPORT_ADDON err_t CASC_CALL(her2k)(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                         dim_t k, const CASC_T* alpha, const CASC_MAT(a),
                                         const CASC_MAT(b), const CASC_R* beta,
                                         CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_her2k(alpha, CASC_OP(a, transa, m, k), CASC_OP(b, transb, m, k), beta,
                           CASC_HALF(c, uploc, 0, m), CASC_AS(her2k)));

BLIS_EXPORT_ADDON err_t CASC_CALL(hemv)(uplo_t uploa, conj_t conja, conj_t conjx, dim_t m,
                                        const CASC_T* alpha, const CASC_MAT(a), const CASC_VEC(x),
                                        const CASC_T* beta, CASC_VEC(y) CASC_EXTRAS)
    CASC_IS(bli_casc_hemv(alpha, CASC_HALF(a, uploa, conja, m), CASC_LINE(x, conjx, m), beta,
                          CASC_LINE(y, 0, m), CASC_AS(hemv)));

BLIS_EXPORT_ADDON err_t CASC_CALL(her)(uplo_t uploa, conj_t conjx, dim_t m, const CASC_R* alpha,
                                       const CASC_VEC(x), CASC_MAT(a) CASC_EXTRAS)
    CASC_IS(bli_casc_her(alpha, CASC_LINE(x, conjx, m), CASC_HALF(a, uploa, 0, m), CASC_AS(her)));

BLIS_EXPORT_ADDON err_t CASC_CALL(her2)(uplo_t uploa, conj_t conjx, conj_t conjy, dim_t m,
                                        const CASC_T* alpha, const CASC_VEC(x), const CASC_VEC(y),
                                        CASC_MAT(a) CASC_EXTRAS)
    CASC_IS(bli_casc_her2(alpha, CASC_LINE(x, conjx, m), CASC_LINE(y, conjy, m),
                          CASC_HALF(a, uploa, 0, m), CASC_AS(her2)));

#endif

// ---- bli_ddgemm_casc, and bli_ddgemm with A, B or both in FP64 ----

#ifdef CASC_HAS_MIXED_CALLS

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_casc)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, const CASC_T* alpha, const CASC_MAT(a),
                                             const CASC_MAT(b), const CASC_T* beta,
                                             CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemm_casc(alpha, CASC_OP(a, transa, m, k), CASC_OP(b, transb, k, n), beta,
                               CASC_ALL(c, m, n), CASC_AS(gemm_casc)));

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_d_d)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                            dim_t k, const CASC_T* alpha, const double* a,
                                            inc_t rsa, inc_t csa, const double* b, inc_t rsb,
                                            inc_t csb, const CASC_T* beta, CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemm(alpha, CASC_OP_IN(BLIS_CASC_D, a, transa, m, k),
                          CASC_OP_IN(BLIS_CASC_D, b, transb, k, n), beta, CASC_ALL(c, m, n),
                          CASC_AS(gemm_d_d)));

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_d_dd)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, const CASC_T* alpha, const double* a,
                                             inc_t rsa, inc_t csa, const CASC_MAT(b),
                                             const CASC_T* beta, CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemm(alpha, CASC_OP_IN(BLIS_CASC_D, a, transa, m, k), CASC_OP(b, transb, k, n),
                          beta, CASC_ALL(c, m, n), CASC_AS(gemm_d_dd)));

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_dd_d)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                             dim_t k, const CASC_T* alpha, const CASC_MAT(a),
                                             const double* b, inc_t rsb, inc_t csb,
                                             const CASC_T* beta, CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemm(alpha, CASC_OP(a, transa, m, k), CASC_OP_IN(BLIS_CASC_D, b, transb, k, n),
                          beta, CASC_ALL(c, m, n), CASC_AS(gemm_dd_d)));

#endif

#include "casc_solver_list.h"

#undef CASC_CALL
#undef CASC_PREFIX
#undef CASC_T
#undef CASC_R
#undef CASC_Z
#undef CASC_DT
#undef CASC_IS_COMPLEX
#undef CASC_HAS_MIXED_CALLS
