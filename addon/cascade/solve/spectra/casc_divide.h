// The eigenvalues of a real tridiagonal matrix, or the singular values of an upper bidiagonal one,
// and their vectors.
#ifndef CASC_DIVIDE_H
#define CASC_DIVIDE_H

#include "casc_merge.h"
#include "casc_solvers.h"

typedef struct {
    bool singular, wants_right;
    casc_matrix_t d, e, z, right, left;
    casc_merge_room_t merges;
} casc_divide_t;

// Room for the matrix with the diagonal d and the off-diagonal e, which is as long and ends in
// zero.
casc_divide_t casc_take_divide(casc_arena_t* arena, casc_matrix_t d, casc_matrix_t e, bool singular,
                               bool wants_right, bool wants_left);

// Writes the values times 2^exp: eigenvalues in ascending order, and singular values in descending.
// The vectors that are wanted go to the first n rows and columns of `right` and `left`. d is used
// up.
void casc_divide_and_conquer(const casc_divide_t* job, casc_exp_t exp, casc_matrix_t values,
                             casc_matrix_t right, casc_matrix_t left);

#endif
