// The checks of arguments. BLIS's own abort; these return a code. They are inline because they are
// most of the cost of a tiny product.
#ifndef CASC_CHECK_H
#define CASC_CHECK_H

#include "casc_request.h"

// A matrix or vector argument. `names` are those of the buffer and of its two strides.
typedef struct {
    const char* const* names;
    const void* at;
    inc_t rs, cs;
    casc_type_t type;
    bool is_complex;
} casc_matrix_t;

typedef enum { CASC_D, CASC_DD, CASC_ZZ, CASC_Q } casc_element_t;

static inline casc_matrix_t casc_matrix(const char* const* names, const void* at, inc_t rs,
                                        inc_t cs, casc_element_t element)
{
    const casc_type_t type = element == CASC_D   ? CASC_FP64
                             : element == CASC_Q ? CASC_FP128
                                                 : CASC_FP64X2;
    return (casc_matrix_t){names, at, rs, cs, type, element == CASC_ZZ};
}

extern const char *const casc_names_a[3], *const casc_names_b[3], *const casc_names_c[3];

static inline void casc_check_trans(casc_request_t* request, const char* name, trans_t trans)
{
    if (trans != BLIS_NO_TRANSPOSE && trans != BLIS_TRANSPOSE && trans != BLIS_CONJ_NO_TRANSPOSE &&
        trans != BLIS_CONJ_TRANSPOSE)
        casc_reject(request, BLIS_INVALID_TRANS, name,
                    "is not a trans_t value, such as BLIS_NO_TRANSPOSE");
}

static inline void casc_check_conj(casc_request_t* request, const char* name, conj_t conj)
{
    if (conj != BLIS_NO_CONJUGATE && conj != BLIS_CONJUGATE)
        casc_reject(request, BLIS_INVALID_CONJ, name,
                    "is neither BLIS_NO_CONJUGATE nor BLIS_CONJUGATE");
}

static inline void casc_check_side(casc_request_t* request, side_t side)
{
    if (side != BLIS_LEFT && side != BLIS_RIGHT)
        casc_reject(request, BLIS_INVALID_SIDE, "side", "is neither BLIS_LEFT nor BLIS_RIGHT");
}

static inline void casc_check_uplo(casc_request_t* request, const char* name, uplo_t uplo)
{
    if (uplo != BLIS_LOWER && uplo != BLIS_UPPER)
        casc_reject(request, BLIS_INVALID_UPLO, name, "is neither BLIS_LOWER nor BLIS_UPPER");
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

// Rejects an m x n array of `size`-byte elements that cannot be addressed with its strides, or that
// overlaps itself and is to be written. Returns whether it is sound.
bool casc_check_strides(casc_request_t* request, const casc_matrix_t* x, dim_t m, dim_t n,
                        size_t size, bool written);

static inline bool casc_is_checking(const casc_request_t* request)
{
    return request->error == BLIS_SUCCESS && !request->empty;
}

// Returns the buffer with its strides in bytes. The stride of a dimension of 1 may be anything, and
// becomes one that makes the other dimension look contiguous.
static inline casc_source_t casc_checked_source(casc_request_t* request, const casc_matrix_t* x,
                                                dim_t m, dim_t n, bool written)
{
    const ptrdiff_t size = casc_type_size(x->type) << x->is_complex;
    if (!x->at) casc_reject(request, BLIS_NULL_POINTER, x->names[0], "is null");
    const bool modest = (uint64_t)(m | n | x->rs | x->cs) < 1U << 26;
    const bool evident =
        modest && (!written || (x->rs == 1 && x->cs >= m) || (x->cs == 1 && x->rs >= n));
    if (!evident && !casc_check_strides(request, x, m, n, (size_t)size, written))
        return (casc_source_t){0};
    const ptrdiff_t rs = m > 1 ? x->rs * size : 0, cs = n > 1 ? x->cs * size : 0;
    return (casc_source_t){x->at, m > 1 ? rs : labs(cs) + 1, n > 1 ? cs : labs(rs) + 1};
}

// Without the caller's array, marks are numbered down the columns.
static inline void casc_place_marks(casc_request_t* request, casc_output_t* c, dim_t m, dim_t n)
{
    static const char* const names[3] = {"opts->marks", "opts->rs_marks", "opts->cs_marks"};
    const casc_opts_t* opts = &request->opts;
    if (opts->marks)
        casc_check_strides(
            request, &(casc_matrix_t){.names = names, .rs = opts->rs_marks, .cs = opts->cs_marks},
            m, n, 1, true);
    c->mark_rs = opts->marks ? opts->rs_marks : 1;
    c->mark_cs = opts->marks ? opts->cs_marks : m;
    request->call.mark_count = (size_t)m * (size_t)n;
}

// The next three come in this order. If the output is empty they check nothing beyond the
// dimensions, and the product is not to be used.

// Sets the dimensions, the output and the place of its marks.
static inline void casc_begin_product(casc_request_t* request, casc_product_t* product, dim_t m,
                                      dim_t n, dim_t k, casc_matrix_t c)
{
    casc_check_dim(request, "m", m);
    casc_check_dim(request, "n", n);
    casc_check_dim(request, "k", k);
    request->empty = m == 0 || n == 0;
    const casc_source_t at = casc_is_checking(request)
                                 ? casc_checked_source(request, &c, m, n, true)
                                 : (casc_source_t){0};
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

static inline void casc_check_scalars(casc_request_t* request, casc_product_t* product,
                                      const void* alpha, const void* beta, bool are_complex)
{
    casc_update_t* update = &product->update;
    if (casc_is_checking(request) && alpha && beta) {
        update->alpha = casc_scalar(alpha, update->c.type, are_complex);
        update->beta = casc_scalar(beta, update->c.type, are_complex);
    } else {
        if (!request->empty)
            casc_reject(request, BLIS_NULL_POINTER, alpha ? "beta" : "alpha", "is null");
        update->alpha = update->beta = (casc_scalar_t){.is_zero = true};
    }
}

// The operand whose lines are the `lines` rows of op(x). If the product will not read it, x is not
// looked at.
static inline casc_operand_t casc_checked_operand(casc_request_t* request, casc_matrix_t x,
                                                  trans_t trans, dim_t lines,
                                                  const casc_product_t* product)
{
    if (bli_does_trans(trans)) bli_swap_incs(&x.rs, &x.cs);
    const bool is_read =
        casc_is_checking(request) && product->k > 0 && !product->update.alpha.is_zero;
    return (casc_operand_t){.source =
                                is_read ? casc_checked_source(request, &x, lines, product->k, false)
                                        : (casc_source_t){0},
                            .type = x.type,
                            .view = x.is_complex ? CASC_STACKED : CASC_REAL,
                            .conj = x.is_complex && bli_does_conj(trans),
                            .structure = BLIS_GENERAL};
}

// For an operand whose lines are the columns of op(x).
static inline trans_t casc_by_columns(trans_t trans)
{
    return (trans_t)(trans ^ BLIS_TRANSPOSE);
}

#endif
