// The sizes of matrices, and their scaling by powers of two. That is exact unless it underflows,
// and takes a problem away from the ends of the range, where limbs lose digits and speed.
#ifndef CASC_SCALING_H
#define CASC_SCALING_H

#include "casc_storage.h"

// Element (i, j) has the exponent all + of_rows[i] + of_columns[j]. Either array may be null.
typedef struct {
    casc_exp_t all;
    const casc_exp_t *of_rows, *of_columns;
} casc_exps_t;

// The largest exponent in a matrix's triangle, as in casc_measure_t.
casc_exp_t casc_top_exponent(casc_matrix_t x);

// A shift that keeps the squares of a column's largest elements in FP64's range.
static inline casc_exp_t casc_shift_for(casc_exp_t top)
{
    return top == CASC_EXP_OF_ZERO || top == CASC_EXP_OF_SPECIAL || llabs(top) <= 400 ? 0 : top;
}

// A column's real numbers over 2^shift, in FP64; and its elements' exponents. Both outputs need
// room for its real numbers and the margin.
void casc_round_column(casc_matrix_t column, casc_exp_t shift, double* values);
void casc_column_of_exponents(casc_matrix_t column, casc_exp_t* exps);

// Sets the exponent of each row, or of each column once it is divided by the rows' (which may be
// null), to its largest. That of zeros is 0. They return whether x is finite.
bool casc_row_exponents(casc_matrix_t x, casc_exp_t* of_rows);
bool casc_column_exponents(casc_matrix_t x, const casc_exp_t* of_rows, casc_exp_t* of_columns);

// The same for the right-hand sides of a system, whose small elements count too. If scaling would
// take those below 2^-600, the exponent is lowered by up to 800, which leaves the largest above 1.
bool casc_right_side_exponents(casc_matrix_t x, const casc_exp_t* of_rows, casc_exp_t* of_columns);

static inline void casc_negate_exponents(casc_exp_t* exps, dim_t count)
{
    for (dim_t i = 0; i < count; i++)
        exps[i] = -exps[i];
}

// to := from, times or over 2^exps, rounded to the type of `to` and normalised. A triangle is
// filled out with zeros, and a real matrix with imaginary ones. The two may be the same.
void casc_scale_up(casc_matrix_t to, casc_matrix_t from, casc_exps_t exps);
void casc_scale_down(casc_matrix_t to, casc_matrix_t from, casc_exps_t exps);
void casc_copy(casc_matrix_t to, casc_matrix_t from);

// The same for columns of length 1, whose elements below 2^casc_tiny_exponent become zero.
void casc_copy_unit_vectors(casc_matrix_t to, casc_matrix_t from);

// Overwrites all above the diagonal of a square with the adjoint of what is below, and makes the
// diagonal real.
void casc_mirror_lower(casc_matrix_t x);

// The largest exponent in the lower triangle of such a matrix, of whose diagonal only the real
// parts count.
casc_exp_t casc_top_of_hermitian(casc_matrix_t x);

#endif
