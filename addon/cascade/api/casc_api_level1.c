// The calls on vectors alone.
//
// A request and its product would cost a short vector more than its arithmetic. So a call whose
// arguments are evidently sound, and that has nothing to report, first goes straight to the same
// vector operation that the request would reach. Only what that leaves takes the long way.
#include "casc_check.h"
#include "casc_float_blas.h"
#include "casc_level1.h"

// Whether the call has no options and nothing to report, and no engine is forced.
static inline bool is_quiet(const casc_extras_t* extras)
{
    const casc_settings_t* settings = casc_settings();
    return (!extras || (!extras->opts && !extras->report)) && !settings->verbosity &&
           settings->engine == BLIS_CASC_ENGINE_AUTO;
}

static inline bool is_evident(const casc_mat_t* x, bool written)
{
    return x && x->at && x->m > 0 && x->n == 1 && casc_is_evidently_sound(x, written) &&
           (x->trans == BLIS_NO_TRANSPOSE || (!written && x->trans == BLIS_CONJ_NO_TRANSPOSE));
}

// Returns whether the call can take the short way. y is an output if it is `written`.
static inline bool take_vectors(casc_vectors_t* v, const casc_mat_t* x, const casc_mat_t* y,
                                bool written, const casc_extras_t* extras)
{
    if (!is_evident(x, false) || !is_evident(y, written) || x->type != y->type || x->m != y->m ||
        !is_quiet(extras))
        return false;
    const casc_type_t* type = casc_type_of(x->type);
    if (!type || type->words < 2) return false;
    const bool is_complex = type->is_complex;
    const ptrdiff_t size = type->size;
    *v = (casc_vectors_t){type,
                          x->m,
                          {x->at, x->rs * size, is_complex},
                          {y->at, y->rs * size, is_complex},
                          is_complex && x->trans != BLIS_NO_TRANSPOSE,
                          is_complex && y->trans != BLIS_NO_TRANSPOSE};
    return true;
}

// The elements of a vector from the i-th on.
static casc_mat_t tail_of(const casc_mat_t* x, casc_line_t line, dim_t i)
{
    casc_mat_t tail = *x;
    tail.at = line.at + i * line.stride;
    tail.m -= i;
    return tail;
}

// y := y + alpha*x; or x := alpha*x, if it does not add.
__attribute__((noinline)) static err_t request_axpy(const char* name, conj_t conjalpha,
                                                    const void* alpha, const casc_mat_t* x,
                                                    const casc_mat_t* y, bool adds,
                                                    const casc_extras_t* extras)
{
    casc_request_t request;
    casc_request_begin(&request, extras, name);
    casc_check_conj(&request, "conjalpha", conjalpha);
    const casc_arg_t output =
                         casc_check_extended(&request, y, adds ? &casc_names_y : &casc_names_x),
                     input = casc_check_input(&request, x, &casc_names_x, output.type);
    casc_check_dim(&request, "n", output.x->m);
    const casc_matrix_t sum = casc_check_result(&request, output, 1);
    casc_check_scalars(&request, sum.type, alpha, adds ? sum.type->one : sum.type->zero,
                       CASC_NONE_REAL);
    request.alpha.conj = conjalpha == BLIS_CONJUGATE;
    casc_product_t product;
    casc_request_product(&request, &product, sum, casc_check_factor(&request, input, sum.m, 1),
                         casc_matrix_in(sum.type->one, sum, 1, 1));
    return casc_request_run(&request, &product,
                            !sum.type->floats ? casc_axpyv
                            : adds            ? sum.type->multiply
                                              : casc_float_scalv);
}

static inline err_t axpy(const char* name, conj_t conjalpha, const void* alpha, const casc_mat_t* x,
                         const casc_mat_t* y, bool adds, const casc_extras_t* extras)
{
    casc_vectors_t v;
    if (!alpha || conjalpha != BLIS_NO_CONJUGATE || !take_vectors(&v, x, y, true, extras))
        return request_axpy(name, conjalpha, alpha, x, y, adds, extras);
    const casc_fpenv_t env = casc_fpenv_enter();
    double copy[2 * CASC_MAX_LIMBS];
    const casc_scalar_t scalar = casc_read_scalar(copy, alpha, v.type);
    const dim_t done = casc_axpy_vectors(casc_kernels(), &v, &scalar, adds);
    casc_fpenv_leave(env);
    if (done == v.n) return BLIS_SUCCESS;
    const casc_mat_t x_tail = tail_of(x, v.x, done), y_tail = tail_of(y, v.y, done);
    return request_axpy(name, conjalpha, copy, &x_tail, &y_tail, adds, extras);
}

err_t bli_casc_axpyv(const void* alpha, const casc_mat_t* x, const casc_mat_t* y,
                     const casc_extras_t* extras)
{
    return axpy(__func__, BLIS_NO_CONJUGATE, alpha, x, y, true, extras);
}

err_t bli_casc_scalv(conj_t conjalpha, const void* alpha, const casc_mat_t* x,
                     const casc_extras_t* extras)
{
    return axpy(__func__, conjalpha, alpha, x, x, false, extras);
}

// x . y; or the norm of x, if that is the operation.
__attribute__((noinline)) static err_t request_dot(const char* name, const casc_mat_t* x,
                                                   const casc_mat_t* y, void* result,
                                                   casc_operation_fn* operation,
                                                   const casc_extras_t* extras)
{
    static const casc_names_t names[] = {{.view = "rho", .rs = "rho"},
                                         {.view = "norm", .rs = "norm"}};
    const bool is_norm = operation == casc_normfv;
    casc_request_t request;
    casc_request_begin(&request, extras, name);
    const casc_type_t* type = casc_check_extended(&request, x, &casc_names_x).type;
    const casc_arg_t first = casc_check_input(&request, x, &casc_names_x, type),
                     second = casc_check_input(&request, y, &casc_names_y, type);
    const dim_t n = first.x->m;
    casc_check_dim(&request, "n", n);

    const casc_mat_t scalar = bli_casc_vector(first.x->type, 1, result, 0);
    const casc_matrix_t sum = casc_check_result(
        &request, (casc_arg_t){&scalar, &names[is_norm], is_norm ? type->real : type}, n);
    casc_check_scalars(&request, sum.type, type->one, type->zero, CASC_NONE_REAL);
    const casc_matrix_t row = casc_transposed(casc_check_factor(&request, first, n, 1));
    casc_product_t product;
    casc_request_product(&request, &product, sum, row, casc_check_factor(&request, second, n, 1));
    return casc_request_run(&request, &product,
                            type->floats && !is_norm ? type->multiply : operation);
}

err_t bli_casc_dotv(const casc_mat_t* x, const casc_mat_t* y, void* rho,
                    const casc_extras_t* extras)
{
    casc_vectors_t v;
    bool done = rho && take_vectors(&v, x, y, false, extras);
    if (done) {
        const casc_fpenv_t env = casc_fpenv_enter();
        done = casc_dot_vectors(casc_kernels(), &v, rho);
        casc_fpenv_leave(env);
    }
    return done ? BLIS_SUCCESS : request_dot(__func__, x, y, rho, casc_dotv, extras);
}

err_t bli_casc_normfv(const casc_mat_t* x, void* norm, const casc_extras_t* extras)
{
    casc_vectors_t v;
    if (!norm || !take_vectors(&v, x, x, false, extras))
        return request_dot(__func__, x, x, norm, casc_normfv, extras);
    const casc_fpenv_t env = casc_fpenv_enter();
    casc_norm_vector(casc_kernels(), &v, norm);
    casc_fpenv_leave(env);
    return BLIS_SUCCESS;
}
