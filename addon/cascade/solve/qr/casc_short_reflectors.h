// Reflectors of order 2 or 3, of which the QR iteration takes millions. One is H = I + v t^T, kept
// as a matrix of the two columns v and t. v begins with a 1, which need not be stored.
#ifndef CASC_SHORT_REFLECTORS_H
#define CASC_SHORT_REFLECTORS_H

#include "casc_columns.h"

// Declares room for one on the stack.
#define CASC_SHORT_REFLECTOR(name, like)                                                           \
    CASC_TEMPORARY(name##_column, like, 6);                                                        \
    const casc_matrix_t name = casc_matrix_in(name##_column.at, like, 3, 2)

// Finds the reflector of casc_make_reflector for a finite, normalised column, which becomes H^H x.
// H is Hermitian if the first element is real.
void casc_make_short_reflector(casc_matrix_t x, casc_matrix_t h);

// X := X H, for a finite, normalised X with as many columns as that column had rows.
void casc_reflect_columns(casc_matrix_t x, casc_matrix_t h);

// X := H^H X.
static inline void casc_reflect_rows(casc_matrix_t x, casc_matrix_t h)
{
    casc_reflect_columns(casc_transposed(x), casc_conjugated(h, true));
}

#endif
