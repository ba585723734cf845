// The plain and _ex forms of the general products.
#include "casc_base.h"

err_t bli_ddgemm_casc(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                      const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                      inc_t rsc, inc_t csc)
{
    return bli_ddgemm_casc_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                               rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddgemm_casc_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                         const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                         const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta,
                         ddouble_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddgemm_casc_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                               rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddgemm(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k, const ddouble_t* alpha,
                 const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* b, inc_t rsb, inc_t csb,
                 const ddouble_t* beta, ddouble_t* c, inc_t rsc, inc_t csc)
{
    return bli_ddgemm_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                          csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddgemm_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                    const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                    const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                    inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddgemm_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                          csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddgemm_d_d(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                     const ddouble_t* alpha, const double* a, inc_t rsa, inc_t csa, const double* b,
                     inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c, inc_t rsc,
                     inc_t csc)
{
    return bli_ddgemm_d_d_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                              rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddgemm_d_d_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                        const ddouble_t* alpha, const double* a, inc_t rsa, inc_t csa,
                        const double* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                        inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddgemm_d_d_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                              rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddgemm_d_dd(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                      const ddouble_t* alpha, const double* a, inc_t rsa, inc_t csa,
                      const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                      inc_t rsc, inc_t csc)
{
    return bli_ddgemm_d_dd_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                               rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddgemm_d_dd_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                         const ddouble_t* alpha, const double* a, inc_t rsa, inc_t csa,
                         const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta,
                         ddouble_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddgemm_d_dd_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                               rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddgemm_dd_d(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                      const double* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                      inc_t rsc, inc_t csc)
{
    return bli_ddgemm_dd_d_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                               rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddgemm_dd_d_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                         const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                         const double* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                         inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddgemm_dd_d_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                               rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_zzgemm(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                 const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                 const ddcomplex_t* b, inc_t rsb, inc_t csb, const ddcomplex_t* beta,
                 ddcomplex_t* c, inc_t rsc, inc_t csc)
{
    return bli_zzgemm_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                          csc, NULL, NULL, NULL, NULL);
}

err_t bli_zzgemm_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                    const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                    const ddcomplex_t* b, inc_t rsb, inc_t csb, const ddcomplex_t* beta,
                    ddcomplex_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_zzgemm_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                          csc, cntx, rntm, NULL, NULL);
}

err_t bli_qgemm(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k, const qdouble_t* alpha,
                const qdouble_t* a, inc_t rsa, inc_t csa, const qdouble_t* b, inc_t rsb, inc_t csb,
                const qdouble_t* beta, qdouble_t* c, inc_t rsc, inc_t csc)
{
    return bli_qgemm_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                         csc, NULL, NULL, NULL, NULL);
}

err_t bli_qgemm_ex(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                   const qdouble_t* alpha, const qdouble_t* a, inc_t rsa, inc_t csa,
                   const qdouble_t* b, inc_t rsb, inc_t csb, const qdouble_t* beta, qdouble_t* c,
                   inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_qgemm_opt(transa, transb, m, n, k, alpha, a, rsa, csa, b, rsb, csb, beta, c, rsc,
                         csc, cntx, rntm, NULL, NULL);
}
