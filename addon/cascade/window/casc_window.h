// Windows: matrices as the solvers see them. A window is a value that points into someone's
// storage, and carries its type and its call, so an algorithm is written once and reads as it would
// on paper.
#ifndef CASC_WINDOW_H
#define CASC_WINDOW_H

#include "casc_workspace.h"

typedef struct {
    casc_call_t* call;
    const casc_type_t* type;
    char* at;
    ptrdiff_t rs, cs; // bytes
    dim_t m, n;
    bool is_complex;
    bool conj; // of an input
    // An input is zero outside this triangle, which is not read. An output is Hermitian, and only
    // this triangle is written.
    uplo_t uplo;
    bool unit_diagonal;
} casc_window_t;

static inline ptrdiff_t casc_element_size(casc_window_t x)
{
    return casc_type_size(x.type) << x.is_complex;
}

static inline char* casc_at(casc_window_t x, dim_t i, dim_t j)
{
    // An empty window may have no storage.
    return (char*)((uintptr_t)x.at + (uintptr_t)(i * x.rs + j * x.cs)); // NOLINT(*-int-to-ptr)
}

// The m x n elements from (i, j) on, all of them.
static inline casc_window_t casc_part(casc_window_t x, dim_t i, dim_t m, dim_t j, dim_t n)
{
    x.at = casc_at(x, i, j);
    x.m = m;
    x.n = n;
    x.uplo = BLIS_DENSE;
    x.unit_diagonal = false;
    return x;
}

static inline casc_window_t casc_rows(casc_window_t x, dim_t i, dim_t m)
{
    return casc_part(x, i, m, 0, x.n);
}

static inline casc_window_t casc_columns(casc_window_t x, dim_t j, dim_t n)
{
    return casc_part(x, 0, x.m, j, n);
}

static inline casc_window_t casc_entry(casc_window_t x, dim_t i, dim_t j)
{
    return casc_part(x, i, 1, j, 1);
}

// All from (i, j) on.
static inline casc_window_t casc_from(casc_window_t x, dim_t i, dim_t j)
{
    return casc_part(x, i, x.m - i, j, x.n - j);
}

// Column j from row i down.
static inline casc_window_t casc_below(casc_window_t x, dim_t i, dim_t j)
{
    return casc_part(x, i, x.m - i, j, 1);
}

// As a column.
static inline casc_window_t casc_diagonal(casc_window_t x)
{
    x.rs += x.cs;
    return casc_part(x, 0, casc_min(x.m, x.n), 0, 1);
}

static inline casc_window_t casc_triangle(casc_window_t x, uplo_t uplo)
{
    x.uplo = uplo;
    return x;
}

static inline casc_window_t casc_unit_lower(casc_window_t x)
{
    x.unit_diagonal = true;
    return casc_triangle(x, BLIS_LOWER);
}

static inline casc_window_t casc_transposed(casc_window_t x)
{
    const ptrdiff_t rs = x.rs;
    x.rs = x.cs;
    x.cs = rs;
    bli_swap_dims(&x.m, &x.n);
    if (x.uplo != BLIS_DENSE) x.uplo = x.uplo == BLIS_LOWER ? BLIS_UPPER : BLIS_LOWER;
    return x;
}

static inline casc_window_t casc_conjugated(casc_window_t x, bool conjugate)
{
    x.conj ^= conjugate && x.is_complex;
    return x;
}

static inline casc_window_t casc_adjoint(casc_window_t x)
{
    return casc_conjugated(casc_transposed(x), true);
}

// The real parts, or with `part` 1 the imaginary parts of a complex window.
static inline casc_window_t casc_parts(casc_window_t x, int part)
{
    x.at += part * casc_type_size(x.type);
    x.is_complex = x.conj = false;
    return x;
}

// Of the same shape, to take storage like.
static inline casc_window_t casc_in_fp64(casc_window_t x)
{
    x.type = casc_type_of(BLIS_CASC_D);
    return x;
}

// A column as the kernels take it, and its count of real numbers.
static inline casc_line_t casc_line_of(casc_window_t x)
{
    return (casc_line_t){x.at, x.rs, x.is_complex};
}

static inline dim_t casc_count_of(casc_window_t x)
{
    return x.m << x.is_complex;
}

static inline const casc_typed_kernels_t* casc_kernels_for(casc_window_t x)
{
    return casc_kernels_of(x.call->kernels, x.type);
}

// ---- Storage ----

// An m x n window by columns, with the call and the kind of element of `like`.
casc_window_t casc_take_window(casc_arena_t* arena, casc_window_t like, dim_t m, dim_t n);

// Room for `count` exponents or other doubles, and the kernels' margin.
static inline double* casc_take_doubles(casc_arena_t* arena, dim_t count)
{
    return casc_take(arena, count + CASC_MARGIN, sizeof(double));
}

// A solver's whole workspace, which lies outside the engines' cap. `lay_out` is called to measure
// it, and again to place it. Returns what is to be freed, or null if there is no memory.
void* casc_reserve(casc_call_t* call, void (*lay_out)(casc_arena_t* arena, void* job), void* job);

// ---- Whole windows ----

// Shares the columns of x among threads, in runs that do not depend on their number. `work` is for
// each element, in FP64 multiply-adds.
typedef void casc_run_fn(void* context, dim_t first, dim_t end);
void casc_for_columns(casc_window_t x, double work, casc_run_fn* run, void* context);

// Within the window's triangle.
void casc_set_zero(casc_window_t x);
void casc_set_identity(casc_window_t x);

// Exchanges each row i below `count` with row pivots[i], from the first or from the last.
void casc_swap_rows(casc_window_t x, const dim_t* pivots, dim_t count, bool backwards);

// The bits, between dense windows of one type.
void casc_move(casc_window_t to, casc_window_t from);

// The rows of column j that lie in the triangle.
static inline casc_window_t casc_stored_column(casc_window_t x, dim_t j, dim_t* first)
{
    *first = x.uplo == BLIS_LOWER ? casc_min(j, x.m) : 0;
    return casc_part(x, *first, (x.uplo == BLIS_UPPER ? casc_min(j + 1, x.m) : x.m) - *first, j, 1);
}

#endif
