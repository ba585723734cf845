// Arithmetic on columns, element by element, by their type's operations. A single number is a
// column of one, and takes some tens of nanoseconds. No column here is conjugated.
#ifndef CASC_COLUMNS_H
#define CASC_COLUMNS_H

#include "casc_scalar.h"
#include "casc_size.h"
#include "casc_storage.h"

// 0, 1 or -1, in the type of `like`. It is not to be written.
static inline casc_matrix_t casc_integer(casc_matrix_t like, int value)
{
    return casc_matrix_in(casc_scalar(like.type, value).at, like, 1, 1);
}

// The first element of `to` := the real part of that of `from`.
static inline void casc_put(casc_matrix_t to, casc_matrix_t from)
{
    const size_t size = (size_t)to.type->real->size;
    memmove(to.at, from.at, size);
    if (to.type->is_complex) memset(to.at + size, 0, size);
}

// The same for the whole element, in one type.
static inline void casc_assign(casc_matrix_t to, casc_matrix_t from)
{
    memmove(to.at, from.at, (size_t)to.type->size);
}

// Whether the first element is zero.
static inline bool casc_is_zero(casc_matrix_t x)
{
    const casc_measure_t entry = {casc_down(x, 0, 0), .count = 1 + x.type->is_complex};
    return x.type->measure(x.type, &entry) == CASC_EXP_OF_ZERO;
}

// The column as a line for `count` elements: if it has only one, that is repeated.
static inline casc_line_t casc_line_for(casc_matrix_t x, dim_t count)
{
    if (x.m < count) x.rs = 0;
    return casc_down(x, 0, 0);
}

// to := x op y. Either operand may be a single element.
static inline void casc_map(casc_matrix_t to, casc_matrix_t x, casc_map_op_t op, casc_matrix_t y)
{
    to.type->map(to.type, &(casc_map_t){op, casc_down(to, 0, 0), casc_line_for(x, to.m),
                                        casc_line_for(y, to.m), casc_count_of(to)});
}

// to := 0 - x, which is never -0.
static inline void casc_negate(casc_matrix_t to, casc_matrix_t x)
{
    casc_map(to, casc_integer(to, 0), CASC_SUBTRACT, x);
}

// The real number `to` := the 2-norm of x.
static inline void casc_norm(casc_matrix_t to, casc_matrix_t x)
{
    x.type->norm(x.type, casc_down(x, 0, 0), casc_count_of(x), to.at);
}

// As in casc_compare_t. y may be a single element.
static inline void casc_compare(double* signs, casc_matrix_t x, casc_matrix_t y, bool magnitudes)
{
    x.type->compare(x.type, &(casc_compare_t){casc_down(x, 0, 0), casc_line_for(y, x.m),
                                              casc_count_of(x), magnitudes, signs});
}

// As in casc_rotate_t. The column `by` holds c and s.
static inline void casc_rotate(casc_matrix_t x, casc_matrix_t y, casc_matrix_t by)
{
    x.type->rotate(x.type, &(casc_rotate_t){casc_down(x, 0, 0), casc_down(y, 0, 0),
                                            casc_count_of(x), by.at, casc_at(by, 1, 0)});
}

// The sign of the first element's real part: 1, -1, 0 or NaN.
double casc_sign(casc_matrix_t x);

// The real number `to` := |x| for a real x. Returns -1 if x was negative, and otherwise 1.
int casc_take_magnitude(casc_matrix_t to, casc_matrix_t x);

// The modulus of the first element.
casc_size_t casc_size_of(casc_matrix_t x);

// The 1-norm of a column, whose largest exponent is `top` or not far below.
casc_size_t casc_sum_of_sizes(casc_matrix_t x, casc_exp_t top);

// The same for a matrix.
casc_size_t casc_one_norm(casc_matrix_t x, casc_exp_t top);

// The row of the first of a column's largest elements, or of the first that is not finite. `top` is
// the column's largest exponent. Sets *has_ties if others may be within 2^-49 of that size.
dim_t casc_largest(casc_matrix_t x, casc_exp_t top, bool* has_ties);

// The same by comparisons alone, from a guess. It passes over NaN, unless the guess is one.
dim_t casc_largest_from(casc_matrix_t x, dim_t best);

// Sets `order` to the rows of a finite real column in ascending order, and keeps that of equal
// ones. It has room for twice as many.
void casc_sort(casc_matrix_t x, dim_t* order);

#endif
