// A factored matrix, as gesv and gels solve with it.
#ifndef CASC_FACTORS_H
#define CASC_FACTORS_H

#include "casc_reflectors.h"
#include "casc_solvers.h"

// The factors are LU; or if `pivots` is null they are QR, and A may have more rows than columns.
typedef struct {
    casc_matrix_t a;
    dim_t* pivots;
    casc_matrix_t tau;
    casc_reflector_room_t blocks;
} casc_factors_t;

// Factors f->a, whose elements reach about 1.
casc_outcome_t casc_factor(const casc_factors_t* f);

// Whether the U of such a matrix has grown so far that a solve might miss its bound. That happens
// only to contrived ones.
bool casc_has_grown(const casc_factors_t* f);

// C := A^-1 C, or A^-H C. If A is tall, the shorter of the input and the result lies in the first
// rows of C.
void casc_solve_factored(const casc_factors_t* f, bool adjoint, casc_matrix_t c);

// casc_solve_factored for C = 2^-of_rows B 2^-of_b, where the exponents make diagonal matrices. A
// column that overflows is solved again with a larger of_b.
void casc_solve_scaled(const casc_factors_t* f, bool adjoint, casc_matrix_t c, casc_matrix_t b,
                       const casc_exp_t* of_rows, casc_exp_t* of_b);

#endif
