// Arithmetic on single real numbers of any type, and element by element on columns. It is right on
// every input (casc_kern_map.h), and takes some tens of nanoseconds a call.
#ifndef CASC_REAL_H
#define CASC_REAL_H

#include "casc_window.h"

typedef struct {
    casc_call_t* call;
    const casc_type_t* type;
    double word[CASC_MAX_LIMBS];
} casc_real_t;

// The real part of element (i, j).
casc_real_t casc_get(casc_window_t x, dim_t i, dim_t j);

// Sets element (i, j), with an imaginary part of zero.
void casc_put(casc_window_t x, dim_t i, dim_t j, casc_real_t value);

// 0, 1 or -1, in the type of `like`.
casc_real_t casc_integer(casc_window_t like, int value);

// A number as a 1 x 1 window.
casc_window_t casc_window_on(casc_real_t* x);

casc_real_t casc_plus(casc_real_t x, casc_real_t y);
casc_real_t casc_minus(casc_real_t x, casc_real_t y);
casc_real_t casc_times(casc_real_t x, casc_real_t y);
casc_real_t casc_over(casc_real_t x, casc_real_t y);
casc_real_t casc_root(casc_real_t x);
casc_real_t casc_negated(casc_real_t x);
casc_real_t casc_magnitude(casc_real_t x);
casc_real_t casc_hypot(casc_real_t x, casc_real_t y);
casc_real_t casc_times_pow2(casc_real_t x, double exp);

// x rounded to FP64, where it may overflow or underflow.
double casc_rounded(casc_real_t x);

// 1, -1, 0 or NaN.
double casc_sign(casc_real_t x);

// The 2-norm of a column.
casc_real_t casc_norm(casc_window_t x);

// to := x op y, for columns that are not conjugated. y may be a single element.
void casc_map(casc_window_t to, casc_window_t x, casc_map_op_t op, casc_window_t y);

// Sets `order` to the rows of a finite real column in ascending order, and keeps that of equal
// ones. It has room for twice as many.
void casc_sort(casc_window_t x, dim_t* order);

#endif
