// The calls with a triangular operand.
#include "casc_check.h"
#include "casc_triangular.h"

typedef struct {
    side_t side;
    uplo_t uploa;
    trans_t transa;
    diag_t diaga;
    dim_t m, n;
    const void* alpha;
    casc_matrix_t a, b;
} triangular_t;

static err_t triangular(const casc_extras_t* extras, const triangular_t* x,
                        casc_operation_fn* operation)
{
    static const ddcomplex_t zero;
    casc_request_t request;
    casc_request_begin(&request, extras);
    casc_check_side(&request, x->side);
    casc_check_uplo(&request, "uploa", x->uploa);
    casc_check_trans(&request, "transa", x->transa);
    casc_check_diag(&request, x->diaga);
    const bool left = x->side == BLIS_LEFT;
    casc_product_t product;
    casc_begin_product(&request, &product, x->m, x->n, left ? x->m : x->n, x->b);
    casc_check_scalars(&request, &product, x->alpha, &zero, x->b.is_complex);

    // The right side is the left side of the transposed problem.
    const trans_t transa = left ? x->transa : casc_by_columns(x->transa);
    product.a = casc_checked_operand(&request, x->a, transa, product.k, &product);
    product.a.structure = BLIS_TRIANGULAR;
    product.a.lower = (x->uploa == BLIS_LOWER) != bli_does_trans(transa);
    product.a.unit_diagonal = x->diaga == BLIS_UNIT_DIAG;
    product.b = casc_checked_operand(&request, x->b, left ? BLIS_TRANSPOSE : BLIS_NO_TRANSPOSE,
                                     left ? x->n : x->m, &product);
    if (!left) {
        product.m = x->n;
        product.n = x->m;
        product.update.c = casc_output_transposed(product.update.c);
    }
    return casc_request_run(&request, &product,
                            product.update.alpha.is_zero ? casc_multiply : operation);
}

err_t bli_ddtrmm_opt(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                     const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa, ddouble_t* b,
                     inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddtrmm"};
    return triangular(&extras,
                      &(triangular_t){side, uploa, transa, diaga, m, n, alpha,
                                      casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                      casc_matrix(casc_names_b, b, rsb, csb, CASC_DD)},
                      casc_trmm);
}

err_t bli_ddtrsm_opt(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                     const ddouble_t* alpha, const ddouble_t* a, inc_t rsa, inc_t csa, ddouble_t* b,
                     inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddtrsm"};
    return triangular(&extras,
                      &(triangular_t){side, uploa, transa, diaga, m, n, alpha,
                                      casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                      casc_matrix(casc_names_b, b, rsb, csb, CASC_DD)},
                      casc_trsm);
}

err_t bli_zztrsm_opt(side_t side, uplo_t uploa, trans_t transa, diag_t diaga, dim_t m, dim_t n,
                     const ddcomplex_t* alpha, const ddcomplex_t* a, inc_t rsa, inc_t csa,
                     ddcomplex_t* b, inc_t rsb, inc_t csb, const cntx_t* cntx, const rntm_t* rntm,
                     const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_zztrsm"};
    return triangular(&extras,
                      &(triangular_t){side, uploa, transa, diaga, m, n, alpha,
                                      casc_matrix(casc_names_a, a, rsa, csa, CASC_ZZ),
                                      casc_matrix(casc_names_b, b, rsb, csb, CASC_ZZ)},
                      casc_trsm);
}
