// The spectrum of a diagonal matrix is its diagonal, however far that ranges. Scaling the matrix as
// a whole would lose its small elements to underflow.
#ifndef CASC_DIAGONAL_H
#define CASC_DIAGONAL_H

#include "casc_solvers.h"

// Of a triangle, only that is read.
bool casc_is_diagonal(casc_matrix_t a);

// As casc_syev and casc_gesvd.
casc_outcome_t casc_diagonal_syev(casc_matrix_t a, casc_matrix_t w, casc_matrix_t v);
casc_outcome_t casc_diagonal_gesvd(casc_matrix_t a, casc_matrix_t s, casc_matrix_t u,
                                   casc_matrix_t v);

#endif
