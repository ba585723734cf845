// The sizes of windows, and their scaling by powers of two. That is exact unless it underflows, and
// takes a problem away from the ends of the range, where limbs lose digits and speed.
#ifndef CASC_SCALING_H
#define CASC_SCALING_H

#include "casc_window.h"

// Element (i, j) has the exponent all + of_rows[i] + of_columns[j]. Either array may be null.
typedef struct {
    double all;
    const double *of_rows, *of_columns;
} casc_exps_t;

// The largest exponent in a window's triangle, as in casc_measure_t.
double casc_top_exponent(casc_window_t x);

// A column's real numbers over 2^shift, in FP64; and its elements' exponents. Both outputs need
// room for its real numbers and the kernels' margin.
void casc_round_column(casc_window_t column, double shift, double* values);
void casc_column_of_exponents(casc_window_t column, double* exps);

// Sets the exponent of each row, or of each column once it is divided by the rows' (which may be
// null), to its largest. That of zeros is 0. They return whether x is finite.
bool casc_row_exponents(casc_window_t x, double* of_rows);
bool casc_column_exponents(casc_window_t x, const double* of_rows, double* of_columns);

// The same for columns whose small elements count too. Where those would fall below 2^-600, the
// largest are left above 1, by up to 2^800.
bool casc_right_side_exponents(casc_window_t x, const double* of_rows, double* of_columns);

static inline void casc_negate_exponents(double* exps, dim_t count)
{
    for (dim_t i = 0; i < count; i++)
        exps[i] = -exps[i];
}

// to := from, times or over 2^exps, rounded to the type of `to` and normalised. A triangle is
// filled out with zeros, and a real window with imaginary ones. The two may be the same.
void casc_scale_up(casc_window_t to, casc_window_t from, casc_exps_t exps);
void casc_scale_down(casc_window_t to, casc_window_t from, casc_exps_t exps);
void casc_copy(casc_window_t to, casc_window_t from);

// The same for columns of length 1, whose elements below CASC_TINY become zero.
void casc_copy_unit_vectors(casc_window_t to, casc_window_t from);

#endif
