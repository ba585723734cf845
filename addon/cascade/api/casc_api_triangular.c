// The calls with a triangular operand.
#include "casc_check.h"
#include "casc_triangular.h"

// What sets a call apart.
typedef struct {
    const char* name;
    casc_operation_fn* operation;
    const casc_names_t* b;
} kind_t;

static err_t triangular(kind_t kind, side_t side, const void* alpha, const casc_mat_t* a,
                        const casc_mat_t* b, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, kind.name);
    casc_check_side(&request, side);
    const casc_arg_t output = casc_check_output(&request, b, kind.b),
                     triangle = casc_check_input(&request, a, &casc_names_a, output.x->type);
    casc_product_t product;
    casc_begin_triangular(&request, &product, side, triangle, output);
    casc_check_scalars(&request, &product, alpha, casc_zero, CASC_NONE_REAL);
    casc_check_triangular(&request, &product, side, triangle, output);
    return casc_request_run(&request, &product,
                            product.update.alpha.is_zero ? casc_multiply : kind.operation);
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
    return triangular((kind_t){__func__, casc_trsm, &casc_names_x}, BLIS_LEFT, alpha, a, x, extras);
}
