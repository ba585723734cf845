// The one descriptor of a matrix, from the entry point that has checked it down to the loader. It
// is a value that points into someone's storage, and carries its type and its call, so an algorithm
// takes parts, triangles and adjoints as it would on paper.
#ifndef CASC_MATRIX_H
#define CASC_MATRIX_H

#include "casc_call.h"
#include "casc_type.h"

typedef struct casc_matrix {
    casc_call_t* call;
    const casc_type_t* type;
    char* at;
    ptrdiff_t rs, cs; // bytes
    dim_t m, n;
    // Only the triangle `uplo` is read or written. Its diagonal is where i - j == diagonal.
    dim_t diagonal;
    uplo_t uplo;
    bool conj;          // of an input
    bool unit_diagonal; // of a triangular input
    bool symmetric;     // an input's other triangle is the mirror image of this one, and not zero
    bool hermitian;     // that image is conjugated, and the diagonal is real, in an output too
} casc_matrix_t;

// The bits that a call aims at: the type's, or fewer if the caller asks.
static inline int64_t casc_bits_for(const casc_call_t* call, const casc_type_t* type)
{
    return call->bits ? casc_min(call->bits, type->bits) : type->bits;
}

static inline char* casc_at(casc_matrix_t x, dim_t i, dim_t j)
{
    // An empty matrix may have no storage.
    return (char*)((uintptr_t)x.at + (uintptr_t)(i * x.rs + j * x.cs)); // NOLINT(*-int-to-ptr)
}

// The m x n elements from (i, j) on, with the structure that they have in x.
static inline casc_matrix_t casc_within(casc_matrix_t x, dim_t i, dim_t m, dim_t j, dim_t n)
{
    x.at = casc_at(x, i, j);
    x.m = m;
    x.n = n;
    x.diagonal += j - i;
    return x;
}

// The same elements as a dense matrix, without the triangle or the symmetry of x.
static inline casc_matrix_t casc_part(casc_matrix_t x, dim_t i, dim_t m, dim_t j, dim_t n)
{
    return (casc_matrix_t){x.call, x.type, casc_at(x, i, j),   x.rs,          x.cs,
                           m,      n,      .uplo = BLIS_DENSE, .conj = x.conj};
}

static inline casc_matrix_t casc_rows(casc_matrix_t x, dim_t i, dim_t m)
{
    return casc_part(x, i, m, 0, x.n);
}

static inline casc_matrix_t casc_columns(casc_matrix_t x, dim_t j, dim_t n)
{
    return casc_part(x, 0, x.m, j, n);
}

static inline casc_matrix_t casc_entry(casc_matrix_t x, dim_t i, dim_t j)
{
    return casc_part(x, i, 1, j, 1);
}

// Element i of a column.
static inline casc_matrix_t casc_item(casc_matrix_t x, dim_t i)
{
    return casc_entry(x, i, 0);
}

// The n x n block on the diagonal, from (i, i) on.
static inline casc_matrix_t casc_square(casc_matrix_t x, dim_t i, dim_t n)
{
    return casc_part(x, i, n, i, n);
}

// All from (i, j) on.
static inline casc_matrix_t casc_from(casc_matrix_t x, dim_t i, dim_t j)
{
    return casc_part(x, i, x.m - i, j, x.n - j);
}

// Column j from row i down.
static inline casc_matrix_t casc_below(casc_matrix_t x, dim_t i, dim_t j)
{
    return casc_part(x, i, x.m - i, j, 1);
}

// The diagonal, as a column.
static inline casc_matrix_t casc_diagonal(casc_matrix_t x)
{
    x.rs += x.cs;
    return casc_part(x, 0, casc_min(x.m, x.n), 0, 1);
}

// The rows of column j that lie in the triangle.
static inline casc_matrix_t casc_stored_column(casc_matrix_t x, dim_t j, dim_t* first)
{
    const dim_t edge = casc_max(casc_min(j + x.diagonal + (x.uplo == BLIS_UPPER), x.m), 0);
    *first = x.uplo == BLIS_LOWER ? edge : 0;
    return casc_part(x, *first, (x.uplo == BLIS_UPPER ? edge : x.m) - *first, j, 1);
}

static inline casc_matrix_t casc_triangle(casc_matrix_t x, uplo_t uplo)
{
    x.uplo = uplo;
    return x;
}

static inline casc_matrix_t casc_unit_lower(casc_matrix_t x)
{
    x.unit_diagonal = true;
    return casc_triangle(x, BLIS_LOWER);
}

static inline uplo_t casc_other_triangle(uplo_t uplo)
{
    return uplo == BLIS_DENSE ? uplo : uplo == BLIS_LOWER ? BLIS_UPPER : BLIS_LOWER;
}

static inline casc_matrix_t casc_transposed(casc_matrix_t x)
{
    const ptrdiff_t rs = x.rs;
    x.rs = x.cs;
    x.cs = rs;
    bli_swap_dims(&x.m, &x.n);
    x.diagonal = -x.diagonal;
    return casc_triangle(x, casc_other_triangle(x.uplo));
}

