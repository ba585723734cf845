// The calls with a triangular operand.
#include "casc_check.h"
#include "casc_shortcuts.h"
#include "casc_triangular.h"

// What sets a call apart.
typedef struct {
    const char* name;
    casc_operation_fn* operation;
    const casc_names_t* b;
} kind_t;

// The right side is the left side of the transposed problem.
static err_t triangular_in(casc_request_t* request, kind_t kind, side_t side, const void* alpha,
                           const casc_mat_t* a, const casc_mat_t* b)
{
    casc_check_side(request, side);
    const casc_arg_t output = casc_check_extended(request, b, kind.b),
                     input = casc_check_input(request, a, &casc_names_a, output.type);
    const uplo_t uplo = casc_check_uplo(request, input);
    casc_check_diag(request, input.x->diag);

    const bool left = side == BLIS_LEFT;
    const dim_t k = left ? output.x->m : output.x->n;
    const casc_matrix_t x = casc_check_result(request, output, k);
    casc_check_scalars(request, x.type, alpha, x.type->zero, CASC_NONE_REAL);
    casc_matrix_t triangle = casc_triangle(casc_check_factor(request, input, k, k), uplo);
    triangle.unit_diagonal = input.x->diag == BLIS_UNIT_DIAG;
    casc_product_t product;
    casc_request_product(request, &product, x, left ? triangle : x, left ? x : triangle);
    if (!left) product = casc_product_transposed(&product);
    return casc_request_run(request, &product,
                            request->alpha.is_zero ? x.type->multiply : kind.operation);
}

static err_t triangular(kind_t kind, side_t side, const void* alpha, const casc_mat_t* a,
                        const casc_mat_t* b, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, kind.name);
    return triangular_in(&request, kind, side, alpha, a, b);
}

err_t bli_casc_any_trmm(casc_arithmetic_t* arithmetic, side_t side, const void* alpha,
                        const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin_any(&request, arithmetic, extras, __func__);
    return triangular_in(&request, (kind_t){__func__, casc_trmm, &casc_names_b}, side, alpha, a, b);
}

err_t bli_casc_any_trsm(casc_arithmetic_t* arithmetic, side_t side, const void* alpha,
                        const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin_any(&request, arithmetic, extras, __func__);
    return triangular_in(&request, (kind_t){__func__, casc_trsm, &casc_names_b}, side, alpha, a, b);
}

err_t bli_casc_trmm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                    const casc_extras_t* extras)
{
    return triangular((kind_t){__func__, casc_trmm, &casc_names_b}, side, alpha, a, b, extras);
}

err_t bli_casc_trsm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                    const casc_extras_t* extras)
{
    return triangular((kind_t){__func__, casc_trsm, &casc_names_b}, side, alpha, a, b, extras);
}

err_t bli_casc_trmv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                    const casc_extras_t* extras)
{
    return triangular((kind_t){__func__, casc_trmm, &casc_names_x}, BLIS_LEFT, alpha, a, x, extras);
}

err_t bli_casc_trsv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x,
                    const casc_extras_t* extras)
{
    if (casc_short_trsv(alpha, a, x, extras)) return BLIS_SUCCESS;
    return triangular((kind_t){__func__, casc_trsm, &casc_names_x}, BLIS_LEFT, alpha, a, x, extras);
}
