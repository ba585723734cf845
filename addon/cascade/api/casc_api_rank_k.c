// The products that update one triangle of C.
#include "casc_check.h"
#include "casc_multiply.h"

typedef enum { GEMMT, SYRK, SYR2K } kind_t;

// syrk and herk give A as B too.
typedef struct {
    kind_t kind;
    uplo_t uploc;
    trans_t transa, transb;
    dim_t m, k;
    const ddouble_t *alpha, *beta;
    casc_matrix_t a, b, c;
} rank_k_t;

// A*B^T + B*A^T is the one product [A B] * [B A]^T, so it is summed and rounded once.
static void join_operands(casc_product_t* product)
{
    product->a.sequel = product->b.source;
    product->b.sequel = product->a.source;
    product->a.seam = product->b.seam = product->k;
    product->k *= 2;
}

static err_t rank_k(const casc_extras_t* extras, const rank_k_t* x)
{
    casc_request_t request;
    casc_request_begin(&request, extras);
    casc_check_uplo(&request, "uploc", x->uploc);
    casc_check_trans(&request, "transa", x->transa);
    casc_check_trans(&request, "transb", x->transb);
    casc_product_t product;
    casc_begin_product(&request, &product, x->m, x->m, x->k, x->c);
    casc_check_scalars(&request, &product, x->alpha, x->beta, false);
    product.a = casc_checked_operand(&request, x->a, x->transa, x->m, &product);
    product.b = casc_checked_operand(
        &request, x->b, x->kind == GEMMT ? casc_by_columns(x->transb) : x->transb, x->m, &product);
    product.update.c.uplo = x->uploc;
    product.b_mirrors_a = x->kind == SYRK;
    if (x->c.is_complex) {
        product.b.conj = !product.a.conj;
        product.update.c.real_diagonal = true;
    }
    if (x->kind == SYR2K && !product.update.alpha.is_zero && request.error == BLIS_SUCCESS)
        join_operands(&product);
    return casc_request_run(&request, &product, casc_multiply);
}

err_t bli_ddgemmt_opt(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                      const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                      inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                      const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemmt"};
    return rank_k(&extras, &(rank_k_t){GEMMT, uploc, transa, transb, m, k, alpha, beta,
                                       casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                       casc_matrix(casc_names_b, b, rsb, csb, CASC_DD),
                                       casc_matrix(casc_names_c, c, rsc, csc, CASC_DD)});
}

err_t bli_ddsyrk_opt(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const ddouble_t* alpha,
                     const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* beta, ddouble_t* c,
                     inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddsyrk"};
    return rank_k(&extras, &(rank_k_t){SYRK, uploc, transa, transa, m, k, alpha, beta,
                                       casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                       casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                       casc_matrix(casc_names_c, c, rsc, csc, CASC_DD)});
}

err_t bli_zzherk_opt(uplo_t uploc, trans_t transa, dim_t m, dim_t k, const ddouble_t* alpha,
                     const ddcomplex_t* a, inc_t rsa, inc_t csa, const ddouble_t* beta,
                     ddcomplex_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_zzherk"};
    return rank_k(&extras, &(rank_k_t){SYRK, uploc, transa, transa, m, k, alpha, beta,
                                       casc_matrix(casc_names_a, a, rsa, csa, CASC_ZZ),
                                       casc_matrix(casc_names_a, a, rsa, csa, CASC_ZZ),
                                       casc_matrix(casc_names_c, c, rsc, csc, CASC_ZZ)});
}

err_t bli_ddsyr2k_opt(uplo_t uploc, trans_t transa, trans_t transb, dim_t m, dim_t k,
                      const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                      const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                      inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                      const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddsyr2k"};
    return rank_k(&extras, &(rank_k_t){SYR2K, uploc, transa, transb, m, k, alpha, beta,
                                       casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                       casc_matrix(casc_names_b, b, rsb, csb, CASC_DD),
                                       casc_matrix(casc_names_c, c, rsc, csc, CASC_DD)});
}