// A dense matrix with its columns in the opposite order.
static inline casc_matrix_t casc_backwards(casc_matrix_t x)
{
    x.at = casc_at(x, 0, casc_max(x.n - 1, 0));
    x.cs = -x.cs;
    return x;
}

// A dense square, mirrored in its other diagonal. An upper triangle stays one.
static inline casc_matrix_t casc_flipped(casc_matrix_t x)
{
    return casc_backwards(casc_transposed(casc_backwards(x)));
}

static inline casc_matrix_t casc_conjugated(casc_matrix_t x, bool conjugate)
{
    x.conj ^= conjugate && x.type->is_complex;
    return x;
}

static inline casc_matrix_t casc_adjoint(casc_matrix_t x)
{
    return casc_conjugated(casc_transposed(x), true);
}

// The lower triangle of a Hermitian matrix, from either.
static inline casc_matrix_t casc_as_lower(casc_matrix_t x)
{
    return x.uplo == BLIS_LOWER ? x : casc_adjoint(x);
}

// The same part of a symmetric matrix, read across the diagonal.
static inline casc_matrix_t casc_mirrored(casc_matrix_t x)
{
    const ptrdiff_t rs = x.rs;
    x.at = casc_at(x, x.diagonal, -x.diagonal);
    x.rs = x.cs;
    x.cs = rs;
    return casc_conjugated(casc_triangle(x, casc_other_triangle(x.uplo)), x.hermitian);
}

// The real parts, or with `part` 1 the imaginary parts of a complex matrix.
static inline casc_matrix_t casc_parts(casc_matrix_t x, int part)
{
    x.type = x.type->real;
    x.at += part * x.type->size;
    x.conj = x.hermitian = false;
    return x;
}

// The matrix with FP64 for its type, real or complex as it was. Its storage does not match, so the
// result serves only as the `like` of a new matrix.
static inline casc_matrix_t casc_in_fp64(casc_matrix_t x)
{
    const casc_type_t* fp64 = casc_type_of(BLIS_CASC_D);
    x.type = x.type->is_complex ? fp64->complex_type : fp64;
    return x;
}

// The same for the complex numbers over a matrix's real type.
static inline casc_matrix_t casc_in_complex(casc_matrix_t x)
{
    x.type = x.type->complex_type;
    return x;
}

// m x n adjacent elements by columns, with the call and the type of `like`.
static inline casc_matrix_t casc_matrix_in(const void* room, casc_matrix_t like, dim_t m, dim_t n)
{
    const ptrdiff_t size = like.type->size;
    return (casc_matrix_t){like.call, like.type, (char*)room, size,
                           m * size,  m,         n,           .uplo = BLIS_DENSE};
}

// The stride of a dimension of 1 may be anything. This gives it one that makes the other dimension
// look contiguous.
static inline casc_matrix_t casc_tidied(casc_matrix_t x)
{
    if (x.m == 1) x.rs = (x.n == 1 ? 0 : labs(x.cs)) + x.type->size;
    if (x.n == 1) x.cs = (x.m == 1 ? 0 : labs(x.rs)) + x.type->size;
    return x;
}

static inline bool casc_is_triangular(const casc_matrix_t* x)
{
    return x->uplo != BLIS_DENSE && !x->symmetric;
}

static inline bool casc_is_stored(const casc_matrix_t* x, dim_t i, dim_t j)
{
    return x->uplo == BLIS_LOWER ? i - j >= x->diagonal
                                 : x->uplo == BLIS_DENSE || i - j <= x->diagonal;
}

// Whether a column's elements are nearer each other than a row's.
static inline bool casc_lies_by_columns(const casc_matrix_t* x)
{
    return labs(x->rs) < labs(x->cs);
}

// The opposite. With equal strides, neither holds.
static inline bool casc_lies_by_rows(const casc_matrix_t* x)
{
    return labs(x->cs) < labs(x->rs);
}

// A column or a row as the vector operations take it, from (i, j) on.
static inline casc_line_t casc_down(casc_matrix_t x, dim_t i, dim_t j)
{
    return (casc_line_t){casc_at(x, i, j), x.rs, x.type->is_complex};
}

static inline casc_line_t casc_along(casc_matrix_t x, dim_t i, dim_t j)
{
    return (casc_line_t){casc_at(x, i, j), x.cs, x.type->is_complex};
}

// A line of `count` real numbers as a column, which has no call.
static inline casc_matrix_t casc_column_of(const casc_type_t* type, casc_line_t x, dim_t count)
{
    return (casc_matrix_t){.type = type,
                           .at = x.at,
                           .rs = x.stride,
                           .m = count >> type->is_complex,
                           .n = 1,
                           .uplo = BLIS_DENSE};
}

// The real numbers in a column.
static inline dim_t casc_count_of(casc_matrix_t x)
{
    return x.type->is_complex ? 2 * x.m : x.m;
}

#endif
