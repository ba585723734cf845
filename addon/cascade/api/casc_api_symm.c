// The products with a symmetric or Hermitian operand.
#include "casc_check.h"
#include "casc_multiply.h"

typedef struct {
    side_t side;
    uplo_t uploa;
    conj_t conja;
    trans_t transb;
    dim_t m, n;
    const void *alpha, *beta;
    casc_matrix_t a, b, c;
} symm_t;

static err_t symm(const casc_extras_t* extras, const symm_t* x)
{
    casc_request_t request;
    casc_request_begin(&request, extras);
    casc_check_side(&request, x->side);
    casc_check_uplo(&request, "uploa", x->uploa);
    casc_check_conj(&request, "conja", x->conja);
    casc_check_trans(&request, "transb", x->transb);
    const bool left = x->side == BLIS_LEFT;
    casc_product_t product;
    casc_begin_product(&request, &product, x->m, x->n, left ? x->m : x->n, x->c);
    casc_check_scalars(&request, &product, x->alpha, x->beta, x->c.is_complex);

    const trans_t transa = x->conja == BLIS_CONJUGATE ? BLIS_CONJ_NO_TRANSPOSE : BLIS_NO_TRANSPOSE;
    casc_operand_t a = casc_checked_operand(&request, x->a, left ? transa : casc_by_columns(transa),
                                            product.k, &product);
    a.structure = x->a.is_complex ? BLIS_HERMITIAN : BLIS_SYMMETRIC;
    a.lower = (x->uploa == BLIS_LOWER) == left;
    const casc_operand_t b =
        casc_checked_operand(&request, x->b, left ? casc_by_columns(x->transb) : x->transb,
                             left ? x->n : x->m, &product);
    product.a = left ? a : b;
    product.b = left ? b : a;
    return casc_request_run(&request, &product, casc_multiply);
}

err_t bli_ddsymm_opt(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                     const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa,
                     const ddouble_t* b, inc_t rsb, inc_t csb, const ddouble_t* beta, ddouble_t* c,
                     inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddsymm"};
    return symm(&extras, &(symm_t){side, uploa, conja, transb, m, n, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_DD),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_DD)});
}

err_t bli_zzhemm_opt(side_t side, uplo_t uploa, conj_t conja, trans_t transb, dim_t m, dim_t n,
                     const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                     const ddcomplex_t* b, inc_t rsb, inc_t csb, const ddcomplex_t* beta,
                     ddcomplex_t* c, inc_t rsc, inc_t csc, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_zzhemm"};
    return symm(&extras, &(symm_t){side, uploa, conja, transb, m, n, alpha, beta,
                                   casc_matrix(casc_names_a, a, rsa, csa, CASC_ZZ),
                                   casc_matrix(casc_names_b, b, rsb, csb, CASC_ZZ),
                                   casc_matrix(casc_names_c, c, rsc, csc, CASC_ZZ)});
}
