// The arguments of the kernels that the solvers have beside the BLAS's. Counts are of real numbers,
// two for a complex element.
#ifndef CASC_SOLVER_ARGS_H
#define CASC_SOLVER_ARGS_H

#include "casc_type.h"

// Arrays that a kernel takes in whole vectors have room for this many numbers past their end.
enum { CASC_MARGIN = 8 };

// ---- Element by element ----

typedef enum {
    CASC_ADD,
    CASC_SUBTRACT,
    CASC_MULTIPLY,
    CASC_DIVIDE,
    CASC_HYPOT, // of real lines
    CASC_ROOT
} casc_map_op_t;

// to := x op y, or the root of x. `to` may be x or y, and an operand's stride may be zero.
typedef struct {
    casc_map_op_t op;
    casc_line_t to, x, y;
    dim_t count;
} casc_map_t;

// Exponents are floor(log2 |x|), as doubles. Zero has the first of these, Inf and NaN the second.
#define CASC_EXP_OF_ZERO (-0x1p20)
#define CASC_EXP_OF_SPECIAL 0x1p20

// Either output may be null, and has a margin. The values are x * 2^-shift, rounded to FP64.
typedef struct {
    casc_line_t x;
    dim_t count;
    double shift;
    double *values, *exps;
} casc_measure_t;

// to := from * 2^(sign * (exp + exps[i])) for element i, rounded to the kernel's type. `exps` may
// be null, and has a margin.
typedef struct {
    casc_line_t to, from;
    const casc_type_t* from_type;
    dim_t count;
    const double* exps;
    double exp, sign;
    bool conj;
    bool drops_tiny; // what would come out below CASC_TINY becomes zero
} casc_rescale_t;

// Beside 1 this is far below any type's precision, and yet plain limbs take it.
#define CASC_TINY 0x1p-290

// ---- A pass over a matrix ----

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

// ---- The secular equation ----

// 1 + sum of weights[i] / (p[i] - x) = 0, where p holds the k poles, or their squares. Poles
// ascend, and are apart. Arrays are of normalised elements. The largest pole or z is near
// 2^CASC_SECULAR_SCALE, which keeps every limb of every step in range.
enum { CASC_SECULAR_SCALE = 100 };

typedef struct {
    dim_t k;
    bool squared;
    double unit; // the relative error that is aimed at
    const char *poles, *weights;
    char* z;       // gives its signs to the z for which the computed roots are exact
    char* offsets; // of root j from p[j], or if negative from p[j + 1]
    char* roots;   // or their square roots
    // The vectors of the roots, by columns; the left ones only if `squared`, and they may be null.
    // Pole i has its row at places[i].
    char *right, *left;
    ptrdiff_t cs;
    const dim_t* places;
} casc_secular_t;

// Each step is done for a vector of roots or poles, and for all of them before the next step.
typedef enum { CASC_FIND_ROOTS, CASC_FIT_Z, CASC_FORM_VECTORS } casc_secular_step_t;

#endif
