// Matrix products modulo one modulus. They are exact, so Strassen's algorithm costs no accuracy.
#ifndef CASC_STRASSEN_H
#define CASC_STRASSEN_H

#include "casc_kernels.h"

// Sizes in panels of A, panels of B, and groups of steps. With L levels of recursion the first two
// are multiples of 2^L, and the last of 2^L times what the kernel takes.
typedef struct {
    dim_t rows, columns, groups;
} casc_tiles_t;

typedef enum { CASC_MATRIX_A, CASC_MATRIX_B, CASC_MATRIX_C } casc_role_t;

// A matrix of residues is a run for each of its panels (A, B) or columns of tiles (C).
dim_t casc_run_count(casc_role_t role, casc_tiles_t size);
dim_t casc_run_bytes(const casc_residue_format_t* format, casc_role_t role, casc_tiles_t size);

// The part of a matrix that begins so many runs further on, and so many bytes into each.
static inline casc_runs_t casc_runs_from(casc_runs_t matrix, dim_t runs, dim_t bytes)
{
    return (casc_runs_t){matrix.at + runs * matrix.stride + bytes, matrix.stride};
}

// The integers modulo one modulus, and the output that their products are for.
typedef struct {
    const casc_residue_kernels_t* kernels;
    const casc_reducer_t* reducer;
    const casc_update_t* c; // tiles that do not meet it are left undefined
} casc_ring_t;

typedef struct {
    casc_runs_t c, a, b;
    casc_tiles_t size;
    dim_t i, j; // where in ring->c the product starts, in whole elements
    int levels;
    char* scratch;
    bool accumulate;            // the product is added to c
    casc_runs_t next_a, next_b; // the operands of a product of this size that follows, or null
} casc_residue_product_t;

size_t casc_strassen_scratch(const casc_residue_format_t* format, casc_tiles_t size, int levels);

// c := a*b, times the reducer's factor.
void casc_ring_multiply(const casc_ring_t* ring, casc_residue_product_t x);

// to := x + y, or x - y if `sign` is negative. `to` may be either of them.
void casc_ring_add(const casc_ring_t* ring, casc_role_t role, casc_tiles_t size, casc_runs_t to,
                   casc_runs_t x, int sign, casc_runs_t y);

#endif
