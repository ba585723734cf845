// The eigenvalues of a real tridiagonal matrix, or the singular values of an upper bidiagonal one,
// and their vectors.
#ifndef CASC_DIVIDE_H
#define CASC_DIVIDE_H

#include "casc_merge.h"

typedef struct {
    bool singular, wants_right;
    casc_window_t d, e, z, right, left;
    casc_merge_room_t merges;
} casc_divide_t;

// For the diagonal d, and the one beside it, which is as long and ends in zero.
casc_divide_t casc_take_divide(casc_arena_t* arena, casc_window_t d, casc_window_t e, bool singular,
                               bool wants_right, bool wants_left);

// Writes the values times 2^exp: eigenvalues in ascending order, and singular values in descending.
// The vectors that are wanted go to the first n rows and columns of `right` and `left`. d is used
// up.
void casc_divide_and_conquer(const casc_divide_t* job, double exp, casc_window_t values,
                             casc_window_t right, casc_window_t left);

// Readies a call for a solver whose errors count only beside the norm of the whole matrix, and
// returns a window of the type that it works in.
casc_window_t casc_work_normwise(casc_window_t a);

#endif
