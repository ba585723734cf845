// The general products.
#include "casc_check.h"
#include "casc_multiply.h"
#include "casc_rounded.h"
#include "casc_shortcuts.h"

// The arguments are A, B and C.
static void check_product(casc_request_t* request, casc_product_t* product, const void* alpha,
                          const casc_arg_t arg[3], const void* beta)
{
    const dim_t k = casc_columns_of(arg[0]);
    const casc_matrix_t c = casc_check_result(request, arg[2], k);
    casc_check_scalars(request, c.type, alpha, beta, CASC_NONE_REAL);
    const casc_matrix_t a = casc_check_factor(request, arg[0], c.m, k);
    casc_request_product(request, product, c, a, casc_check_factor(request, arg[1], k, c.n));
}

// FP64's own `multiply` is in plain doubles, for the solvers. A caller's FP64 product goes to the
// engines instead, and so has their guarantee.
static err_t gemm(casc_request_t* request, const void* alpha, const casc_mat_t* a,
                  const casc_mat_t* b, const void* beta, const casc_mat_t* c)
{
    casc_arg_t arg[3];
    arg[2] = casc_check_view(request, c, &casc_names_c);
    const casc_type_t* type = arg[2].type;
    arg[0] = casc_check_mixed(request, a, &casc_names_a, type, !type->arithmetic);
    arg[1] = casc_check_mixed(request, b, &casc_names_b, type, !type->arithmetic);
    for (int which = 0; which < 2 && !type->arithmetic; which++)
        casc_check_fixed(request, arg[which]);
    casc_product_t product;
    check_product(request, &product, alpha, arg, beta);
    return casc_request_run(request, &product, type->arithmetic ? type->multiply : casc_multiply);
}

err_t bli_casc_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                    const casc_mat_t* c, const casc_extras_t* extras)
{
    if (casc_short_product(CASC_SHORT_GEMM, alpha, a, b, beta, c, extras)) return BLIS_SUCCESS;
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    return gemm(&request, alpha, a, b, beta, c);
}

err_t bli_casc_any_gemm(casc_arithmetic_t* arithmetic, const void* alpha, const casc_mat_t* a,
                        const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                        const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin_any(&request, arithmetic, extras, __func__);
    return gemm(&request, alpha, a, b, beta, c);
}

err_t bli_casc_gemm_casc(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                         const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    request.call.engine = BLIS_CASC_ENGINE_CASCADE;
    return gemm(&request, alpha, a, b, beta, c);
}

err_t bli_casc_gemm_cr(const double* alpha, const casc_mat_t* a, const casc_mat_t* b,
                       const double* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    casc_arg_t arg[3];
    arg[2] = casc_check_view(&request, c, &casc_names_c);
    if (arg[2].x->type != BLIS_CASC_D)
        casc_reject(&request, BLIS_INVALID_DATATYPE, "c", "has another type than BLIS_CASC_D");
    arg[0] = casc_check_input(&request, a, &casc_names_a, arg[2].type);
    arg[1] = casc_check_input(&request, b, &casc_names_b, arg[2].type);
    casc_product_t product;
    check_product(&request, &product, alpha, arg, beta);
    return casc_request_run(&request, &product, casc_multiply_rounded);
}

static void check_rising(casc_request_t* request, const char* name, const dim_t* list, dim_t count)
{
    if (!list) casc_reject(request, BLIS_NULL_POINTER, name, "is null");
    for (dim_t i = 1; list && i < count && casc_is_checking(request); i++)
        if (list[i] <= list[i - 1]) casc_reject(request, BLIS_FAILURE, name, "does not rise");
}

// Without stairs, C is square.
static err_t gemmt(casc_request_t* request, const void* alpha, const casc_mat_t* a,
                   const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                   const casc_stairs_t* stairs)
{
    casc_arg_t arg[3];
    arg[2] = casc_check_extended(request, c, &casc_names_c);
    casc_check_uplo(request, arg[2]);
    if (!stairs) casc_check_shape(request, arg[2], arg[2].x->m, arg[2].x->m);
    if (stairs && stairs->m > 0 && stairs->n > 0) {
        check_rising(request, "rows", stairs->rows, stairs->m);
        check_rising(request, "columns", stairs->columns, stairs->n);
    }
    arg[0] = casc_check_input(request, a, &casc_names_a, arg[2].type);
    arg[1] = casc_check_input(request, b, &casc_names_b, arg[2].type);
    casc_product_t product;
    check_product(request, &product, alpha, arg, beta);
    product.update.c.uplo = arg[2].x->uplo;
    product.update.stairs = stairs;
    return casc_request_run(request, &product, arg[2].type->multiply);
}

err_t bli_casc_gemmt(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                     const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    return gemmt(&request, alpha, a, b, beta, c, NULL);
}

err_t bli_casc_gemmt_share(const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                           const void* beta, const casc_mat_t* c, const dim_t* rows,
                           const dim_t* columns, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    const dim_t m = c ? c->m : 0, n = c ? c->n : 0;
    const casc_stairs_t stairs[2] = {{rows, columns, m, n, &stairs[1]},
                                     {columns, rows, n, m, &stairs[0]}};
    return gemmt(&request, alpha, a, b, beta, c, stairs);
}

err_t bli_casc_gemv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x, const void* beta,
                    const casc_mat_t* y, const casc_extras_t* extras)
{
    if (casc_short_product(CASC_SHORT_GEMV, alpha, a, x, beta, y, extras)) return BLIS_SUCCESS;
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    casc_arg_t arg[3];
    arg[2] = casc_check_extended(&request, y, &casc_names_y);
    arg[0] = casc_check_input(&request, a, &casc_names_a, arg[2].type);
    arg[1] = casc_check_input(&request, x, &casc_names_x, arg[2].type);
    // The typed call's m and n are those of A as it is stored.
    casc_check_dim(&request, "m", arg[0].x->m);
    casc_check_dim(&request, "n", arg[0].x->n);
    casc_product_t product;
    check_product(&request, &product, alpha, arg, beta);
    return casc_request_run(&request, &product, arg[2].type->multiply);
}

err_t bli_casc_ger(const void* alpha, const casc_mat_t* x, const casc_mat_t* y, const casc_mat_t* a,
                   const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    casc_arg_t arg[3];
    arg[2] = casc_check_extended(&request, a, &casc_names_a);
    arg[0] = casc_check_input(&request, x, &casc_names_x, arg[2].type);
    arg[1] = casc_check_input(&request, y, &casc_names_y, arg[2].type);
    const casc_matrix_t sum = casc_check_result(&request, arg[2], 1);
    casc_check_scalars(&request, sum.type, alpha, sum.type->one, CASC_NONE_REAL);
    const casc_matrix_t column = casc_check_factor(&request, arg[0], sum.m, 1),
                        row = casc_transposed(casc_check_factor(&request, arg[1], sum.n, 1));
    casc_product_t product;
    casc_request_product(&request, &product, sum, column, row);
    return casc_request_run(&request, &product, sum.type->multiply);
}
