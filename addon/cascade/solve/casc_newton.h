// Newton's method for all the eigenpairs of a matrix at once, from those in a narrower type. A step
// takes one product in the full type, and gains about the narrower one's bits. On clusters and on
// ill-conditioned vectors it does not converge, and reports that.
#ifndef CASC_NEWTON_H
#define CASC_NEWTON_H

#include "casc_solvers.h"

typedef struct {
    // In the narrower type: the matrix, all its eigenvalues, and its vectors of length 1.
    casc_matrix_t a, values, basis;
    casc_matrix_t factors, gaps, steps[2];
    dim_t* pivots; // null if the basis is unitary
    // The `count` columns of the basis that are refined. Of a conjugate pair, only the first is.
    dim_t *places, count;
    casc_matrix_t residual, terms; // in the full type; the first is by rows
} casc_newton_t;

// The real type to start from, for a solver of order n that works in the type of `like`; or null if
// that would not pay.
const casc_type_t* casc_narrower(casc_matrix_t like, dim_t n);

// The eigenvectors have the type of `like`; the narrower matrix is complex if `a` is.
casc_newton_t casc_take_newton(casc_arena_t* arena, casc_matrix_t a, casc_matrix_t like,
                               const casc_type_t* narrower, bool is_hermitian);

// Sets the first `count` columns of X, which lies by rows, to eigenvectors of an A that reaches
// about 1, and as many `values`. Returns whether every element of A X - X W is below 8u ||A||.
bool casc_newton(casc_newton_t* newton, casc_matrix_t a, casc_matrix_t x, casc_matrix_t values);

#endif
