// Reflectors from both sides take a matrix to real tridiagonal or bidiagonal form.
#ifndef CASC_REDUCE_H
#define CASC_REDUCE_H

#include "casc_storage.h"

// The matrix stands for A - P Q^H: each reflector adds a column or two to P and Q, and A is updated
// by one product when they are full.
typedef struct {
    casc_matrix_t a, p, q;
    dim_t pending; // the columns of P and Q in use
    casc_matrix_t dots, rest, row;
    void* passes;
} casc_reduction_t;

// For an m x n matrix, with m >= n.
casc_reduction_t casc_take_reduction(casc_arena_t* arena, casc_matrix_t like, dim_t m, dim_t n);

// Zeroes the margins that casc_pass reads. It is called before r->a is filled in.
void casc_clear_margins(const casc_reduction_t* r);

// The diagonal and the one beside it, which are real and n long, with a last e of zero; and the
// taus of the reflectors from either side.
typedef struct {
    casc_matrix_t d, e, left_taus, right_taus;
} casc_band_t;

casc_band_t casc_take_band(casc_arena_t* arena, casc_matrix_t like, dim_t n);

// A = Q T Q^H, from a lower triangle with zeros above it. Q's n - 1 reflectors are left in A from
// its second row on.
void casc_tridiagonalise(casc_reduction_t* r, const casc_band_t* band);

// A = Q B P^H, with B upper bidiagonal. Q's reflectors are left in A, and P's n - 1 in its
// transpose from the second row on.
void casc_bidiagonalise(casc_reduction_t* r, const casc_band_t* band);

#endif
