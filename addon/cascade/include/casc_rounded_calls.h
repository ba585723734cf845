// The correctly rounded FP64 product. Each entry is the exact beta*C + alpha*op(A)*op(B), rounded
// once to nearest, with ties to even. So its bits depend on the values alone.
#ifndef CASC_ROUNDED_CALLS_H
#define CASC_ROUNDED_CALLS_H

// All three views have the type BLIS_CASC_D.
BLIS_EXPORT_ADDON err_t bli_casc_gemm_cr(const double* alpha, const casc_mat_t* a,
                                         const casc_mat_t* b, const double* beta,
                                         const casc_mat_t* c, const casc_extras_t* extras);

BLIS_EXPORT_ADDON err_t bli_dgemm_cr(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                     const double* alpha, const double* a, inc_t rsa, inc_t csa,
                                     const double* b, inc_t rsb, inc_t csb, const double* beta,
                                     double* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_dgemm_cr_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                        const double* alpha, const double* a, inc_t rsa, inc_t csa,
                                        const double* b, inc_t rsb, inc_t csb, const double* beta,
                                        double* c, inc_t rsc, inc_t csc, const cntx_t* cntx,
                                        const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_dgemm_cr_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                         const double* alpha, const double* a, inc_t rsa, inc_t csa,
                                         const double* b, inc_t rsb, inc_t csb, const double* beta,
                                         double* c, inc_t rsc, inc_t csc, const cntx_t* cntx,
                                         const rntm_t* rntm, const casc_opts_t* opts,
                                         casc_report_t* report);

#endif
