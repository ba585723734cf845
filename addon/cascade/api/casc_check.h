// The checks of arguments. BLIS's own abort; these return a code. They are inline because they are
// most of the cost of a tiny product.
#ifndef CASC_CHECK_H
#define CASC_CHECK_H

#include "casc_request.h"

// What a view and its fields are called in the typed calls. A vector has no `cs`.
typedef struct {
    const char *view, *rs, *cs, *trans, *uplo;
} casc_names_t;

extern const casc_names_t casc_names_a, casc_names_b, casc_names_c, casc_names_x, casc_names_y;

// A view that has a known type. One that had not is replaced by an empty one.
typedef struct {
    const casc_mat_t* x;
    const casc_names_t* names;
    const casc_type_t* type;
    bool is_complex;
} casc_arg_t;

casc_arg_t casc_rejected_view(casc_request_t* request, const casc_mat_t* x,
                              const casc_names_t* names);

static inline casc_arg_t casc_check_view(casc_request_t* request, const casc_mat_t* x,
                                         const casc_names_t* names)
{
    const casc_type_t* type = x ? casc_type_of(x->type) : NULL;
    if (!type) return casc_rejected_view(request, x, names);
    if (!names->cs && x->n != 1)
        casc_reject(request, BLIS_NONCONFORMAL_DIMENSIONS, names->view, "has more than one column");
    return (casc_arg_t){x, names, type, casc_is_complex(x->type)};
}

