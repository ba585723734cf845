// The BLAS on windows. Any of them may be empty. An output overlaps no input.
#ifndef CASC_PRODUCTS_H
#define CASC_PRODUCTS_H

#include "casc_window.h"

// C := A*B, C + A*B and C - A*B.
void casc_set_product(casc_window_t c, casc_window_t a, casc_window_t b);
void casc_add_product(casc_window_t c, casc_window_t a, casc_window_t b);
void casc_subtract_product(casc_window_t c, casc_window_t a, casc_window_t b);

// The cost model's time for a product into C with this depth, by which the solvers size their
// blocks. Only the shape of C counts.
double casc_product_cost(casc_window_t c, dim_t depth);

// B := A^-1 B, for a triangle A.
void casc_solve_triangle(casc_window_t a, casc_window_t b);

#endif
