// One column of an LU factorisation.
#ifndef CASC_PIVOT_H
#define CASC_PIVOT_H

#include "casc_storage.h"

// Moves the element of largest modulus to the top, from row *pivot, and divides the others by it,
// so that none exceeds 1. Returns false, and leaves the column alone, if it is all zero.
bool casc_eliminate(casc_matrix_t column, dim_t* pivot);

#endif
