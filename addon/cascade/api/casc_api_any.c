// Level 3 on the numbers of a caller's arithmetic.
#include "casc_any.h"
#include "casc_check.h"

// The checks see an element as a type of so many words.
typedef struct {
    casc_request_t request;
    casc_type_t type;
    casc_any_t x;
} any_request_t;

static void begin(any_request_t* r, casc_arithmetic_t* arithmetic, const casc_extras_t* extras,
                  const char* name)
{
    casc_request_begin(&r->request, extras, name);
    r->x.arithmetic = arithmetic;
    r->type.words = 1;
    if (!arithmetic) {
        casc_reject(&r->request, BLIS_NULL_POINTER, "arithmetic", "is null");
    } else if (arithmetic->size != sizeof *arithmetic || arithmetic->element_size % 8 != 0 ||
               arithmetic->element_size - 1 > UINT16_MAX) {
        casc_reject(&r->request, BLIS_FAILURE, "arithmetic", "has a wrong size or element_size");
    } else {
        r->type.words = (int)(arithmetic->element_size / 8);
        if (!arithmetic->has_threads) r->request.call.threads = 1;
    }
}

static casc_arg_t view(any_request_t* r, const casc_mat_t* x, const casc_names_t* names)
{
    if (!x) return casc_rejected_view(&r->request, x, names);
    const casc_arg_t arg = {x, names, &r->type, false};
    casc_check_trans(&r->request, arg);
    return arg;
}

static void set_scalars(any_request_t* r, const void* alpha, const void* beta)
{
    casc_any_t* x = &r->x;
    x->alpha = alpha;
    x->beta = beta;
    if (!r->request.empty && (!alpha || !beta))
        casc_reject(&r->request, BLIS_NULL_POINTER, alpha ? "beta" : "alpha", "is null");
    const casc_number_t value =
        casc_is_checking(&r->request) ? casc_any_read(x, alpha) : (casc_number_t){0};
    x->shape.update.alpha.is_zero = value.count == 0 && !value.special;
}

err_t bli_casc_any_gemm(casc_arithmetic_t* arithmetic, const void* alpha, const casc_mat_t* a,
                        const casc_mat_t* b, const void* beta, const casc_mat_t* c,
                        const casc_extras_t* extras)
{
    any_request_t r;
    begin(&r, arithmetic, extras, __func__);
    casc_product_t* shape = &r.x.shape;
    const casc_arg_t output = view(&r, c, &casc_names_c), first = view(&r, a, &casc_names_a),
                     second = view(&r, b, &casc_names_b);
    casc_begin_product(&r.request, shape, output, casc_columns_of(first));
    set_scalars(&r, alpha, beta);
    casc_check_operand(&r.request, &shape->a, first, CASC_BY_ROWS, shape->m, shape);
    casc_check_operand(&r.request, &shape->b, second, CASC_BY_COLUMNS, shape->n, shape);
    return casc_request_run(&r.request, shape, casc_any_multiply);
}

err_t bli_casc_any_syrk(casc_arithmetic_t* arithmetic, const void* alpha, const casc_mat_t* a,
                        const void* beta, const casc_mat_t* c, const casc_extras_t* extras)
{
    any_request_t r;
    begin(&r, arithmetic, extras, __func__);
    casc_product_t* shape = &r.x.shape;
    const casc_arg_t output = view(&r, c, &casc_names_c), factor = view(&r, a, &casc_names_a);
    casc_check_uplo(&r.request, output);
    casc_check_shape(&r.request, output, output.x->m, output.x->m);
    casc_begin_product(&r.request, shape, output, casc_columns_of(factor));
    set_scalars(&r, alpha, beta);
    casc_check_operand(&r.request, &shape->a, factor, CASC_BY_ROWS, shape->m, shape);
    shape->b = shape->a;
    shape->b_mirrors_a = true;
    shape->update.c.uplo = output.x->uplo;
    return casc_request_run(&r.request, shape, casc_any_multiply);
}

static err_t triangular(any_request_t* r, casc_operation_fn* operation, side_t side,
                        const void* alpha, const casc_mat_t* a, const casc_mat_t* b)
{
    casc_product_t* shape = &r->x.shape;
    casc_check_side(&r->request, side);
    const casc_arg_t output = view(r, b, &casc_names_b), triangle = view(r, a, &casc_names_a);
    casc_begin_triangular(&r->request, shape, side, triangle, output);
    set_scalars(r, alpha, r->request.error == BLIS_SUCCESS ? r->x.arithmetic->zero : NULL);
    casc_check_triangular(&r->request, shape, side, triangle, output);
    return casc_request_run(&r->request, shape,
                            shape->update.alpha.is_zero ? casc_any_multiply : operation);
}

err_t bli_casc_any_trmm(casc_arithmetic_t* arithmetic, side_t side, const void* alpha,
                        const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    any_request_t r;
    begin(&r, arithmetic, extras, __func__);
    return triangular(&r, casc_any_trmm, side, alpha, a, b);
}

err_t bli_casc_any_trsm(casc_arithmetic_t* arithmetic, side_t side, const void* alpha,
                        const casc_mat_t* a, const casc_mat_t* b, const casc_extras_t* extras)
{
    any_request_t r;
    begin(&r, arithmetic, extras, __func__);
    return triangular(&r, casc_any_trsm, side, alpha, a, b);
}
