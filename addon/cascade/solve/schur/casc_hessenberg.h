// Reflectors from both sides take a square matrix to upper Hessenberg form.
#ifndef CASC_HESSENBERG_H
#define CASC_HESSENBERG_H

#include "casc_reflectors.h"

typedef struct {
    casc_reflector_room_t blocks;
    casc_matrix_t y, dots;
} casc_hessenberg_t;

// For matrices up to n x n.
casc_hessenberg_t casc_take_hessenberg(casc_arena_t* arena, casc_matrix_t like, dim_t n);

// A := Q^H A Q, with zeros below its subdiagonal; and U := U Q, for a U that may have no rows. Q
// leaves the first coordinate alone. A may have more columns than rows, which are only multiplied
// by Q^H.
void casc_hessenberg(const casc_hessenberg_t* room, casc_matrix_t a, casc_matrix_t u);

#endif
