// The general products.
#include "casc_check.h"
#include "casc_multiply.h"
#include "casc_rounded.h"

// The part of C that is updated.
typedef struct {
    uplo_t uplo;
    const casc_stairs_t* stairs;
} part_t;

static const part_t all_of_c = {BLIS_DENSE, NULL};

// The lines of B are the columns of op(B), or for an outer product the elements of a vector.
static err_t multiply(casc_request_t* request, const void* alpha, const casc_arg_t arg[3],
                      const void* beta, casc_direction_t b_lines, part_t part,
                      casc_operation_fn* operation)
{
    casc_product_t product;
    casc_begin_product(request, &product, arg[2], casc_columns_of(arg[0]));
    casc_check_scalars(request, &product, alpha, beta, CASC_NONE_REAL);
    casc_check_operand(request, &product.a, arg[0], CASC_BY_ROWS, product.m, &product);
    casc_check_operand(request, &product.b, arg[1], b_lines, product.n, &product);
    product.update.c.uplo = part.uplo;
    product.update.c.stairs = part.stairs;
    return casc_request_run(request, &product, operation);
}

static err_t gemm(casc_request_t* request, const void* alpha, const casc_mat_t* a,
                  const casc_mat_t* b, const void* beta, const casc_mat_t* c)
{
    casc_arg_t arg[3];
    arg[2] = casc_check_view(request, c, &casc_names_c);
    const casc_dt_t like = arg[2].is_complex ? c->type : (casc_dt_t)0;
    arg[0] = casc_check_input(request, a, &casc_names_a, like);
    arg[1] = casc_check_input(request, b, &casc_names_b, like);
    return multiply(request, alpha, arg, beta, CASC_BY_COLUMNS, all_of_c, casc_multiply);
}

err_t bli_casc_gemm(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                    const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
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
    arg[0] = casc_check_input(&request, a, &casc_names_a, BLIS_CASC_D);
    arg[1] = casc_check_input(&request, b, &casc_names_b, BLIS_CASC_D);
    return multiply(&request, alpha, arg, beta, CASC_BY_COLUMNS, all_of_c, casc_multiply_rounded);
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
    arg[2] = casc_check_output(request, c, &casc_names_c);
    casc_check_uplo(request, arg[2]);
    if (!stairs) casc_check_shape(request, arg[2], arg[2].x->m, arg[2].x->m);
    if (stairs && stairs->m > 0 && stairs->n > 0) {
        check_rising(request, "rows", stairs->rows, stairs->m);
        check_rising(request, "columns", stairs->columns, stairs->n);
    }
    arg[0] = casc_check_input(request, a, &casc_names_a, arg[2].x->type);
    arg[1] = casc_check_input(request, b, &casc_names_b, arg[2].x->type);
    return multiply(request, alpha, arg, beta, CASC_BY_COLUMNS, (part_t){arg[2].x->uplo, stairs},
                    casc_multiply);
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
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    casc_arg_t arg[3];
    arg[2] = casc_check_output(&request, y, &casc_names_y);
    arg[0] = casc_check_input(&request, a, &casc_names_a, arg[2].x->type);
    arg[1] = casc_check_input(&request, x, &casc_names_x, arg[2].x->type);
    // The typed call's m and n are those of A as it is stored.
    casc_check_dim(&request, "m", arg[0].x->m);
    casc_check_dim(&request, "n", arg[0].x->n);
    return multiply(&request, alpha, arg, beta, CASC_BY_COLUMNS, all_of_c, casc_multiply);
}

err_t bli_casc_ger(const void* alpha, const casc_mat_t* x, const casc_mat_t* y, const casc_mat_t* a,
                   const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, __func__);
    casc_arg_t arg[3];
    arg[2] = casc_check_output(&request, a, &casc_names_a);
    arg[0] = casc_check_input(&request, x, &casc_names_x, arg[2].x->type);
    arg[1] = casc_check_input(&request, y, &casc_names_y, arg[2].x->type);
    return multiply(&request, alpha, arg, casc_one(arg[2].type, false), CASC_BY_ROWS, all_of_c,
                    casc_multiply);
}
