// The symmetric and Hermitian updates of one triangle.
#include "casc_check.h"
#include "casc_multiply.h"
#include "casc_rank_2k.h"

// What sets a call apart. Those of vectors have no beta.
typedef struct {
    const char* name;
    enum { SYMMETRIC, HERMITIAN } symmetry;
    enum { ONE_FACTOR, TWO_FACTORS } factors;
    enum { OF_MATRICES, OF_VECTORS } of;
} kind_t;

static err_t update(kind_t kind, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                    const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    const bool vectors = kind.of == OF_VECTORS, twice = kind.factors == TWO_FACTORS;
    casc_request_t request;
    casc_request_begin(&request, extras, kind.name);
    const casc_arg_t output =
        casc_check_output(&request, c, vectors ? &casc_names_a : &casc_names_c);
    const casc_dt_t type = output.x->type;
    const casc_arg_t first = casc_check_input(&request, a, vectors ? &casc_names_x : &casc_names_a,
                                              type),
                     second = twice
                                  ? casc_check_input(&request, b,
                                                     vectors ? &casc_names_y : &casc_names_b, type)
                                  : first;
    const bool hermitian = kind.symmetry == HERMITIAN && output.is_complex;
    casc_check_uplo(&request, output);
    casc_check_shape(&request, output, output.x->m, output.x->m);
    casc_product_t product;
    casc_begin_product(&request, &product, output, casc_columns_of(first));
    casc_check_scalars(&request, &product, alpha, vectors ? casc_one(output.type, false) : beta,
                       !hermitian ? CASC_NONE_REAL
                       : twice    ? CASC_BETA_REAL
                                  : CASC_BOTH_REAL);
    casc_check_operand(&request, &product.a, first, CASC_BY_ROWS, product.m, &product);
    casc_check_operand(&request, &product.b, second, CASC_BY_ROWS, product.m, &product);
    product.b.conj = output.is_complex && bli_does_conj(second.x->trans) != hermitian;
    product.b_mirrors_a = !twice;
    product.update.c.uplo = output.x->uplo;
    product.update.c.real_diagonal = hermitian;
    return casc_request_run(&request, &product, twice ? casc_rank_2k : casc_multiply);
}

err_t bli_casc_syrk(const void* alpha, const casc_mat_t* a, const void* beta, const casc_mat_t* c,
                    const casc_extras_t* extras)
{
    return update((kind_t){__func__, SYMMETRIC, ONE_FACTOR, OF_MATRICES}, alpha, a, NULL, beta, c,
                  extras);
}

err_t bli_casc_herk(const void* alpha, const casc_mat_t* a, const void* beta, const casc_mat_t* c,
                    const casc_extras_t* extras)
{
    return update((kind_t){__func__, HERMITIAN, ONE_FACTOR, OF_MATRICES}, alpha, a, NULL, beta, c,
                  extras);
}

err_t bli_casc_syr2k(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                     const casc_mat_t* c, const casc_extras_t* extras)
{
    return update((kind_t){__func__, SYMMETRIC, TWO_FACTORS, OF_MATRICES}, alpha, a, b, beta, c,
                  extras);
}

err_t bli_casc_her2k(const void* alpha, const casc_mat_t* a, const casc_mat_t* b, const void* beta,
                     const casc_mat_t* c, const casc_extras_t* extras)
{
    return update((kind_t){__func__, HERMITIAN, TWO_FACTORS, OF_MATRICES}, alpha, a, b, beta, c,
                  extras);
}

err_t bli_casc_syr(const void* alpha, const casc_mat_t* x, const casc_mat_t* a,
                   const casc_extras_t* extras)
{
    return update((kind_t){__func__, SYMMETRIC, ONE_FACTOR, OF_VECTORS}, alpha, x, NULL, NULL, a,
                  extras);
}

err_t bli_casc_her(const void* alpha, const casc_mat_t* x, const casc_mat_t* a,
                   const casc_extras_t* extras)
{
    return update((kind_t){__func__, HERMITIAN, ONE_FACTOR, OF_VECTORS}, alpha, x, NULL, NULL, a,
                  extras);
}

err_t bli_casc_syr2(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                    const casc_mat_t* a, const casc_extras_t* extras)
{
    return update((kind_t){__func__, SYMMETRIC, TWO_FACTORS, OF_VECTORS}, alpha, x, y, NULL, a,
                  extras);
}

err_t bli_casc_her2(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                    const casc_mat_t* a, const casc_extras_t* extras)
{
    return update((kind_t){__func__, HERMITIAN, TWO_FACTORS, OF_VECTORS}, alpha, x, y, NULL, a,
                  extras);
}
