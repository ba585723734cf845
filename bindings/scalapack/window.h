// A part of a distributed matrix, of which parts and transposes are taken as on paper.
#ifndef WINDOW_H
#define WINDOW_H

#include "axis.h"
#include "blis.h"

typedef struct {
    axis_t rows, cols;
    ddouble_t* array; // this process's share of the whole matrix, by columns
    long ld;
    bool transposed;       // the window's rows are the array's columns
    uplo_t uplo;           // the elements that count. A triangle is square
    const int* descriptor; // the caller's, or null
} window_t;

static inline window_t window_part(window_t x, long i, long m, long j, long n)
{
    x.rows = axis_part(x.rows, i, m);
    x.cols = axis_part(x.cols, j, n);
    x.uplo = BLIS_DENSE;
    return x;
}

static inline window_t window_rows(window_t x, long i, long m)
{
    return window_part(x, i, m, 0, x.cols.n);
}

static inline window_t window_columns(window_t x, long j, long n)
{
    return window_part(x, 0, x.rows.n, j, n);
}

static inline window_t window_triangle(window_t x, uplo_t uplo)
{
    x.uplo = uplo;
    return x;
}

// A square on the diagonal, with the window's own triangle.
static inline window_t window_diagonal(window_t x, long i, long n)
{
    return window_triangle(window_part(x, i, n, i, n), x.uplo);
}

static inline window_t window_transposed(window_t x)
{
    const axis_t rows = x.rows;
    x.rows = x.cols;
    x.cols = rows;
    x.transposed = !x.transposed;
    if (x.uplo != BLIS_DENSE) x.uplo = x.uplo == BLIS_LOWER ? BLIS_UPPER : BLIS_LOWER;
    return x;
}

// Those columns, without the rows in which the triangle has nothing of them.
static inline window_t window_stored_columns(window_t x, long j, long n)
{
    const long top = x.uplo == BLIS_LOWER ? j : 0, end = x.uplo == BLIS_UPPER ? j + n : x.rows.n;
    return window_part(x, top, end - top, j, n);
}

static inline bool window_is_empty(window_t x)
{
    return x.rows.n == 0 || x.cols.n == 0;
}

// Whether this process holds any of it.
static inline bool window_is_held(window_t x)
{
    return axis_count(x.rows) > 0 && axis_count(x.cols) > 0;
}

static inline bool window_is_whole(window_t x)
{
    return axis_is_whole(x.rows) && axis_is_whole(x.cols);
}

// A new matrix in an array, dealt out along these axes.
window_t pdd_window_over(ddouble_t* array, axis_t rows, axis_t cols, bool transposed);

// The elements that this process holds, as a dense matrix.
casc_mat_t pdd_local(window_t x);

// Copies the elements of `from`'s triangle that this process holds in both windows. They are both
// transposed or neither, and their axes are aligned unless one of the two is whole.
void pdd_copy_held(window_t to, window_t from);

#endif
