// Householder's reflectors H = I - tau v v^H, stored as in LAPACK: column j of a matrix holds v
// below the diagonal, where its 1 would be, and Q is their product from the first to the last.
#ifndef CASC_REFLECTORS_H
#define CASC_REFLECTORS_H

#include "casc_window.h"

// Finds the reflector for which H^H x is a real multiple of the first unit vector. That multiple
// replaces the first element of x, and v the others.
void casc_make_reflector(casc_window_t x, casc_window_t tau);

// A block of reflectors is I - V T V^H, with T upper triangular. V is a copy, with its ones and
// zeros written out.
typedef struct {
    casc_window_t v, t, products[2];
} casc_blocks_t;

// Room for the blocks of k reflectors of m rows at most, and to apply them to n columns.
casc_blocks_t casc_take_blocks(casc_arena_t* arena, casc_window_t like, dim_t m, dim_t k, dim_t n);

// A = Q R.
void casc_factor_qr(const casc_blocks_t* room, casc_window_t a, casc_window_t tau);

// C := Q C, or Q^H C. Q is conjugated if `a` is.
void casc_apply_q(const casc_blocks_t* room, casc_window_t a, casc_window_t tau, bool adjoint,
                  casc_window_t c);

#endif
