// The general products.
#include "casc_check.h"
#include "casc_multiply.h"

typedef struct {
    trans_t transa, transb;
    dim_t m, n, k;
    const void *alpha, *beta;
    casc_matrix_t a, b, c;
    bool cascade_only;
} gemm_t;

static err_t gemm(const casc_extras_t* extras, const gemm_t* x)
{
    casc_request_t request;
    casc_request_begin(&request, extras);
    if (x->cascade_only) request.call.engine = BLIS_CASC_ENGINE_CASCADE;
    casc_check_trans(&request, "transa", x->transa);
    casc_check_trans(&request, "transb", x->transb);
    casc_product_t product;
    casc_begin_product(&request, &product, x->m, x->n, x->k, x->c);
    casc_check_scalars(&request, &product, x->alpha, x->beta, x->c.is_complex);
    product.a = casc_checked_operand(&request, x->a, x->transa, x->m, &product);
    product.b = casc_checked_operand(&request, x->b, casc_by_columns(x->transb), x->n, &product);
    return casc_request_run(&request, &product, casc_multiply);
}

err_t bli_ddgemm_casc_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                          const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                          const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta,
                          ddouble_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx,
                          const rntm_t* rntm, const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemm_casc"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_DD),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_DD), true});
}

err_t bli_ddgemm_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                     const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                     const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                     inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemm"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_DD),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_DD), false});
}

err_t bli_ddgemm_d_d_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                         const ddouble_t* alpha, const double* a, inc_t rsa, inc_t csa,
                         const double* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                         inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                         const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemm_d_d"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_D),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_D),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_DD), false});
}

err_t bli_ddgemm_d_dd_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                          const ddouble_t* alpha, const double* a, inc_t rsa, inc_t csa,
                          const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta,
                          ddouble_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx,
                          const rntm_t* rntm, const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemm_d_dd"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_D),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_DD),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_DD), false});
}

err_t bli_ddgemm_dd_d_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                          const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                          const double* b, inc_t rsb, inc_t csb, const ddouble_t* beta,
                          ddouble_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx,
                          const rntm_t* rntm, const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemm_dd_d"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_D),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_DD), false});
}

err_t bli_zzgemm_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                     const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                     const ddcomplex_t* b, inc_t rsb, inc_t csb, const ddcomplex_t* beta,
                     ddcomplex_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_zzgemm"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_ZZ),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_ZZ),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_ZZ), false});
}

err_t bli_qgemm_opt(trans_t transa, trans_t transb, dim_t m, dim_t n, dim_t k,
                    const qdouble_t* alpha, const qdouble_t* a, inc_t rsa, inc_t csa,
                    const qdouble_t* b, inc_t rsb, inc_t csb, const qdouble_t* beta, qdouble_t* c,
                    inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                    const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_qgemm"};
    return gemm(&extras, &(gemm_t){transa, transb, m, n, k, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_Q),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_Q),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_Q), false});
}
