// bli_dgemm_cr, the correctly rounded FP64 product, in one form (casc_calls.h).

#define CASC_CALL(name) CASC_FORM(bli_d##name)
#define CASC_PREFIX "bli_d"
#define CASC_T double
#define CASC_DT BLIS_CASC_D

BLIS_EXPORT_ADDON err_t CASC_CALL(gemm_cr)(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                           dim_t k, const CASC_T* alpha, const CASC_MAT(a),
                                           const CASC_MAT(b), const CASC_T* beta,
                                           CASC_MAT(c) CASC_EXTRAS)
    CASC_IS(bli_casc_gemm_cr(alpha, CASC_OP(a, transa, m, k), CASC_OP(b, transb, k, n), beta,
                             CASC_ALL(c, m, n), CASC_AS(gemm_cr)));

#undef CASC_CALL
#undef CASC_PREFIX
#undef CASC_T
#undef CASC_DT
