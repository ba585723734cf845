// The checks of arguments, which turn views into matrices. BLIS's own checks abort the program,
// while these make the call return a code. They are inline because they are most of the cost of a
// tiny product.
#ifndef CASC_CHECK_H
#define CASC_CHECK_H

#include "casc_read_scalar.h"
#include "casc_request.h"

// What a view and its fields are called in the typed calls, for messages. These also say what the
// view may be: one without `cs` is a vector, and one whose `trans` is named conj... cannot be
// transposed.
typedef struct {
    const char *view, *rs, *cs, *trans, *uplo;
} casc_names_t;

extern const casc_names_t casc_names_a, casc_names_b, casc_names_c, casc_names_x, casc_names_y;

// An argument: a view, with its names and its type. A view that is null or of an unknown type is
// replaced by an empty one, so that later checks can go on.
typedef struct {
    const casc_mat_t* x;
    const casc_names_t* names;
    const casc_type_t* type;
} casc_arg_t;

casc_arg_t casc_rejected_view(casc_request_t* request, const casc_mat_t* x,
                              const casc_names_t* names);

static inline casc_arg_t casc_check_view(casc_request_t* request, const casc_mat_t* x,
                                         const casc_names_t* names)
{
    const casc_type_t* type = !x ? NULL : request->type ? request->type : casc_type_of(x->type);
    if (!type) return casc_rejected_view(request, x, names);
    if (type->arithmetic && !type->arithmetic->has_threads) request->call.threads = 1;
    if (!names->cs && x->n != 1)
        casc_reject(request, BLIS_NONCONFORMAL_DIMENSIONS, names->view, "has more than one column");
    return (casc_arg_t){x, names, type};
}

// The view that sets the type of a call which, unlike gemm, does not take FP64.
static inline casc_arg_t casc_check_extended(casc_request_t* request, const casc_mat_t* x,
                                             const casc_names_t* names)
{
    const casc_arg_t arg = casc_check_view(request, x, names);
    if (arg.type->id == BLIS_CASC_D)
        casc_reject(request, BLIS_INVALID_DATATYPE, names->view, "has a type that only gemm takes");
    return arg;
}

// For the calls that no float takes.
static inline void casc_check_fixed(casc_request_t* request, casc_arg_t arg)
{
    if (arg.type->floats)
        casc_reject(request, BLIS_INVALID_DATATYPE, arg.names->view,
                    "is a float of any precision, which this call does not take");
}

static inline void casc_check_conj(casc_request_t* request, const char* name, conj_t conj)
{
    if (conj != BLIS_NO_CONJUGATE && conj != BLIS_CONJUGATE)
        casc_reject(request, BLIS_INVALID_CONJ, name,
                    "is neither BLIS_NO_CONJUGATE nor BLIS_CONJUGATE");
}

static inline void casc_check_trans(casc_request_t* request, casc_arg_t arg)
{
    const trans_t trans = arg.x->trans;
    if (arg.names->trans[0] == 'c')
        casc_check_conj(request, arg.names->trans, (conj_t)trans);
    else if (trans != BLIS_NO_TRANSPOSE && trans != BLIS_TRANSPOSE &&
             trans != BLIS_CONJ_NO_TRANSPOSE && trans != BLIS_CONJ_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, arg.names->trans,
                    "is not a trans_t value, such as BLIS_NO_TRANSPOSE");
}

// An input of the type `like`; or, if the call `mixes` types, of any that is real or complex as
// that is.
static inline casc_arg_t casc_check_mixed(casc_request_t* request, const casc_mat_t* x,
                                          const casc_names_t* names, const casc_type_t* like,
                                          bool mixes)
{
    const casc_arg_t arg = casc_check_view(request, x, names);
    if (mixes ? arg.type->is_complex != like->is_complex : arg.type != like)
        casc_reject(request, BLIS_INCONSISTENT_DATATYPES, names->view,
                    "has a type that does not go with the output's");
    casc_check_trans(request, arg);
    return arg;
}

static inline casc_arg_t casc_check_input(casc_request_t* request, const casc_mat_t* x,
                                          const casc_names_t* names, const casc_type_t* type)
{
    return casc_check_mixed(request, x, names, type, false);
}

// The columns of op(X).
static inline dim_t casc_columns_of(casc_arg_t arg)
{
    return bli_does_trans(arg.x->trans) ? arg.x->m : arg.x->n;
}

static inline void casc_check_side(casc_request_t* request, side_t side)
{
    if (side != BLIS_LEFT && side != BLIS_RIGHT)
        casc_reject(request, BLIS_INVALID_SIDE, "side", "is neither BLIS_LEFT nor BLIS_RIGHT");
}

// Returns the triangle of op(X) that is stored.
static inline uplo_t casc_check_uplo(casc_request_t* request, casc_arg_t arg)
{
    if (arg.x->uplo != BLIS_LOWER && arg.x->uplo != BLIS_UPPER)
        casc_reject(request, BLIS_INVALID_UPLO, arg.names->uplo,
                    "is neither BLIS_LOWER nor BLIS_UPPER");
    return bli_does_trans(arg.x->trans) ? casc_other_triangle(arg.x->uplo) : arg.x->uplo;
}

static inline void casc_check_diag(casc_request_t* request, diag_t diag)
{
    if (diag != BLIS_NONUNIT_DIAG && diag != BLIS_UNIT_DIAG)
        casc_reject(request, BLIS_INVALID_DIAG, "diaga",
                    "is neither BLIS_NONUNIT_DIAG nor BLIS_UNIT_DIAG");
}

static inline void casc_check_dim(casc_request_t* request, const char* name, dim_t dim)
{
    if (dim < 0) casc_reject(request, BLIS_NEGATIVE_DIMENSION, name, "is negative");
}

