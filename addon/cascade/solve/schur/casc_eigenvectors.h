// The right eigenvectors of Z T Z^H, for a standard Schur form T whose norm is near 1. They come a
// panel at a time, and are complex in every type. Of a conjugate pair only the first is found.
#ifndef CASC_EIGENVECTORS_H
#define CASC_EIGENVECTORS_H

#include "casc_blocks.h"

typedef struct {
    casc_matrix_t t, z;
    casc_matrix_t triangle, turns; // a complex Schur form of T, and the reflectors that lead to it
    casc_matrix_t x, vectors;      // those of the triangle, and those of the matrix; both by rows
    casc_matrix_t values, gaps;    // one for each column of the panel
    dim_t* places;                 // of its eigenvalues in T
    dim_t count, next;             // its columns; the row at which the next panel begins
} casc_eigenvectors_t;

casc_eigenvectors_t casc_take_eigenvectors(casc_arena_t* arena, casc_matrix_t like, dim_t n);

// w has the eigenvalues, with those of a pair in either order.
void casc_begin_eigenvectors(casc_eigenvectors_t* e, casc_matrix_t t, casc_matrix_t z,
                             casc_matrix_t w);

// The next panel, which has no columns after the last. Its columns have any length.
casc_matrix_t casc_next_eigenvectors(casc_eigenvectors_t* e);

#endif
