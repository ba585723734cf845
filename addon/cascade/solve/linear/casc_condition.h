// The size of a square matrix's inverse, from its factors.
#ifndef CASC_CONDITION_H
#define CASC_CONDITION_H

#include "casc_factors.h"

// An estimate from below of the 1-norm of 2^-of_columns A^-1 2^-of_rows, where the exponents (which
// may be null) make diagonal matrices. It is infinite if a solve overflows. `column` is room for a
// column in the type of the factors, and `probe` for one in FP64; they may be the same.
casc_size_t casc_inverse_norm(const casc_factors_t* a, const casc_exp_t* of_rows,
                              const casc_exp_t* of_columns, casc_matrix_t column,
                              casc_matrix_t probe);

#endif
