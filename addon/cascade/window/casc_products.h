// The BLAS on windows. Any of them may be empty. An output overlaps no input.
#ifndef CASC_PRODUCTS_H
#define CASC_PRODUCTS_H

#include "casc_window.h"

// C := A*B, C + A*B and C - A*B.
void casc_set_product(casc_window_t c, casc_window_t a, casc_window_t b);
void casc_add_product(casc_window_t c, casc_window_t a, casc_window_t b);
void casc_subtract_product(casc_window_t c, casc_window_t a, casc_window_t b);

// B := A^-1 B, for a triangle A.
void casc_solve_triangle(casc_window_t a, casc_window_t b);

#endif
