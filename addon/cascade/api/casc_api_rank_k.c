// The symmetric and Hermitian updates of one triangle.
#include "casc_check.h"
#include "casc_rank_2k.h"

// What sets a call apart. Those of vectors have no beta.
typedef struct {
    const char* name;
    enum { SYMMETRIC, HERMITIAN } symmetry;
    enum { ONE_FACTOR, TWO_FACTORS } factors;
    enum { OF_MATRICES, OF_VECTORS } of;
} kind_t;

static err_t update_in(casc_request_t* request, kind_t kind, const void* alpha, const casc_mat_t* a,
                       const casc_mat_t* b, const void* beta, const casc_mat_t* c)
{
    const bool vectors = kind.of == OF_VECTORS, twice = kind.factors == TWO_FACTORS;
    const casc_arg_t output =
        casc_check_extended(request, c, vectors ? &casc_names_a : &casc_names_c);
    const casc_type_t* type = output.type;
    const casc_arg_t first = casc_check_input(request, a, vectors ? &casc_names_x : &casc_names_a,
                                              type),
                     second = twice ? casc_check_input(
                                          request, b, vectors ? &casc_names_y : &casc_names_b, type)
                                    : first;
    casc_check_uplo(request, output);
    casc_check_shape(request, output, output.x->m, output.x->m);

    const dim_t k = casc_columns_of(first);
    casc_matrix_t sum = casc_triangle(casc_check_result(request, output, k), output.x->uplo);
    sum.hermitian = kind.symmetry == HERMITIAN && type->is_complex;
    casc_check_scalars(request, type, alpha, vectors ? type->one : beta,
                       !sum.hermitian ? CASC_NONE_REAL
                       : twice        ? CASC_BETA_REAL
                                      : CASC_BOTH_REAL);
    const casc_matrix_t left = casc_check_factor(request, first, sum.m, k),
                        right = twice ? casc_check_factor(request, second, sum.m, k) : left;
    casc_product_t product;
    casc_request_product(request, &product, sum, left,
                         casc_conjugated(casc_transposed(right), sum.hermitian));
    product.b_mirrors_a = !twice;
    return casc_request_run(request, &product, twice ? casc_rank_2k : type->multiply);
}

static err_t update(kind_t kind, const void* alpha, const casc_mat_t* a, const casc_mat_t* b,
                    const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, kind.name);
    return update_in(&request, kind, alpha, a, b, beta, c);
}

err_t bli_casc_any_syrk(casc_arithmetic_t* arithmetic, const void* alpha, const casc_mat_t* a,
                        const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin_any(&request, arithmetic, extras, __func__);
    return update_in(&request, (kind_t){__func__, SYMMETRIC, ONE_FACTOR, OF_MATRICES}, alpha, a,
                     NULL, beta, c);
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
