// Householder's reflectors H = I - tau v v^H, stored as in LAPACK: column j of a matrix holds v
// below the diagonal, where its 1 would be, and Q is their product from the first to the last.
#ifndef CASC_REFLECTORS_H
#define CASC_REFLECTORS_H

#include "casc_storage.h"

// Finds the reflector for which H^H x is a real multiple of the first unit vector. That multiple
// replaces the first element of x, and v the others.
void casc_make_reflector(casc_matrix_t x, casc_matrix_t tau);

// A block of reflectors is I - V T V^H, with T upper triangular. V is a copy, with its ones and
// zeros written out.
typedef struct {
    casc_matrix_t v, t, products[2];
} casc_reflector_room_t;

// Room for the blocks of k reflectors of m rows at most, and to apply them to n columns.
casc_reflector_room_t casc_take_reflector_room(casc_arena_t* arena, casc_matrix_t like, dim_t m,
                                               dim_t k, dim_t n);

// C := (I - V T V^H) C, or the same with T^H.
void casc_apply_block(const casc_reflector_room_t* room, casc_matrix_t v, casc_matrix_t t,
                      bool adjoint, casc_matrix_t c);

// A = Q R.
void casc_factor_qr(const casc_reflector_room_t* room, casc_matrix_t a, casc_matrix_t tau);

// C := Q C, or Q^H C. Q is conjugated if `a` is.
void casc_apply_q(const casc_reflector_room_t* room, casc_matrix_t a, casc_matrix_t tau,
                  bool adjoint, casc_matrix_t c);

#endif