static inline void casc_check_shape(casc_request_t* request, casc_arg_t arg, dim_t m, dim_t n)
{
    if (arg.x->m != m || arg.x->n != n)
        casc_reject(request, BLIS_NONCONFORMAL_DIMENSIONS, arg.names->view,
                    "has dimensions that do not agree with the other arguments'");
}

// Rejects a view of `size`-byte elements that cannot be addressed with its strides, or that
// overlaps itself and is to be written. Returns whether it is sound.
bool casc_check_strides(casc_request_t* request, const casc_mat_t* x, const casc_names_t* names,
                        size_t size, bool written);

static inline bool casc_is_checking(const casc_request_t* request)
{
    return request->error == BLIS_SUCCESS && !request->empty;
}

// A quick test for a view that is not empty. If it holds, casc_check_strides would pass.
static inline bool casc_is_evidently_sound(const casc_mat_t* x, bool written)
{
    return (uint64_t)(x->m | x->n | x->rs | x->cs) < 1U << 26 &&
           (!written || (x->rs == 1 && x->cs >= x->m) || (x->cs == 1 && x->rs >= x->n) ||
            (x->n == 1 && x->rs > 0));
}

typedef enum { CASC_UNUSED, CASC_READ, CASC_WRITTEN } casc_use_t;

// op(X), all of it, which is to be m x n. Only the dimensions of one that is unused are looked at.
static inline casc_matrix_t casc_check_matrix(casc_request_t* request, casc_arg_t arg, dim_t m,
                                              dim_t n, casc_use_t use)
{
    const casc_mat_t* x = arg.x;
    const bool swap = bli_does_trans(x->trans);
    casc_check_shape(request, arg, swap ? n : m, swap ? m : n);
    casc_matrix_t matrix = {&request->call,
                            arg.type,
                            .m = m,
                            .n = n,
                            .uplo = BLIS_DENSE,
                            .conj = arg.type->is_complex && bli_does_conj(x->trans)};
    if (use == CASC_UNUSED || !casc_is_checking(request) || m <= 0 || n <= 0) return matrix;
    const ptrdiff_t size = arg.type->size;
    if (!x->at) casc_reject(request, BLIS_NULL_POINTER, arg.names->view, "is null");
    if (!casc_is_evidently_sound(x, use == CASC_WRITTEN) &&
        !casc_check_strides(request, x, arg.names, (size_t)size, use == CASC_WRITTEN))
        return matrix;
    matrix.at = x->at;
    matrix.rs = m > 1 ? (swap ? x->cs : x->rs) * size : 0;
    matrix.cs = n > 1 ? (swap ? x->rs : x->cs) * size : 0;
    return casc_tidied(matrix);
}

// A product calls the next four in this order. If the output is empty they check nothing beyond the
// dimensions.

// The output of a call whose inner dimension is k. Without the caller's array, its marks are
// numbered down the columns.
static inline casc_matrix_t casc_check_result(casc_request_t* request, casc_arg_t c, dim_t k)
{
    static const casc_names_t names = {.rs = "opts->rs_marks", .cs = "opts->cs_marks"};
    const dim_t m = c.x->m, n = c.x->n;
    casc_check_dim(request, "m", m);
    casc_check_dim(request, "n", n);
    casc_check_dim(request, "k", k);
    if (c.x->trans != BLIS_NO_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, c.names->view,
                    "is the output, and cannot have a trans; exchange its strides instead");
    request->empty = m == 0 || n == 0;
    const casc_matrix_t result = casc_check_matrix(request, c, m, n, CASC_WRITTEN);

    const casc_opts_t* opts = &request->opts;
    request->marked = (casc_mat_t){.m = m,
                                   .n = n,
                                   .rs = opts->marks ? opts->rs_marks : 1,
                                   .cs = opts->marks ? opts->cs_marks : m};
    if (opts->marks && casc_is_checking(request))
        casc_check_strides(request, &request->marked, &names, 1, true);
    request->call.mark_count = (size_t)m * (size_t)n;
    return result;
}

typedef enum { CASC_NONE_REAL, CASC_BETA_REAL, CASC_BOTH_REAL } casc_realness_t;

// The scalars have the type of the output, but some may be real where that is complex.
static inline void casc_check_scalars(casc_request_t* request, const casc_type_t* type,
                                      const void* alpha, const void* beta, casc_realness_t real)
{
    if (casc_is_checking(request) && alpha && beta) {
        request->alpha =
            casc_read_scalar(request->copies[0], alpha, real == CASC_BOTH_REAL ? type->real : type);
        request->beta =
            casc_read_scalar(request->copies[1], beta, real == CASC_NONE_REAL ? type : type->real);
    } else {
        if (!request->empty)
            casc_reject(request, BLIS_NULL_POINTER, alpha ? "beta" : "alpha", "is null");
        request->alpha = request->beta = casc_scalar(type, 0);
    }
}

// A factor of the product, which is not read if alpha is zero.
static inline casc_matrix_t casc_check_factor(casc_request_t* request, casc_arg_t arg, dim_t m,
                                              dim_t n)
{
    return casc_check_matrix(request, arg, m, n, request->alpha.is_zero ? CASC_UNUSED : CASC_READ);
}

// The product of the checked matrices, with the scalars and the marks of the request.
static inline void casc_request_product(const casc_request_t* request, casc_product_t* product,
                                        casc_matrix_t c, casc_matrix_t a, casc_matrix_t b)
{
    casc_set_product_of(product, c, request->alpha, a, b, request->beta);
    product->update.mark_rs = request->marked.rs;
    product->update.mark_cs = request->marked.cs;
}

#endif
