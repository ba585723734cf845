// The calls on vectors, as products with one column.
#include "casc_check.h"
#include "casc_multiply.h"

static const char *const names_x[3] = {"x", "incx"}, *const names_y[3] = {"y", "incy"},
                         *const names_rho[3] = {"rho", "rho"};

err_t bli_ddgemv_opt(trans_t transa, conj_t conjx, dim_t m, dim_t n, const ddouble_t* alpha,
                     const ddouble_t* a, inc_t rsa, inc_t csa, const ddouble_t* x, inc_t incx,
                     const ddouble_t* beta, ddouble_t* y, inc_t incy, const cntx_t* cntx,
                     const rntm_t* rntm, const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_ddgemv"};
    casc_request_t request;
    casc_request_begin(&request, &extras);
    casc_check_trans(&request, "transa", transa);
    casc_check_conj(&request, "conjx", conjx);
    casc_check_dim(&request, "m", m);
    casc_check_dim(&request, "n", n);
    const bool transposed = bli_does_trans(transa);
    casc_product_t product;
    casc_begin_product(&request, &product, transposed ? n : m, 1, transposed ? m : n,
                       casc_matrix(names_y, y, incy, 0, CASC_DD));
    casc_check_scalars(&request, &product, alpha, beta, false);
    product.a = casc_checked_operand(&request, casc_matrix(casc_names_a, a, rsa, csa, CASC_DD),
                                     transa, product.m, &product);
    product.b = casc_checked_operand(&request, casc_matrix(names_x, x, incx, 0, CASC_DD),
                                     BLIS_TRANSPOSE, 1, &product);
    return casc_request_run(&request, &product, casc_multiply);
}

err_t bli_dddotv_opt(conj_t conjx, conj_t conjy, dim_t n, const ddouble_t* x, inc_t incx,
                     const ddouble_t* y, inc_t incy, ddouble_t* rho, const cntx_t* cntx,
                     const rntm_t* rntm, const casc_opts_t* opts, casc_report_t* report)
{
    const casc_extras_t extras = {cntx, rntm, opts, report, "bli_dddotv"};
    casc_request_t request;
    casc_request_begin(&request, &extras);
    casc_check_conj(&request, "conjx", conjx);
    casc_check_conj(&request, "conjy", conjy);
    casc_check_dim(&request, "n", n);
    casc_product_t product;
    casc_begin_product(&request, &product, 1, 1, n, casc_matrix(names_rho, rho, 0, 0, CASC_DD));
    casc_check_scalars(&request, &product, &(ddouble_t){1, 0}, &(ddouble_t){0, 0}, false);
    product.a = casc_checked_operand(&request, casc_matrix(names_x, x, incx, 0, CASC_DD),
                                     BLIS_TRANSPOSE, 1, &product);
    product.b = casc_checked_operand(&request, casc_matrix(names_y, y, incy, 0, CASC_DD),
                                     BLIS_TRANSPOSE, 1, &product);
    return casc_request_run(&request, &product, casc_multiply);
}
