// A factored matrix, as gesv and gels solve with it.
#ifndef CASC_FACTORS_H
#define CASC_FACTORS_H

#include "casc_reflectors.h"
#include "casc_solvers.h"

// LU; or without pivots QR, which may have more rows than columns.
typedef struct {
    casc_window_t a;
    dim_t* pivots;
    casc_window_t tau;
    casc_blocks_t blocks;
} casc_factors_t;

// Factors f->a, whose elements reach about 1.
casc_outcome_t casc_factor(const casc_factors_t* f);

// Whether the U of such a matrix has grown so far that a solve might miss its bound. That happens
// only to contrived ones.
bool casc_has_grown(const casc_factors_t* f);

// C := A^-1 C, or A^-H C. If A is tall, the shorter of the two lies in the first rows of C.
void casc_solve_factored(const casc_factors_t* f, bool adjoint, casc_window_t c);

// The same for C = 2^-of_rows B 2^-of_b. A column that overflows is solved again with a larger
// of_b.
void casc_solve_scaled(const casc_factors_t* f, bool adjoint, casc_window_t c, casc_window_t b,
                       const double* of_rows, double* of_b);

#endif