// The output of any call but gemm.
static inline casc_arg_t casc_check_output(casc_request_t* request, const casc_mat_t* x,
                                           const casc_names_t* names)
{
    const casc_arg_t arg = casc_check_view(request, x, names);
    if (!arg.type->has_all_calls)
        casc_reject(request, BLIS_INVALID_DATATYPE, names->view, "has a type that only gemm takes");
    return arg;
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

// An input, which has the type `like`; or any real type, if that is zero.
static inline casc_arg_t casc_check_input(casc_request_t* request, const casc_mat_t* x,
                                          const casc_names_t* names, casc_dt_t like)
{
    const casc_arg_t arg = casc_check_view(request, x, names);
    if (like ? arg.x->type != like : arg.is_complex)
        casc_reject(request, BLIS_INCONSISTENT_DATATYPES, names->view,
                    "has a type that does not go with the output's");
    casc_check_trans(request, arg);
    return arg;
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

// Returns whether the lower triangle is the one that is stored.
static inline bool casc_check_uplo(casc_request_t* request, casc_arg_t arg)
{
    if (arg.x->uplo != BLIS_LOWER && arg.x->uplo != BLIS_UPPER)
        casc_reject(request, BLIS_INVALID_UPLO, arg.names->uplo,
                    "is neither BLIS_LOWER nor BLIS_UPPER");
    return arg.x->uplo == BLIS_LOWER;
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

// Whether a view that is not empty passes casc_check_strides at a glance.
static inline bool casc_is_evidently_sound(const casc_mat_t* x, bool written)
{
    return (uint64_t)(x->m | x->n | x->rs | x->cs) < 1U << 26 &&
           (!written || (x->rs == 1 && x->cs >= x->m) || (x->cs == 1 && x->rs >= x->n) ||
            (x->n == 1 && x->rs > 0));
}

// Returns the buffer with its strides in bytes, from row to row and from column to column. The
// stride of a dimension of 1 may be anything, and becomes one that makes the other dimension look
// contiguous.
static inline casc_source_t casc_checked_source(casc_request_t* request, casc_arg_t arg,
                                                bool written)
{
    const casc_mat_t* x = arg.x;
    const ptrdiff_t size = casc_type_size(arg.type) << arg.is_complex;
    if (!x->at) casc_reject(request, BLIS_NULL_POINTER, arg.names->view, "is null");
    if (!casc_is_evidently_sound(x, written) &&
        !casc_check_strides(request, x, arg.names, (size_t)size, written))
        return (casc_source_t){0};
    const ptrdiff_t rs = x->m > 1 ? x->rs * size : 0, cs = x->n > 1 ? x->cs * size : 0;
    return (casc_source_t){x->at, x->m > 1 ? rs : labs(cs) + size, x->n > 1 ? cs : labs(rs) + size};
}

// Without the caller's array, marks are numbered down the columns.
static inline void casc_place_marks(casc_request_t* request, casc_output_t* c, dim_t m, dim_t n)
{
    static const casc_names_t names = {.rs = "opts->rs_marks", .cs = "opts->cs_marks"};
    const casc_opts_t* opts = &request->opts;
    if (opts->marks)
        casc_check_strides(
            request, &(casc_mat_t){.m = m, .n = n, .rs = opts->rs_marks, .cs = opts->cs_marks},
            &names, 1, true);
    c->mark_rs = opts->marks ? opts->rs_marks : 1;
    c->mark_cs = opts->marks ? opts->cs_marks : m;
    request->call.mark_count = (size_t)m * (size_t)n;
}

// The next three come in this order. If the output is empty they check nothing beyond the
// dimensions, and the product is not to be used.

// Sets the dimensions, the output and the place of its marks.
static inline void casc_begin_product(casc_request_t* request, casc_product_t* product,
                                      casc_arg_t c, dim_t k)
{
    const dim_t m = c.x->m, n = c.x->n;
    casc_check_dim(request, "m", m);
    casc_check_dim(request, "n", n);
    casc_check_dim(request, "k", k);
    if (c.x->trans != BLIS_NO_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, c.names->view,
                    "is the output, and cannot have a trans; exchange its strides instead");
    request->empty = m == 0 || n == 0;
    const casc_source_t at =
        casc_is_checking(request) ? casc_checked_source(request, c, true) : (casc_source_t){0};
    product->m = m;
    product->n = n;
    product->k = k;
    product->extreme = product->b_mirrors_a = false;
    product->update.c = (casc_output_t){.base = (char*)at.base,
                                        .rs = at.line_stride,
                                        .cs = at.depth_stride,
                                        .type = c.type,
                                        .is_complex = c.is_complex,
                                        .uplo = BLIS_DENSE};
    product->update.subset = (casc_set_t){0};
    product->update.complement = false;
    if (casc_is_checking(request)) casc_place_marks(request, &product->update.c, m, n);
}

typedef enum { CASC_NONE_REAL, CASC_BETA_REAL, CASC_BOTH_REAL } casc_realness_t;

// The scalars have the type of the output, but some may be real where that is complex.
static inline void casc_check_scalars(casc_request_t* request, casc_product_t* product,
                                      const void* alpha, const void* beta, casc_realness_t real)
{
    casc_update_t* update = &product->update;
    const casc_output_t* c = &update->c;
    if (casc_is_checking(request) && alpha && beta) {
        casc_set_scalar(&update->alpha, alpha, c->type, c->is_complex && real != CASC_BOTH_REAL);
        casc_set_scalar(&update->beta, beta, c->type, c->is_complex && real == CASC_NONE_REAL);
    } else {
        if (!request->empty)
            casc_reject(request, BLIS_NULL_POINTER, alpha ? "beta" : "alpha", "is null");
        update->alpha = update->beta = (casc_scalar_t){.is_zero = true};
    }
}

typedef enum { CASC_BY_ROWS, CASC_BY_COLUMNS } casc_direction_t;

// Sets the operand whose `lines` lines are the rows or the columns of op(X). If the product will
// not read X, only its dimensions are looked at.
static inline void casc_check_operand(casc_request_t* request, casc_operand_t* op, casc_arg_t arg,
                                      casc_direction_t direction, dim_t lines,
                                      const casc_product_t* product)
{
    const bool swap = bli_does_trans(arg.x->trans) != (direction == CASC_BY_COLUMNS);
    casc_check_shape(request, arg, swap ? product->k : lines, swap ? lines : product->k);
    const bool is_read =
        casc_is_checking(request) && product->k > 0 && !product->update.alpha.is_zero;
    const casc_source_t at =
        is_read ? casc_checked_source(request, arg, false) : (casc_source_t){0};
    // Field by field: clearing or copying the whole would cost a tiny product a tenth of its time.
    op->source = swap ? (casc_source_t){at.base, at.depth_stride, at.line_stride} : at;
    op->type = arg.type;
    op->view = arg.is_complex ? CASC_STACKED : CASC_REAL;
    op->conj = arg.is_complex && bli_does_conj(arg.x->trans);
    op->structure = BLIS_GENERAL;
    op->lower = op->unit_diagonal = op->finest = false;
    op->line0 = op->step0 = op->seam = 0;
    op->sequel = op->source;
    op->tilt = NULL;
}

// For trmm and trsm, these two take the places of casc_begin_product and casc_check_operand.

static inline void casc_begin_triangular(casc_request_t* request, casc_product_t* product,
                                         side_t side, casc_arg_t triangle, casc_arg_t output)
{
    casc_check_uplo(request, triangle);
    casc_check_diag(request, triangle.x->diag);
    casc_begin_product(request, product, output, side == BLIS_LEFT ? output.x->m : output.x->n);
}

// The right side is the left side of the transposed problem.
static inline void casc_check_triangular(casc_request_t* request, casc_product_t* product,
                                         side_t side, casc_arg_t triangle, casc_arg_t output)
{
    const bool left = side == BLIS_LEFT, lower = triangle.x->uplo == BLIS_LOWER;
    const dim_t m = product->k, n = left ? output.x->n : output.x->m;
    casc_check_operand(request, &product->a, triangle, left ? CASC_BY_ROWS : CASC_BY_COLUMNS, m,
                       product);
    product->a.structure = BLIS_TRIANGULAR;
    product->a.lower = (lower != bli_does_trans(triangle.x->trans)) == left;
    product->a.unit_diagonal = triangle.x->diag == BLIS_UNIT_DIAG;
    casc_check_operand(request, &product->b, output, left ? CASC_BY_COLUMNS : CASC_BY_ROWS, n,
                       product);
    product->m = m;
    product->n = n;
    if (!left) product->update.c = casc_output_transposed(product->update.c);
}

// An element of any type that is zero.
extern const double casc_zero[2 * CASC_MAX_LIMBS];

#endif
