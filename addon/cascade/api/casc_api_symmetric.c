// The products with a symmetric or Hermitian operand.
#include "casc_check.h"
#include "casc_float_blas.h"
#include "casc_shortcuts.h"

// What sets a call apart.
typedef struct {
    const char* name;
    struc_t structure;
    const casc_names_t *b, *c;
} kind_t;

static err_t symm(kind_t kind, side_t side, const void* alpha, const casc_mat_t* a,
                  const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                  const casc_extras_t* extras)
{
    static const casc_names_t names_a = {"a", "rsa", "csa", "conja", "uploa"};
    casc_request_t request;
    casc_request_begin(&request, extras, kind.name);
    casc_check_side(&request, side);
    const casc_arg_t output = casc_check_extended(&request, c, kind.c),
                     square = casc_check_input(&request, a, &names_a, output.type),
                     other = casc_check_input(&request, b, kind.b, output.type);
    casc_check_uplo(&request, square);

    const bool left = side == BLIS_LEFT;
    const dim_t k = left ? output.x->m : output.x->n;
    const casc_matrix_t sum = casc_check_result(&request, output, k);
    casc_check_scalars(&request, sum.type, alpha, beta, CASC_NONE_REAL);
    casc_matrix_t half = casc_triangle(casc_check_factor(&request, square, k, k), square.x->uplo);
    half.symmetric = true;
    half.hermitian = kind.structure == BLIS_HERMITIAN && sum.type->is_complex;
    const casc_matrix_t dense = casc_check_factor(&request, other, sum.m, sum.n);
    casc_product_t product;
    casc_request_product(&request, &product, sum, left ? half : dense, left ? dense : half);
    return casc_request_run(&request, &product,
                            sum.type->floats ? casc_float_symm : sum.type->multiply);
}

err_t bli_casc_symm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                    const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    return symm((kind_t){__func__, BLIS_SYMMETRIC, &casc_names_b, &casc_names_c}, side, alpha, a, b,
                beta, c, extras);
}

err_t bli_casc_hemm(side_t side, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                    const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    return symm((kind_t){__func__, BLIS_HERMITIAN, &casc_names_b, &casc_names_c}, side, alpha, a, b,
                beta, c, extras);
}

err_t bli_casc_symv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x, const void* beta,
                    const casc_mat_t* y, const casc_extras_t* extras)
{
    if (casc_short_product(CASC_SHORT_SYMV, alpha, a, x, beta, y, extras)) return BLIS_SUCCESS;
    return symm((kind_t){__func__, BLIS_SYMMETRIC, &casc_names_x, &casc_names_y}, BLIS_LEFT, alpha,
                a, x, beta, y, extras);
}

err_t bli_casc_hemv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x, const void* beta,
                    const casc_mat_t* y, const casc_extras_t* extras)
{
    if (casc_short_product(CASC_SHORT_HEMV, alpha, a, x, beta, y, extras)) return BLIS_SUCCESS;
    return symm((kind_t){__func__, BLIS_HERMITIAN, &casc_names_x, &casc_names_y}, BLIS_LEFT, alpha,
                a, x, beta, y, extras);
}
