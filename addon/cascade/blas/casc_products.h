// The BLAS as the solvers use it. Any matrix may be empty. An output overlaps no input, and if it
// is a triangle, it is Hermitian.
#ifndef CASC_PRODUCTS_H
#define CASC_PRODUCTS_H

#include "casc_storage.h"

// C := A*B, C + A*B and C - A*B.
void casc_set_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b);
void casc_add_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b);
void casc_subtract_product(casc_matrix_t c, casc_matrix_t a, casc_matrix_t b);

// C := A X, for a real or complex A, and C and X whose rows are contiguous.
void casc_multiply_rows(casc_matrix_t c, casc_matrix_t a, casc_matrix_t x);

// The cost model's time for a product into C with this depth, by which the solvers size their
// blocks. Only the shape of C counts.
double casc_product_cost(casc_matrix_t c, dim_t depth);

// B := A^-1 B, for a triangle A.
void casc_solve_triangle(casc_matrix_t a, casc_matrix_t b);

// Room for passes over any part of `a`.
void* casc_take_pass_room(casc_arena_t* arena, casc_matrix_t a);

// rest := rest - A^H x. Then y := beta*y + A x if A is a lower triangle, or else beta*y + A*rest,
// for a beta of 0 or -1. A is normalised, near 1 in norm, and in a working type. It has zeros above
// a diagonal, and in CASC_MARGIN more rows and columns. `rest` has a finite margin.
void casc_pass(void* room, casc_matrix_t a, casc_matrix_t x, casc_matrix_t rest, casc_matrix_t y,
               int beta);

#endif
