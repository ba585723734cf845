// The double-double and binary128 BLAS calls. Each has three forms:
//
//   bli_NAME      the arguments of BLIS's typed call;
//   bli_NAME_ex   those, a context and a runtime, as in BLIS;
//   bli_NAME_opt  those, options and a report (casc_options.h).
//
// Any of the four extra pointers may be null. A call returns BLIS_SUCCESS, or prints one line that
// names the bad argument and returns a BLIS error code with its output untouched.
#ifndef CASC_CALLS_H
#define CASC_CALLS_H

// C := beta*C + alpha*op(A)*op(B), by the cascade on BLIS's own dgemm microkernel.
BLIS_EXPORT_ADDON err_t bli_ddgemm_casc(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                        const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                        inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                        const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddgemm_casc_ex(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                           dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                           inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                           inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                           inc_t rsc, inc_t csc, const cntx_t* cntx,
                                           const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemm_casc_opt(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                            dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                            inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                            inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                            inc_t rsc, inc_t csc, const cntx_t* cntx,
                                            const rntm_t* rntm, const casc_opts_t* opts,
                                            casc_report_t* report);

// The same product and guarantee, by the engine that is fastest for the shape and the CPU.
BLIS_EXPORT_ADDON err_t bli_ddgemm(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                   const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                                   const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta,
                                   ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddgemm_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                      inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                      const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemm_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                       const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                       inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                       const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc,
                                       const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// bli_ddgemm with A and B in FP64.
BLIS_EXPORT_ADDON err_t bli_ddgemm_d_d(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                       const ddouble_t* alpha, const double* a, inc_t rsa,
                                       inc_t csa, const double* b, inc_t rsb, inc_t csb,
                                       const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddgemm_d_d_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                          const ddouble_t* alpha, const double* a, inc_t rsa,
                                          inc_t csa, const double* b, inc_t rsb, inc_t csb,
                                          const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc,
                                          const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemm_d_d_opt(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                           dim_t k, const ddouble_t* alpha, const double* a,
                                           inc_t rsa, inc_t csa, const double* b, inc_t rsb,
                                           inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                           inc_t rsc, inc_t csc, const cntx_t* cntx,
                                           const rntm_t* rntm, const casc_opts_t* opts,
                                           casc_report_t* report);

// bli_ddgemm with A in FP64.
BLIS_EXPORT_ADDON err_t bli_ddgemm_d_dd(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                        const ddouble_t* alpha, const double* a, inc_t rsa,
                                        inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                        const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddgemm_d_dd_ex(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                           dim_t k, const ddouble_t* alpha, const double* a,
                                           inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                           inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                           inc_t rsc, inc_t csc, const cntx_t* cntx,
                                           const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemm_d_dd_opt(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                            dim_t k, const ddouble_t* alpha, const double* a,
                                            inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                            inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                            inc_t rsc, inc_t csc, const cntx_t* cntx,
                                            const rntm_t* rntm, const casc_opts_t* opts,
                                            casc_report_t* report);

// bli_ddgemm with B in FP64.
BLIS_EXPORT_ADDON err_t bli_ddgemm_dd_d(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                        const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                        inc_t csa, const double* b, inc_t rsb, inc_t csb,
                                        const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddgemm_dd_d_ex(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                           dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                           inc_t rsa, inc_t csa, const double* b, inc_t rsb,
                                           inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                           inc_t rsc, inc_t csc, const cntx_t* cntx,
                                           const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemm_dd_d_opt(trans_t transa, trans_t transb, dim_t m, dim_t n,
                                            dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                            inc_t rsa, inc_t csa, const double* b, inc_t rsb,
                                            inc_t csb, const ddouble_t* beta, ddouble_t* c,
                                            inc_t rsc, inc_t csc, const cntx_t* cntx,
                                            const rntm_t* rntm, const casc_opts_t* opts,
                                            casc_report_t* report);

// bli_ddgemm on complex matrices.
BLIS_EXPORT_ADDON err_t bli_zzgemm(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                   const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa,
                                   inc_t csa, const ddcomplex_t* b, inc_t rsb, inc_t csb,
                                   const ddcomplex_t* beta, ddcomplex_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_zzgemm_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                      const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa,
                                      inc_t csa, const ddcomplex_t* b, inc_t rsb, inc_t csb,
                                      const ddcomplex_t* beta, ddcomplex_t* c, inc_t rsc, inc_t csc,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_zzgemm_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                       const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa,
                                       inc_t csa, const ddcomplex_t* b, inc_t rsb, inc_t csb,
                                       const ddcomplex_t* beta, ddcomplex_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// bli_ddgemm in binary128.
BLIS_EXPORT_ADDON err_t bli_qgemm(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                  const qdouble_t* alpha, const qdouble_t* a, inc_t rsa, inc_t csa,
                                  const qdouble_t* b, inc_t rsb, inc_t csb, const qdouble_t* beta,
                                  qdouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_qgemm_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                     const qdouble_t* alpha, const qdouble_t* a, inc_t rsa,
                                     inc_t csa, const qdouble_t* b, inc_t rsb, inc_t csb,
                                     const qdouble_t* beta, qdouble_t* c, inc_t rsc, inc_t csc,
                                     const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_qgemm_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                                      const qdouble_t* alpha, const qdouble_t* a, inc_t rsa,
                                      inc_t csa, const qdouble_t* b, inc_t rsb, inc_t csb,
                                      const qdouble_t* beta, qdouble_t* c, inc_t rsc, inc_t csc,
                                      const cntx_t* cntx, const rntm_t* rntm,
                                      const casc_opts_t* opts, casc_report_t* report);

// C := beta*C + alpha*op(A)*op(B), on one triangle of the m x m matrix C.
BLIS_EXPORT_ADDON err_t bli_ddgemmt(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                                    const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                    inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                    const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddgemmt_ex(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                       dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                       inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                       inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemmt_opt(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                        dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                        inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                        inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                        inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                        const casc_opts_t* opts, casc_report_t* report);

// C := beta*C + alpha*op(A)*op(A)^T, on one triangle of C.
BLIS_EXPORT_ADDON err_t bli_ddsyrk(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                   const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                                   const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddsyrk_ex(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                      inc_t csa, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                      inc_t csc, const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddsyrk_opt(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                       const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                       inc_t csa, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// C := beta*C + alpha*op(A)*op(A)^H, on one triangle of C, whose diagonal comes out real.
BLIS_EXPORT_ADDON err_t bli_zzherk(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                   const ddouble_t* alpha, const ddcomplex_t* a, inc_t rsa,
                                   inc_t csa, const ddouble_t* beta, ddcomplex_t* c, inc_t rsc,
                                   inc_t csc);
BLIS_EXPORT_ADDON err_t bli_zzherk_ex(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                      const ddouble_t* alpha, const ddcomplex_t* a, inc_t rsa,
                                      inc_t csa, const ddouble_t* beta, ddcomplex_t* c, inc_t rsc,
                                      inc_t csc, const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_zzherk_opt(uplo_t uploc, trans_t transa, dim_t m, dim_t k,
                                       const ddouble_t* alpha, const ddcomplex_t* a, inc_t rsa,
                                       inc_t csa, const ddouble_t* beta, ddcomplex_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// C := beta*C + alpha*(op(A)*op(B)^T + op(B)*op(A)^T), on one triangle of C.
BLIS_EXPORT_ADDON err_t bli_ddsyr2k(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                                    const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                    inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                    const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddsyr2k_ex(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                       dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                       inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                       inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddsyr2k_opt(uplo_t uploc, trans_t transa, trans_t transb, dim_t m,
                                        dim_t k, const ddouble_t* alpha, const ddouble_t* a,
                                        inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                        inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                        inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                        const casc_opts_t* opts, casc_report_t* report);

// C := beta*C + alpha*A*op(B), or alpha*op(B)*A on the right side, for a symmetric A.
BLIS_EXPORT_ADDON err_t bli_ddsymm(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m,
                                   dim_t n, const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                   inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                                   const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_ddsymm_ex(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                      dim_t m, dim_t n, const ddouble_t* alpha, const ddouble_t* a,
                                      inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                      inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                      inc_t csc, const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddsymm_opt(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                       dim_t m, dim_t n, const ddouble_t* alpha, const ddouble_t* a,
                                       inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb,
                                       inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// bli_ddsymm for a Hermitian A. The imaginary part of its diagonal counts as zero.
BLIS_EXPORT_ADDON err_t bli_zzhemm(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m,
                                   dim_t n, const ddcomplex_t* alpha, const ddcomplex_t* a,
                                   inc_t rsa, inc_t csa, const ddcomplex_t* b, inc_t rsb, inc_t csb,
                                   const ddcomplex_t* beta, ddcomplex_t* c, inc_t rsc, inc_t csc);
BLIS_EXPORT_ADDON err_t bli_zzhemm_ex(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                      dim_t m, dim_t n, const ddcomplex_t* alpha,
                                      const ddcomplex_t* a, inc_t rsa, inc_t csa,
                                      const ddcomplex_t* b, inc_t rsb, inc_t csb,
                                      const ddcomplex_t* beta, ddcomplex_t* c, inc_t rsc, inc_t csc,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_zzhemm_opt(side_t side, uplo_t uploa, conj_t conja, trans_t transb,
                                       dim_t m, dim_t n, const ddcomplex_t* alpha,
                                       const ddcomplex_t* a, inc_t rsa, inc_t csa,
                                       const ddcomplex_t* b, inc_t rsb, inc_t csb,
                                       const ddcomplex_t* beta, ddcomplex_t* c, inc_t rsc,
                                       inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// B := alpha*op(A)*B, or alpha*B*op(A) on the right side, for a triangular A.
BLIS_EXPORT_ADDON err_t bli_ddtrmm(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                   dim_t n, const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                   inc_t csa, ddouble_t* b, inc_t rsb, inc_t csb);
BLIS_EXPORT_ADDON err_t bli_ddtrmm_ex(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                      dim_t m, dim_t n, const ddouble_t* alpha, const ddouble_t* a,
                                      inc_t rsa, inc_t csa, ddouble_t* b, inc_t rsb, inc_t csb,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddtrmm_opt(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                       dim_t m, dim_t n, const ddouble_t* alpha, const ddouble_t* a,
                                       inc_t rsa, inc_t csa, ddouble_t* b, inc_t rsb, inc_t csb,
                                       const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// Solves op(A)*X = alpha*B, or X*op(A) = alpha*B on the right side. X replaces B.
BLIS_EXPORT_ADDON err_t bli_ddtrsm(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                   dim_t n, const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                   inc_t csa, ddouble_t* b, inc_t rsb, inc_t csb);
BLIS_EXPORT_ADDON err_t bli_ddtrsm_ex(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                      dim_t m, dim_t n, const ddouble_t* alpha, const ddouble_t* a,
                                      inc_t rsa, inc_t csa, ddouble_t* b, inc_t rsb, inc_t csb,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddtrsm_opt(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                       dim_t m, dim_t n, const ddouble_t* alpha, const ddouble_t* a,
                                       inc_t rsa, inc_t csa, ddouble_t* b, inc_t rsb, inc_t csb,
                                       const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// bli_ddtrsm on complex matrices.
BLIS_EXPORT_ADDON err_t bli_zztrsm(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m,
                                   dim_t n, const ddcomplex_t* alpha, const ddcomplex_t* a,
                                   inc_t rsa, inc_t csa, ddcomplex_t* b, inc_t rsb, inc_t csb);
BLIS_EXPORT_ADDON err_t bli_zztrsm_ex(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                      dim_t m, dim_t n, const ddcomplex_t* alpha,
                                      const ddcomplex_t* a, inc_t rsa, inc_t csa, ddcomplex_t* b,
                                      inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_zztrsm_opt(side_t side, uplo_t uploa, trans_t transa, diag_t diaga,
                                       dim_t m, dim_t n, const ddcomplex_t* alpha,
                                       const ddcomplex_t* a, inc_t rsa, inc_t csa, ddcomplex_t* b,
                                       inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// y := beta*y + alpha*op(A)*x, where A is m x n before op is applied.
BLIS_EXPORT_ADDON err_t bli_ddgemv(trans_t transa, conj_t conjx, dim_t m, dim_t n,
                                   const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                                   const ddouble_t* x, inc_t incx, const ddouble_t* beta,
                                   ddouble_t* y, inc_t incy);
BLIS_EXPORT_ADDON err_t bli_ddgemv_ex(trans_t transa, conj_t conjx, dim_t m, dim_t n,
                                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                      inc_t csa, const ddouble_t* x, inc_t incx,
                                      const ddouble_t* beta, ddouble_t* y, inc_t incy,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_ddgemv_opt(trans_t transa, conj_t conjx, dim_t m, dim_t n,
                                       const ddouble_t* alpha, const ddouble_t* a, inc_t rsa,
                                       inc_t csa, const ddouble_t* x, inc_t incx,
                                       const ddouble_t* beta, ddouble_t* y, inc_t incy,
                                       const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

// rho := x^T y.
BLIS_EXPORT_ADDON err_t bli_dddotv(conj_t conjx, conj_t conjy, dim_t n, const ddouble_t* x,
                                   inc_t incx, const ddouble_t* y, inc_t incy, ddouble_t* rho);
BLIS_EXPORT_ADDON err_t bli_dddotv_ex(conj_t conjx, conj_t conjy, dim_t n, const ddouble_t* x,
                                      inc_t incx, const ddouble_t* y, inc_t incy, ddouble_t* rho,
                                      const cntx_t* cntx, const rntm_t* rntm);
BLIS_EXPORT_ADDON err_t bli_dddotv_opt(conj_t conjx, conj_t conjy, dim_t n, const ddouble_t* x,
                                       inc_t incx, const ddouble_t* y, inc_t incy, ddouble_t* rho,
                                       const cntx_t* cntx, const rntm_t* rntm,
                                       const casc_opts_t* opts, casc_report_t* report);

#endif
