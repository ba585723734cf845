// The size of a matrix's inverse, from its LU factors.
#ifndef CASC_CONDITION_H
#define CASC_CONDITION_H

#include "casc_window.h"

typedef struct {
    casc_window_t lu;
    const dim_t* pivots;
    // Room for a column in the type of the factors, and for one in FP64.
    casc_window_t column, probe;
} casc_factors_t;

// An estimate from below of the 1-norm of 2^-of_columns A^-1 2^-of_rows, where the exponents (which
// may be null) make diagonal matrices. It is infinite if that overflows.
double casc_inverse_norm(const casc_factors_t* a, const double* of_rows, const double* of_columns);

#endif
