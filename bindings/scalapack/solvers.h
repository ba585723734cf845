// Triangular solves and factorisations of distributed matrices. A factorisation returns the
// position of its first bad pivot, from 1, or zero, and the same in every process.
#ifndef SOLVERS_H
#define SOLVERS_H

#include "call.h"

// Solves A*X = B for a triangle A. X replaces B. Returns X for the product that comes next: as a
// panel in the second buffer, if a wide one has been collected there anyway.
window_t pdd_solve_triangle(call_t* call, window_t a, diag_t diag, window_t b);

// A = L*L^T, for a lower triangle.
long pdd_cholesky(call_t* call, window_t a);

// P*A = L*U. `ipiv` is ScaLAPACK's: for each row in the local array, the matrix's row that it was
// exchanged with, from 1. Panels need pdd_pivot_space elements.
long pdd_lu(call_t* call, window_t a, int* ipiv);

// The rows or columns to take at once of n: a panel's, and at last half, so that all but a small
// part of the work is in deep products whatever the matrix's blocks are.
static inline long pdd_step(const call_t* call, long n)
{
    return least(call->depth, ceil_div(n, 2));
}

#endif
