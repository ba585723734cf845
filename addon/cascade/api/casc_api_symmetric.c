// The products with a symmetric or Hermitian operand.
#include "casc_check.h"
#include "casc_multiply.h"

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
    const casc_arg_t output = casc_check_output(&request, c, kind.c),
                     square = casc_check_input(&request, a, &names_a, output.x->type),
                     other = casc_check_input(&request, b, kind.b, output.x->type);
    const bool left = side == BLIS_LEFT, lower = casc_check_uplo(&request, square);
    casc_product_t product;
    casc_begin_product(&request, &product, output, left ? output.x->m : output.x->n);
    casc_check_scalars(&request, &product, alpha, beta, CASC_NONE_REAL);

    casc_operand_t* structured = left ? &product.a : &product.b;
    casc_check_operand(&request, structured, square, left ? CASC_BY_ROWS : CASC_BY_COLUMNS,
                       product.k, &product);
    structured->structure = square.is_complex ? kind.structure : BLIS_SYMMETRIC;
    structured->lower = lower == left;
    casc_check_operand(&request, left ? &product.b : &product.a, other,
                       left ? CASC_BY_COLUMNS : CASC_BY_ROWS, left ? product.n : product.m,
                       &product);
    return casc_request_run(&request, &product, casc_multiply);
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
    return symm((kind_t){__func__, BLIS_SYMMETRIC, &casc_names_x, &casc_names_y}, BLIS_LEFT, alpha,
                a, x, beta, y, extras);
}

err_t bli_casc_hemv(const void* alpha, const casc_mat_t* a, const casc_mat_t* x, const void* beta,
                    const casc_mat_t* y, const casc_extras_t* extras)
{
    return symm((kind_t){__func__, BLIS_HERMITIAN, &casc_names_x, &casc_names_y}, BLIS_LEFT, alpha,
                a, x, beta, y, extras);
}
