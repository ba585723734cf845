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
    const bool left = side == BLIS_LEFT, lower = casc_check_uplo(&request, triangle);
    casc_check_diag(&request, triangle.x->diag);
    const dim_t m = left ? output.x->m : output.x->n, n = left ? output.x->n : output.x->m;
    casc_product_t product;
    casc_begin_product(&request, &product, output, m);
    casc_check_scalars(&request, &product, alpha, casc_zero, CASC_NONE_REAL);

    // The right side is the left side of the transposed problem.
    casc_check_operand(&request, &product.a, triangle, left ? CASC_BY_ROWS : CASC_BY_COLUMNS, m,
                       &product);
    product.a.structure = BLIS_TRIANGULAR;
    product.a.lower = (lower != bli_does_trans(triangle.x->trans)) == left;
    product.a.unit_diagonal = triangle.x->diag == BLIS_UNIT_DIAG;
    casc_check_operand(&request, &product.b, output, left ? CASC_BY_COLUMNS : CASC_BY_ROWS, n,
                       &product);
    product.m = m;
    product.n = n;
    if (!left) product.update.c = casc_output_transposed(product.update.c);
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
