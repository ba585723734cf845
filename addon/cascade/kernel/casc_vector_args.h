// The arguments of the kernels that read a fixed type's vectors in place. Counts are of real
// numbers, two for a complex element.
#ifndef CASC_VECTOR_ARGS_H
#define CASC_VECTOR_ARGS_H

#include "casc_scalar.h"

// y := alpha*x, plus y if it `adds`. x may be y.
typedef struct {
    casc_line_t x, y;
    dim_t count;
    const casc_scalar_t* alpha;
    bool conj, adds;
} casc_axpy_t;

// Each lane sums its share of x . y in groups, and the lanes are then added in pairs. The result is
// written as an element, or if that is null as limbs.
typedef struct {
    casc_line_t x, y;
    dim_t count, group;
    bool conj_x, conj_y;
    char* element;
    double* sums;
    ptrdiff_t plane;
    ptrdiff_t ahead; // the bytes from x to a line that is wanted next
} casc_dot_t;

enum { CASC_MAX_COLUMN_STEPS = 8 };

// sums += A*x for a few columns of A, `cs` bytes apart, of which `a` is the first. Unless A is
// dense, only one triangle is read, and column j has its diagonal element in row j + diagonal.
typedef struct {
    casc_line_t a, x;
    ptrdiff_t cs;
    dim_t count, columns, diagonal, group;
    uplo_t uplo;
    bool unit_diagonal, real_diagonal, conj_a, conj_x;
    double* sums; // in whole vectors
    ptrdiff_t plane;
} casc_columns_t;

// A row of B has this many vectors at most if its type has two limbs, and otherwise one.
enum { CASC_MAX_TRIANGLE = 64, CASC_SOLVE_STRANDS = 4 };

// Solves A*X = B for a triangle of m rows. `a` and `b` are the first rows.
typedef struct {
    casc_line_t a, b;
    ptrdiff_t a_rs, b_rs;
    dim_t m, count, group;
    bool lower, unit_diagonal, conj;
} casc_solve_t;

// Reads some columns of A once for two products: rest := rest - A^H x, and sums := sums + A*y. If A
// is `lower`, y is x, and the first column has its diagonal in the row of number `diagonal`.
// Otherwise y is the new `rest`.
//
// Elements are normalised and adjacent. A has zeros above a diagonal, and in a margin of rows and
// columns. x and the sums are planes of limbs, with a margin of zeros; `rest` has a finite one.
typedef struct {
    const char* a;
    ptrdiff_t cs;
    dim_t count, columns, diagonal;
    bool is_complex, lower;
    const double* x;
    double* sums;
    ptrdiff_t plane;
    char* rest;
} casc_pass_t;

#endif
