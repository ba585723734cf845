// The plain and _ex forms of the structured and vector calls.
#include "casc_base.h"

err_t bli_ddgemmt(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                  const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                  const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                  inc_t rsc, inc_t csc)
{
    return bli_ddgemmt_opt(uploc, transa, transb, m, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                           rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddgemmt_ex(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                     const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                     const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                     inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddgemmt_opt(uploc, transa, transb, m, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                           rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddsyrk(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const ddouble_t* alpha,
                 const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* beta, ddouble_t* c,
                 inc_t rsc, inc_t csc)
{
    return bli_ddsyrk_opt(uploc, transa, m, k, alpha, a, rsa, csa, beta, c, rsc, csc, NULL, NULL,
                          NULL, NULL);
}

err_t bli_ddsyrk_ex(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const ddouble_t* alpha,
                    const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* beta, ddouble_t* c,
                    inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddsyrk_opt(uploc, transa, m, k, alpha, a, rsa, csa, beta, c, rsc, csc, cntx, rntm,
                          NULL, NULL);
}

err_t bli_zzherk(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const ddouble_t* alpha,
                 const ddcomplex_t* a, inc_t rsa, inc_t csa, const ddouble_t* beta, ddcomplex_t* c,
                 inc_t rsc, inc_t csc)
{
    return bli_zzherk_opt(uploc, transa, m, k, alpha, a, rsa, csa, beta, c, rsc, csc, NULL, NULL,
                          NULL, NULL);
}

err_t bli_zzherk_ex(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const ddouble_t* alpha,
                    const ddcomplex_t* a, inc_t rsa, inc_t csa, const ddouble_t* beta,
                    ddcomplex_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_zzherk_opt(uploc, transa, m, k, alpha, a, rsa, csa, beta, c, rsc, csc, cntx, rntm,
                          NULL, NULL);
}

err_t bli_ddsyr2k(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                  const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                  const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                  inc_t rsc, inc_t csc)
{
    return bli_ddsyr2k_opt(uploc, transa, transb, m, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                           rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddsyr2k_ex(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                     const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                     const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                     inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddsyr2k_opt(uploc, transa, transb, m, k, alpha, a, rsa, csa, b, rsb, csb, beta, c,
                           rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddsymm(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                 const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                 const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                 inc_t rsc, inc_t csc)
{
    return bli_ddsymm_opt(side, uploa, conja, transb, m, n, alpha, a, rsa, csa, b, rsb, csb, beta,
                          c, rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_ddsymm_ex(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                    const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                    const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                    inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddsymm_opt(side, uploa, conja, transb, m, n, alpha, a, rsa, csa, b, rsb, csb, beta,
                          c, rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_zzhemm(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                 const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                 const ddcomplex_t* b, inc_t rsb, inc_t csb, const ddcomplex_t* beta,
                 ddcomplex_t* c, inc_t rsc, inc_t csc)
{
    return bli_zzhemm_opt(side, uploa, conja, transb, m, n, alpha, a, rsa, csa, b, rsb, csb, beta,
                          c, rsc, csc, NULL, NULL, NULL, NULL);
}

err_t bli_zzhemm_ex(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                    const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                    const ddcomplex_t* b, inc_t rsb, inc_t csb, const ddcomplex_t* beta,
                    ddcomplex_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_zzhemm_opt(side, uploa, conja, transb, m, n, alpha, a, rsa, csa, b, rsb, csb, beta,
                          c, rsc, csc, cntx, rntm, NULL, NULL);
}

err_t bli_ddtrmm(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                 const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa, ddouble_t* b,
                 inc_t rsb, inc_t csb)
{
    return bli_ddtrmm_opt(side, uploa, transa, diaga, m, n, alpha, a, rsa, csa, b, rsb, csb, NULL,
                          NULL, NULL, NULL);
}

err_t bli_ddtrmm_ex(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                    const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa, ddouble_t* b,
                    inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddtrmm_opt(side, uploa, transa, diaga, m, n, alpha, a, rsa, csa, b, rsb, csb, cntx,
                          rntm, NULL, NULL);
}

err_t bli_ddtrsm(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                 const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa, ddouble_t* b,
                 inc_t rsb, inc_t csb)
{
    return bli_ddtrsm_opt(side, uploa, transa, diaga, m, n, alpha, a, rsa, csa, b, rsb, csb, NULL,
                          NULL, NULL, NULL);
}

err_t bli_ddtrsm_ex(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                    const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa, ddouble_t* b,
                    inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_ddtrsm_opt(side, uploa, transa, diaga, m, n, alpha, a, rsa, csa, b, rsb, csb, cntx,
                          rntm, NULL, NULL);
}

err_t bli_zztrsm(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                 const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                 ddcomplex_t* b, inc_t rsb, inc_t csb)
{
    return bli_zztrsm_opt(side, uploa, transa, diaga, m, n, alpha, a, rsa, csa, b, rsb, csb, NULL,
                          NULL, NULL, NULL);
}

err_t bli_zztrsm_ex(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                    const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                    ddcomplex_t* b, inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm)
{
    return bli_zztrsm_opt(side, uploa, transa, diaga, m, n, alpha, a, rsa, csa, b, rsb, csb, cntx,
                          rntm, NULL, NULL);
}

err_t bli_ddgemv(trans_t transa, conj_t conjx, dim_t m, dim_t n, const ddouble_t* alpha,
                 const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* x, inc_t incx,
                 const ddouble_t* beta, ddouble_t* y, inc_t incy)
{
    return bli_ddgemv_opt(transa, conjx, m, n, alpha, a, rsa, csa, x, incx, beta, y, incy, NULL,
                          NULL, NULL, NULL);
}

err_t bli_ddgemv_ex(trans_t transa, conj_t conjx, dim_t m, dim_t n, const ddouble_t* alpha,
                    const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* x, inc_t incx,
                    const ddouble_t* beta, ddouble_t* y, inc_t incy, const cntx_t* cntx,
                    const rntm_t* rntm)
{
    return bli_ddgemv_opt(transa, conjx, m, n, alpha, a, rsa, csa, x, incx, beta, y, incy, cntx,
                          rntm, NULL, NULL);
}

err_t bli_dddotv(conj_t conjx, conj_t conjy, dim_t n, const ddouble_t* x, inc_t incx,
                 const ddouble_t* y, inc_t incy, ddouble_t* rho)
{
    return bli_dddotv_opt(conjx, conjy, n, x, incx, y, incy, rho, NULL, NULL, NULL, NULL);
}

err_t bli_dddotv_ex(conj_t conjx, conj_t conjy, dim_t n, const ddouble_t* x, inc_t incx,
                    const ddouble_t* y, inc_t incy, ddouble_t* rho, const cntx_t* cntx,
                    const rntm_t* rntm)
{
    return bli_dddotv_opt(conjx, conjy, n, x, incx, y, incy, rho, cntx, rntm, NULL, NULL);
}
